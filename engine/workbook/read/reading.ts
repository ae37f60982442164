import type { Interval } from '../../interval/interval';
import { NONE } from '../../solver/network/graph';
import type { Network } from '../../solver/network/network';
import type { Fault } from '../../solver/operations/operation';
import { decided } from '../compile/choice';
import { findFunction } from '../functions/catalogue';
import type { Cell } from '../graph/cell';
import type { CellKind, CellResult } from '../results';
import type { Amount, Definite, Failure, Single } from '../values/values';

/** A way to read the numbers of a workbook: over all solutions, or at one. */
export interface View {
  rangeOf(amount: Amount): Interval;
}

export function kindOf({ entry, notes, anchor }: Cell): CellKind {
  if (anchor) return notes?.check ? 'check' : 'formula';
  if (entry.kind === 'formula') {
    if (notes?.check) return 'check';
    const name = entry.expression.kind === 'call' ? entry.expression.name : '';
    if (notes?.variations && findFunction(name)?.isInput) return 'input';
    return name === 'GIVEN' ? 'given' : 'formula';
  }
  if (entry.kind === 'number' || entry.kind === 'boolean') return 'constant';
  return entry.kind === 'blank' ? 'text' : entry.kind === 'invalid' ? 'formula' : entry.kind;
}

/** The definite values that a choice can still take. */
export function alternativesOf(value: Single, view: View): Definite[] {
  if (value.kind !== 'either') return [value];
  const condition = view.rangeOf(value.condition);
  const branches = [condition.contains(1) && value.whenTrue, condition.contains(0) && value.whenFalse];
  return branches.flatMap((branch) => (branch ? alternativesOf(branch, view) : []));
}

export function nominalAlternativeOf(single: Single, nominalOf: (node: number) => number): Definite | undefined {
  let value = single;
  while (value.kind === 'either') {
    const { condition } = value;
    const holds = typeof condition === 'number' ? nominalOf(condition) : Number(decided(condition));
    if (Number.isNaN(holds)) return undefined;
    value = holds ? value.whenTrue : value.whenFalse;
  }
  return value;
}

export function errorOf({ code, message, span, origin }: Failure, cell: Cell): Partial<CellResult> {
  if (!origin || origin === cell) return { error: code, message, span };
  const place = origin.sheet === cell.sheet ? origin.address : `${origin.sheet.name}!${origin.address}`;
  return { error: code, message: `From ${place}: ${message}` };
}

/** The error of a statement about cells that cannot be so spoken of. */
export function objectionOf({ notes }: Cell): Partial<CellResult> | undefined {
  const message = notes?.statement?.objection();
  return message === undefined ? undefined : { error: '#VALUE!', message };
}

/** Finds out why nodes are undefined. It remembers each answer, so that a long chain is walked once. */
export class Faults {
  private readonly known = new Map<number, Fault>();
  private epoch = -1;

  constructor(private readonly network: Network) {}

  behind(start: number): Fault {
    const { network, known } = this;
    if (this.epoch !== network.epoch) known.clear();
    this.epoch = network.epoch;
    const path = [start];
    let fault = known.get(start);
    while (!fault) {
      const node = path[path.length - 1];
      const source = network.sourceOfDoubt(node);
      fault = source === NONE ? network.faultOf(node) : known.get(source);
      if (!fault) path.push(source);
    }
    for (const node of path) known.set(node, fault);
    return fault;
  }
}
