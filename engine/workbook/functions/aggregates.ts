import { ADD, DIVIDE } from '../../solver/operations/arithmetic';
import { MAX, MIN } from '../../solver/operations/piecewise';
import { isSingle } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapEither } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { add, applyAligned, multiply, power, type Numeric } from '../compile/quantities';
import { reduceAll, type Reducer } from '../compile/reduction';
import { isTextual } from '../values/texts';
import {
  BLANK,
  ONE,
  quantity,
  wholeNumber,
  ZERO,
  type Definite,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';

const TWO = wholeNumber(2);

/** Inside a range, text and truth values are skipped, and an error is the result. */
function ofNumbers(rule: (builder: Builder, x: Quantity) => Single = (_, x) => x): Reducer['take'] {
  return (builder: Builder, value: Definite) => {
    if (value.kind === 'number') return value.logical ? BLANK : rule(builder, value);
    return value.kind === 'error' ? value : BLANK;
  };
}

export const SUM: Reducer = { take: ofNumbers(), combine: add, identity: ZERO };
const SUM_OF_SQUARES: Reducer = { ...SUM, take: ofNumbers((builder, x) => power(builder, x, TWO)) };
const HOW_MANY: Reducer = { ...SUM, take: ofNumbers(() => ONE) };
const PRODUCT: Reducer = { take: ofNumbers(), combine: multiply };
const LEAST: Reducer = { take: ofNumbers(), combine: (builder, a, b) => applyAligned(builder, MIN, a, b, 'compare') };
const GREATEST: Reducer = {
  take: ofNumbers(),
  combine: (builder, a, b) => applyAligned(builder, MAX, a, b, 'compare'),
};
/** Temperatures have a mean though they have no sum, so this adds them on one scale. */
const TOTAL_FOR_MEAN: Reducer = {
  take: ofNumbers(),
  combine: (builder, a, b) => applyAligned(builder, ADD, a, b, 'average'),
};

/** Text counts as 0, and TRUE as 1. */
function ofAllValues(reducer: Reducer): Reducer {
  const take: Reducer['take'] = (builder, value) => {
    if (value.kind === 'blank') return value;
    return mapEither(
      builder,
      isTextual(value) ? whereDefined(builder, [value], ZERO) : toNumber(builder, value),
      (number) => reducer.take(builder, number),
    );
  };
  return { ...reducer, take };
}

const OF_ALL = { total: ofAllValues(TOTAL_FOR_MEAN), count: ofAllValues(HOW_MANY) };

/** Summarises ranges and single arguments together. One typed directly counts even as text or TRUE. Zero if none does. */
export function aggregate(builder: Builder, reducer: Reducer, args: readonly Value[]): Numeric {
  const parts = args.map((arg) => (isSingle(arg) ? toNumber(builder, arg) : arg));
  return toNumber(builder, reduceAll(builder, reducer, parts));
}

export function mean(
  builder: Builder,
  args: readonly Value[],
  by = { total: TOTAL_FOR_MEAN, count: HOW_MANY },
): Numeric {
  const total = aggregate(builder, by.total, args);
  if (total.kind === 'error') return total;
  const count = aggregate(builder, by.count, args);
  return count.kind === 'error' ? count : quantity(builder.apply(DIVIDE, total.amount, count.amount), total.unit);
}

function aggregating(name: string, reducer: Reducer, summary: string): SpreadsheetFunction {
  return {
    name,
    parameters: ['number', '…'],
    summary,
    compile: (call: Call) => aggregate(call.builder, reducer, call.arrays()),
  };
}

export const AGGREGATE_FUNCTIONS: readonly SpreadsheetFunction[] = [
  aggregating('SUM', SUM, 'The sum of numbers and ranges.'),
  aggregating('SUMSQ', SUM_OF_SQUARES, 'The sum of the squares.'),
  aggregating('PRODUCT', PRODUCT, 'The product of numbers and ranges.'),
  aggregating('MIN', LEAST, 'The smallest number.'),
  aggregating('MAX', GREATEST, 'The largest number.'),
  {
    name: 'AVERAGE',
    parameters: ['number', '…'],
    summary: 'The mean.',
    compile: (call) => mean(call.builder, call.arrays()),
  },
  aggregating('MINA', ofAllValues(LEAST), 'The smallest value, with text as 0 and TRUE as 1.'),
  aggregating('MAXA', ofAllValues(GREATEST), 'The largest value, with text as 0 and TRUE as 1.'),
  {
    name: 'AVERAGEA',
    parameters: ['value', '…'],
    summary: 'The mean, with text as 0 and TRUE as 1.',
    compile: (call) => mean(call.builder, call.arrays(), OF_ALL),
  },
];
