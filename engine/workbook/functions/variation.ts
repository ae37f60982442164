import { isSingle } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber } from '../compile/coercion';
import { divide, subtract, type Numeric } from '../compile/quantities';
import type { Gauged } from '../graph/notes';
import { isOfBlanks } from '../traps/blank-traces';
import { uncomputable, wholeNumber, type Quantity, type Value } from '../values/values';
import { gauge } from '../variation/gauges';
import { plusMinus } from '../variation/plus-minus';
import { between } from '../variation/variation';
import { chained } from './steps';

/** The parser writes `a ±t ±u` as a call of this. */
export const PLUS_MINUS: SpreadsheetFunction = {
  name: '±',
  parameters: ['nominal', 'tolerance', '…'],
  summary: 'A new input, anywhere within its tolerances of the nominal.',
  isInput: true,
  compile: plusMinus,
};

type Rule = (call: Call, args: readonly Quantity[]) => Numeric;

/** An argument that is one number. A range is never taken for the cell in line with it. */
export function singleAt(call: Call, i: number): Numeric {
  const { name, args } = call.expression;
  const operand = (call.seen[i] = call.evaluator.operand(args[i], true));
  if (!isSingle(operand)) return uncomputable(`${name} takes single values, not ranges.`);
  if (isOfBlanks(operand)) call.builder.meet({ kind: 'unfilled', written: args[i] });
  return toNumber(call.builder, operand);
}

/** A function of single numbers. Optional ones may be undefined. */
function ofSingles(name: string, parameters: readonly string[], summary: string, rule: Rule): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const args: Quantity[] = [];
    for (let i = 0; i < call.count; i++) {
      if (!call.has(i) && parameters[i].startsWith('[')) continue;
      const value = singleAt(call, i);
      if (value.kind === 'error') return value;
      args[i] = value;
    }
    return rule(call, args);
  };
  return { name, parameters, summary, compile };
}

/** A function that makes a new input, by `between` or `deviation`. */
export function inputFunction(
  name: string,
  parameters: readonly string[],
  summary: string,
  rule: Rule,
): SpreadsheetFunction {
  return { ...ofSingles(name, parameters, summary, rule), isInput: true };
}

function gauging(name: string, of: Gauged, summary: string): SpreadsheetFunction {
  return ofSingles(name, ['value'], summary, (call, [value]) => gauge(call, of, value));
}

function halfWidth(call: Call, value: Quantity): Numeric {
  const width = subtract(call.builder, gauge(call, 'highest', value), gauge(call, 'lowest', value));
  return chained(call.builder, divide, width, wholeNumber(2));
}

export const VARIATION_FUNCTIONS: readonly SpreadsheetFunction[] = [
  inputFunction('BETWEEN', ['low', 'high', '[nominal]'], 'A new input, anywhere between two limits.', (call, args) =>
    between(call, args[0], args[1], { nominal: args.at(2) }),
  ),
  gauging('LOWEST', 'lowest', 'The lower end of a value’s range, as a number.'),
  gauging('HIGHEST', 'highest', 'The upper end of a value’s range, as a number.'),
  gauging('NOMINAL', 'nominal', 'A value with every input at nominal.'),
  ofSingles('TOLERANCE', ['value'], 'Half the width of a value’s range.', (call, [value]) => halfWidth(call, value)),
];
