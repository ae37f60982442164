/**
 * IF and its kin hand an argument on as it is: a range keeps its size, and a cell stays a reference, so that SUM passes over
 * its text. Where tolerances leave open which argument that is, each must still be taken as it would be alone.
 */
import type { Amount, Single, Value } from '../values/values';
import { isSingle, widthOf } from './arrays';
import type { Call } from './call';
import { choose } from './choice';
import { forkOf, isFork, isUnion } from './open-references';

/** It counts the same in a range as it does typed as an argument. */
const isPlain = (value: Single): boolean => value.kind === 'error' || (value.kind === 'number' && !value.logical);

/** Nothing for what has several values, or may have. */
export function onlyValueOf(value: Value): Single | undefined {
  if (value.kind === 'matrix') return value.height === 1 && widthOf(value) === 1 ? value.rows[0][0] : undefined;
  if (value.kind !== 'area') return isFork(value) || isUnion(value) ? undefined : value;
  return value.top === value.bottom && value.left === value.right
    ? value.sheet.valueAt(value.top, value.left)
    : undefined;
}

/** A value that was chosen among cells. An array of one is read as a cell is. */
export function asCell(value: Value): Value {
  return isSingle(value) && !isPlain(value) ? { kind: 'matrix', rows: [[value]], height: 1 } : value;
}

/** Makes one value of the options by `merge`. Nothing if they must be kept apart. */
export function mergedOptions(
  call: Call,
  options: readonly Value[],
  merge: (values: Single[]) => Single,
): Value | undefined {
  const values = options.map(onlyValueOf);
  if (call.isPlaceWanted || !values.every((value) => value !== undefined)) return undefined;
  const others = options.filter((_, i) => !isPlain(values[i]));
  if (others.every(isSingle)) return merge(values);
  return others.some(isSingle) ? undefined : asCell(merge(values));
}

export function oneOrOther(call: Call, condition: Amount, whenTrue: Value, whenFalse: Value): Value {
  const { builder } = call;
  return (
    mergedOptions(call, [whenTrue, whenFalse], ([a, b]) => choose(builder, condition, a, b)) ??
    forkOf(builder, condition, whenTrue, whenFalse)
  );
}
