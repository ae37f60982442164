/** The operations on affine forms. Each is a straight line through its arguments, and a bound on what that leaves out. */
import { Interval } from '../../interval/interval';
import { ADD, DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE, SUBTRACT } from '../operations/arithmetic';
import { SQRT } from '../operations/elementary';
import { CHOOSE } from '../operations/logic';
import { evaluate, type Operation } from '../operations/operation';
import { CENTRE, DOUBTFUL, ERROR, FIELDS, HAS_SYMBOLS, HI, LO, RADIUS, TINY, UP, type Registers } from './registers';

const { EPSILON } = Number;
const [first, second, third, result, slope, middle] = Array.from({ length: 6 }, () => new Interval());

/** z = centre + (p × (a − its centre) + q × (b − its centre)) × (1 ± stretch) ± error. */
class Line {
  p = 0.5;
  q = 0.5;
  centre = 0.5;
  error = 0.5;
  stretch = 0.5;

  set(p: number, q: number, centre: number, error: number, stretch = 0): void {
    this.p = p;
    this.q = q;
    this.centre = centre;
    this.error = error;
    this.stretch = stretch;
  }
}

const line = new Line();

/** a/b − x/y is its linear part times y/b, so what cancels in that part cancels in the error too. */
function fitQuotient(x: number, y: number, reachA: number, reachB: number): void {
  const quotient = x / y;
  const stretch = (Math.max(Math.abs(y / second.lo - 1), Math.abs(y / second.hi - 1)) + 4 * EPSILON) * UP;
  const rounding = 4 * EPSILON * ((reachA + Math.abs(quotient) * reachB) / Math.abs(y)) * (1 + stretch);
  const isOrdinary = Math.abs(y) > TINY && Math.abs(y) < 1 / TINY;
  line.set(1 / y, -quotient / y, quotient, isOrdinary ? rounding : Infinity, stretch);
}

/** A root lies below its tangent by (√a − √x)²/2√x. */
function fitRoot(x: number, reach: number): void {
  const root = Math.sqrt(x);
  const gap = Math.max(result.hi - root, root - result.lo);
  const sag = (gap * gap) / (4 * root);
  line.set(0.5 / root, 0, root - sag, sag + 4 * EPSILON * (root + gap + reach / root));
}

/** The mean-value theorem: the middle of each slope is a coefficient, and its spread an error. */
function fitBySlopes(operation: Operation, x: number, y: number, reachA: number, reachB: number): void {
  line.set(0, 0, 0, 0);
  for (let k = 0; k < operation.arity; k++) {
    const reach = k === 0 ? reachA : reachB;
    if (reach === 0) continue;
    operation.slope(slope, k, result, first, second, third);
    const along = slope.lo / 2 + slope.hi / 2;
    line.error += Math.max(slope.hi - along, along - slope.lo) * reach;
    if (k === 0) line.p = along;
    else line.q = along;
  }
  if (!(line.error < Infinity)) return;
  operation.range(middle, first.set(x, x), second.set(y, y), first);
  line.centre = middle.lo / 2 + middle.hi / 2;
  line.error += Math.abs(middle.hi - middle.lo);
}

function fit(registers: Registers, operation: Operation, a: number, b: number): void {
  const x = registers.data[a * registers.stride + CENTRE];
  const y = registers.data[b * registers.stride + CENTRE];
  const reachA = registers.reachOf(a);
  const reachB = registers.reachOf(b);
  if (operation === ADD) line.set(1, 1, x + y, 0);
  else if (operation === SUBTRACT) line.set(1, -1, x - y, 0);
  else if (operation === NEGATE) line.set(-1, 0, -x, 0);
  else if (operation === MULTIPLY) line.set(y, x, x * y, reachA * reachB);
  else if (operation === DIVIDE) fitQuotient(x, y, reachA, reachB);
  else if (operation === SQRT && first.lo > TINY) fitRoot(x, reachA);
  // A square lies above its tangent by (a − x)².
  else if (operation === INTEGER_POWER && y === 2)
    line.set(2 * x, 0, x * x + (reachA * reachA) / 2, (reachA * reachA) / 2);
  else fitBySlopes(operation, x, y, reachA, reachB);
}

/** Sets register `z` to `line`, within `result`. */
function draw(registers: Registers, z: number, a: number, b: number): void {
  const { data, flags, stride } = registers;
  const { p, q } = line;
  registers.expire(a);
  registers.expire(b);
  const at = z * stride;
  const from = a * stride;
  const other = b * stride;
  const usedA = p === 0 ? 0 : flags[a];
  const usedB = q === 0 ? 0 : flags[b];
  let radius = 0;
  if (usedA & usedB & HAS_SYMBOLS) {
    for (let i = FIELDS; i < stride; i++) radius += Math.abs((data[at + i] = p * data[from + i] + q * data[other + i]));
  } else if ((usedA | usedB) & HAS_SYMBOLS) {
    const source = usedA & HAS_SYMBOLS ? from : other;
    const factor = usedA & HAS_SYMBOLS ? p : q;
    for (let i = FIELDS; i < stride; i++) radius += Math.abs((data[at + i] = factor * data[source + i]));
  }
  const carried =
    Math.abs(p) * (data[from + ERROR] + 2 * EPSILON * data[from + RADIUS]) +
    Math.abs(q) * (data[other + ERROR] + 2 * EPSILON * data[other + RADIUS]);
  const rounding = 2 * EPSILON * Math.abs(line.centre);
  data[at + LO] = result.lo;
  data[at + HI] = result.hi;
  data[at + CENTRE] = line.centre;
  data[at + ERROR] = (line.error + carried + line.stretch * (radius + carried) + rounding) * UP + TINY;
  data[at + RADIUS] = radius * UP;
  registers.settle(z, usedA | usedB);
}

/** Sets register `z`, which must be none of the arguments. */
export function applyTo(registers: Registers, operation: Operation, z: number, a: number, b: number, c: number): void {
  const { flags } = registers;
  const doubts = (flags[a] & DOUBTFUL) | ((flags[b] & DOUBTFUL) << 1) | ((flags[c] & DOUBTFUL) << 2);
  registers.rangeOf(a, first);
  registers.rangeOf(b, second);
  registers.rangeOf(c, third);
  const isDoubtful = evaluate(operation, result, first, second, third, doubts);
  const isRelated = ((flags[a] | flags[b] | flags[c]) & HAS_SYMBOLS) !== 0;
  // A line has two arguments, which serves for an IF only if its condition is decided.
  const hasNoLine = operation === CHOOSE ? !first.isPoint() : operation.arity === 3;
  if (isDoubtful || !isRelated || !(result.lo < result.hi) || hasNoLine) {
    registers.setRange(z, result, isDoubtful);
  } else if (operation === CHOOSE) {
    const taken = first.lo === 1 ? b : c;
    line.set(1, 0, registers.data[taken * registers.stride + CENTRE], 0);
    draw(registers, z, taken, taken);
  } else {
    fit(registers, operation, a, b);
    draw(registers, z, a, b);
  }
}
