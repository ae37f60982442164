import { constantLeaf, faultLeaf, type Leaf } from '../../solver/leaf';
import { NONE } from '../../solver/network/graph';
import type { Network } from '../../solver/network/network';
import { CHOOSE } from '../../solver/operations/logic';
import type { Operation } from '../../solver/operations/operation';
import { Scalar } from '../../solver/scalar';
import type { Meeting } from '../values/meetings';
import { failure, isFailure, type Amount, type Failure } from '../values/values';
import type { NodeLists } from './node-lists';

export type Outcome = Amount | Failure;

/** Those of one step over a long range are much alike. */
const MOST_MEETINGS = 32;
const NO_MEETINGS: readonly Meeting[] = [];

/** Turns arithmetic into basic constraints, for one cell or block. Constants fold, exactly where they can. */
export class Builder {
  warning: string | undefined = undefined;
  private meetings: Meeting[] | undefined = undefined;

  /** `nodes` is the list of what its owner must release, to which each new node is added. */
  constructor(
    readonly network: Network,
    readonly lists: NodeLists,
    public nodes = NONE,
  ) {}

  apply(operation: Operation, a: Outcome, b?: Outcome, c?: Outcome): Outcome {
    if (isFailure(a)) return a;
    if (operation !== CHOOSE && b !== undefined && isFailure(b)) return b;
    const second = b ?? a;
    const third = c ?? a;
    if (a instanceof Scalar && second instanceof Scalar && third instanceof Scalar) {
      const folded = Scalar.apply(operation, a, second, third);
      if (!folded.doubtful) return folded;
      if (folded.range.isEmpty() && operation.fault) return failure(operation.fault.code, operation.fault.message);
    }
    const first = this.nodeOf(a);
    const secondNode = b === undefined ? NONE : this.nodeOf(b);
    const thirdNode = c === undefined ? NONE : this.nodeOf(c);
    return this.own(this.network.define(this.network.allocate(), operation, first, secondNode, thirdNode));
  }

  nodeOf(outcome: Outcome): number {
    if (typeof outcome === 'number') return outcome;
    return this.leaf(isFailure(outcome) ? faultLeaf(outcome) : constantLeaf(outcome));
  }

  leaf(leaf: Leaf): number {
    return this.own(this.network.defineLeaf(this.network.allocate(), leaf));
  }

  assume(condition: Amount): number {
    return this.own(this.network.assume(this.nodeOf(condition)));
  }

  /** A cell shows the first warning that it gets. */
  warn(message: string): void {
    this.warning ??= message;
  }

  meet(meeting: Meeting): void {
    if ((this.meetings ??= []).length < MOST_MEETINGS) this.meetings.push(meeting);
  }

  /** Those since it was last asked. */
  takeMeetings(): readonly Meeting[] {
    const taken = this.meetings ?? NO_MEETINGS;
    this.meetings = undefined;
    return taken;
  }

  private own(node: number): number {
    this.nodes = this.lists.prepend(node, this.nodes);
    return node;
  }
}
