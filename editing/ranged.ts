/** Drop-down lists and conditional formats belong to a range, yet are cleared, copied and moved cell by cell. */
import type { SheetData } from '../engine/workbook/data';
import { followConditionalFormat, type ConditionalFormat } from '../engine/workbook/sheet/conditional-format';
import { followDropDown, type DropDown } from '../engine/workbook/sheet/drop-down';
import type { Relocation } from '../engine/workbook/sheet/places';
import { cellCount, extentOf, intersection, lengthOf, overlaps, shifted, topLeft, union, without } from './area';
import type { Area, Axis, Extent, Position } from './area';
import { areaOf, relocation, STILL } from './relocation';

type Item = DropDown | ConditionalFormat;
export type Ranged = Pick<SheetData, 'dropDowns' | 'conditionalFormats'>;

/** Joining tries every pair. */
const MOST_JOINED = 200;

function relocated<T extends Item>(item: T, to: Relocation): T {
  return ('test' in item || 'scale' in item ? followConditionalFormat(item, to) : followDropDown(item, to)) as T;
}

/** The item as if it had been filled over another area. */
function over<T extends Item>(item: T, area: Area): T {
  return relocated(item, relocation(String, { ...STILL, area: () => area, firstKept: () => topLeft(area) }));
}

function mapLists(change: <T extends Item>(items: (of: Ranged) => T[]) => T[]): Required<Ranged> {
  return {
    dropDowns: change((of) => of.dropDowns ?? []),
    conditionalFormats: change((of) => of.conditionalFormats ?? []),
  };
}

export function rangedWithin(ranged: Ranged, area: Area): Required<Ranged> {
  return mapLists((items) =>
    items(ranged).flatMap((item) => {
      const shared = intersection(areaOf(item.range), area);
      return shared ? [over(item, shared)] : [];
    }),
  );
}

export function rangedOutside(ranged: Ranged, ...areas: Area[]): Required<Ranged> {
  const cut = <T extends Item>(items: T[], area: Area): T[] =>
    items.flatMap((item) =>
      overlaps(areaOf(item.range), area) ? without(areaOf(item.range), area).map((rest) => over(item, rest)) : [item],
    );
  return mapLists((items) => areas.reduce(cut, items(ranged)));
}

/** Both together. Pieces of one item that make a rectangle become one again. */
export function rangedTogether(first: Ranged, second: Ranged): Required<Ranged> {
  return mapLists((items) => joined([...items(first), ...items(second)]));
}

function joined<T extends Item>(items: T[]): T[] {
  if (items.length > MOST_JOINED) return items;
  const areas = items.map(({ range }) => areaOf(range));
  for (const [i, a] of areas.entries()) {
    for (let j = i + 1; j < areas.length; j++) {
      const both = union(a, areas[j]);
      if (overlaps(a, areas[j]) || cellCount(both) !== cellCount(a) + cellCount(areas[j])) continue;
      const whole = over(items[i], both);
      if (JSON.stringify(whole) === JSON.stringify(over(items[j], both)))
        return joined(items.with(i, whole).toSpliced(j, 1));
    }
  }
  return items;
}

/** The sheet's items once `copy`, which lies within `source`, is repeated over `target`. One repeat starts at `origin`. */
export function rangedAfterPaste(
  sheet: Ranged,
  copy: Ranged,
  source: Area,
  target: Area,
  origin: Position = topLeft(target),
): Required<Ranged> {
  const repeats = (area: Area, axis: Axis): Extent[] => {
    const period = lengthOf(source, axis);
    const [first, last] = extentOf(target, axis);
    if (lengthOf(area, axis) === period) return [[first, last]];
    const extents: Extent[] = [];
    const start = origin[axis] + extentOf(area, axis)[0] - extentOf(source, axis)[0];
    for (let at = start - period * Math.ceil((start - first) / period); at <= last; at += period) {
      const end = Math.min(at + lengthOf(area, axis) - 1, last);
      if (end >= first) extents.push([Math.max(at, first), end]);
    }
    return extents;
  };
  const pasted = mapLists((items) =>
    items(copy).flatMap((item) => {
      const area = areaOf(item.range);
      const columns = repeats(area, 'col');
      return repeats(area, 'row').flatMap(([top, bottom]) =>
        columns.map(([left, right]) => over(item, { top, left, bottom, right })),
      );
    }),
  );
  return rangedTogether(rangedOutside(sheet, target), pasted);
}

/** As cells that are cut and pasted: `rewrite` says what becomes of their references. */
export function rangedMoved(ranged: Ranged, by: Position, rewrite: (formula: string) => string): Required<Ranged> {
  const to = relocation(rewrite, {
    ...STILL,
    area: (area) => shifted(area, by),
    position: ({ row, col }) => ({ row: row + by.row, col: col + by.col }),
  });
  return mapLists((items) => items(ranged).map((item) => relocated(item, to)));
}
