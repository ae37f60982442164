/** Totals that pass over other such totals in their ranges. */
import { parseFormula } from '../../language/formula';
import { mapMatrix, toMatrix } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { mapCatching } from '../compile/choice';
import { areasOf, stacked } from '../compile/open-references';
import { isSubtotal } from '../graph/cell';
import { sheetOf } from '../graph/sheet';
import { BLANK, failure, wholeNumber, type Value } from '../values/values';
import { wholeArgument } from './steps';

const OF_LISTS = 'AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP MEDIAN MODE'.split(' ');
const OF_A_RANK = 'LARGE SMALL PERCENTILE QUARTILE PERCENTILE.EXC QUARTILE.EXC'.split(' ');
const OF_SUBTOTAL = OF_LISTS.slice(0, 11);

function withoutSubtotals(value: Value): Value {
  if (value.kind !== 'area') return value;
  const [sheet, matrix] = [sheetOf(value), toMatrix(value)];
  if (matrix.kind === 'error') return matrix;
  const isLeftOut = (row: number, col: number): boolean =>
    isSubtotal(sheet.cellAt(value.top + row, value.left + col)?.text ?? '');
  if (!matrix.rows.some((items, row) => items.some((_, col) => isLeftOut(row, col)))) return value;
  return mapMatrix(matrix, (item, row, col) => (isLeftOut(row, col) ? BLANK : item));
}

function withoutErrors({ builder }: Call, value: Value): Value {
  const matrix = toMatrix(value);
  return matrix.kind === 'error'
    ? matrix
    : mapMatrix(matrix, (item) =>
        mapCatching(
          builder,
          item,
          (same) => same,
          () => BLANK,
        ),
      );
}

/** Argument `i`, with a rule applied to each of its areas. */
function listAt(call: Call, i: number, rule: (value: Value) => Value): Value {
  const list = call.array(i);
  const areas = call.open?.[i] && areasOf(call.open[i]);
  return areas ? stacked(areas.map(rule)) : list.kind === 'error' ? list : rule(list);
}

function applying(call: Call, name: string | undefined, args: readonly Value[]): Value {
  const parameters = new Map(args.map((arg, i) => [`list_${i}`, arg]));
  const formula = name && parseFormula(`=${name}(${[...parameters.keys()].join()})`);
  if (!formula || formula.kind !== 'formula')
    return failure('#VALUE!', `${call.expression.name} has no function of that number.`);
  return call.evaluator.evaluateWith(parameters, formula.expression, true);
}

const placesFrom = (call: Call, first: number): number[] =>
  Array.from({ length: call.count - first }, (_, i) => first + i);

function subtotal(call: Call): Value {
  const kind = wholeArgument(call, 0, 0);
  if (typeof kind !== 'number') return kind;
  call.seen[0] = wholeNumber(kind);
  const lists = placesFrom(call, 1).map((i) => listAt(call, i, withoutSubtotals));
  return applying(call, OF_SUBTOTAL[(kind > 100 ? kind - 100 : kind) - 1], lists);
}

function aggregateOf(call: Call): Value {
  const [kind, options] = [wholeArgument(call, 0, 0), wholeArgument(call, 1, 0)];
  if (typeof kind !== 'number') return kind;
  if (typeof options !== 'number') return options;
  if (options < 0 || options > 7) return failure('#VALUE!', 'The options of AGGREGATE are a number from 0 to 7.');
  call.seen[1] = wholeNumber(options);
  const kept = (list: Value): Value => {
    const own = options < 4 ? withoutSubtotals(list) : list;
    return options % 4 >= 2 ? withoutErrors(call, own) : own;
  };
  const isRanked = kind > OF_LISTS.length;
  const args = placesFrom(call, 2).map((i) => (isRanked && i > 2 ? call.operand(i) : listAt(call, i, kept)));
  return applying(call, [...OF_LISTS, ...OF_A_RANK][kind - 1], args);
}

export const SUBTOTAL_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'SUBTOTAL',
    parameters: ['function', 'range', '…'],
    summary:
      'A total that passes over other subtotals. Function 9 is the sum, 1 the mean, 4 the largest and 5 the smallest.',
    compile: subtotal,
  },
  {
    name: 'AGGREGATE',
    parameters: ['function', 'options', 'range', '…'],
    summary: 'As SUBTOTAL, with more functions. Option 6 passes over errors.',
    compile: aggregateOf,
  },
];
