/** `a ±t ±…`: which tolerances are shares of `a`, and the input or the band that they make. */
import { isSum } from '../../language/shapes';
import type { Expression } from '../../language/syntax';
import {
  describeUnit,
  differenceUnit,
  isDimensionless,
  NO_UNIT,
  sameDimension,
  type Unit,
} from '../../language/units/unit';
import { ADD, MULTIPLY, SUBTRACT } from '../../solver/operations/arithmetic';
import { ABS } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import { hasAngle } from '../compile/angles';
import { isSingle } from '../compile/arrays';
import type { Outcome } from '../compile/builder';
import type { Call } from '../compile/call';
import { toNumber } from '../compile/coercion';
import { convert, type Numeric } from '../compile/quantities';
import { isOfBlanks } from '../traps/blank-traces';
import { failure, numberOf, quantity, uncomputable, ZERO, type Failure, type Quantity } from '../values/values';
import { isWrittenAsShare, readingOf } from './shares';
import { deviation } from './variation';

/** One `±`. A share is of the nominal, and a size is in the nominal's unit. */
interface Reach {
  readonly isShare: boolean;
  readonly amount: Outcome;
}

interface Addend {
  readonly part: Expression;
  readonly isNegative: boolean;
  readonly value: Quantity;
}

type Written = Omit<Addend, 'value'>;

/** `0.08% + 2 mV` is no sum until the share has been taken of something, so its addends are read apart. */
function addendsOf(tolerance: Expression): Written[] {
  const addends: Written[] = [];
  let rest = tolerance;
  for (; isSum(rest); rest = rest.left) addends.unshift({ part: rest.right, isNegative: rest.operator === '-' });
  addends.unshift({ part: rest, isNegative: false });
  return addends.some(({ part }) => isWrittenAsShare(part)) ? addends : [{ part: tolerance, isNegative: false }];
}

function numberAt({ evaluator, builder, wantsArray }: Call, part: Expression): Numeric {
  const value = evaluator.operand(part, wantsArray);
  if (part.kind !== 'omitted' && isOfBlanks(value)) builder.meet({ kind: 'unfilled', written: part });
  return isSingle(value) ? toNumber(builder, value) : uncomputable('A tolerance goes on one value, not on a range.');
}

/** In `25 ±0.1 mm` and `±2 mV`, the tolerance's unit serves both. */
function withUnit(nominal: Quantity, part: Expression, addends: readonly Addend[]): Quantity {
  const digits = part.kind === 'unary' && part.operator !== '%' ? part.operand : part;
  const isBare = nominal.unit === NO_UNIT && (digits.kind === 'number' || digits.kind === 'omitted');
  const isSized = ({ value }: Addend): boolean => !isDimensionless(value.unit) || hasAngle(value.unit);
  const unit = isBare || nominal.anyUnit ? addends.find(isSized)?.value.unit : undefined;
  return unit ? numberOf(nominal.amount, unit) : nominal;
}

function amountIn({ builder }: Call, { value, isNegative }: Addend, unit: Unit): Outcome {
  const isZero = value.amount instanceof Scalar && value.amount.exact?.isZero();
  const step = isZero ? ZERO : { ...value, unit: differenceUnit(value.unit) };
  if (!isZero && !value.anyUnit && !sameDimension(step.unit, unit))
    return failure('#UNIT!', `The tolerance is ${describeUnit(value.unit)}, where ${describeUnit(unit)} is needed.`);
  const converted = isZero ? step : convert(builder, step, unit);
  if (converted.kind === 'error') return converted;
  return isNegative ? builder.apply(SUBTRACT, Scalar.ZERO, converted.amount) : converted.amount;
}

function reachOf(call: Call, nominal: Quantity, written: Expression, addends: readonly Addend[]): Reach {
  const { builder } = call;
  const parts = addends.map((addend): Reach => {
    const { isShare, isInDoubt } = readingOf(call, { value: nominal, part: written }, addend);
    if (isInDoubt) builder.meet({ kind: 'share', nominal, written, tolerance: addend.part, isShare });
    const { value, part } = addend;
    if (addends.length > 1) builder.meet({ kind: 'term', role: 'addend', value, part, written });
    if (nominal.unit === NO_UNIT && hasAngle(value.unit))
      builder.meet({ kind: 'term', role: 'angle', value, part, written });
    if (isShare && nominal.unit.level)
      return { isShare, amount: failure('#UNIT!', 'Give the tolerance of a level in dB.') };
    return { isShare, amount: amountIn(call, addend, isShare ? NO_UNIT : differenceUnit(nominal.unit)) };
  });
  const isShare = parts.every((part) => part.isShare);
  const amounts = parts.map((part) => (isShare ? part.amount : sizeOf(call, nominal, part)));
  return { isShare, amount: amounts.reduce((sum, amount) => builder.apply(ADD, sum, amount)) };
}

function sizeOf({ builder }: Call, nominal: Quantity, { isShare, amount }: Reach): Outcome {
  return isShare ? builder.apply(MULTIPLY, builder.apply(ABS, nominal.amount), amount) : amount;
}

function read(
  call: Call,
  [written, ...tolerances]: readonly Expression[],
): { nominal: Quantity; reaches: Reach[] } | Failure {
  const typed = numberAt(call, written);
  if (typed.kind === 'error') return typed;
  const terms: Addend[][] = [];
  for (const tolerance of tolerances) {
    const addends: Addend[] = [];
    for (const addend of addendsOf(tolerance)) {
      const value = numberAt(call, addend.part);
      if (value.kind === 'error') return value;
      addends.push({ ...addend, value });
    }
    terms.push(addends);
  }
  const nominal = withUnit(typed, written, terms.flat());
  return { nominal, reaches: terms.map((addends) => reachOf(call, nominal, written, addends)) };
}

/** As a × (1 + shares) + sizes, in which nothing stands twice. Each term varies by itself. */
export function plusMinus(call: Call): Numeric {
  const { builder } = call;
  const parts = read(call, call.expression.args);
  if ('kind' in parts) return parts;
  const { nominal, reaches } = parts;
  const drawn = reaches.map(({ isShare, amount }) => ({ isShare, amount: deviation(call, amount) }));
  const added = (start: Outcome, isShare: boolean): Outcome =>
    drawn.reduce((sum, each) => (each.isShare === isShare ? builder.apply(ADD, sum, each.amount) : sum), start);
  const hasShare = drawn.some(({ isShare }) => isShare);
  const scaled = hasShare ? builder.apply(MULTIPLY, nominal.amount, added(Scalar.ONE, true)) : nominal.amount;
  const value = quantity(added(scaled, false), nominal.unit);
  return nominal.anyUnit && value.kind === 'number' ? { ...value, anyUnit: true } : value;
}

/** The two limits of `a ±t`, with no input between them. */
export function bandOf(call: Call, args: readonly Expression[]): [Numeric, Numeric] {
  const { builder } = call;
  const parts = read(call, args);
  if ('kind' in parts) return [parts, parts];
  const { nominal, reaches } = parts;
  const half = reaches
    .map((reach) => builder.apply(ABS, sizeOf(call, nominal, reach)))
    .reduce((sum, size) => builder.apply(ADD, sum, size));
  const limit = (operation: typeof ADD): Numeric =>
    quantity(builder.apply(operation, nominal.amount, half), nominal.unit);
  return [limit(SUBTRACT), limit(ADD)];
}
