import { Interval } from '../../interval/interval';
import { lengthened } from '../../solver/network/columns';
import { EDGES } from '../../solver/network/graph';
import { evaluate } from '../../solver/operations/operation';
import type { Model } from '../model';
import { Freshness } from './freshness';

/** What has been proved of one node by itself. */
export interface OwnFacts {
  rangeOf(node: number): Interval;
  isDefined(node: number): boolean;
}

const [own, ...operands] = Array.from({ length: 1 + EDGES }, () => new Interval());

/** Carries the range that is proved of a cell on to those that use it, when they are read. */
export class Outlook {
  private readonly fresh: Freshness;
  private bounds = new Float64Array(0);
  private doubtful = new Uint8Array(0);

  constructor(
    private readonly model: Model,
    private readonly facts: OwnFacts,
  ) {
    this.fresh = new Freshness(model.network);
  }

  /** Call when more is known of a node. */
  outdate(node: number): void {
    this.fresh.remove(node);
  }

  rangeOf(node: number): Interval {
    this.update(node);
    return this.read(node, new Interval());
  }

  isDoubtful(node: number): boolean {
    if (!this.model.network.isDoubtful(node)) return false;
    this.update(node);
    return this.doubtful[node] === 1;
  }

  private update(node: number): void {
    if (this.fresh.has(node)) return;
    const { graph } = this.model.network;
    this.bounds = lengthened(this.bounds, graph.extent, 2);
    this.doubtful = lengthened(this.doubtful, graph.extent);
    graph.walkCone(node, this.isSettled, this.visit);
    if (!this.fresh.has(node)) this.visit(node);
  }

  /** Nothing can be added to an exact range, so what it is computed from need not be looked at. */
  private readonly isSettled = (node: number): boolean => this.fresh.has(node) || this.model.survey.isExact(node);

  private readonly visit = (node: number): void => {
    const { network, survey } = this.model;
    const operation = survey.isExact(node) ? undefined : network.graph.operations[node];
    const range = this.facts.rangeOf(node);
    let isDoubtful = network.isDoubtful(node) && !this.facts.isDefined(node);
    if (operation) {
      let doubts = 0;
      network.graph.argsOf(node).forEach((arg, k) => {
        if (!this.fresh.has(arg)) this.visit(arg);
        doubts |= this.doubtful[arg] << k;
        this.read(arg, operands[k]);
      });
      isDoubtful = evaluate(operation, own, operands[0], operands[1], operands[2], doubts) && isDoubtful;
      range.intersect(own);
    }
    this.bounds[2 * node] = range.lo;
    this.bounds[2 * node + 1] = range.hi;
    this.doubtful[node] = Number(isDoubtful);
    this.fresh.add(node);
  };

  private read(node: number, out: Interval): Interval {
    return out.set(this.bounds[2 * node], this.bounds[2 * node + 1]);
  }
}
