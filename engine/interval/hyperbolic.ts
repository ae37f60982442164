import { Interval } from './interval';
import { isZero, keepSizes, rising, undoneBy } from './monotonic';
import { abs } from './piecewise';

const size = new Interval();

export const sinh = rising({ name: 'sinh', isExactAt: isZero });
export const tanh = rising({ name: 'tanh', isExactAt: isZero, range: [-1, 1] });
export const asinh = rising({ name: 'asinh', isExactAt: isZero });
export const acosh = rising({ name: 'acosh', isExactAt: (x) => x === 1, domain: [1, Infinity], range: [0, Infinity] });
export const atanh = rising({ name: 'atanh', isExactAt: isZero, domain: [-1, 1], isOpen: true });
const coshOfSize = rising({ name: 'cosh', isExactAt: isZero, domain: [0, Infinity], range: [1, Infinity] });

export function cosh(out: Interval, a: Interval): void {
  abs(out, a);
  coshOfSize(out, out);
}

export const sinhInverse = undoneBy(asinh);
export const tanhInverse = undoneBy(atanh);
export const asinhInverse = undoneBy(sinh);
export const acoshInverse = undoneBy(coshOfSize);
export const atanhInverse = undoneBy(tanh);

export function coshInverse(x: Interval, z: Interval): void {
  acosh(size, z);
  keepSizes(x, size);
}
