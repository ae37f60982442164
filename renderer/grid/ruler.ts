import type { Run } from '../../engine/workbook/sheet/hidden-lines';

/** Lines of one size. */
interface Stretch {
  first: number;
  /** Zero if they are hidden. */
  size: number;
  /** The pixels, and the shown lines, before it. */
  offset: number;
  rank: number;
}

/** Where each row, or each column, lies. It takes room only for the lines that differ from the standard. */
export class Ruler {
  private readonly stretches: Stretch[] = [];

  /** `hidden` is in order. */
  constructor(
    readonly count: number,
    readonly standard: number,
    sizes: ReadonlyMap<number, number>,
    readonly hidden: readonly Run[],
  ) {
    const starts = new Set([0]);
    for (const index of sizes.keys()) starts.add(index).add(index + 1);
    for (const [first, last] of hidden) starts.add(first).add(last + 1);
    let run = 0;
    let last: Stretch | undefined;
    for (const first of Uint32Array.from(starts).sort()) {
      while (run < hidden.length && hidden[run][1] < first) run++;
      const size = run < hidden.length && hidden[run][0] <= first ? 0 : (sizes.get(first) ?? standard);
      if (size === last?.size) continue;
      last = { first, size, offset: last ? offsetIn(last, first) : 0, rank: last ? rankIn(last, first) : 0 };
      this.stretches.push(last);
    }
  }

  sizeOf(index: number): number {
    return this.find('first', index).size;
  }

  offsetOf(index: number): number {
    return offsetIn(this.find('first', index), index);
  }

  /** From the start of `first` to the end of `last`. */
  lengthOf(first: number, last: number): number {
    return this.offsetOf(last + 1) - this.offsetOf(first);
  }

  /** How many lines are shown before this one. */
  rankOf(index: number): number {
    return rankIn(this.find('first', index), index);
  }

  /** The shown line that has so many before it. */
  withRank(rank: number): number {
    const stretch = this.find('rank', rank);
    return stretch.first + rank - stretch.rank;
  }

  /** The shown line at this offset, or the nearest. */
  lineAt(offset: number): number {
    const stretch = this.find('offset', Math.max(0, offset));
    const rank = stretch.rank + Math.floor(Math.max(0, offset - stretch.offset) / stretch.size);
    return this.withRank(Math.max(0, Math.min(rank, this.rankOf(this.count) - 1)));
  }

  /** The next line that is shown, before or after. It may be off the sheet. */
  beside(index: number, sign: 1 | -1): number {
    const rank = sign > 0 ? this.rankOf(index + 1) : this.rankOf(index) - 1;
    return rank < 0 ? -1 : this.withRank(rank);
  }

  /** The last stretch that starts at or before a value. */
  private find(by: 'first' | 'offset' | 'rank', value: number): Stretch {
    let [low, high] = [0, this.stretches.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.stretches[middle][by] <= value) low = middle;
      else high = middle - 1;
    }
    return this.stretches[low];
  }
}

function offsetIn({ first, size, offset }: Stretch, index: number): number {
  return offset + (index - first) * size;
}

function rankIn({ first, size, rank }: Stretch, index: number): number {
  return size === 0 ? rank : rank + index - first;
}
