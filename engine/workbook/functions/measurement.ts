/** Functions for measured data. */
import { formatNumber } from '../../language/display';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { plain } from '../compile/quantities';
import { failure, text, uncomputable, type Failure, type Value } from '../values/values';
import { Correlation } from '../variation/correlation';
import { measured } from '../variation/measured';
import { cellReferredTo, plainNumberOf, statementFunction, type Stated } from './statement';
import { numbersIn } from './lists';

function correlate(call: Call): Stated | Failure {
  const [a, b] = [cellReferredTo(call, 0), cellReferredTo(call, 1)];
  if (a.kind === 'error') return a;
  if (b.kind === 'error') return b;
  if (a === b) return uncomputable('CORRELATE takes two different inputs.');
  const given = call.evaluator.single(call.expression.args[2]);
  const read = plainNumberOf(
    given.kind === 'number' ? plain(call.builder, given, 'CORRELATE') : given,
    'The coefficient',
  );
  if ('kind' in read) return read;
  const r = read.toNumber();
  if (Math.abs(r) > 1) return failure('#NUM!', 'A coefficient of correlation lies between −1 and 1.');
  return { statement: new Correlation([a, b], r), shown: text(`Correlated in statistics, r = ${formatNumber(r)}`) };
}

function compileMeasured(call: Call): Value {
  const readings = numbersIn(call.builder, call.arrays());
  return 'kind' in readings ? readings : measured(call, readings);
}

export const CORRELATE = statementFunction(
  'CORRELATE',
  ['input', 'other_input', 'coefficient'],
  'Statistics draw these two inputs with this correlation. Ranges and verdicts do not change.',
  correlate,
);

export const MEASURED: SpreadsheetFunction = {
  name: 'MEASURED',
  parameters: ['readings', '…'],
  summary: 'A new input, between the least and the greatest reading. Statistics draw it from the readings.',
  isInput: true,
  compile: compileMeasured,
};
