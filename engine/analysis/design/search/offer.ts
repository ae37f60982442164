import { Interval } from '../../../interval/interval';
import { placeOf, type Knob } from '../knobs';

/** Some exact values, rising, each enclosed by two doubles. */
export class Offer {
  constructor(
    readonly lows: Float64Array,
    readonly highs: Float64Array,
  ) {}

  /** Nothing for a continuous knob. */
  static of(knob: Knob | undefined): Offer | undefined {
    const enclosures = knob?.values && Array.from(knob.values, (x) => knob.exactly(x).enclose(new Interval()));
    return (
      enclosures &&
      new Offer(
        Float64Array.from(enclosures, ({ lo }) => lo),
        Float64Array.from(enclosures, ({ hi }) => hi),
      )
    );
  }

  get count(): number {
    return this.lows.length;
  }

  span(out: Interval, first: number, last: number): void {
    out.set(this.lows[first], this.highs[last]);
  }

  /** The place of the first that may be at least `x`. */
  firstFrom(x: number): number {
    return placeOf(this.highs, x);
  }

  lastUpTo(x: number): number {
    let above = placeOf(this.lows, x);
    while (above < this.count && this.lows[above] === x) above++;
    return above - 1;
  }
}
