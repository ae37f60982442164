import { Interval } from '../interval/interval';
import type { Rational } from '../interval/rational';
import { memoised } from '../language/memo';
import type { Fault } from './operations/operation';
import type { Scalar } from './scalar';

/** A variable with no defining constraint. */
export type Leaf = ConstantLeaf | FreeLeaf | FaultLeaf;

interface Bounds {
  readonly lo: number;
  readonly hi: number;
  readonly nominal: number;
}

interface ConstantLeaf extends Bounds {
  readonly role: 'constant';
  readonly scalar: Scalar;
}

/** An input may take any value within its limits; an unknown takes those that the constraints leave it. */
export interface FreeLeaf extends Bounds, Limits {
  readonly role: 'input' | 'unknown';
}

/** An error, in a place that only some solutions reach: a branch of an IF. */
interface FaultLeaf extends Bounds {
  readonly role: 'fault';
  readonly fault: Fault;
}

/** Exact limits; one left out is infinite. */
export interface Limits {
  readonly min?: Rational;
  readonly max?: Rational;
  readonly integer: boolean;
}

const scratch = new Interval();

export const constantLeaf = memoised((scalar: Scalar): ConstantLeaf => ({
  role: 'constant',
  lo: scalar.range.lo,
  hi: scalar.range.hi,
  nominal: scalar.nearest,
  scalar,
}));

export function freeLeaf(role: FreeLeaf['role'], { min, max, integer }: Limits, nominal = NaN): FreeLeaf {
  const lo = min ? min.enclose(scratch).lo : -Infinity;
  const hi = max ? max.enclose(scratch).hi : Infinity;
  return { role, lo, hi, nominal, min, max, integer };
}

export function faultLeaf(fault: Fault): FaultLeaf {
  return { role: 'fault', lo: Infinity, hi: -Infinity, nominal: NaN, fault };
}

export function isFree(leaf: Leaf | undefined): leaf is FreeLeaf {
  return leaf !== undefined && (leaf.role === 'input' || leaf.role === 'unknown');
}

/** A limit that has moved by less than this share of its size has only been rounded. */
const ROUNDING = 1e-13;

export function isNarrowed(leaf: Leaf | undefined, { lo, hi }: Interval): boolean {
  const isCut = (moved: number, limit: number): boolean =>
    moved > (Number.isFinite(limit) ? ROUNDING * Math.abs(limit) : 0);
  return leaf?.role === 'input' && (isCut(lo - leaf.lo, leaf.lo) || isCut(leaf.hi - hi, leaf.hi));
}
