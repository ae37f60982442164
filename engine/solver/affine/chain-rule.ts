import { CENTRE, ERROR, FIELDS, HAS_SYMBOLS, HI, LO, RADIUS, TINY, UP, type Registers } from './registers';

const { EPSILON } = Number;

/** Zero times anything is zero. A product too small to tell from zero keeps its sign. */
function times(x: number, y: number): number {
  const product = x * y;
  if (Math.abs(product) > 1e-290) return product;
  return x === 0 || y === 0 ? 0 : x > 0 === y > 0 ? 1e-290 : -1e-290;
}

/**
 * Sets z to p × t + q × u: two partial derivatives, each by the slope of its argument. This is where a sweep spends its
 * time, so it is written out in one piece. None of the four may be doubtful or empty.
 */
export function chainRule(registers: Registers, z: number, p: number, t: number, q: number, u: number): void {
  const { data, flags, stride } = registers;
  const at = z * stride;
  let lo = 0;
  let hi = 0;
  let loSize = 0;
  let hiSize = 0;
  let centre = 0;
  let error = 0;
  let used = 0;
  for (let term = 0; term < 2; term++) {
    const partial = term === 0 ? p : q;
    const tangent = term === 0 ? t : u;
    const a = partial * stride;
    const b = tangent * stride;
    if (data[a + LO] === 0 && data[a + HI] === 0) continue;
    registers.expire(partial);
    registers.expire(tangent);

    const lows = times(data[a + LO], data[b + LO]);
    const highs = times(data[a + HI], data[b + HI]);
    const mixed = times(data[a + LO], data[b + HI]);
    const crossed = times(data[a + HI], data[b + LO]);
    const least = Math.min(lows, highs, mixed, crossed);
    const most = Math.max(lows, highs, mixed, crossed);
    lo += least;
    hi += most;
    loSize += Math.abs(least);
    hiSize += Math.abs(most);

    const x = data[a + CENTRE];
    const y = data[b + CENTRE];
    centre += x * y;
    error +=
      Math.abs(y) * (data[a + ERROR] + 4 * EPSILON * data[a + RADIUS]) +
      Math.abs(x) * (data[b + ERROR] + 4 * EPSILON * data[b + RADIUS]) +
      registers.reachOf(partial) * registers.reachOf(tangent) +
      2 * EPSILON * Math.abs(x * y);

    const hasA = flags[partial] & HAS_SYMBOLS;
    const hasB = flags[tangent] & HAS_SYMBOLS;
    if (hasA === 0 && hasB === 0) continue;
    // One that has no coefficients borrows the other's, with no weight.
    const from = hasA ? a : b;
    const other = hasB ? b : a;
    const weightA = hasA ? y : 0;
    const weightB = hasB ? x : 0;
    let radius = 0;
    if (used & HAS_SYMBOLS) {
      for (let i = FIELDS; i < stride; i++)
        radius += Math.abs((data[at + i] += weightA * data[from + i] + weightB * data[other + i]));
    } else {
      for (let i = FIELDS; i < stride; i++)
        radius += Math.abs((data[at + i] = weightA * data[from + i] + weightB * data[other + i]));
    }
    data[at + RADIUS] = radius * UP;
    used |= flags[partial] | flags[tangent];
  }
  if ((used & HAS_SYMBOLS) === 0) data[at + RADIUS] = 0;
  data[at + LO] = loSize < Infinity ? lo - slackFor(loSize) : -Infinity;
  data[at + HI] = hiSize < Infinity ? hi + slackFor(hiSize) : Infinity;
  data[at + CENTRE] = centre;
  data[at + ERROR] = error * UP + TINY;
  registers.settle(z, used);
}

/** Covers the rounding of two products and their sum, and what `times` has made of a tiny one. */
const slackFor = (size: number): number =>
  size < 1e-270 ? Math.min(size, 2e-290) + 3 * EPSILON * size : 3 * EPSILON * size;
