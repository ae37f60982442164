import type { SheetData } from '../data';
import { parseRange } from './places';

/** The first and last of some rows or columns, counted from zero. */
export type Run = readonly [first: number, last: number];

const NONE: readonly string[] = [];
const known = new WeakMap<readonly string[], readonly Run[]>();

/** In order, and joined where they touch. */
export function joinRuns(runs: readonly Run[]): Run[] {
  const joined: [number, number][] = [];
  for (const [first, last] of runs.toSorted(([a], [b]) => a - b)) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function runsWithout(runs: readonly Run[], [from, to]: Run): Run[] {
  return runs
    .flatMap(([first, last]): Run[] => [
      [first, Math.min(last, from - 1)],
      [Math.max(first, to + 1), last],
    ])
    .filter(([first, last]) => first <= last);
}

export function hiddenRuns(
  sheet: Pick<SheetData, 'hiddenRows' | 'hiddenColumns'>,
  axis: 'row' | 'col',
): readonly Run[] {
  const ranges = (axis === 'row' ? sheet.hiddenRows : sheet.hiddenColumns) ?? NONE;
  let runs = known.get(ranges);
  if (!runs) {
    const areas = ranges.flatMap((range) => parseRange(range) ?? []);
    runs = joinRuns(areas.map((area) => (axis === 'row' ? [area.top, area.bottom] : [area.left, area.right])));
    known.set(ranges, runs);
  }
  return runs;
}

/** The hidden run that a line is in, if any. */
export function hiddenRunAt(sheet: SheetData, axis: 'row' | 'col', index: number): Run | undefined {
  return hiddenRuns(sheet, axis).find(([first, last]) => first <= index && index <= last);
}
