import { Interval } from '../../interval/interval';
import { lengthened } from '../../solver/network/columns';
import { EDGES, NONE, userOf } from '../../solver/network/graph';
import { evaluate, type Operation } from '../../solver/operations/operation';
import type { Model } from '../model';

/** What has been proved of one node by itself. */
export interface OwnFacts {
  rangeOf(node: number): Interval;
  isDefined(node: number): boolean;
  attainedBy(node: number): readonly [number, number] | undefined;
}

/** The ends that solutions reach, and the node at whose extremes they do. */
export interface Reach {
  readonly attained: [number, number];
  readonly source: number;
  readonly isReversed: boolean;
}

/** The range, and then an enclosure of the value at each of the source's two extremes. */
const BOUNDS = 6;

const [own, image, ...operands] = Array.from({ length: 2 + EDGES }, () => new Interval());

/** Carries what is proved of a cell on to those that use it, when they are read. */
export class Outlook {
  private seenIn = new Int32Array(0);
  private bounds = new Float64Array(0);
  private doubtful = new Uint8Array(0);
  private sources = new Int32Array(0);

  constructor(
    private readonly model: Model,
    private readonly facts: OwnFacts,
  ) {}

  /** Call when more is known of a node. */
  outdate(start: number): void {
    const { firstUse, nextUse } = this.model.network.graph;
    const waiting = [start];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (!this.isCurrent(node)) continue;
      this.seenIn[node] = 0;
      for (let edge = firstUse[node]; edge !== NONE; edge = nextUse[edge]) waiting.push(userOf(edge));
    }
  }

  rangeOf(node: number): Interval {
    this.update(node);
    return this.read(node, 0, new Interval());
  }

  isDoubtful(node: number): boolean {
    if (!this.model.network.isDoubtful(node)) return false;
    this.update(node);
    return this.doubtful[node] === 1;
  }

  /** Of a node that has been searched, or is a function of one that has. */
  reachOf(node: number): Reach | undefined {
    this.update(node);
    const source = this.sources[node];
    if (source === NONE) return undefined;
    const [first, second] = [1, 2].map((place) => this.read(node, place, new Interval()));
    const isReversed = second.hi < first.hi;
    return { attained: isReversed ? [second.hi, first.lo] : [first.hi, second.lo], source, isReversed };
  }

  private update(node: number): void {
    if (this.isCurrent(node)) return;
    const { graph } = this.model.network;
    this.seenIn = lengthened(this.seenIn, graph.extent);
    this.bounds = lengthened(this.bounds, graph.extent, BOUNDS);
    this.doubtful = lengthened(this.doubtful, graph.extent);
    this.sources = lengthened(this.sources, graph.extent);
    graph.walkCone(node, this.isSettled, this.visit);
    if (!this.isCurrent(node)) this.visit(node);
  }

  private isCurrent(node: number): boolean {
    return this.seenIn[node] === this.model.network.epoch;
  }

  /** Nothing can be added to an exact range, so what it is computed from need not be looked at. */
  private readonly isSettled = (node: number): boolean => this.isCurrent(node) || this.model.survey.isExact(node);

  private readonly visit = (node: number): void => {
    const { network, survey } = this.model;
    const operation = survey.isExact(node) ? undefined : network.graph.operations[node];
    const range = this.facts.rangeOf(node);
    let isDoubtful = network.isDoubtful(node) && !this.facts.isDefined(node);
    this.sources[node] = NONE;
    if (operation) {
      const args = network.graph.argsOf(node);
      let doubts = 0;
      args.forEach((arg, k) => {
        if (!this.isCurrent(arg)) this.visit(arg);
        doubts |= this.doubtful[arg] << k;
      });
      args.forEach((arg, k) => this.read(arg, 0, operands[k]));
      isDoubtful = evaluate(operation, own, operands[0], operands[1], operands[2], doubts) && isDoubtful;
      range.intersect(own);
      this.inherit(node, operation, args);
    }
    const attained = this.facts.attainedBy(node);
    if (attained && !(this.sources[node] !== NONE && this.reachesFarther(node, attained))) {
      this.sources[node] = node;
      this.write(node, 1, image.set(range.lo, Math.max(attained[0], range.lo)));
      this.write(node, 2, image.set(Math.min(attained[1], range.hi), range.hi));
    }
    this.write(node, 0, range);
    this.doubtful[node] = Number(isDoubtful);
    this.seenIn[node] = network.epoch;
  };

  private reachesFarther(node: number, [least, greatest]: readonly [number, number]): boolean {
    const [first, second] = [this.read(node, 1, own), this.read(node, 2, image)];
    return Math.max(first.lo - second.hi, second.lo - first.hi) > greatest - least;
  }

  /** Where all else is constant, the solutions that reach one argument's ends give two values of the result. */
  private inherit(node: number, operation: Operation, args: readonly number[]): void {
    const { leaves } = this.model.network.graph;
    const varying = args.filter((arg) => leaves[arg]?.role !== 'constant');
    const [arg] = varying;
    if (varying.length !== 1 || this.sources[arg] === NONE || args.some((each) => each !== arg && this.doubtful[each]))
      return;
    for (const place of [1, 2]) {
      this.read(arg, place, operands[args.indexOf(arg)]);
      if (evaluate(operation, image, operands[0], operands[1], operands[2], 0)) return;
      this.write(node, place, image);
    }
    this.sources[node] = this.sources[arg];
  }

  private read(node: number, place: number, out: Interval): Interval {
    return out.set(this.bounds[BOUNDS * node + 2 * place], this.bounds[BOUNDS * node + 2 * place + 1]);
  }

  private write(node: number, place: number, { lo, hi }: Interval): void {
    this.bounds[BOUNDS * node + 2 * place] = lo;
    this.bounds[BOUNDS * node + 2 * place + 1] = hi;
  }
}
