import { AND } from '../../solver/operations/logic';
import { broadcast, isSingle } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapCatching, mapEither } from '../compile/choice';
import { numberInText, toNumber, toTruth } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { divide, multiply, type Numeric } from '../compile/quantities';
import { combineAll, reduce, type Reducer } from '../compile/reduction';
import {
  BLANK,
  failure,
  TRUE,
  truth,
  uncomputable,
  wholeNumber,
  ZERO,
  type Definite,
  type Single,
  type Value,
} from '../values/values';
import { SUM } from './aggregates';
import { criterionOf } from './criteria';
import { matches } from './matching';
import { chained, when } from './steps';
import { tableOf } from './table';

const ONE = wholeNumber(1);
const isNumber = (value: Definite): boolean => value.kind === 'number' && !value.logical;

const NUMBERS: Reducer = { ...SUM, take: (_, value) => (isNumber(value) ? ONE : BLANK), onError: ZERO };
const FILLED: Reducer = { ...SUM, take: (_, value) => (value.kind === 'blank' ? BLANK : ONE), onError: ONE };

function counter(
  reducer: Reducer,
  direct: (builder: Builder, value: Single) => Single,
): SpreadsheetFunction['compile'] {
  return (call) => {
    const counts = call
      .arrays()
      .map((arg) => reduce(call.builder, reducer, isSingle(arg) ? direct(call.builder, arg) : arg));
    return toNumber(call.builder, combineAll(call.builder, reducer, counts));
  };
}

const total = (builder: Builder, terms: Value): Numeric => toNumber(builder, reduce(builder, SUM, terms));

function haveOneShape(values: readonly Value[]): boolean {
  const [first, ...rest] = values.map(tableOf);
  return rest.every(({ height, width }) => height === first.height && width === first.width);
}

function spellsNumber(item: Single): boolean {
  if (item.kind === 'phrase') return item.pieces.every((piece) => typeof piece !== 'string' || !/\p{L}/u.test(piece));
  return item.kind === 'complex'
    ? item.factors.length === 0
    : item.kind === 'text' && numberInText(item.text) !== undefined;
}

function meets(builder: Builder, item: Single, criterion: Single): Numeric {
  const test = (definite: Definite): Single => {
    if (definite.kind === 'error') return definite;
    const { operator, key } = criterionOf(definite);
    const isEmptyText = item.kind === 'text' && item.text === '' && definite.kind === 'text' && definite.text === '';
    const readsAsKey = isNumber(key) && operator === '=' && spellsNumber(item);
    if (isEmptyText) return TRUE;
    const isMet = matches(builder, readsAsKey ? toNumber(builder, item) : item, operator, key, true);
    return whereDefined(builder, [key], isMet);
  };
  return toTruth(builder, mapEither(builder, criterion, test));
}

/** The sum of what `term` gives for each value whose row meets the criteria. `tests` are argument numbers of ranges. */
function totalWhere(call: Call, values: Value, tests: readonly number[], term: (value: Definite) => Single): Value {
  const { builder } = call;
  if (tests.some((i) => i + 1 >= call.count)) return uncomputable('Each range needs a criterion after it.');
  const ranges = tests.map((i) => call.array(i));
  if (!haveOneShape([values, ...ranges])) return uncomputable('The ranges must all be of one size.');
  return broadcast(
    tests.map((i) => call.operand(i + 1)),
    (criteria) => {
      const terms = broadcast([values, ...ranges], ([value, ...items]) => {
        const all = items
          .map((item, i) => meets(builder, item, criteria[i]))
          .reduce((a, b) => chained(builder, (_, x, y) => truth(builder.apply(AND, x.amount, y.amount)), a, b));
        return when(
          builder,
          all,
          () => mapEither(builder, value, term),
          () => ZERO,
        );
      });
      return total(builder, terms);
    },
  );
}

const termsBy =
  (builder: Builder) =>
  (value: Definite): Single =>
    isNumber(value) || value.kind === 'error' ? value : whereDefined(builder, [value], ZERO);
const pairsFrom = (call: Call, first: number): number[] =>
  call.expression.args.flatMap((_, i) => (i >= first && (i - first) % 2 === 0 ? i : []));

function countWhere(call: Call): Value {
  const { builder } = call;
  const ones = broadcast([call.array(0)], ([value]) =>
    mapCatching(
      builder,
      value,
      () => ONE,
      () => ONE,
    ),
  );
  return totalWhere(call, ones, pairsFrom(call, 0), (one) => one);
}

function averageWhere(call: Call): Value {
  const { builder } = call;
  const values = call.array(call.has(2) ? 2 : 0);
  const parts = [termsBy(builder), (value: Definite): Single => (isNumber(value) ? ONE : ZERO)].map((term) =>
    totalWhere(call, values, [0], term),
  );
  return broadcast(parts, ([sum, count]) => chained(builder, divide, toNumber(builder, sum), toNumber(builder, count)));
}

function sumOfProducts(call: Call): Value {
  const { builder } = call;
  const arrays = call.arrays();
  const broken = arrays.find((array) => array.kind === 'error');
  if (broken || !haveOneShape(arrays))
    return broken ?? failure('#VALUE!', 'The ranges of SUMPRODUCT must all be of one size.');
  const products = broadcast(arrays, (factors) => {
    if (factors.every((factor) => factor.kind === 'blank' || factor.kind === 'text')) return BLANK;
    const numbers = factors.map((factor) => toNumber(builder, mapEither(builder, factor, termsBy(builder))));
    return numbers.reduce((a, b) => chained(builder, multiply, a, b));
  });
  return total(builder, products);
}

export const COUNTING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'COUNT',
    parameters: ['value', '…'],
    summary: 'How many of the values are numbers.',
    compile: counter(NUMBERS, toNumber),
  },
  {
    name: 'COUNTA',
    parameters: ['value', '…'],
    summary: 'How many of the values are not blank.',
    compile: counter(FILLED, (_, value) => value),
  },
  {
    name: 'COUNTIF',
    parameters: ['range', 'criterion'],
    summary: 'How many cells meet a criterion, such as ">5".',
    compile: countWhere,
  },
  {
    name: 'COUNTIFS',
    parameters: ['range', 'criterion', '…'],
    summary: 'How many rows meet all the criteria.',
    compile: countWhere,
  },
  {
    name: 'SUMIF',
    parameters: ['range', 'criterion', '[values]'],
    summary: 'The sum of the values whose cell in the range meets a criterion.',
    compile: (call) => totalWhere(call, call.array(call.has(2) ? 2 : 0), [0], termsBy(call.builder)),
  },
  {
    name: 'SUMIFS',
    parameters: ['values', 'range', 'criterion', '…'],
    summary: 'The sum of the values whose row meets all the criteria.',
    compile: (call) => totalWhere(call, call.array(0), pairsFrom(call, 1), termsBy(call.builder)),
  },
  {
    name: 'AVERAGEIF',
    parameters: ['range', 'criterion', '[values]'],
    summary: 'The mean of the values that meet a criterion.',
    compile: averageWhere,
  },
  {
    name: 'SUMPRODUCT',
    parameters: ['range', '…'],
    summary: 'The sum of the products of matching cells.',
    compile: sumOfProducts,
  },
];
