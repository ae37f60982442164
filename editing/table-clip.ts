import { readPastedTable } from '../engine/formats/clipboard/pasted-table';
import { areaBetween, cellCount, union, type Area } from './area';
import type { CellChange } from './cells';
import type { Clip } from './clip';

/** A table from another spreadsheet, with its formats. It has no formulas, so it needs no place of origin. */
export function clipOfTable(text: string, html: string): Clip | undefined {
  const cells = readPastedTable(text, html);
  if (!cells) return undefined;
  const blocks = cells.map(({ row, col, rows, columns }): Area => {
    return { top: row, left: col, bottom: row + rows - 1, right: col + columns - 1 };
  });
  const content = cells.flatMap(({ row, col, entry, style }): CellChange[] => [
    ...(entry ? [{ kind: 'entry', sheet: 0, row, col, entry } as const] : []),
    ...(style ? [{ kind: 'style', sheet: 0, row, col, style } as const] : []),
  ]);
  const area = blocks.reduce(union, areaBetween({ row: 0, col: 0 }));
  return { sheet: 0, area, cut: false, content, merges: blocks.filter((block) => cellCount(block) > 1), text };
}
