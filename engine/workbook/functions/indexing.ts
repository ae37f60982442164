/** Picking by place. */
import { broadcast, isSingle, toMatrix } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber } from '../compile/coercion';
import { asCell, mergedOptions } from '../compile/handing-on';
import { areasOf } from '../compile/open-references';
import { exactOf, failure, wholeNumber, ZERO, type Quantity, type Single, type Value } from '../values/values';
import { atPlace } from './matching';
import { reach } from './places';
import { wholeArgument, withNumber } from './steps';
import { tableOf } from './table';

const OUTSIDE = failure('#REF!', 'That place is outside the range.');
const BEFORE_FIRST = failure('#VALUE!', 'Rows and columns count from 1.');

/** The result at one of so many rows or columns. */
export function atLine(builder: Builder, place: Quantity, count: number, result: (i: number) => Single): Single {
  return atPlace(builder, place, count, result, OUTSIDE, BEFORE_FIRST);
}

/** A whole row or column, for a place of zero. Places count from 1. */
export function sliceOf(call: Call, source: Value, row: number, col: number): Value {
  const { height, width } = tableOf(source);
  if (Math.min(row, col) < 0) return BEFORE_FIRST;
  if (row > height || col > width) return OUTSIDE;
  if (source.kind === 'area') {
    const [top, left] = [source.top + row - 1, source.left + col - 1];
    const slice = { ...source, ...(row > 0 && { top, bottom: top }), ...(col > 0 && { left, right: left }) };
    // A part of a range has blocks of its own, on which the formula then rests.
    return slice.top === slice.bottom && slice.left === slice.right ? slice : reach(call, slice);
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

function sourceOf(call: Call): Value {
  const [whole, place] = [call.array(0), wholeArgument(call, 3, 1)];
  if (typeof place !== 'number') return place;
  const areas = call.open?.[0] && areasOf(call.open[0]);
  return (areas ?? [whole])[place - 1] ?? OUTSIDE;
}

/** A place between −1 and 1 gives a whole line. */
function mayBeZero({ reacher }: Call, place: Value): boolean {
  if (place.kind !== 'number') return false;
  const [isNear] = reacher.decide({
    topic: 'may be zero',
    amounts: [place.amount],
    choose: ([{ range }]) => [Number(range.lo < 1 && range.hi > -1 && Number.isFinite(range.width()))],
  });
  return isNear === 1;
}

function index(call: Call): Value {
  const { builder } = call;
  const source = sourceOf(call);
  if (source.kind === 'error') return source;
  const table = tableOf(source);
  const [first, second] = [1, 2].map((i) => (call.has(i) ? call.operand(i) : undefined));
  const one = wholeNumber(1);
  const given =
    !second && table.height === 1 ? [one, first ?? ZERO] : [first ?? ZERO, second ?? (table.width === 1 ? one : ZERO)];
  const [down, across] = given.map((place) => (isSingle(place) ? toNumber(builder, place) : place));
  const [row, col] = [down, across].map((place) =>
    place.kind === 'number' ? exactOf(place)?.trunc().toNumber() : undefined,
  );
  if (row !== undefined && col !== undefined) return sliceOf(call, source, row, col);
  const isLine =
    (row === 0 && table.height > 1) ||
    (col === 0 && table.width > 1) ||
    (call.isWholeWanted &&
      ((row === undefined && mayBeZero(call, down)) || (col === undefined && mayBeZero(call, across))));
  if ((isLine || call.isPlaceWanted) && isSingle(down) && isSingle(across))
    return call.reacher.forEachWhole(down, (r) =>
      call.reacher.forEachWhole(across, (c) => sliceOf(call, source, r, c)),
    );
  const picked = broadcast([row === 0 ? one : down, col === 0 ? one : across], ([each, other]) =>
    withNumber(builder, each, (r) =>
      withNumber(builder, other, (c) =>
        atLine(builder, r, table.height, (i) => atLine(builder, c, table.width, (j) => table.at(i, j))),
      ),
    ),
  );
  return source.kind === 'area' ? asCell(picked) : picked;
}

function chooseByPlace(call: Call): Value {
  const outside = failure('#VALUE!', 'CHOOSE has no value at that place.');
  const place = call.operand(0);
  const exact = place.kind === 'number' ? exactOf(place)?.floor().toNumber() : undefined;
  if (exact !== undefined) return exact >= 1 && exact < call.count ? call.passed(exact) : outside;
  const pick = ([each, ...values]: readonly Single[]): Single =>
    withNumber(call.builder, each, (number) => atPlace(call.builder, number, values.length, (i) => values[i], outside));
  const places = call.expression.args.slice(1).map((_, i) => i + 1);
  if (!isSingle(place)) return broadcast([place, ...places.map((i) => call.operand(i))], pick);
  const options = places.map((i) => call.option(i));
  return (
    mergedOptions(call, options, (values) => pick([place, ...values])) ??
    call.reacher.forEachWhole(place, (i) => options[i - 1] ?? outside)
  );
}

export const INDEXING_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'CHOOSE',
    parameters: ['place', 'value', '…'],
    summary: 'The value at a place in the list, from 1.',
    compile: chooseByPlace,
  },
  {
    name: 'INDEX',
    parameters: ['range', 'row', '[column]', '[area]'],
    summary: 'The cell at a row and column of a range. A place of 0 gives the whole column or row.',
    compile: index,
  },
];
