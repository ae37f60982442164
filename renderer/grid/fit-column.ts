import { contains, lengthOf, type Area } from '../../editing/area';
import { filledIn } from '../../editing/cells';
import { mergesOf } from '../../editing/merges';
import { formatAddress } from '../../engine/language/address';
import { runsAt, styleAt } from '../../engine/workbook/sheet/cell-style';
import { cellCss } from '../display/cell-css';
import { labelWidth } from '../display/cell-text';
import { paintResult } from '../display/paint-cell';
import type { App } from '../kit/context';

const NARROWEST = 40;
const WIDEST = 600;
/** Of entries out of view, only so many of the longest are measured. */
const MOST_MEASURED = 50;

/** Makes each column as wide as what it shows, in one undo step. Results out of view count as their entries. */
export function fitColumns(app: App, { left, right }: Pick<Area, 'left' | 'right'>): void {
  const columns = Array.from({ length: right - left + 1 }, (_, index) => left + index);
  const changes = columns.map((col) => ({ kind: 'width', sheet: app.model.sheet, col, width: fit(app, col) }) as const);
  app.model.perform({ label: 'Column width', changes });
}

function fit({ model, engine, document: workbook }: App, col: number): number | undefined {
  const { sheet, sheetData } = model;
  const spans = mergesOf(sheetData).filter((merge) => lengthOf(merge, 'col') > 1);
  const cells = filledIn(sheetData.cells, { ...model.usedArea(), left: col, right: col })
    .filter((cell) => !spans.some((merge) => contains(merge, cell)))
    .map(({ row, value }) => ({
      entry: value,
      result: engine.resultAt({ sheet, row, col }),
      style: styleAt(sheetData, row, col),
      runs: runsAt(sheetData, formatAddress(row, col)),
      defaults: sheetData.defaults,
      isLocked: sheetData.locked?.[formatAddress(row, col)],
    }))
    .filter(({ style }) => !style?.wrap);
  if (cells.length === 0) return undefined;

  const ruler = document.body.appendChild(document.createElement('div'));
  ruler.className = 'column-ruler';
  for (const cell of cells.filter(({ result }) => result)) {
    const line = ruler.appendChild(document.createElement('div'));
    line.style.cssText = cellCss(cell.style, cell.defaults);
    paintResult(line, { ...cell, display: workbook.data.settings?.display, width: WIDEST });
  }
  const shown = ruler.offsetWidth + 6;
  ruler.remove();
  const unseen = cells
    .filter(({ entry, result }) => !result && !entry.startsWith('='))
    .sort((a, b) => b.entry.length - a.entry.length)
    .slice(0, MOST_MEASURED)
    .map((cell) => labelWidth(cell.entry, cell));
  return Math.min(WIDEST, Math.max(NARROWEST, shown, ...unseen));
}
