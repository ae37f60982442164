import { Interval } from '../../interval/interval';
import type { FreeLeaf } from '../../solver/leaf';
import { lengthened } from '../../solver/network/columns';
import { EDGES, NONE } from '../../solver/network/graph';
import { evaluate, type Operation } from '../../solver/operations/operation';
import type { Extreme } from '../../solver/search/binding';
import type { RangeEstimate } from '../../solver/search/range-search';
import { isOneNumber } from '../../solver/search/tightness';
import type { Model } from '../model';
import { Freshness } from './freshness';

/** The lowest and the highest. */
export type Extremes = readonly (Extreme | undefined)[];

/** What a search of one node has reached. */
export interface Reached extends Partial<Pick<RangeEstimate, 'attained' | 'tight'>> {
  readonly outer: Interval;
  /** Worked out when they are asked for, unless a search did not keep its witnesses. */
  readonly extremes?: () => Extremes | undefined;
}

/** 0 is the low end, and 1 the high one. */
const ENDS = [0, 1] as const;

/** Where a node's ends come from. */
const [NOWHERE, SEARCH, LEAF, ARGUMENTS] = [0, 1, 2, 3];

/** A search may give the ends of a range this thin in either order. */
const THIN = 1e-9;

const [image, low, high, ...operands] = Array.from({ length: 3 + EDGES }, () => new Interval());

/**
 * Values that a node is proved to take, from those that its arguments do. If they share no input, any solution of one
 * goes with any of another. So a product of tight factors is tight, with no search of its own.
 */
export class Attainments {
  private readonly fresh: Freshness;
  private origins = new Uint8Array(0);
  /** For each end, an enclosure of the value there. */
  private bounds = new Float64Array(0);
  /** For each end, bit k says which end of argument k gives it. */
  private picks = new Uint8Array(0);
  private laggards = new Int32Array(0);

  constructor(
    private readonly model: Model,
    private readonly reachedBy: (node: number) => Reached | undefined,
  ) {
    this.fresh = new Freshness(model.network);
  }

  /** Call when more is known of a node. */
  outdate(node: number): void {
    this.fresh.remove(node);
  }

  /** Some value is at most the first, and some at least the second. Nothing unless its arguments add to its own search. */
  of(node: number): [number, number] | undefined {
    this.update(node);
    return this.origins[node] === ARGUMENTS ? [this.read(node, 0, low).hi, this.read(node, 1, high).lo] : undefined;
  }

  /** A node under this one whose search is not tight, or NONE. */
  laggardOf(node: number): number {
    this.update(node);
    return this.laggards[node];
  }

  extremesOf(node: number): Extremes | undefined {
    this.update(node);
    const extremes = ENDS.map((end) => this.extremeOf(node, end));
    return extremes.includes(undefined) ? undefined : extremes;
  }

  private extremeOf(root: number, rootEnd: number): Extreme | undefined {
    const { graph } = this.model.network;
    const [values, binding] = [new Map<number, number>(), new Set<number>()];
    const waiting = [[root, rootEnd]];
    for (const [node, end] of waiting) {
      const leaf = graph.leaves[node];
      if (this.origins[node] === ARGUMENTS) {
        graph.argsOf(node).forEach((arg, k) => waiting.push([arg, (this.picks[2 * node + end] >> k) & 1]));
      } else if (this.origins[node] === SEARCH) {
        const extreme = this.reachedBy(node)?.extremes?.()?.[end];
        if (!extreme) return undefined;
        for (const [each, value] of extreme.values) values.set(each, value);
        for (const each of extreme.binding) binding.add(each);
      } else if (leaf?.role === 'input') {
        values.set(node, (end === 0 ? leaf.min : leaf.max)?.toNumber() ?? NaN);
        binding.add(node);
      }
    }
    return { values, binding: [...binding] };
  }

  private update(node: number): void {
    if (this.fresh.has(node)) return;
    const { graph } = this.model.network;
    this.origins = lengthened(this.origins, graph.extent);
    this.bounds = lengthened(this.bounds, graph.extent, 4);
    this.picks = lengthened(this.picks, graph.extent, 2);
    this.laggards = lengthened(this.laggards, graph.extent);
    graph.walkCone(node, this.isSettled, this.visit);
    if (!this.fresh.has(node)) this.visit(node);
  }

  private isComposed(node: number): boolean {
    return this.model.survey.hasIndependentArgs(node) && !this.reachedBy(node)?.tight;
  }

  private readonly isSettled = (node: number): boolean => this.fresh.has(node) || !this.isComposed(node);

  private readonly visit = (node: number): void => {
    const { network, survey } = this.model;
    const [operation, leaf] = [network.graph.operations[node], network.graph.leaves[node]];
    this.origins[node] = NOWHERE;
    this.laggards[node] = NONE;
    if (operation && this.isComposed(node)) this.takeFromArgs(node, operation);
    else if (leaf?.role === 'input' && !survey.isConstrained(node)) this.takeFromLimits(node, leaf);
    else if (leaf?.role === 'constant' && !leaf.scalar.doubtful)
      this.write(node, LEAF, leaf.scalar.range, leaf.scalar.range);
    const reached = this.reachedBy(node);
    if (reached) this.takeFromSearch(node, reached);
    this.fresh.add(node);
  };

  private takeFromLimits(node: number, { min, max, integer }: FreeLeaf): void {
    if (min && max && !integer) this.write(node, LEAF, min.enclose(low), max.enclose(high));
  }

  private takeFromSearch(node: number, { outer, attained, tight }: Reached): void {
    if (!attained) return;
    const [least, greatest] = attained;
    const isOutdone = this.read(node, 1, high).lo - this.read(node, 0, low).hi > greatest - least;
    if (this.origins[node] !== NOWHERE && isOutdone) return;
    const isThin = isOneNumber(outer, THIN) || (outer.contains(0) && outer.width() <= THIN);
    if (isThin) this.write(node, SEARCH, outer, outer);
    else
      this.write(
        node,
        SEARCH,
        low.set(Math.min(outer.lo, least), least),
        high.set(greatest, Math.max(outer.hi, greatest)),
      );
    this.laggards[node] = tight ? NONE : node;
  }

  /** Tries each way to put the arguments at their ends. */
  private takeFromArgs(node: number, operation: Operation): void {
    const { graph } = this.model.network;
    const args = graph.argsOf(node);
    for (const arg of args) if (!this.fresh.has(arg)) this.visit(arg);
    if (args.some((arg) => this.origins[arg] === NOWHERE)) return;
    const constants = args.reduce((bits, arg, k) => bits | (Number(graph.leaves[arg]?.role === 'constant') << k), 0);
    let isFirst = true;
    for (let pick = 0; pick < 1 << args.length; pick++) {
      if (pick & constants) continue;
      args.forEach((arg, k) => this.read(arg, (pick >> k) & 1, operands[k]));
      if (evaluate(operation, image, operands[0], operands[1], operands[2], 0)) continue;
      if (isFirst || image.hi < low.hi) this.picks[2 * node] = pick;
      if (isFirst || image.lo > high.lo) this.picks[2 * node + 1] = pick;
      if (this.picks[2 * node] === pick) low.copy(image);
      if (this.picks[2 * node + 1] === pick) high.copy(image);
      isFirst = false;
    }
    if (isFirst) return;
    this.write(node, ARGUMENTS, low, high);
    this.laggards[node] = Math.max(...args.map((arg) => this.laggards[arg]));
  }

  private read(node: number, end: number, out: Interval): Interval {
    return out.set(this.bounds[4 * node + 2 * end], this.bounds[4 * node + 2 * end + 1]);
  }

  private write(node: number, origin: number, lowest: Interval, highest: Interval): void {
    this.origins[node] = origin;
    this.bounds[4 * node] = lowest.lo;
    this.bounds[4 * node + 1] = lowest.hi;
    this.bounds[4 * node + 2] = highest.lo;
    this.bounds[4 * node + 3] = highest.hi;
  }
}
