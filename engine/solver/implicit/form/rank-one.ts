import { scale, sub } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import type { Form } from './sums';

/** Doubles by index. */
export type Vector = ReadonlyMap<number, number>;

/** The matrix weights × formᵀ. The forms that come after it have nothing at its pivot. */
export interface RankOne {
  readonly weights: Vector;
  readonly form: Vector;
  readonly pivot: number;
}

/** Less than this share of the numbers that cancelled in an entry is left by rounding alone. */
const ROUNDING = 1e-14;

/** A form from which multiples of others are taken. What is left is enclosed, so none of it is lost. */
export class Remainder {
  private readonly entries = new Map<number, { value: Interval; size: number }>();

  constructor(form: Form) {
    for (const [item, { range }] of form) this.entries.set(item, { value: range.clone(), size: range.magnitude() });
  }

  /** The entries that are more than rounding. */
  significant(): Vector {
    const items = [...this.entries.keys()];
    return new Map(items.map((item) => [item, this.at(item)] as const).filter(([, value]) => value !== 0));
  }

  magnitudes(): Vector {
    return new Map(Array.from(this.entries, ([item, { value }]) => [item, value.magnitude()]));
  }

  /** Takes away the multiple of a form that clears its pivot, and returns that multiple. */
  clear({ form, pivot }: Omit<RankOne, 'weights'>): number {
    const factor = this.at(pivot) / (form.get(pivot) ?? NaN);
    if (factor === 0) return 0;
    for (const [item, coefficient] of form) {
      const entry = this.entries.get(item) ?? { value: Interval.of(0), size: 0 };
      const taken = Interval.of(coefficient);
      scale(taken, taken, factor);
      sub(entry.value, entry.value, taken);
      entry.size += taken.magnitude();
      this.entries.set(item, entry);
    }
    return factor;
  }

  private at(item: number): number {
    const entry = this.entries.get(item);
    if (!entry || entry.value.contains(0)) return 0;
    return entry.value.magnitude() > ROUNDING * entry.size ? entry.value.middle() : 0;
  }
}

/** Peels matrices of rank one off some rows, until only rounding is left in them. A resistor or a bar gives just one. */
export function peel(rows: ReadonlyMap<number, Remainder>): RankOne[] {
  const peeled: RankOne[] = [];
  for (const row of rows.values()) {
    const form = row.significant();
    if (form.size === 0) continue;
    const [pivot] = [...form].reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
    const weights = Array.from(rows, ([index, each]) => [index, each.clear({ form, pivot })] as const);
    peeled.push({ form, pivot, weights: new Map(weights.filter(([, weight]) => weight !== 0)) });
  }
  return peeled;
}
