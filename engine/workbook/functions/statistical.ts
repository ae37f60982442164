import { Rational } from '../../interval/rational';
import { EXP } from '../../solver/operations/elementary';
import { NORMAL_CDF, NORMAL_QUANTILE } from '../../solver/operations/normal';
import { Scalar } from '../../solver/scalar';
import { broadcast } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber } from '../compile/coercion';
import { add, align, divide, multiply, power, squareRoot, subtract, type Numeric } from '../compile/quantities';
import { restingOnSkipped } from '../compile/reduction';
import {
  exactOf,
  failure,
  numberOf,
  ONE,
  uncomputable,
  wholeNumber,
  ZERO,
  type Quantity,
  type Value,
} from '../values/values';
import { aggregate, mean, SUM } from './aggregates';
import { numbersIn } from './lists';
import { atPlace } from './matching';
import { applyToPlain, numeric } from './math';
import { ofPlain, unlessError, type PlainArguments } from './plain';
import { sorted } from './ranking';
import { chained, whenSign } from './steps';

const TWO = wholeNumber(2);
const MINUS_HALF = numberOf(Scalar.of(Rational.of(-1, 2)));
const BAD_SIGMA = failure('#NUM!', 'A standard deviation must be above zero.');

function median(builder: Builder, numbers: readonly Quantity[]): Numeric {
  if (numbers.length === 0) return failure('#NUM!', 'MEDIAN found no number.');
  const places = sorted(builder, numbers);
  if ('kind' in places) return places;
  const middle = places.slice((numbers.length - 1) >> 1, (numbers.length >> 1) + 1);
  return middle.length === 1 ? middle[0] : mean(builder, middle);
}

function mode(args: PlainArguments): Numeric {
  const numbers = args.allNumbers();
  const keys = numbers.map((number) => {
    const { amount } = unlessError(align(args.builder, numbers[0], number, 'compare'))[1];
    return typeof amount === 'number' ? args.refuse() : amount.nearest;
  });
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
  args.need(most > 1, 'a number that occurs twice', '#N/A');
  return numbers[keys.findIndex((key) => counts.get(key) === most)];
}

function variance(builder: Builder, numbers: readonly Quantity[], freedomLost: number): Numeric {
  const centre = mean(builder, numbers);
  const squares = numbers.map((number) => chained(builder, power, chained(builder, subtract, number, centre), TWO));
  return chained(
    builder,
    divide,
    aggregate(builder, SUM, squares),
    wholeNumber(Math.max(0, numbers.length - freedomLost)),
  );
}

function deviation(builder: Builder, numbers: readonly Quantity[], freedomLost: number): Numeric {
  const squared = variance(builder, numbers, freedomLost);
  return squared.kind === 'error' ? squared : squareRoot(builder, squared);
}

function ofSample(
  names: readonly string[],
  summary: string,
  rule: (builder: Builder, numbers: readonly Quantity[]) => Numeric,
): SpreadsheetFunction[] {
  const compile = (call: Call): Value => {
    const skipped: number[] = [];
    const numbers = numbersIn(call.builder, call.arrays(), skipped);
    return 'kind' in numbers ? numbers : restingOnSkipped(call.builder, rule(call.builder, numbers), skipped);
  };
  return names.map((name) => ({ name, parameters: ['number', '…'], summary, compile }));
}

function ranked(name: string, summary: string, order: (rising: Numeric[]) => Numeric[]): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const { builder } = call;
    const skipped: number[] = [];
    const numbers = numbersIn(builder, [call.array(0)], skipped);
    if ('kind' in numbers) return numbers;
    const rising = sorted(builder, numbers);
    if ('kind' in rising) return rising;
    const places = order(rising);
    return broadcast([call.operand(1)], ([rank]) => {
      const k = toNumber(builder, rank);
      if (k.kind === 'error') return k;
      if (!exactOf(k)?.isInteger()) return uncomputable(`${name} needs a plain whole number for its rank.`);
      return atPlace(
        builder,
        k,
        places.length,
        (i) => restingOnSkipped(builder, places[i], skipped),
        failure('#NUM!', `${name} has no number of that rank.`),
      );
    });
  };
  return { name, parameters: ['range', 'rank'], summary, compile };
}

function normalAt(builder: Builder, x: Quantity, centre: Quantity, sigma: Quantity, isCumulative: Quantity): Numeric {
  const value = (): Numeric => {
    const z = chained(builder, divide, subtract(builder, x, centre), sigma);
    if (z.kind === 'error') return z;
    const density = (): Numeric => {
      const exponent = chained(builder, multiply, power(builder, z, TWO), MINUS_HALF);
      const height = exponent.kind === 'error' ? exponent : applyToPlain(builder, EXP, exponent, 'A normal density');
      const rootTwoPi = chained(
        builder,
        (_, twoPi) => squareRoot(builder, twoPi),
        multiply(builder, TWO, numberOf(Scalar.PI)),
        ONE,
      );
      return chained(builder, divide, height, chained(builder, multiply, sigma, rootTwoPi));
    };
    return whenSign(builder, isCumulative, '=', density, () =>
      applyToPlain(builder, NORMAL_CDF, z, 'A normal probability'),
    );
  };
  return whenSign(builder, sigma, '>', value, () => BAD_SIGMA);
}

function normalQuantile(builder: Builder, p: Quantity, centre = ZERO, sigma = ONE): Numeric {
  const z = applyToPlain(builder, NORMAL_QUANTILE, p, 'A normal quantile');
  return whenSign(
    builder,
    sigma,
    '>',
    () => chained(builder, add, centre, chained(builder, multiply, z, sigma)),
    () => BAD_SIGMA,
  );
}

export const STATISTICAL_FUNCTIONS: readonly SpreadsheetFunction[] = [
  ...ofSample(['MEDIAN'], 'The middle number.', median),
  ...ofPlain('MODE MODE.SNGL({number}, …)', 'The number that occurs most often.', mode),
  ranked('SMALL', 'The number of a rank, counted from the least.', (rising) => rising),
  ranked('LARGE', 'The number of a rank, counted from the greatest.', (rising) => rising.reverse()),
  ...ofSample(['STDEV', 'STDEV.S'], 'The standard deviation of a sample.', (builder, numbers) =>
    deviation(builder, numbers, 1),
  ),
  ...ofSample(['STDEVP', 'STDEV.P'], 'The standard deviation of a population.', (builder, numbers) =>
    deviation(builder, numbers, 0),
  ),
  ...ofSample(['VAR', 'VAR.S'], 'The variance of a sample.', (builder, numbers) => variance(builder, numbers, 1)),
  ...ofSample(['VARP', 'VAR.P'], 'The variance of a population.', (builder, numbers) => variance(builder, numbers, 0)),
  numeric('NORMSDIST', ['z'], 'The standard normal probability below z.', (builder, z) =>
    normalAt(builder, z, ZERO, ONE, ONE),
  ),
  numeric(
    'NORM.S.DIST',
    ['z', 'cumulative'],
    'The standard normal probability below z, or its density.',
    (builder, z, isCumulative) => normalAt(builder, z, ZERO, ONE, isCumulative),
  ),
  ...['NORMDIST', 'NORM.DIST'].map((name) =>
    numeric(name, ['x', 'mean', 'sigma', 'cumulative'], 'The normal probability below x, or its density.', normalAt),
  ),
  ...['NORMSINV', 'NORM.S.INV'].map((name) =>
    numeric(name, ['probability'], 'The z below which this probability lies.', normalQuantile),
  ),
  ...['NORMINV', 'NORM.INV'].map((name) =>
    numeric(name, ['probability', 'mean', 'sigma'], 'The x below which this normal probability lies.', normalQuantile),
  ),
];
