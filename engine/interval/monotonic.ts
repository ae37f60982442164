import { Interval } from './interval';
import { wideningOf, type LibraryFunction } from './library';

export type UnaryRange = (out: Interval, a: Interval) => void;
type UnaryInverse = (x: Interval, z: Interval) => void;

const image = new Interval();
const mirrored = new Interval();

interface Rising {
  readonly name: Exclude<LibraryFunction, 'atan2' | 'pow' | 'wholePower'>;
  /** By default the function of that name. */
  readonly at?: (x: number) => number;
  /** Whether `at` is exact here, as it is for exp(0). */
  readonly isExactAt: (x: number) => boolean;
  /** Where it is defined, with the ends left out if `isOpen`; and what it can be. */
  readonly domain?: readonly [number, number];
  readonly isOpen?: boolean;
  readonly range?: readonly [number, number];
}

const ALL = [-Infinity, Infinity] as const;

/** The interval form of a function of Math that only rises. */
export function rising({
  name,
  at = Math[name],
  isExactAt,
  domain = ALL,
  isOpen = false,
  range = ALL,
}: Rising): UnaryRange {
  const { below, above } = wideningOf(name);
  const [from, to] = domain;
  const [least, greatest] = range;
  return (out, a) => {
    const lo = Math.max(a.lo, from);
    const hi = Math.min(a.hi, to);
    if (lo > hi || (isOpen && (hi === from || lo === to))) out.setEmpty();
    else
      out.set(
        Math.max(least, isExactAt(lo) ? at(lo) : below(at(lo))),
        Math.min(greatest, isExactAt(hi) ? at(hi) : above(at(hi))),
      );
  };
}

/** The inverse of a one-to-one function, from the range of the function that undoes it. */
export function undoneBy(undo: UnaryRange): UnaryInverse {
  return (x, z) => {
    undo(image, z);
    x.intersect(image);
  };
}

/** Narrows x to its members whose size lies in `size`. */
export function keepSizes(x: Interval, size: Interval): void {
  image.copy(size).clip(0, Infinity);
  mirrored.set(0 - image.hi, 0 - image.lo).intersect(x);
  x.intersect(image).hull(mirrored);
}

export const isZero = (x: number): boolean => x === 0;
