import { AT_MOST } from '../../solver/operations/logic';
import { nodesIn } from '../values/texts';
import { ZERO, type Failure, type Quantity, type Single, type Value } from '../values/values';
import type { Builder } from './builder';
import { choose } from './choice';

/** A result that does not depend on the size of some operands is still an error wherever one of them is. */
export function whereDefined(
  builder: Builder,
  operands: readonly Value[],
  result: Quantity | Failure,
): Quantity | Failure;
export function whereDefined(builder: Builder, operands: readonly Value[], result: Single): Single;
export function whereDefined(builder: Builder, operands: readonly Value[], result: Single): Single {
  return operands.flatMap(nodesIn).reduce((soFar: Single, amount) => {
    if (soFar.kind === 'error') return soFar;
    // One node for both branches, which proofs can then see through.
    const same = soFar.kind === 'number' ? { ...soFar, amount: builder.nodeOf(soFar.amount) } : soFar;
    return choose(builder, builder.nodeOf(builder.apply(AT_MOST, amount, ZERO.amount)), same, same);
  }, result);
}
