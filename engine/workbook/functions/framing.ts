/** Functions that only say how another formula is to be read. */
import { buildMatrix, elementOf, toMatrix } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { uncomputable, type Value } from '../values/values';
import { wholeArgument } from './steps';

/** Their first element is what is wanted, as everyone who writes them knows. */
const READ_FOR_FIRST = new Set(['LINEST', 'LOGEST', 'FREQUENCY']);

function withVariables(call: Call): Value {
  const { evaluator, expression } = call;
  const { args } = expression;
  if (args.length % 2 === 0) return uncomputable('LET needs a value after each name, and then a formula.');
  const next = (i: number): Value => {
    const variable = args[i];
    if (i === args.length - 1) return call.passed(i);
    if (variable.kind !== 'name' || variable.sheet !== undefined)
      return uncomputable('Each variable of LET needs a name that is not the address of a cell.');
    return evaluator.withVariable(variable.name, evaluator.evaluate(args[i + 1], true), () => next(i + 2));
  };
  return next(0);
}

function inFixedRange(call: Call): Value {
  const [height, width] = [1, 2].map((i) => wholeArgument(call, i, 1));
  if (typeof height !== 'number') return height;
  if (typeof width !== 'number') return width;
  if (height < 1 || width < 1) return uncomputable('ARRAY needs at least one row and one column.');
  const matrix = toMatrix(call.evaluator.operand(call.expression.args[0], true));
  return matrix.kind === 'error' ? matrix : buildMatrix(height, width, (row, col) => elementOf(matrix, row, col));
}

/** The parser writes `@x` as a call of this. */
export const ONE_VALUE: SpreadsheetFunction = {
  name: '@',
  parameters: ['value'],
  summary: 'Of a range, the cell in line with this one. Of an array, its first element.',
  frames: () => 0,
  compile({
    evaluator,
    expression: {
      args: [operand],
    },
  }) {
    // These give their first number when no array is wanted, which for a whole column saves a million.
    const isOfPlace = operand.kind === 'call' && (operand.name === 'ROW' || operand.name === 'COLUMN');
    const value = evaluator.evaluate(operand, !isOfPlace);
    const isMeant = value.kind === 'matrix' && operand.kind === 'call' && READ_FOR_FIRST.has(operand.name);
    return isMeant ? value.rows[0][0] : evaluator.oneOf(value, operand);
  },
};

export const FRAMING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'LET',
    parameters: ['name', 'value', 'formula', '…'],
    summary: 'Names some values, for use in the formula that comes last.',
    frames: (count) => count - 1,
    compile: withVariables,
  },
  {
    name: 'ARRAY',
    parameters: ['formula', 'rows', 'columns'],
    summary: 'Spills over a fixed range, as a formula entered with Ctrl+Shift+Enter does in Excel.',
    frames: () => 0,
    compile: inFixedRange,
  },
];
