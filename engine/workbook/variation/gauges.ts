/**
 * A gauge reads one number off a whole range, such as its lowest value. To the solver that is a constant, so nothing
 * flows back through it. The constant is put in once the network has settled, and again whenever more is known.
 */
import { constantLeaf } from '../../solver/leaf';
import { Scalar } from '../../solver/scalar';
import type { Call } from '../compile/call';
import { whereDefined } from '../compile/definedness';
import type { Gauge, Gauged, Variation } from '../graph/notes';
import { numberOf, type Quantity } from '../values/values';

const UNREAD = constantLeaf(Scalar.ZERO);

function add({ evaluator, cell }: Call, gauge: Omit<Gauge, 'cell'>): void {
  (evaluator.gauges ??= []).push({ ...gauge, cell });
  cell.sheet.gauging.add(cell);
}

export function gauge(call: Call, of: Gauged, value: Quantity): Quantity {
  const { builder } = call;
  if (typeof value.amount !== 'number') return value;
  const constant = builder.leaf(UNREAD);
  const resting = whereDefined(builder, [value], numberOf(constant));
  const guarded = builder.nodeOf(resting.kind === 'number' ? resting.amount : resting);
  const shown = builder.leaf(UNREAD);
  add(call, { of, source: value.amount, target: { shown, constant, guarded } });
  return numberOf(shown, value.unit);
}

/** An end of a value's range before any assumption narrows it. */
export function enteredLimit(call: Call, of: 'lowest' | 'highest', value: Quantity): Quantity {
  if (typeof value.amount !== 'number') return value;
  const [shown, constant] = [call.builder.leaf(UNREAD), call.builder.leaf(UNREAD)];
  add(call, { of, source: value.amount, isAsEntered: true, target: { shown, constant, guarded: constant } });
  return numberOf(shown, value.unit);
}

export function readNominalInto(call: Call, source: number, target: Variation): void {
  add(call, { of: 'nominal', source, target });
}
