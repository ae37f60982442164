/** Random formulas, with a reference evaluator in 50 digits that uses none of the engine's arithmetic. */
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { Rational } from '../../engine/interval/rational';

export const Precise = Decimal.clone({ precision: 50 });

const UNDEFINED = new Precise(NaN);
const where = (holds, value) => (holds ? value() : UNDEFINED);

const UNARY = {
  ABS: (x) => x.abs(),
  SQRT: (x) => x.sqrt(),
  LN: (x) => where(x.gt(0), () => x.ln()),
  EXP: (x) => where(x.abs().lt(1e6), () => x.exp()),
  SIN: (x) => where(x.abs().lt(1e20), () => x.sin()),
  COS: (x) => where(x.abs().lt(1e20), () => x.cos()),
  ATAN: (x) => where(x.isFinite(), () => x.atan()),
  ASIN: (x) => where(x.isFinite(), () => x.asin()),
  INT: (x) => x.toSignificantDigits(40).floor(),
  ROUNDUP: (x) => x.toSignificantDigits(40).toDecimalPlaces(0, Precise.ROUND_UP),
};
const BINARY = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => a.times(b),
  '/': (a, b) => where(!b.isZero(), () => a.div(b)),
  MIN: (a, b) => Precise.min(a, b),
  MAX: (a, b) => Precise.max(a, b),
};

/** Whole numbers that only irrational ones give, so that a step on them cannot be decided. */
const IRRATIONALS = { 'LN(8)/LN(2)': 3, 'SQRT(2)*SQRT(2)': 2, 'EXP(LN(3))-4': -1 };

/** Formulas that ignore the size of an operand, but not that it has no value. */
const INDIFFERENT = { 'CEILING(#,0)': 0, '(#<>TRUE)*1': 1, '(#<"a")*1': 1, '#^0': 1 };

/** Trees over cells A1 to A`count`. */
export function expressions(count, depth = 3) {
  const cell = fc.integer({ min: 0, max: count - 1 }).map((index) => ({ index }));
  const leaf = fc.oneof(
    { weight: 4, arbitrary: cell },
    { weight: 1, arbitrary: fc.integer({ min: -30, max: 30 }).map((n) => ({ number: n / 10 })) },
  );
  if (depth === 0) return leaf;
  const part = expressions(count, depth - 1);
  return fc.oneof(
    { weight: 2, arbitrary: leaf },
    {
      weight: 6,
      arbitrary: fc.record({
        binary: fc.constantFrom('+', '-', '*', '+', '-', '*', '/', 'MIN', 'MAX'),
        a: part,
        b: part,
      }),
    },
    { weight: 2, arbitrary: fc.record({ unary: fc.constantFrom(...Object.keys(UNARY)), a: part }) },
    { weight: 1, arbitrary: fc.record({ power: fc.constantFrom(2, 3, -1), a: part }) },
    {
      weight: 1,
      arbitrary: fc.oneof(
        fc.record({
          unary: fc.constantFrom('INT', 'ROUNDUP'),
          a: fc.record({ irrational: fc.constantFrom(...Object.keys(IRRATIONALS)) }),
        }),
        fc.record({ indifferent: fc.constantFrom(...Object.keys(INDIFFERENT)), a: part }),
      ),
    },
    { weight: 1, arbitrary: fc.record({ less: fc.tuple(leaf, part), a: part, b: leaf }) },
  );
}

export function textOf(tree) {
  if (tree.index !== undefined) return `A${tree.index + 1}`;
  if (tree.number !== undefined) return `(${tree.number})`;
  if (tree.irrational) return `(${tree.irrational})`;
  if (tree.indifferent) return `(${tree.indifferent.replace('#', () => textOf(tree.a))})`;
  if (tree.unary) return `${tree.unary}(${textOf(tree.a)})`;
  if (tree.power) return `(${textOf(tree.a)}^(${tree.power}))`;
  if (tree.less) return `IF(${tree.less.map(textOf).join('<')},${textOf(tree.a)},${textOf(tree.b)})`;
  const [a, b] = [textOf(tree.a), textOf(tree.b)];
  return tree.binary.length > 1 ? `${tree.binary}(${a},${b})` : `(${a}${tree.binary}${b})`;
}

/** NaN where the formula is undefined. */
export function valueOf(tree, point) {
  if (tree.index !== undefined) return point[tree.index];
  if (tree.number !== undefined) return new Precise(tree.number);
  if (tree.irrational) return new Precise(IRRATIONALS[tree.irrational]);
  if (tree.less) {
    const [small, large] = tree.less.map((side) => valueOf(side, point).toSignificantDigits(40));
    return small.isNaN() || large.isNaN() ? UNDEFINED : valueOf(small.lt(large) ? tree.a : tree.b, point);
  }
  const a = valueOf(tree.a, point);
  if (tree.indifferent) return where(!a.isNaN(), () => new Precise(INDIFFERENT[tree.indifferent]));
  if (tree.power) return where(tree.power > 0 || !a.isZero(), () => a.pow(tree.power));
  return tree.unary ? UNARY[tree.unary](a) : BINARY[tree.binary](a, valueOf(tree.b, point));
}

/** An input, in tenths. */
export const inputs = fc.record({
  from: fc.integer({ min: -30, max: 30 }),
  span: fc.integer({ min: 1, max: 25 }),
  integer: fc.constantFrom(false, false, false, false, true),
});

export function entryOf({ from, span, integer }) {
  return integer
    ? `int [${Math.trunc(from / 10)}, ${Math.trunc(from / 10) + (span % 5)}]`
    : `[${from / 10}, ${(from + span) / 10}]`;
}

/** Where in its limits an input lies: often at an end. */
export const shares = fc.oneof(
  fc.constantFrom(0, 1000),
  fc.integer({ min: 0, max: 1000 }).map((n) => Math.min(1000, n + 0.137)),
);

export function pointIn({ from, span, integer }, share) {
  if (integer) return new Precise(Math.trunc(from / 10) + Math.round((share / 1000) * (span % 5)));
  return new Precise(share).times(span).div(1000).plus(from).div(10);
}

/** The double exactly, and not the shortest decimal that rounds to it. */
export const exactly = (x) => new Precise(Number.isFinite(x) ? Rational.fromNumber(x).toDecimal() : x);

export function holds({ lo, hi }, value) {
  const error = value.abs().times(1e-40).plus(1e-45);
  return lo !== undefined && exactly(lo).lte(value.plus(error)) && exactly(hi).gte(value.minus(error));
}

/** Refines for a set number of steps, so that a run does not depend on the machine's speed. */
export function refineBriefly(engine, steps = 1500, cells) {
  const refinement = engine.refine({ only: cells?.map((cell) => engine.locate(cell)) });
  for (let step = 0; step < steps; step++) if (refinement.step(0)) return true;
  return false;
}
