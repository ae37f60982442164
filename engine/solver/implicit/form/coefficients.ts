/** Arithmetic on the constant factors of equations. An irrational one stays the same object through changes of sign. */
import { Rational } from '../../../interval/rational';
import { ADD, DIVIDE, MULTIPLY, NEGATE } from '../../operations/arithmetic';
import { Scalar } from '../../scalar';

const opposites = new WeakMap<Scalar, Scalar>();
const serials = new WeakMap<Scalar, number>();
let serial = 0;

export const MINUS_ONE = Scalar.of(Rational.ONE.neg());

export const isExactly = ({ range }: Scalar, x: number): boolean => range.lo === x && range.hi === x;

export function opposite(a: Scalar): Scalar {
  let found = opposites.get(a);
  if (!found) opposites.set(a, (found = Scalar.apply(NEGATE, a))).set(found, a);
  return found;
}

export const sizeOf = (a: Scalar): Scalar => (a.nearest < 0 ? opposite(a) : a);
export const signOf = (a: Scalar): Scalar => (a.nearest < 0 ? MINUS_ONE : Scalar.ONE);

export function product(a: Scalar, b: Scalar): Scalar {
  if (isExactly(sizeOf(a), 1)) return a.nearest > 0 ? b : opposite(b);
  if (isExactly(sizeOf(b), 1)) return b.nearest > 0 ? a : opposite(a);
  return Scalar.apply(MULTIPLY, a, b);
}

export function quotient(a: Scalar, b: Scalar): Scalar {
  if (isExactly(sizeOf(b), 1)) return product(a, b);
  return sizeOf(a) === sizeOf(b) ? product(signOf(a), signOf(b)) : Scalar.apply(DIVIDE, a, b);
}

export const total = (a: Scalar, b: Scalar): Scalar => (opposites.get(a) === b ? Scalar.ZERO : Scalar.apply(ADD, a, b));

/** Two coefficients with one key are the same number. */
export function keyOfCoefficient(a: Scalar): string {
  if (a.exact) return a.exact.toString();
  if (!serials.has(a)) serials.set(a, serial++);
  return `#${serials.get(a)}`;
}
