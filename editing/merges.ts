import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { areaBetween, contains, covers, formatCorners, overlaps, positionOf, union } from './area';
import type { Area, Position } from './area';

const parsed = new WeakMap<readonly string[], Area[]>();

export function mergesOf({ merges }: SheetData): readonly Area[] {
  if (!merges) return [];
  const areas =
    parsed.get(merges) ??
    merges.map((merge) => {
      const [from, to] = merge.split(':').map(positionOf);
      return areaBetween(from, to);
    });
  parsed.set(merges, areas);
  return areas;
}

export function mergesChange(sheet: number, merges: readonly Area[]): Change {
  return { kind: 'merges', sheet, merges: merges.map(formatCorners) };
}

/** The merged block that a position lies in, or else that one cell. */
export function blockAt(merges: readonly Area[], at: Position): Area {
  return merges.find((merge) => contains(merge, at)) ?? areaBetween(at);
}

/** Whether a position lies in a merged block, under its top left cell. */
export function isCovered(merges: readonly Area[], at: Position): boolean {
  return merges.some((merge) => contains(merge, at) && (merge.top !== at.row || merge.left !== at.col));
}

/** The changes to a sheet, and one more to split the blocks that would hide the entries which they write. */
export function revealing(data: WorkbookData, sheet: number, changes: readonly Change[]): Change[] {
  const merges = mergesOf(data.sheets[sheet]);
  const written = changes.filter((change) => change.kind === 'entry').filter(({ entry }) => entry !== '');
  const kept = merges.filter((merge) => !written.some((at) => isCovered([merge], at)));
  return [...changes, mergesChange(sheet, kept)];
}

/** The smallest area round the given one that cuts through no merged block. */
export function withWholeBlocks(merges: readonly Area[], area: Area): Area {
  for (;;) {
    const cut = merges.find((merge) => overlaps(merge, area) && !covers(area, merge));
    if (!cut) return area;
    area = union(area, cut);
  }
}

/** A sheet may have thousands of merged blocks, and each cell in view asks after its own and its neighbours'. */
export function mergeFinder(merges: readonly Area[]): (at: Position) => Area | undefined {
  if (merges.length === 0) return () => undefined;
  const byRow = new Map<number, Area[]>();
  return (at) => {
    const inRow = byRow.get(at.row) ?? merges.filter(({ top, bottom }) => top <= at.row && at.row <= bottom);
    byRow.set(at.row, inRow);
    return inRow.find((merge) => contains(merge, at));
  };
}
