import { Interval } from '../../interval/interval';
import { admits, decimalNear } from '../decimals';
import type { Term } from '../symbolic/terms';

/** A side for each input. Boxes share sides, so none is ever changed. */
export type Box = readonly Interval[];

/** Wider than this ratio, a side is cut at its geometric mean. */
export const WIDE = 3;

export const isThin = (side: Interval): boolean => side.width() <= 8 * Number.EPSILON * side.magnitude();

/** A toleranced part, as one axis of a box. */
export class Input {
  readonly node: number;
  readonly nominal: number;
  readonly integer: boolean;
  /** Enclose the exact limits. */
  private readonly limits: readonly Interval[];

  /** One that `divides` is centred on its harmonic mean, which puts its conductance in the middle. */
  constructor(
    readonly term: Term,
    private readonly divides = false,
  ) {
    const { node = -1, leaf } = term.variable ?? {};
    this.node = node;
    this.nominal = leaf?.nominal ?? NaN;
    this.integer = leaf?.integer ?? false;
    this.limits = [leaf?.min, leaf?.max].map((limit) => limit?.enclose(new Interval()) ?? new Interval());
  }

  /** A thin side that holds a value which a real part can have. */
  centreOf(side: Interval): Interval {
    if (isThin(side)) return side;
    const middle =
      this.divides && side.lo > 0 && side.hi > 1.001 * side.lo ? 2 / (1 / side.lo + 1 / side.hi) : side.middle();
    return Interval.of(this.integer ? Math.round(middle) : middle);
  }

  endOf(side: Interval, isUpper: boolean): Interval {
    const [end, limit] = [isUpper ? side.hi : side.lo, this.limits[Number(isUpper)]];
    return limit.contains(end) ? limit : Interval.of(end);
  }

  isAtLimit(side: Interval): boolean {
    return this.limits.includes(side);
  }

  /** The double that a thin side stands for. */
  valueAt(side: Interval): number {
    const { min, max } = this.term.variable?.leaf ?? {};
    return [min, max][this.limits.indexOf(side)]?.toNumber() ?? side.middle();
  }

  /** A short decimal that a real part can have, within this share of the tolerance from a thin side. */
  decimalNear(side: Interval, share: number): number | undefined {
    const leaf = this.term.variable?.leaf;
    if (!leaf) return undefined;
    const decimal = decimalNear(this.valueAt(side), leaf, share);
    return admits(leaf, decimal) ? decimal : undefined;
  }

  halvesOf(side: Interval): Interval[] {
    const { lo, hi } = side;
    const cut = lo > 0 && hi > WIDE * lo ? Math.sqrt(lo) * Math.sqrt(hi) : side.middle();
    if (this.integer) return [Interval.of(lo, Math.floor(cut)), Interval.of(Math.floor(cut) + 1, hi)];
    return [Interval.of(lo, cut), Interval.of(cut, hi)];
  }
}

export const centreOf = (inputs: readonly Input[], box: Box): Box => inputs.map((input, i) => input.centreOf(box[i]));

/** The side along which these slopes can do most, or −1 if every side is thin. */
export function axisToCut(inputs: readonly Input[], box: Box, slopes?: readonly Interval[]): number {
  let [chosen, most, widest] = [-1, 0, 0];
  box.forEach((side, i) => {
    if (isThin(side)) return;
    const effect = (slopes?.at(i)?.magnitude() ?? 0) * side.width();
    const share = side.width() / inputs[i].term.range.width();
    if (effect > most || (effect === most && share > widest)) [chosen, most, widest] = [i, effect, share];
  });
  return chosen;
}

export function halvesOf(inputs: readonly Input[], box: Box, axis: number): Box[] {
  return axis < 0 ? [] : inputs[axis].halvesOf(box[axis]).map((half) => box.with(axis, half));
}
