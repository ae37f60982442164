import { ADD } from '../../solver/operations/arithmetic';
import type { Block } from '../graph/block';
import { sheetOf } from '../graph/sheet';
import { nodesIn } from '../values/texts';
import { BLANK, numberOf, ZERO, type Definite, type Quantity, type Single, type Value } from '../values/values';
import { toMatrix } from './arrays';
import { Builder } from './builder';
import { choose, mapCatching, mapEither, mapEithers } from './choice';
import { restingOn } from './complex/pairs';
import { whereDefined } from './definedness';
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

/** What is passed over may be an error for some parts, so `skipped` gets nodes that have no value for those. */
function take(builder: Builder, reducer: Reducer, value: Single, skipped: number[]): Single {
  const { identity, onError } = reducer;
  if (value.kind !== 'either' && !onError) {
    const taken = reducer.take(builder, value);
    if (taken.kind === 'blank') skipped.push(...nodesIn(value));
    return taken;
  }
  const orIdentity = (taken: Single): Single => (taken.kind === 'blank' ? (identity ?? taken) : taken);
  if (onError) {
    const rule = (definite: Definite): Single => {
      const taken = reducer.take(builder, definite);
      return value.kind === 'blank' ? taken : orIdentity(taken);
    };
    return mapCatching(builder, value, rule, () => onError);
  }
  const passedOver: Single[] = [];
  const takeBranches = (branch: Single): Single => {
    if (branch.kind !== 'either') {
      const taken = reducer.take(builder, branch);
      if (taken.kind === 'blank') passedOver.push(branch);
      return taken;
    }
    const [a, b] = [branch.whenTrue, branch.whenFalse].map(takeBranches);
    if (a.kind !== 'blank' || b.kind !== 'blank')
      return choose(builder, branch.condition, orIdentity(a), orIdentity(b));
    // A choice between two zeros would be a plain number, which no longer goes with any unit.
    passedOver.push(numberOf(branch.condition));
    return BLANK;
  };
  const taken = orIdentity(takeBranches(value));
  if (passedOver.flatMap(nodesIn).length > 0) {
    const standIn = (definite: Definite): Single =>
      definite.kind === 'number' ? numberOf(definite.amount) : whereDefined(builder, [definite], ZERO);
    skipped.push(...nodesIn(mapEither(builder, value, standIn)));
  }
  return taken;
}

/** One node that has no value wherever one of these has none. */
function joined(builder: Builder, nodes: readonly number[]): number {
  if (nodes.length === 1) return nodes[0];
  const middle = nodes.length >> 1;
  const [a, b] = [nodes.slice(0, middle), nodes.slice(middle)].map((half) => joined(builder, half));
  return builder.nodeOf(builder.apply(ADD, a, b));
}

function repeated(builder: Builder, reducer: Reducer, value: Single, times: number): Single {
  if (times <= 1) return times === 1 ? value : BLANK;
  const half = repeated(builder, reducer, value, times >> 1);
  const doubled = combine(builder, reducer, half, half);
  return times % 2 === 0 ? doubled : combine(builder, reducer, doubled, value);
}

function reduceBlock(user: Builder, reducer: Reducer, block: Block, skipped: number[]): Single {
  let summary = block.summaries.get(reducer);
  if (!summary) {
    const builder = new Builder(user.network, user.lists, block.nodes);
    const own: number[] = [];
    const parts = block.precedents.map((part) =>
      part.kind === 'block' ? reduceBlock(builder, reducer, part, own) : take(builder, reducer, part.value, own),
    );
    // A cleared cell may still be linked, and must not give the tree another shape than a load would.
    const counted = parts.filter(({ kind }) => kind !== 'blank');
    const value = combineAll(builder, reducer, counted);
    const sentinel = own.length > 0 ? joined(builder, own) : undefined;
    summary = { value, sentinel, warning: builder.warning, meetings: builder.takeMeetings() };
    block.summaries.set(reducer, summary);
    block.nodes = builder.nodes;
  }
  if (summary.warning) user.warn(summary.warning);
  for (const meeting of summary.meetings) user.meet(meeting);
  if (summary.sentinel !== undefined) skipped.push(summary.sentinel);
  return summary.value;
}

function reduceOne(builder: Builder, reducer: Reducer, value: Value, skipped: number[]): Single {
  if (value.kind === 'area') {
    const { sheet, top, left } = value;
    if (top === value.bottom && left === value.right) return take(builder, reducer, sheet.valueAt(top, left), skipped);
    const blocks = sheetOf(value).blocks.existing(value);
    if (blocks)
      return combineAll(
        builder,
        reducer,
        blocks.map((block) => reduceBlock(builder, reducer, block, skipped)),
      );
  }
  const matrix = toMatrix(value);
  if (matrix.kind === 'error') return matrix;
  const rows = matrix.rows.map((row) =>
    combineAll(
      builder,
      reducer,
      row.map((item) => take(builder, reducer, item, skipped)),
    ),
  );
  rows.push(repeated(builder, reducer, rows[rows.length - 1], matrix.height - rows.length));
  return combineAll(builder, reducer, rows);
}

/** The summary, with no value wherever one of these nodes has none. */
export function restingOnSkipped(builder: Builder, summary: Single, skipped: readonly number[]): Single {
  if (skipped.length === 0) return summary;
  const sentinel = joined(builder, skipped);
  return summary.kind === 'number' && !summary.logical
    ? { ...summary, amount: restingOn(builder, summary.amount, sentinel) }
    : whereDefined(builder, [numberOf(sentinel)], summary);
}

/** The summary of ranges and arrays together; BLANK if nothing in them counts. */
export function reduceAll(builder: Builder, reducer: Reducer, values: readonly Value[]): Single {
  const skipped: number[] = [];
  const parts = values.map((value) => reduceOne(builder, reducer, value, skipped));
  return restingOnSkipped(builder, combineAll(builder, reducer, parts), skipped);
}

export const reduce = (builder: Builder, reducer: Reducer, value: Value): Single =>
  reduceAll(builder, reducer, [value]);
