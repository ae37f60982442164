/** Functions that move the elements of arrays about, whatever they are. */
import { buildMatrix } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber } from '../compile/coercion';
import { add, multiply } from '../compile/quantities';
import { exactOf, failure, uncomputable, wholeNumber, type Failure, type Value } from '../values/values';
import { allCellsIn } from './lists';
import { chained, wholeArgument } from './steps';
import { flipped, tableOf, type Table } from './table';

export const EMPTY = failure('#CALC!', 'The array would be empty.');
const RAGGED = failure('#N/A', 'The arrays are of different sizes.');

export const arrayOf = ({ height, width, at }: Omit<Table, 'storedHeight'>): Value =>
  height < 1 || width < 1 ? EMPTY : buildMatrix(height, width, at);

/** An error in place of the array is the result. */
export function withTable(call: Call, rule: (table: Table, source: Value) => Value): Value {
  const source = call.array(0);
  return source.kind === 'error' ? source : rule(tableOf(source), source);
}

/** These rows of a table, or with `isAcross` these columns. */
export function linesOf(table: Table, lines: readonly number[], isAcross: boolean): Value {
  return arrayOf(
    isAcross
      ? { ...table, width: lines.length, at: (row, col) => table.at(row, lines[col]) }
      : { ...table, height: lines.length, at: (row, col) => table.at(lines[row], col) },
  );
}

/** `kept` gives the first line and the number of them, from the count that was asked for and the size. */
function cutting(
  name: string,
  summary: string,
  kept: (count: number, size: number) => [number, number],
): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    withTable(call, (table) => {
      const extents: [number, number][] = [];
      for (const [i, size] of [table.height, table.width].entries()) {
        const count = wholeArgument(call, i + 1, 0);
        if (typeof count !== 'number') return count;
        extents.push(call.has(i + 1) ? kept(Math.max(-size, Math.min(count, size)), size) : [0, size]);
      }
      const [[top, height], [left, width]] = extents;
      return arrayOf({ height, width, at: (row, col) => table.at(top + row, left + col) });
    });
  return { name, parameters: ['array', 'rows', '[columns]'], summary, compile };
}

function stacking(name: string, summary: string, isAcross: boolean): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const tables = call.arrays().map((array) => (isAcross ? flipped(tableOf(array)) : tableOf(array)));
    const height = tables.reduce((sum, table) => sum + table.height, 0);
    const at: Table['at'] = (place, col) => {
      let [i, row] = [0, place];
      for (; row >= tables[i].height; i++) row -= tables[i].height;
      return col < tables[i].width ? tables[i].at(row, col) : RAGGED;
    };
    const stack = { height, storedHeight: height, width: Math.max(...tables.map(({ width }) => width)), at };
    return arrayOf(isAcross ? flipped(stack) : stack);
  };
  return { name, parameters: ['array', '…'], summary, compile };
}

/** The whole numbers in all the arguments from the `first` on. */
export function wholesFrom(call: Call, first: number, last = call.count - 1): number[] | Failure {
  const wholes: number[] = [];
  for (let i = first; i <= last; i++) {
    const cells = allCellsIn(call.operand(i));
    if ('kind' in cells) return cells;
    for (const cell of cells) {
      const number = toNumber(call.builder, cell);
      if (number.kind === 'error') return number;
      const whole = exactOf(number)?.trunc().toNumber();
      if (whole === undefined) return uncomputable(`${call.expression.name} needs whole numbers with no tolerance.`);
      wholes.push(whole);
    }
  }
  return wholes;
}

function choosing(name: string, line: string, isAcross: boolean): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    withTable(call, (table) => {
      const [places, size] = [wholesFrom(call, 1), isAcross ? table.width : table.height];
      if ('kind' in places) return places;
      if (places.some((place) => place === 0 || Math.abs(place) > size))
        return failure('#VALUE!', `The array has no such ${line}.`);
      return linesOf(
        table,
        places.map((place) => (place > 0 ? place - 1 : size + place)),
        isAcross,
      );
    });
  return {
    name,
    parameters: ['array', line, '…'],
    summary: `Some ${line}s of an array. Those below zero count from the end.`,
    compile,
  };
}

function endsBlank({ storedHeight, width, at }: Table): boolean {
  return Array.from({ length: width }, (_, col) => at(storedHeight - 1, col)).every(({ kind }) => kind === 'blank');
}

function flattening(name: string, line: string, isAcross: boolean): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    withTable(call, (table) => {
      const [ignored, byColumn] = [wholeArgument(call, 1, 0), wholeArgument(call, 2, 0)];
      if (typeof ignored !== 'number') return ignored;
      if (typeof byColumn !== 'number') return byColumn;
      if (ignored < 0 || ignored > 3) return failure('#VALUE!', `What ${name} leaves out is a number from 0 to 3.`);
      const [dropsBlanks, dropsErrors] = [ignored % 2 === 1, ignored > 1];
      const read = dropsBlanks && endsBlank(table) ? { ...table, height: table.storedHeight } : table;
      const matrix = arrayOf(byColumn === 0 ? read : flipped(read));
      if (matrix.kind !== 'matrix') return matrix;
      const items = matrix.rows.flat();
      const isOpen = items.some(
        (item) =>
          (item.kind === 'either' && ignored > 0) ||
          (dropsErrors && item.kind === 'number' && typeof item.amount === 'number'),
      );
      if (isOpen) return uncomputable(`Tolerances leave open what ${name} would leave out.`);
      const kept = items.filter(
        (item) => !(item.kind === 'blank' ? dropsBlanks : item.kind === 'error' && !item.fatal && dropsErrors),
      );
      const [height, width] = isAcross ? [1, kept.length] : [kept.length, 1];
      return arrayOf({ height, width, at: (row, col) => kept[row + col] });
    });
  const summary = `An array as one ${line}, less its blanks (1), errors (2) or both (3).`;
  return { name, parameters: ['array', '[leave_out]', '[by_column]'], summary, compile };
}

function sequence(call: Call): Value {
  const { builder, evaluator, expression } = call;
  const [height, width] = [wholeArgument(call, 0, 1), wholeArgument(call, 1, 1)];
  if (typeof height !== 'number') return height;
  if (typeof width !== 'number') return width;
  if (height < 0 || width < 0) return failure('#VALUE!', 'SEQUENCE needs sizes above zero.');
  const [start, step] = [2, 3].map((i) =>
    call.has(i) ? toNumber(builder, evaluator.single(expression.args[i])) : wholeNumber(1),
  );
  const at: Table['at'] = (row, col) =>
    chained(builder, add, start, chained(builder, multiply, wholeNumber(row * width + col), step));
  return arrayOf({ height, width, at });
}

export const RESHAPING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'TRANSPOSE',
    parameters: ['array'],
    summary: 'An array with its rows as columns.',
    compile: (call) => withTable(call, (table) => arrayOf(flipped(table))),
  },
  {
    name: 'SEQUENCE',
    parameters: ['rows', '[columns]', '[start]', '[step]'],
    summary: 'An array of evenly spaced numbers.',
    compile: sequence,
  },
  cutting('TAKE', 'The first rows and columns of an array, or below zero the last.', (count, size) =>
    count < 0 ? [size + count, -count] : [0, count],
  ),
  cutting('DROP', 'An array less its first rows and columns, or below zero its last.', (count, size) => [
    Math.max(count, 0),
    size - Math.abs(count),
  ]),
  stacking('VSTACK', 'Arrays, one under another.', false),
  stacking('HSTACK', 'Arrays, side by side.', true),
  choosing('CHOOSEROWS', 'row', false),
  choosing('CHOOSECOLS', 'column', true),
  flattening('TOCOL', 'column', false),
  flattening('TOROW', 'row', true),
];
