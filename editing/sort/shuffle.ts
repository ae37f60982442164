import { covers, lengthOf, overlaps, type Area } from '../area';
import type { Place } from '../places';

/** What becomes of the cells of a reference: they stay in their order, come in another, or no longer make a range. */
export type Fate = 'kept' | 'reordered' | 'scattered';

/** The rows of an area, put in another order. */
export class Shuffle implements Place {
  /** `places` has the new row of each of the area's rows. */
  constructor(
    readonly sheet: number,
    readonly area: Area,
    private readonly places: readonly number[],
  ) {}

  placeOf(row: number): number {
    return this.places[row - this.area.top] ?? row;
  }

  get movesNothing(): boolean {
    return this.places.every((place, index) => place === this.area.top + index);
  }

  /** Whether all of a range's columns are among those that move. */
  carries(range: Area): boolean {
    return covers(this.area, { ...range, top: this.area.top, bottom: this.area.bottom });
  }

  /** Where a range's cells are afterwards. If they are scattered, that is the range itself. */
  follow(range: Area): { area: Area; fate: Fate } {
    if (!overlaps(range, this.area)) return { area: range, fate: 'kept' };
    const [first, last] = [Math.max(range.top, this.area.top), Math.min(range.bottom, this.area.bottom)];
    let top = range.top < first ? range.top : range.bottom > last ? last + 1 : Infinity;
    let bottom = range.bottom > last ? range.bottom : range.top < first ? first - 1 : -Infinity;
    let isInOrder = true;
    for (let row = first; row <= last; row++) {
      const place = this.placeOf(row);
      [top, bottom] = [Math.min(top, place), Math.max(bottom, place)];
      isInOrder &&= place - row === this.placeOf(first) - first;
    }
    const isTogether = bottom - top + 1 === lengthOf(range, 'row');
    if (!isTogether || (top !== range.top && !this.carries(range))) return { area: range, fate: 'scattered' };
    return { area: { ...range, top, bottom }, fate: isInOrder ? 'kept' : 'reordered' };
  }
}
