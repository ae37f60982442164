import { broadcast, isSingle } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapEither } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { multiply, subtract, type Numeric } from '../compile/quantities';
import { combineAll, reduce, type Reducer } from '../compile/reduction';
import { BLANK, failure, ONE, wholeNumber, ZERO, type Definite, type Single, type Value } from '../values/values';
import { SUM } from './aggregates';
import { chained } from './steps';
import { tableOf } from './table';

export const isNumber = (value: Definite): boolean => value.kind === 'number' && !value.logical;

const NUMBERS: Reducer = { ...SUM, take: (_, value) => (isNumber(value) ? ONE : BLANK), onError: ZERO };
const FILLED: Reducer = { ...SUM, take: (_, value) => (value.kind === 'blank' ? BLANK : ONE), onError: ONE };
const NOT_EMPTY: Reducer = {
  ...FILLED,
  take: (_, value) => (value.kind === 'blank' || (value.kind === 'text' && value.text === '') ? BLANK : ONE),
};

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

export const total = (builder: Builder, terms: Value): Numeric => toNumber(builder, reduce(builder, SUM, terms));

export function haveOneShape(values: readonly Value[]): boolean {
  const [first, ...rest] = values.map(tableOf);
  return rest.every(({ height, width }) => height === first.height && width === first.width);
}

export const termsBy =
  (builder: Builder) =>
  (value: Definite): Single =>
    isNumber(value) || value.kind === 'error' ? value : whereDefined(builder, [value], ZERO);

function countBlanks(call: Call): Value {
  const { builder } = call;
  const range = call.array(0);
  const { height, width } = tableOf(range);
  const blanksIn = (cells: Value): Single =>
    chained(builder, subtract, wholeNumber(height * width), toNumber(builder, reduce(builder, NOT_EMPTY, cells)));
  if (!isSingle(range)) return blanksIn(range);
  return mapEither(builder, range, (value) =>
    value.kind === 'error' ? value : whereDefined(builder, [value], blanksIn(value)),
  );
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
    name: 'COUNTBLANK',
    parameters: ['range'],
    summary: 'How many cells are blank, or hold empty text.',
    compile: countBlanks,
  },
  {
    name: 'SUMPRODUCT',
    parameters: ['range', '…'],
    summary: 'The sum of the products of matching cells.',
    compile: sumOfProducts,
  },
];
