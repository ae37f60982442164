import { broadcast } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapCatching } from '../compile/choice';
import { whereDefined } from '../compile/definedness';
import { isTextual } from '../values/texts';
import { failure, FALSE, TRUE, wholeNumber, type Definite, type Value } from '../values/values';
import { tableOf } from './table';

function kindTest(
  name: string,
  summary: string,
  holds: (value: Definite) => boolean,
  onError = FALSE,
): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    broadcast(call.operands(), ([value]) =>
      mapCatching(
        call.builder,
        value,
        (each) => (holds(each) ? TRUE : FALSE),
        () => onError,
      ),
    );
  return { name, parameters: ['value'], summary, compile };
}

function position(call: Call, axis: 'row' | 'col'): Value {
  if (!call.has(0)) return wholeNumber(call.cell[axis] + 1);
  const area = call.array(0);
  if (area.kind !== 'area') return area.kind === 'error' ? area : failure('#VALUE!', 'A reference is needed here.');
  const [first, last] = axis === 'row' ? [area.top, area.bottom] : [area.left, area.right];
  if (first === last || !call.wantsArray) return wholeNumber(first + 1);
  const numbers = Array.from({ length: last - first + 1 }, (_, i) => wholeNumber(first + i + 1));
  return axis === 'row'
    ? { kind: 'matrix', rows: numbers.map((number) => [number]), height: numbers.length }
    : { kind: 'matrix', rows: [numbers], height: 1 };
}

function extent(name: string, side: 'height' | 'width'): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const range = call.array(0);
    return range.kind === 'error' ? range : whereDefined(call.builder, [range], wholeNumber(tableOf(range)[side]));
  };
  return { name, parameters: ['range'], summary: `The number of ${name.toLowerCase()} in a range.`, compile };
}

export const INFORMATION_FUNCTIONS: readonly SpreadsheetFunction[] = [
  kindTest('ISBLANK', 'TRUE for an empty cell.', ({ kind }) => kind === 'blank'),
  kindTest('ISNUMBER', 'TRUE for a number.', (value) => value.kind === 'number' && !value.logical),
  kindTest('ISTEXT', 'TRUE for text.', isTextual),
  kindTest('ISERROR', 'TRUE for an error.', () => false, TRUE),
  { name: 'NA', parameters: [], summary: 'The error #N/A.', compile: () => failure('#N/A', 'No value is available.') },
  {
    name: 'ROW',
    parameters: ['[reference]'],
    summary: 'The number of a row: this one by default.',
    compile: (call) => position(call, 'row'),
  },
  {
    name: 'COLUMN',
    parameters: ['[reference]'],
    summary: 'The number of a column: this one by default.',
    compile: (call) => position(call, 'col'),
  },
  extent('ROWS', 'height'),
  extent('COLUMNS', 'width'),
];
