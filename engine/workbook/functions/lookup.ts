import { broadcast, broadcastDefinite, isSingle, toMatrix } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber, toTruth } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import {
  exactOf,
  failure,
  TRUE,
  uncomputable,
  wholeNumber,
  ZERO,
  type Definite,
  type Failure,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';
import { atPlace, firstHit, keyAmong, matches, NOT_FOUND, placesIn, sortedHit } from './matching';
import { when } from './steps';
import { columnOf, rowOf, tableOf, vectorOf, type Table, type Vector } from './table';

const OUTSIDE = failure('#REF!', 'That place is outside the range.');
const NOT_A_LIST = failure('#N/A', 'A list must be one row or one column.');

function withNumber(builder: Builder, value: Single, rule: (value: Quantity) => Single): Single {
  const number = toNumber(builder, value);
  return number.kind === 'error' ? number : rule(number);
}

/** An argument that picks a way of working, and so can have no tolerance. */
function modeOf(call: Call, i: number, fallback: number): number | Failure {
  if (!call.has(i)) return fallback;
  const value = toNumber(call.builder, call.evaluator.single(call.expression.args[i]));
  if (value.kind === 'error') return value;
  return exactOf(value)?.toNumber() ?? uncomputable('The mode of a lookup must be a plain number.');
}

/** Looks up each key, which is argument 0. An error for a key, or in place of a table, is the result. */
function forEachKey(
  call: Call,
  tables: readonly Value[],
  find: (key: Definite, others: Definite[]) => Single,
  ...others: Value[]
): Value {
  const broken = tables.find((table) => table.kind === 'error');
  return (
    broken ??
    broadcastDefinite(call.builder, [call.operand(0), ...others], ([key, ...rest]) =>
      key.kind === 'error' ? key : find(key, rest),
    )
  );
}

function exactHit(builder: Builder, list: Vector, key: Definite, result: (i: number) => Single): Single {
  if (key.kind === 'blank') return NOT_FOUND;
  return firstHit(
    builder,
    placesIn(list),
    (i) => matches(builder, list.at(i), '=', key, true),
    result,
    () => NOT_FOUND,
  );
}

function lookUpAcross(call: Call, line: (table: Table, i: number) => Vector, count: (table: Table) => number): Value {
  const { builder } = call;
  const source = call.array(1);
  const table = tableOf(source);
  const find = (key: Definite, [place, isSorted]: Definite[]): Single =>
    withNumber(builder, place, (index) => {
      const result = (i: number): Single => atPlace(builder, index, count(table), (j) => line(table, j).at(i), OUTSIDE);
      const keys = line(table, 0);
      return when(
        builder,
        toTruth(builder, isSorted),
        () => sortedHit(builder, keys, '<=', key, result),
        () => exactHit(builder, keys, key, result),
      );
    });
  return forEachKey(call, [source], find, call.operand(2), call.count > 3 ? call.operand(3) : TRUE);
}

function lookup(call: Call): Value {
  const sources = call.has(2) ? [call.array(1), call.array(2)] : [call.array(1)];
  const table = tableOf(sources[0]);
  const isWide = table.width > table.height;
  const keys = isWide ? rowOf(table, 0) : columnOf(table, 0);
  const answers = tableOf(sources.at(-1) ?? sources[0]);
  const results = call.has(2)
    ? vectorOf(answers)
    : isWide
      ? rowOf(table, table.height - 1)
      : columnOf(table, table.width - 1);
  if (!results) return NOT_A_LIST;
  const tooShort = uncomputable('The list of results is shorter than the list of keys.');
  const result = (i: number): Single => (i < Math.max(answers.height, answers.width) ? results.at(i) : tooShort);
  return forEachKey(call, sources, (key) => sortedHit(call.builder, keys, '<=', key, result));
}

function match(call: Call): Value {
  const { builder } = call;
  const source = call.array(1);
  const list = vectorOf(tableOf(source));
  const mode = modeOf(call, 2, call.count > 2 ? 0 : 1);
  if (typeof mode !== 'number') return mode;
  if (!list) return NOT_A_LIST;
  const result = (i: number): Single => wholeNumber(i + 1);
  return forEachKey(call, [source], (key) =>
    mode === 0 ? exactHit(builder, list, key, result) : sortedHit(builder, list, mode > 0 ? '<=' : '>=', key, result),
  );
}

/** The places of a list's constants, from the nearest miss outwards: for `side` −1 the largest first. */
function byCloseness(
  builder: Builder,
  list: Vector,
  places: number[],
  key: Definite,
  side: number,
): number[] | Failure {
  const items = new Map<number, Definite>();
  for (const place of places) {
    const item = list.at(place);
    if (item.kind === 'error' && item.fatal) return item;
    if (item.kind === 'either' || (item.kind === 'number' && typeof item.amount === 'number')) {
      return uncomputable('XLOOKUP can take the next smaller or larger value only from a list with no tolerances.');
    }
    if (item.kind === key.kind) items.set(place, item);
  }
  const isBelow = (a: Definite, b: Definite): number => {
    const test = matches(builder, a, '<', b);
    return Number(test.kind === 'number' && exactOf(test)?.isZero() === false);
  };
  return [...items].sort(([, a], [, b]) => side * (isBelow(b, a) - isBelow(a, b))).map(([place]) => place);
}

function xlookup(call: Call): Value {
  const { builder } = call;
  const sources = [call.array(1), call.array(2)];
  const [table, answers] = sources.map(tableOf);
  const [keys, results] = [vectorOf(table), vectorOf(answers)];
  const [mode, order] = [modeOf(call, 4, 0), modeOf(call, 5, 1)];
  if (typeof mode !== 'number') return mode;
  if (typeof order !== 'number') return order;
  if (!keys || !results || table.height !== answers.height || table.width !== answers.width) {
    return uncomputable('XLOOKUP needs two rows, or two columns, of the same length.');
  }
  const places = order === -1 ? placesIn(keys).reverse() : placesIn(keys);
  const find = (given: Definite, [missing]: Definite[]): Single => {
    const key = Math.abs(mode) === 1 ? keyAmong(keys, given) : given;
    const tried = Math.abs(mode) === 1 ? byCloseness(builder, keys, places, key, mode) : places;
    if ('kind' in tried) return tried;
    const operator = mode === -1 ? '<=' : mode === 1 ? '>=' : '=';
    return firstHit(
      builder,
      tried,
      (i) => matches(builder, keys.at(i), operator, key, mode === 2),
      (i) => results.at(i),
      () => whereDefined(builder, [key, ...sources], missing),
    );
  };
  return forEachKey(call, sources, find, call.has(3) ? call.operand(3) : NOT_FOUND);
}

/** A whole row or column, for a place of zero. Places count from 1. */
function sliceOf(source: Value, row: number, col: number): Value {
  if (source.kind === 'area') {
    const [top, left] = [source.top + row - 1, source.left + col - 1];
    return { ...source, ...(row > 0 && { top, bottom: top }), ...(col > 0 && { left, right: left }) };
  }
  const matrix = toMatrix(source);
  if (matrix.kind === 'error') return matrix;
  const rows = row > 0 ? [matrix.rows[Math.min(row, matrix.rows.length) - 1]] : matrix.rows;
  const slice = {
    ...matrix,
    height: row > 0 ? 1 : matrix.height,
    rows: col > 0 ? rows.map((each) => [each[col - 1]]) : rows,
  };
  return row > 0 && col > 0 ? slice.rows[0][0] : slice;
}

function index(call: Call): Value {
  const { builder } = call;
  const source = call.array(0);
  if (source.kind === 'error') return source;
  const table = tableOf(source);
  const [first, second] = [1, 2].map((i) => (call.has(i) ? call.operand(i) : undefined));
  const one = wholeNumber(1);
  const given =
    !second && table.height === 1 ? [one, first ?? ZERO] : [first ?? ZERO, second ?? (table.width === 1 ? one : ZERO)];
  const places = given.map((place) => (isSingle(place) ? toNumber(builder, place) : place));
  const [row, col] = places.map((place) => (place.kind === 'number' ? exactOf(place)?.trunc().toNumber() : undefined));
  if (row !== undefined && col !== undefined) {
    return Math.min(row, col) < 0 || row > table.height || col > table.width ? OUTSIDE : sliceOf(source, row, col);
  }
  const orOnly = (place: Value, exact: number | undefined, size: number): Value =>
    exact === 0 && size === 1 ? one : place;
  return broadcast([orOnly(places[0], row, table.height), orOnly(places[1], col, table.width)], ([down, across]) =>
    withNumber(builder, down, (r) =>
      withNumber(builder, across, (c) =>
        atPlace(
          builder,
          r,
          table.height,
          (i) => atPlace(builder, c, table.width, (j) => table.at(i, j), OUTSIDE),
          OUTSIDE,
        ),
      ),
    ),
  );
}

function chooseByPlace(call: Call): Value {
  const outside = failure('#VALUE!', 'CHOOSE has no value at that place.');
  const place = call.operand(0);
  const exact = place.kind === 'number' ? exactOf(place)?.floor().toNumber() : undefined;
  if (exact !== undefined) return exact >= 1 && exact < call.count ? call.passed(exact) : outside;
  const options = call.expression.args.slice(1).map((_, i) => call.operand(i + 1));
  return broadcast([place, ...options], ([each, ...values]) =>
    withNumber(call.builder, each, (number) => atPlace(call.builder, number, values.length, (i) => values[i], outside)),
  );
}

export const LOOKUP_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'CHOOSE',
    parameters: ['place', 'value', '…'],
    summary: 'The value at a place in the list, from 1.',
    compile: chooseByPlace,
  },
  {
    name: 'INDEX',
    parameters: ['range', 'row', '[column]'],
    summary: 'The cell at a row and column of a range.',
    compile: index,
  },
  {
    name: 'MATCH',
    parameters: ['key', 'list', '[mode]'],
    summary: 'The place of a key in a list: exactly for mode 0.',
    compile: match,
  },
  {
    name: 'LOOKUP',
    parameters: ['key', 'keys', '[results]'],
    summary: 'The result beside the last sorted key that is not too large.',
    compile: lookup,
  },
  {
    name: 'VLOOKUP',
    parameters: ['key', 'table', 'column', '[sorted]'],
    summary: 'Finds a key in the first column, and gives another cell of that row.',
    compile: (call) => lookUpAcross(call, columnOf, ({ width }) => width),
  },
  {
    name: 'HLOOKUP',
    parameters: ['key', 'table', 'row', '[sorted]'],
    summary: 'Finds a key in the first row, and gives another cell of that column.',
    compile: (call) => lookUpAcross(call, rowOf, ({ height }) => height),
  },
  {
    name: 'XLOOKUP',
    parameters: ['key', 'keys', 'results', '[if_missing]', '[match_mode]', '[search_mode]'],
    summary: 'The result beside a key: exact, or for mode −1 or 1 the next smaller or larger.',
    compile: xlookup,
  },
];
