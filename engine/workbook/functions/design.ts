import type { Rational } from '../../interval/rational';
import { formatNumber } from '../../language/display';
import { differenceUnit } from '../../language/units/unit';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { nominalChoiceOf, toleranceChoiceOf } from '../design/choices';
import { Goal, NominalFreedom, ToleranceFreedom } from '../design/freedoms';
import type { Cell } from '../graph/cell';
import { text, uncomputable, type Failure, type Quantity } from '../values/values';
import { cellReferredTo, statementFunction, type Stated } from './statement';

const MOST_LISTED = 5;

const written = (value: Rational, factor = 1): string => formatNumber(factor * value.toNumber());

function aboutInput(read: (call: Call, input: Cell, value: Quantity) => Stated | Failure) {
  return (call: Call): Stated | Failure => {
    const input = cellReferredTo(call, 0);
    if (input.kind === 'error') return input;
    const { value } = input;
    return value.kind === 'number' && !value.logical
      ? read(call, input, value)
      : uncomputable(`${call.expression.name} takes an input or a number, and ${input.address} is neither.`);
  };
}

function vary(call: Call, input: Cell, value: Quantity): Stated | Failure {
  const choice = nominalChoiceOf(call, value);
  if ('kind' in choice) return choice;
  const span = `${written(choice.low)} to ${written(choice.high)} ${value.unit.symbol}`.trim();
  const count = choice.values ? `, ${choice.values.length} on offer` : '';
  return { statement: new NominalFreedom(input, choice), shown: text(`Nominal ${span}${count}`) };
}

function varyTolerance(call: Call, input: Cell, value: Quantity): Stated | Failure {
  const read = toleranceChoiceOf(call, value);
  if ('kind' in read) return read;
  const { choice, isShare } = read;
  const one = (size: Rational): string =>
    isShare ? `±${written(size, 100)}%` : `±${written(size)} ${differenceUnit(value.unit).symbol}`.trim();
  const { low, high, values } = choice;
  const count = values ? `, ${values.length} on offer` : '';
  const offer =
    values && values.length <= MOST_LISTED ? values.map(one).join(', ') : `${one(low)} to ${one(high)}${count}`;
  return { statement: new ToleranceFreedom(input, choice, isShare), shown: text(`Tolerance ${offer}`) };
}

function goal(sense: Goal['sense'], summary: string): SpreadsheetFunction {
  const name = sense.toUpperCase();
  return statementFunction(name, ['value'], summary, (call) => {
    const shown = call.evaluator.operand(call.expression.args[0], true);
    if (shown.kind === 'error') return shown;
    return shown.kind === 'number' && !shown.logical
      ? { statement: new Goal(sense), shown }
      : uncomputable(`${name} takes one number.`);
  });
}

export const DESIGN_FUNCTIONS: readonly SpreadsheetFunction[] = [
  statementFunction(
    'VARY',
    ['input', 'low', 'high', '[series]'],
    'A design may move this nominal: freely, in a series such as "E96", by a step, or among a range of values.',
    aboutInput(vary),
  ),
  statementFunction(
    'VARYTOL',
    ['input', 'least_or_grades', '[most]'],
    'A design may change this tolerance: between two limits, or among grades such as {0.1%, 1%, 5%}.',
    aboutInput(varyTolerance),
  ),
  goal('minimize', 'The goal of a design: to make the highest that this value can be as low as possible.'),
  goal('maximize', 'The goal of a design: to make the lowest that this value can be as high as possible.'),
];
