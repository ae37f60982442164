/** Counts, sums, means and extremes of the rows that meet some criteria. */
import type { Expression } from '../../language/syntax';
import { AND, OR } from '../../solver/operations/logic';
import type { Operation } from '../../solver/operations/operation';
import { MAX, MIN } from '../../solver/operations/piecewise';
import { broadcast, toMatrix } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { decided, mapCatching, mapEither } from '../compile/choice';
import { toNumber, toTruth } from '../compile/coercion';
import { isReal } from '../compile/complex/factors';
import { whereDefined } from '../compile/definedness';
import { mapCatchingCode } from '../compile/error-kinds';
import { applyAligned, divide, type Numeric } from '../compile/quantities';
import { numberInText } from '../compile/text-number';
import { FALSE, ONE, TRUE, truth, uncomputable, ZERO, type Definite, type Single, type Value } from '../values/values';
import { haveOneShape, isNumber, termsBy, total } from './counting';
import { criterionOf, isOrdering } from './criteria';
import { matches } from './matching';
import { reach } from './places';
import { chained, when } from './steps';
import { tableOf } from './table';

/** From the truth values that say which places are met, and the values at those places. */
type Summary = (builder: Builder, met: Value, values: Value) => Single;

const isEmptyText = (value: Single): boolean => value.kind === 'text' && value.text === '';

function spellsNumber(item: Single): boolean {
  if (item.kind === 'phrase') return item.pieces.every((piece) => typeof piece !== 'string' || !/\p{L}/u.test(piece));
  return item.kind === 'complex' ? isReal(item.parts) : item.kind === 'text' && numberInText(item.text) !== undefined;
}

/** An error that only flows into a criterion is the result, where Excel would count nothing in silence. */
const namesError = (part: Expression): boolean => part.kind === 'error' || (part.kind === 'call' && part.name === 'NA');

function meets(call: Call, item: Single, criterion: Single, written: Expression): Numeric {
  const { builder } = call;
  const test = (definite: Definite): Single => {
    if (definite.kind === 'error' && !namesError(written)) return definite;
    const { operator, key } = criterionOf(definite);
    if (key.kind === 'error' && !key.fatal && !isOrdering(operator)) {
      const [ofCode, miss] = operator === '=' ? [TRUE, FALSE] : [FALSE, TRUE];
      return mapCatchingCode(call, item, key.code, { ofCode, ofOther: miss, ofValue: () => miss });
    }
    const isMetBy = (value: Single): Single => {
      if (isEmptyText(value) && isEmptyText(definite)) return TRUE;
      const readsAsKey = isNumber(key) && operator === '=' && spellsNumber(value);
      return matches(builder, readsAsKey ? toNumber(builder, value) : value, operator, key, true);
    };
    const isMet =
      item.kind === 'either'
        ? mapCatching(builder, item, isMetBy, () => (operator === '<>' ? TRUE : FALSE))
        : isMetBy(item);
    return whereDefined(builder, [key], isMet);
  };
  return toTruth(builder, mapEither(builder, criterion, test));
}

const joined = (builder: Builder, operation: Operation, first: Numeric, second: Numeric): Numeric =>
  chained(builder, (_, a, b) => truth(builder.apply(operation, a.amount, b.amount)), first, second);

/** `tests` are the places of the ranges among the arguments. Each has its criterion after it. */
function summarise(
  call: Call,
  summary: Summary,
  tests: readonly number[],
  ranges: readonly Value[],
  values = ranges[0],
): Value {
  const { builder, expression } = call;
  if (tests.some((i) => i + 1 >= call.count)) return uncomputable('Each range needs a criterion after it.');
  const broken = [values, ...ranges].find((range) => range.kind === 'error');
  if (broken) return broken;
  if (!haveOneShape([values, ...ranges])) return uncomputable('The ranges must all be of one size.');
  return broadcast(
    tests.map((i) => call.operand(i + 1)),
    (criteria) => {
      const met = broadcast(ranges, (items) =>
        items
          .map((item, i) => meets(call, item, criteria[i], expression.args[tests[i] + 1]))
          .reduce((a, b) => joined(builder, AND, a, b)),
      );
      return whereDefined(builder, [values, ...ranges], summary(builder, met, values));
    },
  );
}

function totalWhere(builder: Builder, met: Value, values: Value, term: (value: Definite) => Single): Numeric {
  const terms = broadcast([met, values], ([isMet, value]) =>
    when(
      builder,
      toTruth(builder, isMet),
      () => mapEither(builder, value, term),
      () => ZERO,
    ),
  );
  return total(builder, terms);
}

const count: Summary = (builder, met) => totalWhere(builder, met, ONE, () => ONE);
const sum: Summary = (builder, met, values) => totalWhere(builder, met, values, termsBy(builder));

const mean: Summary = (builder, met, values) => {
  const numbers = totalWhere(builder, met, values, (value) => (isNumber(value) ? ONE : ZERO));
  return chained(builder, divide, totalWhere(builder, met, values, termsBy(builder)), numbers);
};

/** Zero if no number is met. Each half of the rows gives whether it has one and its best, so open choices do not multiply. */
function extreme(operation: Operation): Summary {
  return (builder, met, values) => {
    const counts = (value: Single): Single =>
      mapEither(builder, value, (each) =>
        isNumber(each) || each.kind === 'error' ? TRUE : whereDefined(builder, [each], FALSE),
      );
    const [flags, numbers] = [
      broadcast([met, values], ([isMet, value]) =>
        when(
          builder,
          toTruth(builder, isMet),
          () => counts(value),
          () => FALSE,
        ),
      ),
      broadcast([met, values], ([, value]) => mapEither(builder, value, termsBy(builder))),
    ].map((each) => {
      const matrix = toMatrix(each);
      return matrix.kind === 'error' ? [matrix] : matrix.rows.flat();
    });
    const rows = flags
      .map((flag, i) => ({ has: toTruth(builder, flag), best: toNumber(builder, numbers[i]) }))
      .filter(({ has }) => has.kind === 'error' || decided(has.amount) !== false);
    const among = (from: number, to: number): { has: Numeric; best: Numeric } => {
      if (to - from <= 1) return rows[from] ?? { has: FALSE, best: ZERO };
      const [a, b] = [among(from, (from + to) >> 1), among((from + to) >> 1, to)];
      const ofBoth = (): Numeric =>
        chained(builder, (_, x, y) => applyAligned(builder, operation, x, y, 'compare'), a.best, b.best);
      const best = when(
        builder,
        a.has,
        () => when(builder, b.has, ofBoth, () => a.best),
        () => b.best,
      );
      return { has: joined(builder, OR, a.has, b.has), best: toNumber(builder, best) };
    };
    const { has, best } = among(0, rows.length);
    return when(
      builder,
      has,
      () => best,
      () => ZERO,
    );
  };
}

/** As in Excel, only the first cell of the values counts: they are as many as the range has cells. */
function valuesBeside(call: Call, range: Value): Value {
  const values = call.array(2);
  if (values.kind !== 'area' || range.kind === 'error' || haveOneShape([range, values])) return values;
  const { height, width } = tableOf(range);
  return call.standIn(2, reach(call, { ...values, bottom: values.top + height - 1, right: values.left + width - 1 }));
}

function byOne(name: string, summary: Summary, help: string): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const range = call.array(0);
    return summarise(call, summary, [0], [range], call.has(2) ? valuesBeside(call, range) : range);
  };
  return { name, parameters: ['range', 'criterion', '[values]'], summary: help, compile };
}

function byPairs(call: Call, summary: Summary, first: number): Value {
  const values = first > 0 ? call.array(0) : undefined;
  const tests = call.expression.args.flatMap((_, i) => (i >= first && (i - first) % 2 === 0 ? i : []));
  return summarise(
    call,
    summary,
    tests,
    tests.map((i) => call.array(i)),
    values,
  );
}

function byMany(name: string, summary: Summary, what: string): SpreadsheetFunction {
  return {
    name,
    parameters: ['values', 'range', 'criterion', '…'],
    summary: `The ${what} of the values whose row meets all the criteria.`,
    compile: (call) => byPairs(call, summary, 1),
  };
}

export const CRITERIA_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'COUNTIF',
    parameters: ['range', 'criterion'],
    summary: 'How many cells meet a criterion, such as ">5".',
    compile: (call) => byPairs(call, count, 0),
  },
  {
    name: 'COUNTIFS',
    parameters: ['range', 'criterion', '…'],
    summary: 'How many rows meet all the criteria.',
    compile: (call) => byPairs(call, count, 0),
  },
  byOne('SUMIF', sum, 'The sum of the values whose cell in the range meets a criterion.'),
  byOne('AVERAGEIF', mean, 'The mean of the values that meet a criterion.'),
  byMany('SUMIFS', sum, 'sum'),
  byMany('AVERAGEIFS', mean, 'mean'),
  byMany('MAXIFS', extreme(MAX), 'largest'),
  byMany('MINIFS', extreme(MIN), 'smallest'),
];
