/**
 * References that are no one area. Each is an error to whatever does not know it, and `Call` and the evaluator
 * never hand one to a function or an operator.
 */
import { failure, uncomputable, type Amount, type Area, type Failure, type Value } from '../values/values';
import { allRowsOf, broadcast, isSingle, toMatrix, widthOf } from './arrays';
import type { Builder } from './builder';
import { choose, decided } from './choice';

/** Several areas: `(A1:A3, C1:C3)`, or `Jan:Mar!B2`. */
interface Union extends Failure {
  readonly areas: readonly Area[];
}

/** One reference or array or another, as tolerances have it. */
interface Fork extends Failure {
  readonly condition: Amount;
  readonly whenTrue: Value;
  readonly whenFalse: Value;
}

export const SEVERAL_AREAS = failure(
  '#VALUE!',
  'Several areas stand where one is needed. Put them in a function such as SUM.',
);
export const OPEN_SIZE = uncomputable(
  'The size of this range depends on a tolerance. Put it in a function such as SUM.',
);

export const BEYOND_LIMITS = failure('#REF!', 'This place lies beyond what the limits of the inputs allow.');

export const isUnion = (value: Value): value is Union => value.kind === 'error' && 'areas' in value;
export const isFork = (value: Value): value is Fork => value.kind === 'error' && 'whenTrue' in value;

export function unionOf(areas: readonly Area[]): Area | Union {
  return areas.length === 1 ? areas[0] : { ...SEVERAL_AREAS, areas };
}

/** Nothing for what is no reference. */
export function areasOf(value: Value): readonly Area[] | undefined {
  return value.kind === 'area' ? [value] : isUnion(value) ? value.areas : undefined;
}

/** The values of the areas, one under another, and in one column unless they are equally wide. */
export function stacked(areas: readonly Value[]): Value {
  const blocks = [];
  for (const area of areas) {
    const matrix = toMatrix(area);
    if (matrix.kind === 'error') return matrix;
    // A whole column gives only its stored rows, so that SUM(Jan:Mar!A:A) costs no more than its filled cells.
    const rows = allRowsOf(matrix);
    blocks.push('kind' in rows ? matrix.rows : rows);
  }
  const all = blocks.flat();
  const rows = all.every((row) => row.length === all[0].length) ? all : all.flat().map((item) => [item]);
  return { kind: 'matrix', rows, height: rows.length };
}

/** As `choose`, for references and arrays too. */
export function forkOf(builder: Builder, condition: Amount, whenTrue: Value, whenFalse: Value): Value {
  const known = decided(condition);
  if (known !== undefined) return known ? whenTrue : whenFalse;
  const isOpen = (value: Value): boolean => isFork(value) || isUnion(value);
  if (isSingle(whenTrue) && isSingle(whenFalse) && !isOpen(whenTrue) && !isOpen(whenFalse))
    return choose(builder, condition, whenTrue, whenFalse);
  const fork: Fork = { ...OPEN_SIZE, condition, whenTrue, whenFalse };
  return fork;
}

function mergedWhere(
  builder: Builder,
  value: Value,
  read: (end: Value) => Value,
  fitsAnySize: (error: Failure) => boolean,
): Value {
  if (!isFork(value)) return read(value);
  const branches = [value.whenTrue, value.whenFalse].map((branch) => mergedWhere(builder, branch, read, fitsAnySize));
  const sizes = branches.flatMap((branch) => {
    const matrix = toMatrix(branch);
    const fits = branch.kind === 'error' && fitsAnySize(branch);
    return fits || matrix.kind === 'error' ? [] : `${matrix.height}×${widthOf(matrix)}`;
  });
  if (branches.some(isFork) || (sizes.length === 2 && sizes[0] !== sizes[1]))
    return forkOf(builder, value.condition, branches[0], branches[1]);
  return broadcast(branches, ([whenTrue, whenFalse]) => choose(builder, value.condition, whenTrue, whenFalse));
}

/** The values of a fork, chosen element by element. `read` gives those of each end. Ends of different sizes stay a fork. */
export function merged(builder: Builder, value: Value, read: (end: Value) => Value): Value {
  return mergedWhere(builder, value, read, (error) => error === BEYOND_LIMITS || error.fatal === true);
}

/** What `merged` gave, for a use that cannot go case by case. An error then fills the array that it may take the place of. */
export function closed(builder: Builder, value: Value): Value {
  if (!isFork(value)) return value;
  const filled = mergedWhere(
    builder,
    value,
    (end) => end,
    () => true,
  );
  return isFork(filled) ? { ...OPEN_SIZE, span: value.span } : filled;
}
