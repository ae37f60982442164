import { Interval } from '../../interval/interval';
import type { Rational } from '../../interval/rational';
import { decimalOf } from '../../language/tolerance-text';
import type { CellEdit } from '../../workbook/data';
import type { Choice } from '../../workbook/design/freedoms';
import type { Varied } from './brief';
import type { Both } from './parts/part';

/** A value for each knob. */
export type Setting = readonly number[];

/** Over a wider span than this, equal ratios count as equal steps. */
const LINEAR_SPAN = 3;

/** The first place in a rising list whose value is at least `x`; its length if there is none. */
export function placeOf(rising: ArrayLike<number>, x: number): number {
  let [from, to] = [0, rising.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (rising[middle] < x) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** One number that a design sets. */
export class Knob {
  readonly low: number;
  readonly high: number;
  /** Missing if it is continuous. */
  readonly values?: Float64Array;
  /** The nearest that it can be to the workbook as it is. */
  readonly start: number;
  private readonly isLogarithmic: boolean;

  constructor(
    readonly role: keyof Both<unknown>,
    readonly choice: Choice,
    now: number,
  ) {
    [this.low, this.high] = [choice.low.toNumber(), choice.high.toNumber()];
    const values = choice.values ?? (this.low === this.high ? [choice.low] : undefined);
    this.values = values && Float64Array.from(values, (value) => value.toNumber());
    this.isLogarithmic = this.low > 0 && this.high > LINEAR_SPAN * this.low;
    this.start = this.nearest(Number.isFinite(now) ? Number(now.toPrecision(12)) : this.at(0.5));
  }

  /** It holds every value on offer. */
  get range(): Interval {
    return Interval.of(this.choice.low.enclose(new Interval()).lo, this.choice.high.enclose(new Interval()).hi);
  }

  /** From 0 at `low` to 1 at `high`. */
  shareAt(x: number): number {
    const { low, high } = this;
    return this.isLogarithmic ? Math.log(x / low) / Math.log(high / low) : (x - low) / (high - low) || 0;
  }

  at(share: number): number {
    const { low, high } = this;
    return this.clamped(this.isLogarithmic ? low * (high / low) ** share : low + share * (high - low));
  }

  nearest(x: number): number {
    return this.values ? this.around(x)[0] : this.clamped(x);
  }

  /** The values on offer to either side, or else those with so many digits, the nearer first. */
  around(x: number, digits = 0): number[] {
    const { values, low, high } = this;
    let sides: number[];
    if (values) {
      const place = placeOf(values, x);
      sides = [values[Math.max(place - 1, 0)], values[Math.min(place, values.length - 1)]];
    } else {
      // What may be zero has no digits of its own near there.
      const size = Math.max(Math.abs(x), low > 0 || high < 0 ? 0 : (high - low) / 100);
      const power = Math.floor(Math.log10(size)) - digits + 1;
      sides = [Math.floor, Math.ceil].map((round) => this.clamped(Number(`${round(x / 10 ** power)}e${power}`)));
    }
    return [...new Set(sides)].sort((a, b) => Math.abs(a - x) - Math.abs(b - x));
  }

  exactly(x: number): Rational {
    const { values, low, high } = this.choice;
    if (values && this.values) return values[placeOf(this.values, x)];
    return x === this.low ? low : x === this.high ? high : decimalOf(x);
  }

  private clamped(x: number): number {
    return Math.min(Math.max(x, this.low), this.high);
  }
}

/** All that a design sets. */
export class Knobs {
  readonly all: Knob[] = [];
  /** For each varied input, the places of its knobs. */
  private readonly places: Both<number>[];

  constructor(readonly varied: readonly Varied[]) {
    this.places = varied.map(({ part: { choices, now } }) => {
      const add = (role: Knob['role']): number | undefined =>
        choices[role] && this.all.push(new Knob(role, choices[role], now[role] ?? NaN)) - 1;
      return { nominal: add('nominal'), tolerance: add('tolerance') };
    });
  }

  /** The same knobs, starting from a setting, where those that are not `free` must stay. */
  heldAt(setting: Setting, free: readonly number[]): Knobs {
    const held = new Knobs(this.varied);
    this.all.forEach((knob, i) => {
      const value = knob.exactly(setting[i]);
      held.all[i] = new Knob(
        knob.role,
        free.includes(i) ? knob.choice : { low: value, high: value, values: [value] },
        setting[i],
      );
    });
    return held;
  }

  get start(): Setting {
    return this.all.map(({ start }) => start);
  }

  placesWhere(keep: (knob: Knob) => boolean): number[] {
    return this.all.flatMap((knob, i) => (keep(knob) ? i : []));
  }

  /** Of the varied input at this place. */
  both<Each>(input: number, of: (place: number) => Each): Both<Each> {
    const [nominal, tolerance] = [this.places[input].nominal, this.places[input].tolerance].map((place) =>
      place === undefined ? undefined : of(place),
    );
    return { nominal, tolerance };
  }

  /** Nothing if one of the parts does not exist. */
  editsAt(setting: Setting): CellEdit[] | undefined {
    const edits = this.varied.flatMap(({ cell, part }, i) => {
      const entry = part.entryAt(this.both(i, (place) => this.all[place].exactly(setting[place])));
      return entry === undefined ? [] : { ...cell, entry };
    });
    return edits.length === this.varied.length ? edits : undefined;
  }
}
