import { Interval } from '../../interval/interval';
import { REFUSED } from '../../interval/library';
import { isFree } from '../leaf';
import { lengthened } from './columns';
import { EDGES, NONE } from './graph';
import type { Network } from './network';

/** An assumption bears on it. */
const CONSTRAINED = 1;
const IN_CONFLICT = 2;
/** A variable may occur twice in it, or its values have gaps: plain interval evaluation may then overestimate. */
const LOOSE = 4;
const HAS_UNKNOWN = 8;
/** Its own arguments may share a variable. Unlike the others, this is not passed on to its users. */
const ENTANGLED = 16;

/** The most that one operation rounds, relative to its result, unless it tells of more. */
const ROUNDING = 8 * Number.EPSILON;
const [own, slope, ...operands] = Array.from({ length: 2 + EDGES }, () => new Interval());

/** Assumptions that share variables, and so must be solved together. */
export interface Component {
  readonly assumptions: readonly number[];
  readonly unknowns: readonly number[];
  readonly inputs: readonly number[];
  readonly size: number;
  readonly changedIn: number;
}

/**
 * Facts about all that a node depends on. They are worked out when asked for and kept until the next edit, so that an
 * edit pays nothing for the cells that nobody looks at.
 */
export class Survey {
  private epoch = -1;
  private surveyedIn = new Int32Array(0);
  private traits = new Uint8Array(0);
  private newest = new Int32Array(0);
  /** The lowest and highest free leaf in each cone. Cones whose spans do not meet share no variable. */
  private span = new Int32Array(0);
  /** 64 bits for each cone, with one set for each free leaf, by its number. Cones with no bit in common share none either. */
  private leafBits = new Int32Array(0);
  /** Of a node that is not loose, about how far rounding may have put the ends of its range beyond the true ones. */
  private blur = new Float64Array(0);
  private components: Component[] = [];
  /** For an active node, one more than the place of its component in `components`; zero until that is found. */
  private placeOfComponent = new Int32Array(0);

  constructor(private readonly network: Network) {}

  /** The last epoch in which anything changed that can affect this node. */
  changedIn(node: number): number {
    this.survey(node);
    return this.newest[node];
  }

  isConstrained(node: number): boolean {
    return (this.survey(node) & CONSTRAINED) !== 0;
  }

  isInConflict(node: number): boolean {
    return this.network.blocked.size > 0 && (this.survey(node) & IN_CONFLICT) !== 0;
  }

  hasUnknown(node: number): boolean {
    return (this.survey(node) & HAS_UNKNOWN) !== 0;
  }

  /** Whether its 2B range is its true range, but for rounding that is slight beside it. */
  isExact(node: number): boolean {
    return !this.isConstrained(node) && this.isPlain(node);
  }

  /** Whether it would be exact if nothing were assumed. */
  isPlain(node: number): boolean {
    const { network } = this;
    if ((this.survey(node) & LOOSE) !== 0 || network.isDoubtful(node)) return false;
    if (isFree(network.graph.leaves[node])) return true;
    return network.rangeOf(node, own).isBounded() && this.blur[node] <= 1e-6 * own.width() + 1e-13 * own.magnitude();
  }

  /** Whether it is computed from arguments that can each be at any of their solutions, whatever the others are. */
  hasIndependentArgs(node: number): boolean {
    const { graph } = this.network;
    const traits = this.survey(node);
    if (!graph.operations[node] || (traits & ENTANGLED) !== 0) return false;
    if ((traits & CONSTRAINED) === 0) return true;
    return graph.argsOf(node).filter((arg) => graph.leaves[arg]?.role !== 'constant').length === 1;
  }

  componentOf(active: number): Component {
    this.refresh();
    if (this.placeOfComponent[active] > 0) return this.components[this.placeOfComponent[active] - 1];
    const { graph, changedIn } = this.network;
    const nodes = graph.componentOf(active);
    const component: Component = {
      assumptions: nodes.filter(
        (node) => graph.firstUse[node] === NONE && graph.assumptions.has(node) && !this.network.isVoid(node),
      ),
      unknowns: nodes.filter((node) => graph.leaves[node]?.role === 'unknown'),
      inputs: nodes.filter((node) => graph.leaves[node]?.role === 'input'),
      size: nodes.length,
      changedIn: nodes.reduce((newest, node) => Math.max(newest, changedIn[node]), 0),
    };
    const place = this.components.push(component);
    for (const node of nodes) this.placeOfComponent[node] = place;
    return component;
  }

  /** The components that bear on any of these nodes. */
  componentsUnder(roots: readonly number[]): Component[] {
    const { graph } = this.network;
    const found = new Set<Component>();
    const cone = new Set(roots.filter((root) => this.isConstrained(root)));
    for (const node of cone) {
      if (graph.support[node] > 0) found.add(this.componentOf(node));
      else for (const arg of graph.argsOf(node)) if (this.isConstrained(arg)) cone.add(arg);
    }
    return [...found];
  }

  /** The unknowns that a node is computed from. */
  unknownsUnder(root: number): number[] {
    const { graph } = this.network;
    const cone = new Set(this.hasUnknown(root) ? [root] : []);
    for (const node of cone) for (const arg of graph.argsOf(node)) if (this.hasUnknown(arg)) cone.add(arg);
    return [...cone].filter((node) => graph.leaves[node]);
  }

  private refresh(): void {
    if (this.epoch === this.network.epoch) return;
    this.epoch = this.network.epoch;
    const { extent } = this.network.graph;
    this.placeOfComponent = lengthened(this.placeOfComponent, extent);
    if (this.components.length > 0) this.placeOfComponent.fill(0);
    this.components = [];
    this.surveyedIn = lengthened(this.surveyedIn, extent);
    this.traits = lengthened(this.traits, extent);
    this.newest = lengthened(this.newest, extent);
    this.blur = lengthened(this.blur, extent);
    this.span = lengthened(this.span, extent, 2);
    this.leafBits = lengthened(this.leafBits, extent, 2);
  }

  private survey(root: number): number {
    this.refresh();
    if (!this.isSurveyed(root)) this.network.graph.walkCone(root, this.isSurveyed, this.visit);
    return this.traits[root];
  }

  private blurOf(node: number): number {
    const { network } = this;
    const { operations, leaves, args } = network.graph;
    const operation = operations[node];
    network.rangeOf(node, own);
    if (!operation) {
      if (leaves[node]?.role === 'constant') return own.width();
      return Number.isSafeInteger(own.lo) && Number.isSafeInteger(own.hi) ? 0 : Number.EPSILON * own.magnitude();
    }
    // A refused function gives all that it can ever be, as [−1, 1] for a sine. Those with exact values are then unbounded.
    if (REFUSED.length > 0 && !operation.exact) return Infinity;
    for (let k = 0; k < operation.arity; k++) network.rangeOf(args[EDGES * node + k], operands[k]);
    let blur = ROUNDING * own.magnitude();
    if (operation.slack && !own.isEmpty()) blur += operation.slack(operands[0], operands[1]);
    for (let k = 0; k < operation.arity; k++) {
      const carried = this.blur[args[EDGES * node + k]];
      if (carried === 0) continue;
      operation.slope(slope, k, own, operands[0], operands[1], operands[2]);
      blur += carried * Math.abs(slope.magnitude());
    }
    return blur;
  }

  private readonly isSurveyed = (node: number): boolean => this.surveyedIn[node] === this.epoch;

  private readonly visit = (node: number): void => {
    const { graph } = this.network;
    const { span, leafBits } = this;
    const leaf = graph.leaves[node];
    let traits = graph.operations[node]?.jumps ? LOOSE : 0;
    let newest = this.network.changedIn[node];
    let first = graph.extent;
    let last = NONE;
    let evens = 0;
    let odds = 0;
    if (isFree(leaf)) {
      traits = (leaf.integer ? LOOSE : 0) | (leaf.role === 'unknown' ? HAS_UNKNOWN : 0);
      first = last = node;
      if (node % 2 === 0) evens = 1 << ((node >> 1) % 32);
      else odds = 1 << ((node >> 1) % 32);
    }
    for (let edge = EDGES * node; edge < EDGES * (node + 1) && graph.args[edge] !== NONE; edge++) {
      const arg = graph.args[edge];
      traits |= this.traits[arg] & ~ENTANGLED;
      newest = Math.max(newest, this.newest[arg]);
      const sharesBit = ((evens & leafBits[2 * arg]) | (odds & leafBits[2 * arg + 1])) !== 0;
      if (sharesBit && span[2 * arg] <= last && first <= span[2 * arg + 1]) traits |= LOOSE | ENTANGLED;
      evens |= leafBits[2 * arg];
      odds |= leafBits[2 * arg + 1];
      first = Math.min(first, span[2 * arg]);
      last = Math.max(last, span[2 * arg + 1]);
    }
    if (graph.support[node] > 0) {
      traits |= CONSTRAINED | (this.network.isBlocked(node) ? IN_CONFLICT : 0);
      newest = Math.max(newest, this.componentOf(node).changedIn);
    }
    if ((traits & LOOSE) === 0) this.blur[node] = this.blurOf(node);
    this.surveyedIn[node] = this.epoch;
    this.traits[node] = traits;
    this.newest[node] = newest;
    span[2 * node] = first;
    span[2 * node + 1] = last;
    leafBits[2 * node] = evens;
    leafBits[2 * node + 1] = odds;
  };
}
