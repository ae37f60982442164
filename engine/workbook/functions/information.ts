import type { ErrorCode } from '../../language/syntax';
import { broadcast, isSingle } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapCatching, mapEither } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { mapCatchingCode } from '../compile/error-kinds';
import { SEVERAL_AREAS } from '../compile/open-references';
import { isTextual } from '../values/texts';
import {
  failure,
  FALSE,
  TRUE,
  wholeNumber,
  ZERO,
  type Area,
  type Definite,
  type Single,
  type Value,
} from '../values/values';
import { withAreas } from './places';
import { tableOf } from './table';

const NO_ERROR = failure('#N/A', 'The value is not an error.');
const ERROR_NUMBERS = {
  '#NULL!': 1,
  '#DIV/0!': 2,
  '#VALUE!': 3,
  '#REF!': 4,
  '#NUM!': 6,
  '#N/A': 7,
  '#SPILL!': 9,
  '#CALC!': 14,
};

function ofValue(name: string, summary: string, rule: (call: Call, value: Single) => Single): SpreadsheetFunction {
  return {
    name,
    parameters: ['value'],
    summary,
    compile: (call) => broadcast(call.operands(), ([value]) => rule(call, value)),
  };
}

function kindTest(
  name: string,
  summary: string,
  holds: (value: Definite) => boolean,
  onError = FALSE,
): SpreadsheetFunction {
  return ofValue(name, summary, ({ builder }, value) =>
    mapCatching(
      builder,
      value,
      (each) => (holds(each) ? TRUE : FALSE),
      () => onError,
    ),
  );
}

function asNumber({ builder }: Call, value: Single): Single {
  return mapEither(builder, value, (each) =>
    isTextual(each) ? whereDefined(builder, [each], ZERO) : toNumber(builder, each),
  );
}

const typeOf = (value: Definite): Single =>
  wholeNumber(isTextual(value) ? 2 : value.kind === 'number' && value.logical ? 4 : 1);

function typeCode(call: Call): Value {
  const value = call.operand(0);
  return isSingle(value) ? mapCatching(call.builder, value, typeOf, () => wholeNumber(16)) : wholeNumber(64);
}

function errorTest(name: string, summary: string, ofCode: Single, ofOther: Single): SpreadsheetFunction {
  return ofValue(name, summary, (call, value) =>
    mapCatchingCode(call, value, '#N/A', { ofValue: () => FALSE, ofCode, ofOther }),
  );
}

function errorCode(call: Call, value: Single): Single {
  return Object.entries(ERROR_NUMBERS).reduce(
    (ofOther: Single, [code, number]) =>
      mapCatchingCode(call, value, code as ErrorCode, {
        ofValue: () => NO_ERROR,
        ofCode: wholeNumber(number),
        ofOther,
      }),
    NO_ERROR,
  );
}

function position(call: Call, axis: 'row' | 'col'): Value {
  if (!call.has(0)) return wholeNumber(call.cell[axis] + 1);
  return withAreas(call, ([areas]) => (areas.length === 1 ? placesOf(call, areas[0], axis) : SEVERAL_AREAS));
}

function placesOf(call: Call, area: Area, axis: 'row' | 'col'): Value {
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
  kindTest('ISNONTEXT', 'TRUE for anything but text.', (value) => !isTextual(value), TRUE),
  kindTest('ISLOGICAL', 'TRUE for TRUE or FALSE.', (value) => value.kind === 'number' && value.logical),
  ofValue('N', 'A number as it is, TRUE as 1, and text as 0.', asNumber),
  {
    name: 'TYPE',
    parameters: ['value'],
    summary: '1 for a number, 2 for text, 4 for a truth value, 16 for an error, and 64 for an array.',
    compile: typeCode,
  },
  kindTest('ISERROR', 'TRUE for an error.', () => false, TRUE),
  errorTest('ISNA', 'TRUE for #N/A.', TRUE, FALSE),
  errorTest('ISERR', 'TRUE for any error but #N/A.', FALSE, TRUE),
  ofValue('ERROR.TYPE', 'The number of an error: 2 for #DIV/0!, 3 for #VALUE!, 6 for #NUM!, 7 for #N/A.', errorCode),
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
