/** Functions whose result has its size or order from values, which therefore can have no tolerance. */
import { AND, NOT } from '../../solver/operations/logic';
import { broadcastDefinite, isSingle, WHOLE_COLUMN } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { decided } from '../compile/choice';
import { toNumber, toTruth } from '../compile/coercion';
import { compare, compareNumbers } from '../compile/comparison';
import { whereDefined } from '../compile/definedness';
import type { Numeric } from '../compile/quantities';
import { nodesIn } from '../values/texts';
import { failure, TRUE, truth, uncomputable, type Definite, type Failure, type Value } from '../values/values';
import { aggregate, SUM } from './aggregates';
import { numbersIn } from './lists';
import { arrayOf, EMPTY, linesOf, wholesFrom, withTable } from './reshaping';
import { chained, wholeArgument } from './steps';
import { flipped, tableOf, type Table } from './table';

const MOST_LINES = 100_000;
const OPEN_ORDER = uncomputable(
  'Values that are sorted or told apart can have no tolerance. SMALL and LARGE rank those that have.',
);
const MISFIT = failure('#VALUE!', 'The list must be one row or column, as long as the array.');
const NO_DIRECTION = failure('#VALUE!', 'An order is 1 or −1, and the column to sort by must be in the array.');

interface Key {
  readonly items: readonly Definite[];
  readonly direction: number;
}

function keyOf(table: Table, col: number, direction = 1): Key | Failure {
  if (table.height > MOST_LINES) return WHOLE_COLUMN;
  if (Math.abs(direction) !== 1 || col < 0 || col >= table.width) return NO_DIRECTION;
  const items: Definite[] = [];
  for (let row = 0; row < table.height; row++) {
    const item = table.at(row, col);
    if (item.kind === 'error' && item.fatal) return item;
    if (item.kind === 'either' || nodesIn(item).length > 0) return OPEN_ORDER;
    items.push(item);
  }
  return { items, direction };
}

/** The places in order, with those whose keys are all equal in one group. Errors follow values, and blanks come last. */
function grouped(builder: Builder, given: readonly (Key | Failure)[]): number[][] | Failure {
  let fault = given.find((key) => 'kind' in key);
  if (fault) return fault;
  const keys = given.filter((key) => 'items' in key);
  const isBelow = (a: Definite, b: Definite): number => {
    const test = compare(builder, '<', a, b);
    const known = test.kind === 'error' ? undefined : decided(test.amount);
    if (known === undefined) fault ??= test.kind === 'error' ? test : OPEN_ORDER;
    return Number(known ?? false);
  };
  const orderBy = ({ items, direction }: Key, i: number, j: number): number => {
    const [a, b] = [items[i], items[j]];
    if (a.kind === 'blank' || b.kind === 'blank') return Number(a.kind === 'blank') - Number(b.kind === 'blank');
    if (a.kind === 'error' && b.kind === 'error') return direction * a.code.localeCompare(b.code, 'en');
    return direction * (a.kind === 'error' ? 1 : b.kind === 'error' ? -1 : isBelow(b, a) - isBelow(a, b));
  };
  const order = (i: number, j: number): number => keys.reduce((soFar, key) => soFar || orderBy(key, i, j), 0);
  const groups: number[][] = [];
  for (const place of [...keys[0].items.keys()].sort(order)) {
    const last = groups.at(-1);
    if (last && order(last[0], place) === 0) last.push(place);
    else groups.push([place]);
  }
  // Numbers and text are meant to be compared here, which anywhere else is a trap.
  builder.takeMeetings();
  return fault ?? groups;
}

function sort(call: Call, table: Table): Value {
  const [cols, directions] = [1, 2].map((i) => (call.has(i) ? wholesFrom(call, i, i) : [1]));
  const across = wholeArgument(call, 3, 0);
  if ('kind' in cols) return cols;
  if ('kind' in directions) return directions;
  if (typeof across !== 'number') return across;
  const lines = across === 0 ? table : flipped(table);
  const groups = grouped(
    call.builder,
    cols.map((col, i) => keyOf(lines, col - 1, directions.at(i) ?? directions[0])),
  );
  return 'kind' in groups ? groups : linesOf(table, groups.flat(), across !== 0);
}

/** The list as a column, and whether it runs across the table. */
function alongside(table: Table, source: Value): { list: Table; isAcross: boolean } | Failure {
  if (source.kind === 'error') return source;
  const list = tableOf(source);
  if (list.width === 1 && list.height === table.height) return { list, isAcross: false };
  return list.height === 1 && list.width === table.width ? { list: flipped(list), isAcross: true } : MISFIT;
}

function sortBy(call: Call, table: Table): Value {
  const keys: (Key | Failure)[] = [];
  let isAcross: boolean | undefined;
  for (let i = 1; i < call.count; i += 2) {
    const [beside, direction] = [alongside(table, call.array(i)), wholeArgument(call, i + 1, 1)];
    if ('kind' in beside) return beside;
    if (typeof direction !== 'number') return direction;
    if (beside.isAcross !== (isAcross ??= beside.isAcross)) return MISFIT;
    keys.push(keyOf(beside.list, 0, direction));
  }
  const groups = grouped(call.builder, keys);
  return 'kind' in groups ? groups : linesOf(table, groups.flat(), isAcross === true);
}

function unique(call: Call, table: Table): Value {
  const [across, once] = [wholeArgument(call, 1, 0), wholeArgument(call, 2, 0)];
  if (typeof across !== 'number') return across;
  if (typeof once !== 'number') return once;
  // Two of the blank rows that end a whole column serve for them all.
  const lines = across === 0 ? { ...table, height: Math.min(table.height, table.storedHeight + 1) } : flipped(table);
  const groups = grouped(
    call.builder,
    Array.from({ length: Math.min(lines.width, MOST_LINES) }, (_, col) => keyOf(lines, col)),
  );
  if ('kind' in groups) return groups;
  const firsts = groups.flatMap((group) => (once === 0 || group.length === 1 ? group[0] : []));
  return linesOf(
    table,
    firsts.sort((a, b) => a - b),
    across !== 0,
  );
}

function filter(call: Call, table: Table, source: Value): Value {
  const beside = alongside(table, call.array(1));
  if ('kind' in beside) return beside;
  const { list, isAcross } = beside;
  const kept: number[] = [];
  for (let place = 0; place < list.height; place++) {
    const test = toTruth(call.builder, list.at(place, 0));
    if (test.kind === 'error') return test;
    const known = decided(test.amount);
    if (known === undefined)
      return uncomputable(
        'A tolerance reaches the condition of FILTER. Use SUMIFS, MAXIFS or IF, which cover both outcomes.',
      );
    if (known) kept.push(place);
    else if (place >= list.storedHeight) break;
  }
  if (kept.length > 0) return linesOf(table, kept, isAcross);
  const otherwise = call.has(2) ? call.operand(2) : EMPTY;
  if (!isSingle(source)) return otherwise;
  // One value in place of the array may be an error for some parts only.
  return broadcastDefinite(call.builder, [source, otherwise], ([own, value]) =>
    own.kind === 'error' ? own : whereDefined(call.builder, [own], value),
  );
}

function frequency(call: Call): Value {
  const { builder } = call;
  const [values, bins] = [0, 1].map((i) => numbersIn(builder, [call.array(i)]));
  if ('kind' in values) return values;
  if ('kind' in bins) return bins;
  const groups = bins.some(({ amount }) => typeof amount === 'number')
    ? OPEN_ORDER
    : grouped(builder, [{ items: bins, direction: 1 }]);
  if ('kind' in groups) return groups;
  const counts: Numeric[][] = [...bins, undefined].map(() => []);
  for (const value of values) {
    let isAbove: Numeric = TRUE;
    for (const [place] of [...groups, [bins.length]]) {
      const isWithin = place < bins.length ? compareNumbers(builder, '<=', value, bins[place]) : TRUE;
      if (isWithin.kind === 'error') return isWithin;
      counts[place].push(
        chained(builder, (_, a, b) => truth(builder.apply(AND, a.amount, b.amount)), isAbove, isWithin),
      );
      if (decided(isWithin.amount)) break;
      isAbove = truth(builder.apply(NOT, isWithin.amount));
    }
  }
  return arrayOf({
    height: counts.length,
    width: 1,
    at: (row) => toNumber(builder, aggregate(builder, SUM, counts[row])),
  });
}

function ofTable(
  name: string,
  parameters: readonly string[],
  summary: string,
  rule: (call: Call, table: Table, source: Value) => Value,
): SpreadsheetFunction {
  return {
    name,
    parameters: ['array', ...parameters],
    summary,
    compile: (call) => withTable(call, (table, source) => rule(call, table, source)),
  };
}

export const SORTING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  ofTable(
    'SORT',
    ['[column]', '[order]', '[by_columns]'],
    'The rows of an array, sorted by one of its columns: falling for order −1.',
    sort,
  ),
  ofTable('SORTBY', ['keys', '[order]', '…'], 'The rows of an array, sorted by the keys beside them.', sortBy),
  ofTable('UNIQUE', ['[by_columns]', '[only_once]'], 'The rows of an array, less those that repeat another.', unique),
  ofTable('FILTER', ['conditions', '[if_empty]'], 'The rows of an array whose condition is TRUE.', filter),
  {
    name: 'FREQUENCY',
    parameters: ['values', 'bins'],
    summary: 'How many values fall in each bin, up to its limit, and how many above them all.',
    compile: frequency,
  },
];
