import { add, mul, mulInverse, neg, scale, sub } from './arithmetic';
import { Interval } from './interval';
import { DISTRUSTED, wideningOf } from './library';
import { isZero, rising, undoneBy } from './monotonic';
import { nextUp, subUp } from './rounding';

/** Math.PI is just below π. */
export const PI: Readonly<Interval> = Interval.of(Math.PI, nextUp(Math.PI));
const QUARTER_TURN = PI.hi / 2;
/** Beyond this, doubles are too far apart to tell one turn from the next. */
const LARGEST_ANGLE = 1e14;
/** In half turns for each radian of an angle, how far rounding may misplace a peak. */
const PEAK_MARGIN = 1e-15;

const [TAN, ATAN2] = [wideningOf('tan'), wideningOf('atan2')];
const SINE = { at: Math.sin, phase: 0.5, ...wideningOf('sin') };
const COSINE = { at: Math.cos, phase: 0, ...wideningOf('cos') };
const CAN_FIND_POLES = !DISTRUSTED.has('cos');

const [principal, piece, other] = [new Interval(), new Interval(), new Interval()];

export const asin = rising({ name: 'asin', isExactAt: isZero, domain: [-1, 1], range: [-QUARTER_TURN, QUARTER_TURN] });
export const atan = rising({ name: 'atan', isExactAt: isZero, range: [-QUARTER_TURN, QUARTER_TURN] });
const tanWithoutPole = rising({ name: 'tan', isExactAt: isZero });
const acosOfNegated = rising({
  name: 'acos',
  at: (x) => Math.acos(-x),
  isExactAt: (x) => x === -1,
  domain: [-1, 1],
  range: [0, PI.hi],
});

export function acos(out: Interval, a: Interval): void {
  neg(out, a);
  acosOfNegated(out, out);
}

/**
 * A sine or cosine has its peaks where x/π − phase is even, and its troughs where that is odd. One that is only nearly
 * inside is taken in too, which costs little, because the wave is flat there.
 */
function wave(out: Interval, { lo, hi }: Interval, { at, phase, below, above }: typeof SINE): void {
  if (lo > hi) return void out.setEmpty();
  const margin = PEAK_MARGIN * (1 + Math.max(-lo, hi));
  const first = Math.ceil(lo / Math.PI - phase - margin);
  const last = lo === hi ? -Infinity : Math.floor(hi / Math.PI - phase + margin);
  if (lo !== hi && !(last <= first && margin < 0.25)) return void out.set(-1, 1);
  const atLo = at(lo);
  const atHi = lo === hi ? atLo : at(hi);
  const least = Math.min(lo === 0 ? atLo : below(atLo), hi === 0 ? atHi : below(atHi));
  const greatest = Math.max(lo === 0 ? atLo : above(atLo), hi === 0 ? atHi : above(atHi));
  const isPeak = first % 2 === 0;
  out.set(last === first && !isPeak ? -1 : Math.max(-1, least), last === first && isPeak ? 1 : Math.min(1, greatest));
}

/** What taking in a peak that is only nearly inside may cost. */
export const slackOfWave = (a: Interval): number =>
  a.isPoint() ? 0 : 2 * (Math.PI * PEAK_MARGIN * a.magnitude()) ** 2;

export function sin(out: Interval, a: Interval): void {
  wave(out, a, SINE);
}

export function cos(out: Interval, a: Interval): void {
  wave(out, a, COSINE);
}

/** Within less than half a turn, a pole shows as a change of sign in the cosine, which no double makes zero. */
export function hasTanPole(a: Interval): boolean {
  return !a.isEmpty() && (!CAN_FIND_POLES || subUp(a.hi, a.lo) > Math.PI || Math.cos(a.lo) > 0 !== Math.cos(a.hi) > 0);
}

export function tan(out: Interval, a: Interval): void {
  if (hasTanPole(a)) out.setEntire();
  else tanWithoutPole(out, a);
}

type Branch = (out: Interval, k: number) => void;

/** Solutions come one piece each half turn, in order. Only those near the ends of x need looking at. */
function keepBranches(x: Interval, branch: Branch): void {
  if (principal.isEmpty()) x.setEmpty();
  for (const direction of [1, -1]) {
    const end = direction > 0 ? x.lo : x.hi;
    if (!(Math.abs(end) < LARGEST_ANGLE)) continue;
    let k = Math.round(end / Math.PI) - 2 * direction;
    for (branch(piece, k); direction > 0 ? piece.hi < end : piece.lo > end; branch(piece, k)) k += direction;
    if (direction > 0) x.clip(piece.lo, Infinity);
    else x.clip(-Infinity, piece.hi);
  }
}

function offsetBranch(out: Interval, halfTurns: number, isMirrored: boolean): void {
  scale(out, PI, halfTurns);
  (isMirrored ? sub : add)(out, out, principal);
}

export function sinInverse(x: Interval, z: Interval): void {
  asin(principal, z);
  keepBranches(x, (out, k) => offsetBranch(out, k, k % 2 !== 0));
}

export function cosInverse(x: Interval, z: Interval): void {
  acos(principal, z);
  keepBranches(x, (out, k) => offsetBranch(out, k % 2 === 0 ? k : k + 1, k % 2 !== 0));
}

export function tanInverse(x: Interval, z: Interval): void {
  atan(principal, z);
  keepBranches(x, (out, k) => offsetBranch(out, k, false));
}

export const asinInverse = undoneBy((out, z) => sin(out, out.copy(z).clip(-QUARTER_TURN, QUARTER_TURN)));
export const acosInverse = undoneBy((out, z) => cos(out, out.copy(z).clip(0, PI.hi)));

export function atanInverse(x: Interval, z: Interval): void {
  const edge = Math.PI / 2;
  if (z.isEmpty() || z.lo > edge || z.hi < -edge) x.setEmpty();
  else x.clip(z.lo < -edge ? -Infinity : TAN.below(Math.tan(z.lo)), z.hi > edge ? Infinity : TAN.above(Math.tan(z.hi)));
}

/** The angles of the points whose y runs from `near` ≥ 0 to `far`. */
function upperAngles(out: Interval, near: number, far: number, x: Interval): Interval {
  if (near > far) return out.setEmpty();
  if (far === 0) return x.lo === 0 && x.hi === 0 ? out.setEmpty() : out.set(x.hi > 0 ? 0 : PI.lo, x.lo < 0 ? PI.hi : 0);
  const [least, greatest] = [Math.atan2(x.hi > 0 ? near : far, x.hi), Math.atan2(x.lo < 0 ? near : far, x.lo)];
  return out.set(Math.max(0, ATAN2.below(least)), Math.min(PI.hi, ATAN2.above(greatest)));
}

export function atan2(out: Interval, y: Interval, x: Interval): void {
  if (x.isEmpty() || y.isEmpty()) return void out.setEmpty();
  other.setEmpty();
  if (y.lo < 0) neg(other, upperAngles(other, Math.max(0, -y.hi), -y.lo, x));
  out.copy(upperAngles(piece, Math.max(0, y.lo), y.hi, x).hull(other));
}

/** A point at angle z has x · sin z = y · cos z, and each coordinate has the sign of its own factor. */
function keepCoordinate(own: Interval, ownFactor: Interval, given: Interval, givenFactor: Interval): void {
  own.clip(ownFactor.lo >= 0 ? 0 : -Infinity, ownFactor.hi <= 0 ? 0 : Infinity);
  mul(ownFactor, ownFactor, given);
  mulInverse(own, ownFactor, givenFactor);
}

export function atan2YInverse(y: Interval, z: Interval, x: Interval): void {
  sin(piece, z);
  cos(other, z);
  keepCoordinate(y, piece, x, other);
}

export function atan2XInverse(x: Interval, z: Interval, y: Interval): void {
  sin(piece, z);
  cos(other, z);
  keepCoordinate(x, other, y, piece);
}
