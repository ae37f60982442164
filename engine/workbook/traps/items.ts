import type { Cell } from '../graph/cell';
import type { Single, Value } from '../values/values';
import type { Finder } from './finder';
import { addressFrom } from './rewording';
import type { Site } from './trap';

/** One value of a range or an array, with its cell if it has one. */
export interface Item {
  readonly value: Single;
  readonly source?: Cell;
}

/** Those that a finder accepts. It can be gone through again after each edit. */
export function itemsIn(list: Value, finder: Finder): Iterable<Item> {
  if (list.kind !== 'area') {
    const values = list.kind === 'matrix' ? list.rows.flat() : [list];
    return values.filter((value) => finder.isIn(value)).map((value) => ({ value }));
  }
  const sources = finder.cellsIn(list);
  return {
    *[Symbol.iterator]() {
      for (const source of sources) yield { value: source.value, source };
    },
  };
}

/** As in “passes over it in A2”. */
export const placeOf = ({ cell }: Site, { source }: Item): string => (source ? ` in ${addressFrom(cell, source)}` : '');
