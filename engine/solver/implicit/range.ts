import { Interval } from '../../interval/interval';
import { isSlight } from '../search/tightness';
import type { Work } from '../work';
import { EndSearch, type Witness } from './end-search';
import type { Outset } from './starts';
import type { Wrapper } from './wrapper';

const ONE_NUMBER = 1e-9;
/** A wrapper may stretch one end of the range, so its core may have to be this much more precise. */
const FINEST_SHARE = 1e-4;

export interface Estimate {
  readonly outer: Interval;
  readonly attained?: readonly [number, number];
  readonly witnesses: readonly (Witness | undefined)[];
  readonly tight: boolean;
  /** It has a value for every part. */
  readonly isDefined: boolean;
}

const noiseOf = (value: Interval | undefined): number =>
  value?.isBounded() ? 1e-14 * value.magnitude() + 16 * value.width() : 0;

/** Both ends of the range of a wrapper round a core. */
export class RangeSearch {
  private readonly ends: readonly EndSearch[];
  private share = 1;

  constructor(
    private readonly core: Outset,
    private readonly wrapper: Wrapper,
    private readonly precision: number,
  ) {
    this.ends = [new EndSearch(core.whole, 1, core.ends[0]), new EndSearch(core.whole, -1, core.ends[1])];
  }

  /** Returns false, having done nothing, once more steps would add nothing. */
  *step(): Work<boolean> {
    const [down, up] = this.ends;
    const width = Math.max(0, -up.reached - down.reached);
    for (; this.share >= FINEST_SHARE; this.share /= 10) {
      const allowed = width < Infinity ? this.share * this.precision * width : 0;
      // A constant is tight only once it is close to its rounding, so a second try settles for less of that too.
      const noise = (end: EndSearch): number => noiseOf(end.best?.value) / (this.share < 1 ? 8 : 1);
      const unfinished = this.ends.filter(
        (end) => !end.isFinished && !(end.reached - end.bound <= Math.max(end.isSliding ? 0 : allowed, noise(end))),
      );
      for (const end of unfinished) {
        yield* end.step(end.isSliding ? 0 : allowed);
        yield;
      }
      if (unfinished.length > 0) return true;
      if (this.estimate().tight) break;
    }
    return false;
  }

  estimate(): Estimate {
    const [down, up] = this.ends;
    const { range: outer, isDefined: isWrapped } = this.wrapper.of(Interval.of(down.bound, -up.bound));
    const isDefined = isWrapped && this.core.isDefined;
    const found = this.valuesFound();
    if (found.length === 0) return { outer, witnesses: [], tight: false, isDefined };
    const lowest = found.reduce((a, b) => (b.value.hi < a.value.hi ? b : a));
    const highest = found.reduce((a, b) => (b.value.lo > a.value.lo ? b : a));
    const [least, greatest] = [lowest.value.hi, highest.value.lo];
    const gaps = [least - outer.lo, outer.hi - greatest];
    const size = Math.max(outer.magnitude(), this.cancelledSize());
    const isOneNumber = outer.isBounded() && outer.width() <= ONE_NUMBER * size + 1e-100;
    const isRounding = (gap: number, i: number): boolean =>
      gap <= noiseOf([lowest, highest][i].value) && (isOneNumber || isSlight(gap, greatest - least));
    return {
      outer,
      attained: least <= greatest || isOneNumber ? [Math.min(least, greatest), Math.max(least, greatest)] : undefined,
      witnesses: [lowest.witness, highest.witness],
      tight:
        outer.isBounded() && gaps.every((gap, i) => gap <= this.precision * (greatest - least) || isRounding(gap, i)),
      isDefined,
    };
  }

  /** What the wrapper makes of a number as large as those that cancel in the core. */
  private cancelledSize(): number {
    const { range } = this.wrapper.of(Interval.of(this.ends[0].best?.size ?? 0));
    return range.isBounded() && !range.isEmpty() ? range.magnitude() : 0;
  }

  /** Those of the witnesses. A core that goes smoothly from one sign to the other reaches zero too, where ABS is least. */
  private valuesFound(): { value: Interval; witness?: Witness }[] {
    const [down, up] = this.ends;
    const cores = this.ends.flatMap(({ best }): { value: Interval; witness?: Witness }[] =>
      best ? [{ value: best.value, witness: best }] : [],
    );
    if (this.core.isDefined && !this.core.whole.hasJumps && down.reached < 0 && up.reached < 0)
      cores.push({ value: Interval.of(0) });
    return cores.flatMap(({ value, witness }) => {
      const { range, isDefined } = this.wrapper.of(value);
      return isDefined ? { value: range, witness } : [];
    });
  }
}
