import type { Block } from '../graph/block';
import { sheetOf } from '../graph/sheet';
import { BLANK, type Definite, type Quantity, type Single, type Value } from '../values/values';
import { toMatrix } from './arrays';
import { Builder } from './builder';
import { mapCatching, mapEither, mapEithers } from './choice';
import type { Numeric } from './quantities';

/** An associative summary of many values, such as their sum. Blocks of cells keep theirs, keyed by the reducer. */
export interface Reducer {
  /** What a value in a range adds; BLANK for nothing. */
  take(builder: Builder, value: Definite): Single;
  combine(builder: Builder, a: Quantity, b: Quantity): Numeric;
  /** What `combine` ignores, if anything. It keeps a choice between a number and text from multiplying. */
  readonly identity?: Quantity;
  /** What an error adds, if it is not to be the result. */
  readonly onError?: Quantity;
}

function combine(builder: Builder, reducer: Reducer, first: Single, second: Single): Single {
  if (first.kind === 'number' && second.kind === 'number') return reducer.combine(builder, first, second);
  return mapEithers(builder, [first, second], ([a, b]) => {
    if (a.kind === 'error' || b.kind === 'blank') return a;
    return a.kind === 'number' && b.kind === 'number' ? reducer.combine(builder, a, b) : b;
  });
}

/** Combines in a balanced tree, so that a change to one of n terms revises log n constraints. BLANK if there are none. */
export function combineAll(
  builder: Builder,
  reducer: Reducer,
  values: readonly Single[],
  from = 0,
  to = values.length,
): Single {
  if (to - from <= 1) return to > from ? values[from] : BLANK;
  const middle = (from + to + 1) >> 1;
  const left = combineAll(builder, reducer, values, from, middle);
  return combine(builder, reducer, left, combineAll(builder, reducer, values, middle, to));
}

function take(builder: Builder, reducer: Reducer, value: Single): Single {
  const { identity, onError } = reducer;
  if (value.kind !== 'either' && !onError) return reducer.take(builder, value);
  const rule = (definite: Definite): Single => {
    const taken = reducer.take(builder, definite);
    return taken.kind === 'blank' && value.kind !== 'blank' ? (identity ?? taken) : taken;
  };
  return onError ? mapCatching(builder, value, rule, () => onError) : mapEither(builder, value, rule);
}

function repeated(builder: Builder, reducer: Reducer, value: Single, times: number): Single {
  if (times <= 1) return times === 1 ? value : BLANK;
  const half = repeated(builder, reducer, value, times >> 1);
  const doubled = combine(builder, reducer, half, half);
  return times % 2 === 0 ? doubled : combine(builder, reducer, doubled, value);
}

function reduceBlock(user: Builder, reducer: Reducer, block: Block): Single {
  let summary = block.summaries.get(reducer);
  if (!summary) {
    const builder = new Builder(user.network, user.lists, block.nodes);
    const parts = block.precedents.map((part) =>
      part.kind === 'block' ? reduceBlock(builder, reducer, part) : take(builder, reducer, part.value),
    );
    const value = combineAll(builder, reducer, parts);
    summary = { value, warning: builder.warning, meetings: builder.takeMeetings() };
    block.summaries.set(reducer, summary);
    block.nodes = builder.nodes;
  }
  if (summary.warning) user.warn(summary.warning);
  for (const meeting of summary.meetings) user.meet(meeting);
  return summary.value;
}

/** The summary of a range or an array; BLANK if nothing in it counts. */
export function reduce(builder: Builder, reducer: Reducer, value: Value): Single {
  if (value.kind === 'area') {
    const { sheet, top, left } = value;
    if (top === value.bottom && left === value.right) return take(builder, reducer, sheet.valueAt(top, left));
    const blocks = sheetOf(value).blocks.existing(value);
    if (blocks)
      return combineAll(
        builder,
        reducer,
        blocks.map((block) => reduceBlock(builder, reducer, block)),
      );
  }
  const matrix = toMatrix(value);
  if (matrix.kind === 'error') return matrix;
  const rows = matrix.rows.map((row) =>
    combineAll(
      builder,
      reducer,
      row.map((item) => take(builder, reducer, item)),
    ),
  );
  rows.push(repeated(builder, reducer, rows[rows.length - 1], matrix.height - rows.length));
  return combineAll(builder, reducer, rows);
}
