import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { broadcastDefinite, isSingle } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapEither } from '../compile/choice';
import { toTruth } from '../compile/coercion';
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
  type Single,
  type Value,
} from '../values/values';
import { atLine, sliceOf } from './indexing';
import { firstHit, keyAmong, matches, NOT_FOUND, placesFromEnd, placesIn, sortedHit } from './matching';
import { reach } from './places';
import { when, wholeArgument, withNumber } from './steps';
import { columnOf, rowOf, tableOf, vectorOf, type Table, type Vector } from './table';

const NOT_A_LIST = failure('#N/A', 'A list must be one row or one column.');

const placeOf = (i: number): Single => wholeNumber(i + 1);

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
      const result = (i: number): Single => atLine(builder, index, count(table), (j) => line(table, j).at(i));
      const keys = line(table, 0);
      return when(
        builder,
        toTruth(builder, isSorted),
        () => sortedHit(call, keys, '<=', key, result),
        () => exactHit(builder, keys, key, result),
      );
    });
  return forEachKey(call, [source], find, call.operand(2), call.count > 3 ? call.operand(3) : TRUE);
}

/** As in Excel, a row or column of results that is too short runs on for as many cells as there are keys. */
function resultsBeside(call: Call, keys: Table): Value {
  const results = call.array(2);
  const { height, width } = tableOf(results);
  const missing = Math.max(keys.height, keys.width) - height * width;
  if (results.kind !== 'area' || missing <= 0 || (height === 1) === (width === 1)) return results;
  const end =
    width === 1
      ? { bottom: Math.min(results.bottom + missing, MAX_ROWS - 1) }
      : { right: Math.min(results.right + missing, MAX_COLUMNS - 1) };
  return call.standIn(2, reach(call, { ...results, ...end }));
}

function lookup(call: Call): Value {
  const sources = [call.array(1)];
  const table = tableOf(sources[0]);
  if (call.has(2)) sources.push(resultsBeside(call, table));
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
  return forEachKey(call, sources, (key) => sortedHit(call, keys, '<=', key, result));
}

function match(call: Call): Value {
  const { builder } = call;
  const source = call.array(1);
  const list = vectorOf(tableOf(source));
  const mode = wholeArgument(call, 2, call.count > 2 ? 0 : 1);
  if (typeof mode !== 'number') return mode;
  if (!list) return NOT_A_LIST;
  return forEachKey(call, [source], (key) =>
    mode === 0 ? exactHit(builder, list, key, placeOf) : sortedHit(call, list, mode > 0 ? '<=' : '>=', key, placeOf),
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
      return uncomputable('The next smaller or larger value can be taken only from a list with no tolerances.');
    }
    if (item.kind === key.kind) items.set(place, item);
  }
  const isBelow = (a: Definite, b: Definite): number => {
    const test = matches(builder, a, '<', b);
    return Number(test.kind === 'number' && exactOf(test)?.isZero() === false);
  };
  return [...items].sort(([, a], [, b]) => side * (isBelow(b, a) - isBelow(a, b))).map(([place]) => place);
}

type Search = (key: Definite, result: (i: number) => Single, missing: Single) => Single;

/** The search of XMATCH and XLOOKUP, whose two modes are the arguments from `modesAt` on. */
function searchOf(call: Call, source: Value, modesAt: number): Search | Failure {
  const { builder } = call;
  if (source.kind === 'error') return source;
  const keys = vectorOf(tableOf(source));
  const [mode, order] = [wholeArgument(call, modesAt, 0), wholeArgument(call, modesAt + 1, 1)];
  if (typeof mode !== 'number') return mode;
  if (typeof order !== 'number') return order;
  if (!keys) return failure('#VALUE!', NOT_A_LIST.message);
  if (mode < -1 || mode > 2) return uncomputable('The mode of a match is 0, −1, 1, or 2 for wildcards.');
  if (![1, 2].includes(Math.abs(order))) return uncomputable('The mode of a search is 1, −1, 2 or −2.');
  const places = order === -1 ? placesFromEnd(keys) : placesIn(keys);
  const operator = mode === -1 ? '<=' : mode === 1 ? '>=' : '=';
  return (given, result, missing) => {
    const key = Math.abs(mode) === 1 ? keyAmong(keys, given) : given;
    const tried = Math.abs(mode) === 1 ? byCloseness(builder, keys, places, key, mode) : places;
    if ('kind' in tried) return tried;
    const test = (i: number): ReturnType<typeof matches> => matches(builder, keys.at(i), operator, key, mode === 2);
    return firstHit(builder, tried, test, result, () => whereDefined(builder, [key, source], missing));
  };
}

function xmatch(call: Call): Value {
  const search = searchOf(call, call.array(1), 2);
  return 'kind' in search ? search : forEachKey(call, [], (key) => search(key, placeOf, NOT_FOUND));
}

function xlookup(call: Call): Value {
  const [list, answers] = [call.array(1), call.array(2)];
  const search = searchOf(call, list, 4);
  if ('kind' in search) return search;
  if (answers.kind === 'error') return answers;
  const [keys, table] = [list, answers].map(tableOf);
  const isDown = keys.width === 1 && keys.height === table.height;
  if (!isDown && !(keys.height === 1 && keys.width === table.width))
    return uncomputable('XLOOKUP needs as many rows, or columns, of results as it has keys.');
  const missing = call.has(3) ? call.operand(3) : NOT_FOUND;
  const given = call.operand(0);
  const isWholeLine = (isDown ? table.width : table.height) > 1 || call.isPlaceWanted;
  if (!isWholeLine || !isSingle(given)) {
    const { at } = isDown ? columnOf(table, 0) : rowOf(table, 0);
    return broadcastDefinite(call.builder, [given, missing], ([key, otherwise]) =>
      key.kind === 'error' ? key : search(key, at, whereDefined(call.builder, [answers], otherwise)),
    );
  }
  const place = mapEither(call.builder, given, (key) => (key.kind === 'error' ? key : search(key, placeOf, ZERO)));
  return call.reacher.forEachWhole(place, (i) =>
    i === 0 ? missing : sliceOf(call, answers, isDown ? i : 0, isDown ? 0 : i),
  );
}

export const LOOKUP_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'MATCH',
    parameters: ['key', 'list', '[mode]'],
    summary: 'The place of a key in a list: exactly for mode 0.',
    compile: match,
  },
  {
    name: 'XMATCH',
    parameters: ['key', 'list', '[match_mode]', '[search_mode]'],
    summary: 'The place of a key in a list: exact, or for mode −1 or 1 of the next smaller or larger.',
    compile: xmatch,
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
