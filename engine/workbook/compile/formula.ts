import type { Rational } from '../../interval/rational';
import type { Domain, Expression, Formula } from '../../language/syntax';
import { preferredUnit } from '../../language/units/preferred-unit';
import { describeUnit, isGain, NO_UNIT, sameDimension, type Unit } from '../../language/units/unit';
import { IS_INTEGER } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import { tableOf } from '../functions/table';
import { spillError, type Element } from '../graph/spill';
import { RESULT } from '../traps/trap';
import type { Assumption, Requirement } from '../values/statements';
import { isOpenText } from '../values/texts';
import {
  failure,
  numberOf,
  truth,
  uncomputable,
  ZERO,
  type Definite,
  type Failure,
  type Matrix,
  type Quantity,
  type Single,
} from '../values/values';
import { buildMatrix, elementOf, isSingle, toMatrix } from './arrays';
import type { Builder } from './builder';
import { decided, mapEither } from './choice';
import { toNumber } from './coercion';
import { compareNumbers, isComparison } from './comparison';
import { holdsComplex } from './complex/conversion';
import { withScale } from './complex/factored';
import type { Evaluator } from './evaluator';
import { isHelper } from './helpers';
import { convertLevel } from './levels';
import { convert } from './quantities';

const MOST_SPILLED = 100_000;
const TOO_LARGE = spillError(
  'An array may fill at most 100,000 cells. For the cell of a column that is in line, write @A:A.',
);
const IN_A_CYCLE = spillError('An array cannot spill from a cell of a circular reference.');
const ONE_INPUT = uncomputable('A formula that spills cannot have a tolerance of its own. Give that a cell.');
const RATIO_IN_DECIBELS = ' Write 10 dB*LOG10(x) for a ratio of powers, or 20 dB*LOG10(x) for one of voltages.';
const NOTHING_VARIES = uncomputable(
  'What follows ~ is about a tolerance, and this formula has no ± or BETWEEN of its own.',
);
const NO_NUMBER = uncomputable(
  'Here a tolerance needs a cell of its own. To check against a band, write SPEC(x, 20 ±0.05).',
);

function inDisplayUnit(builder: Builder, value: Definite, wanted: Unit | undefined): Single {
  if (value.kind === 'blank') return wanted ? numberOf(Scalar.ZERO, wanted) : ZERO;
  if (value.kind === 'complex')
    return withScale(builder, value, toNumber(builder, inDisplayUnit(builder, value.scale, wanted)));
  if (value.kind !== 'number' || value.logical) return value;
  if (!wanted) return value.unit === NO_UNIT ? value : convert(builder, value, preferredUnit(value.unit));
  if (value.anyUnit || sameDimension(value.unit, wanted)) return convert(builder, value, wanted);
  const advice = isGain(wanted) && value.unit === NO_UNIT ? RATIO_IN_DECIBELS : '';
  return (
    convertLevel(builder, value, wanted) ??
    failure('#UNIT!', `Cannot show ${describeUnit(value.unit)} as ${describeUnit(wanted)}.${advice}`)
  );
}

/** The value of a formula, or its array, in the unit that its cell shows. */
export function valueOfFormula(evaluator: Evaluator, formula: Formula): Single | Matrix {
  const given = evaluator.operand(formula.expression, true);
  if (isSingle(given)) return finished(evaluator, formula, given);
  const { height, width } = tableOf(given);
  if (height * width > MOST_SPILLED) return TOO_LARGE;
  if (evaluator.variations) return ONE_INPUT;
  if (evaluator.cell.inCycle) return IN_A_CYCLE;
  const matrix = toMatrix(given);
  if (matrix.kind === 'error') return matrix;
  return buildMatrix(height, width, (row, col) => finished(evaluator, formula, elementOf(matrix, row, col)));
}

function finished(evaluator: Evaluator, formula: Formula, given: Single): Single {
  const value = unlessMisplaced(evaluator, formula, given);
  return evaluator.lookout.see(RESULT, formula.expression, true, asShown(evaluator.builder, value, formula), [value]);
}

/** A case gives a made input by the value of its cell, so that must be a number. */
function unlessMisplaced({ variations }: Evaluator, { distribution, condition }: Formula, value: Single): Single {
  if (value.kind === 'error') return value;
  if (!variations) return (distribution ?? condition) ? NOTHING_VARIES : value;
  return value.kind === 'either' || isOpenText(value) || (value.kind === 'number' && value.logical) ? NO_NUMBER : value;
}

function asShown(builder: Builder, value: Single, { displayUnit, domain }: Formula): Single {
  // Empty text is how a formula says that it has no value yet.
  if (displayUnit && (value.kind === 'phrase' || (value.kind === 'text' && value.text !== '')))
    return failure('#VALUE!', `Cannot show text as ${describeUnit(displayUnit)}.`);
  if ((displayUnit?.level ?? displayUnit?.offset) && holdsComplex(value))
    return failure('#UNIT!', 'A complex number is no level or temperature. Take its IMABS first.');
  const wanted = displayUnit ?? domain?.unit;
  if (value.kind === 'number' && value.unit === NO_UNIT && !wanted && !domain) return value;
  const shown = mapEither(builder, value, (definite) => inDisplayUnit(builder, definite, wanted));
  return domain ? toNumber(builder, shown) : shown;
}

/** The assumptions that `… in [lo, hi]` makes about a cell's own value. */
export function assumeDomain(
  builder: Builder,
  value: Quantity,
  domain: Domain,
  formula: Formula,
): Assumption[] | Failure {
  const unit = domain.unit ?? formula.displayUnit;
  const limit = (bound: Rational): Quantity => numberOf(Scalar.of(bound), unit);
  const conditions = [
    domain.lo && compareNumbers(builder, '>=', value, limit(domain.lo)),
    domain.hi && compareNumbers(builder, '<=', value, limit(domain.hi)),
    domain.integer ? truth(builder.apply(IS_INTEGER, value.amount)) : undefined,
  ];
  const fault = conditions.find((condition) => condition?.kind === 'error');
  if (fault) return fault;
  return conditions
    .filter((condition) => condition?.kind === 'number')
    .filter(({ amount }) => decided(amount) !== true)
    .map(({ amount, relation }) => ({ node: builder.assume(amount), source: 'domain', relation }));
}

/** The formula inside any `LET` or `ARRAY`. */
function statedBy({ root, catalogue }: Evaluator): Expression {
  let stated = root;
  while (stated.kind === 'call') {
    const place = catalogue(stated.name)?.frames?.(stated.args.length);
    const inner = place === undefined ? undefined : stated.args.at(place);
    if (!inner) break;
    stated = inner;
  }
  return stated;
}

/** A value of the formula, with what it checks if it is a check. */
export function judged(evaluator: Evaluator, value: Single): Element {
  if (value.kind !== 'error' && (value.kind !== 'number' || !value.logical)) return { value };
  const stated = statedBy(evaluator);
  const isCheck =
    stated.kind === 'call'
      ? (evaluator.catalogue(stated.name)?.isCheck ?? evaluator.requirements !== undefined)
      : stated.kind === 'binary' && isComparison(stated.operator);
  if (!isCheck) return { value };
  if (isHelper(stated, value)) return { value, isHelper: true };
  const ofSpec = stated.kind === 'call' && stated.name === 'SPEC' ? evaluator.requirements?.get(value) : undefined;
  return { value, check: (stated.kind === 'binary' ? requirementOf(value) : ofSpec) ?? {} };
}

/** The value and limits of a comparison with a constant. */
function requirementOf(value: Single): Requirement | undefined {
  if (value.kind !== 'number' || !value.relation || value.relation.operator === '<>') return undefined;
  const { operator, left, right } = value.relation;
  const isReversed = typeof right.amount === 'number';
  const [subject, limit] = isReversed ? [right, left] : [left, right];
  if (typeof limit.amount === 'number' || subject.logical) return undefined;
  if (operator === '=') return { subject, lo: limit, hi: limit };
  return operator.startsWith('<') === isReversed ? { subject, lo: limit } : { subject, hi: limit };
}
