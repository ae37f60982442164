/** Functions that are formulas of other functions, and so are as sound as those. */
import { parseEntry } from '../../language/entry';
import type { Entry } from '../../language/syntax';
import type { SpreadsheetFunction } from '../compile/call';
import { uncomputable, type Value } from '../values/values';

/** A parameter whose name ends in `s` takes a range. */
function derived(name: string, parameters: readonly string[], formula: string, summary: string): SpreadsheetFunction {
  let body: Entry | undefined;
  const compile: SpreadsheetFunction['compile'] = (call) => {
    body ??= parseEntry(`=${formula}`);
    if (body.kind !== 'formula') return uncomputable(`${name} has a faulty definition.`);
    const args = parameters.map((each, i): [string, Value] => [
      each,
      each.endsWith('s') ? call.array(i) : call.operand(i),
    ]);
    return call.evaluator.evaluateWith(new Map(args), body.expression, call.wantsArray);
  };
  return { name, parameters, summary, compile };
}

/** Excel passes over a row in which either number is missing. Here that is an error. */
const ofPairs = (formula: string): string => `IF(SUMPRODUCT(--(ISNUMBER(xs)<>ISNUMBER(ys)))=0, ${formula}, NA())`;
/** The sum of the xs times a mean. SUM would not do for temperatures, of which it takes all but the first as rises. */
const timesSum = (range: string): string => `PRODUCT(COUNT(xs), AVERAGE(xs), AVERAGE(${range}))`;
const LINE = ['ys', 'xs'];

export const DERIVED_FUNCTIONS: readonly SpreadsheetFunction[] = [
  derived('COT', ['angle'], 'COS(angle)/SIN(angle)', 'The cotangent.'),
  derived('SEC', ['angle'], '1/COS(angle)', 'The secant.'),
  derived('CSC', ['angle'], '1/SIN(angle)', 'The cosecant.'),
  derived('SQRTPI', ['number'], 'SQRT(number*PI())', 'The square root of a number times π.'),
  derived('ERF', ['number'], '1-ERFC(number)', 'The error function.'),
  derived('ERFC', ['number'], '2*NORMSDIST(-number*SQRT(2))', 'One minus the error function.'),
  derived('QUOTIENT', ['number', 'divisor'], 'TRUNC(number/divisor)', 'The whole part of a division.'),
  derived('EVEN', ['number'], '2*ROUNDUP(number/2)', 'Rounds away from zero to an even number.'),
  derived(
    'ODD',
    ['number'],
    'IF(number<0, -1, 1)*(2*ROUNDUP((ABS(number)+1)/2)-1)',
    'Rounds away from zero to an odd number.',
  ),
  derived(
    'SLOPE',
    LINE,
    ofPairs(`(SUMPRODUCT(xs, ys)-${timesSum('ys')})/(SUMSQ(xs)-${timesSum('xs')})`),
    'The slope of the least-squares line.',
  ),
  derived('INTERCEPT', LINE, 'AVERAGE(ys)-SLOPE(ys, xs)*AVERAGE(xs)', 'Where the least-squares line meets x = 0.'),
  ...['FORECAST', 'FORECAST.LINEAR'].map((name) =>
    derived(name, ['x', ...LINE], 'AVERAGE(ys)+SLOPE(ys, xs)*(x-AVERAGE(xs))', 'The least-squares line at x.'),
  ),
];
