import { div, mul, sub } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import { abs } from '../../../interval/piecewise';
import { pow } from '../../../interval/powers';
import type { Operation } from '../../operations/operation';

const UNITY = Interval.of(1);
const [end, other, image] = [new Interval(), new Interval(), new Interval()];

function upperAt(x: number, exponent: Interval): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  pow(end, end.set(Math.abs(x), Math.abs(x)), exponent);
  return x > 0 ? end.hi : -end.lo;
}

function range(z: Interval, x: Interval, exponent: Interval): void {
  if (x.isEmpty()) z.setEmpty();
  else z.set(-upperAt(-x.lo, exponent), upperAt(x.hi, exponent));
}

/** SIGN(x)·|x|ⁿ for a constant n above 1: the loss in a pipe. Taken whole, it is smooth and rises everywhere. */
export const ODD_POWER: Operation = {
  name: 'odd power',
  arity: 2,
  range,
  narrow(k, z, x, exponent) {
    if (k > 0) return;
    div(other, UNITY, exponent);
    range(image, z, other);
    x.intersect(image);
  },
  slope(out, k, _z, x, exponent) {
    if (k > 0) return void out.setEntire();
    abs(image, x);
    sub(other, exponent, UNITY);
    range(out, image, other);
    mul(out, out, exponent);
  },
  value: (x, exponent) => Math.sign(x) * Math.abs(x) ** exponent,
};
