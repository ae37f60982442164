import { Interval } from '../../interval/interval';
import type { Leaf } from '../leaf';
import { COPY } from '../operations/arithmetic';
import { CHOOSE } from '../operations/logic';
import type { Fault, Operation } from '../operations/operation';
import { lengthened } from './columns';
import { ANY_FIRED, BLOCKED, Domains, DOUBTFUL, fired, PRESSED, VOID } from './domains';
import { ForwardPass } from './forward-pass';
import { EDGES, Graph, NONE, userOf } from './graph';
import { Propagator } from './propagator';

const scratch = new Interval();

/**
 * A constraint network that stays 2B-consistent as it is edited. Make changes, then `settle`, which
 *
 * 1. retracts: resets each variable whose domain may owe something to a changed constraint;
 * 2. narrows the active nodes, those that an assumption rests on, by the agenda of pairs;
 * 3. evaluates the other nodes that are affected. They cannot narrow anything, so each is revised once.
 */
export class Network {
  readonly graph = new Graph((node, activityChanged) => this.onSupport(node, activityChanged));
  /** Counts the calls of `settle`. */
  epoch = 0;
  /** The epoch in which each node, or a constraint on it, last changed. */
  changedIn = new Int32Array(0);
  /** The assumptions of components in conflict. */
  readonly blocked = new Set<number>();

  private readonly domains = new Domains();
  private readonly propagator: Propagator;
  private readonly forward: ForwardPass;
  private wasReset = new Uint8Array(0);
  /** One node of each component that has crawled. */
  private readonly crawlers: number[] = [];
  private readonly toRetract: number[] = [];
  private readonly released: number[] = [];

  /** `w` is the relative move below which a slowly converging loop is left as it is. */
  constructor(w: number) {
    this.propagator = new Propagator(this.graph, this.domains, w);
    this.forward = new ForwardPass(this.graph, this.domains, this.propagator);
  }

  /** A node that has yet to be defined. */
  allocate(): number {
    const node = this.graph.allocate();
    if (node >= this.changedIn.length) this.reserve(node + 1);
    return node;
  }

  reserve(nodes: number): void {
    this.graph.reserve(nodes);
    this.domains.reserve(nodes);
    this.forward.reserve(nodes);
    this.changedIn = lengthened(this.changedIn, nodes);
    this.wasReset = lengthened(this.wasReset, nodes);
  }

  define(node: number, operation: Operation, a: number, b = NONE, c = NONE): number {
    this.willChange(node);
    this.graph.define(node, operation, undefined, a, b, c);
    return node;
  }

  defineLeaf(node: number, leaf: Leaf): number {
    this.willChange(node);
    this.graph.define(node, undefined, leaf, NONE, NONE, NONE);
    return node;
  }

  /** Holds a condition true in every solution, until the node that is returned is released. */
  assume(condition: number): number {
    const node = this.define(this.allocate(), COPY, condition);
    this.graph.setAssumed(node, true);
    return node;
  }

  /** Its users must be released or defined anew before the next `settle`. */
  release(node: number): void {
    this.willChange(node);
    this.graph.setAssumed(node, false);
    this.graph.define(node, undefined, undefined, NONE, NONE, NONE);
    this.released.push(node);
  }

  /**
   * Brings every domain up to date, and returns the number of pairs revised. Step 3 leaves off after `eagerNodes`. Any
   * other node is then evaluated when it is read, or by `catchUp`, which the next change calls if nobody has.
   */
  settle(eagerNodes = Infinity): number {
    return this.update(() => this.retract(), eagerNodes);
  }

  get isBehind(): boolean {
    return this.forward.isBehind;
  }

  catchUp(): void {
    this.forward.catchUp();
  }

  /** All the pairs revised so far. */
  get revisions(): number {
    return this.propagator.revisions;
  }

  /** Sets aside the assumptions joined to this one, which a search has proved to be in conflict. */
  block(assumption: number): void {
    this.update(() => this.restart(this.graph.componentOf(assumption), BLOCKED));
  }

  /**
   * IP_3: adds the constraint that an active node lies in `domain`, and returns whether the network stays consistent.
   * A probe is then undone from the trail; a cut stays.
   */
  restrict(node: number, domain: Interval, as: 'probe' | 'cut'): boolean {
    this.catchUp();
    this.propagator.begin();
    this.propagator.press(node, domain);
    const consistent = this.propagator.run() === NONE;
    this.propagator.abandon();
    if (as === 'probe') this.domains.undo();
    else this.domains.keep();
    return consistent;
  }

  rangeOf(node: number, out = new Interval()): Interval {
    return this.domains.read(this.current(node), out);
  }

  /** Its value with every input at nominal; NaN if it has none, or depends on an unknown. */
  nominalOf(node: number): number {
    return this.forward.nominals[this.current(node)];
  }

  isDoubtful(node: number): boolean {
    return (this.domains.flags[this.current(node)] & DOUBTFUL) !== 0;
  }

  isBlocked(node: number): boolean {
    return (this.domains.flags[this.current(node)] & BLOCKED) !== 0;
  }

  isVoid(assumption: number): boolean {
    return (this.domains.flags[this.current(assumption)] & VOID) !== 0;
  }

  /** The argument that makes a node undefined, or doubtful; NONE if the cause lies in the node itself. */
  sourceOfDoubt(node: number): number {
    let args = this.graph.argsOf(node);
    if (this.graph.operations[node] === CHOOSE) {
      const condition = this.rangeOf(args[0]);
      args = args.filter((_, k) => k === 0 || condition.contains(2 - k));
    }
    const isEmpty = (variable: number): boolean => this.rangeOf(variable).isEmpty();
    return args.find(isEmpty(node) ? isEmpty : (arg) => this.isDoubtful(arg)) ?? NONE;
  }

  /** The error of a node that is itself the cause of doubt. */
  faultOf(node: number): Fault {
    const leaf = this.graph.leaves[node];
    const fault = leaf?.role === 'fault' ? leaf.fault : this.graph.operations[node]?.fault;
    return fault ?? { code: '#NUM!', message: 'The formula has no value.' };
  }

  /** The same node, once it is up to date. */
  private current(node: number): number {
    if (this.forward.isBehind) this.forward.serve(node);
    return node;
  }

  private update(prepare: () => void, eagerNodes = Infinity): number {
    const { propagator } = this;
    this.catchUp();
    const revisionsBefore = propagator.revisions;
    this.graph.repairRanks();
    propagator.begin();
    prepare();
    this.narrow();
    this.repeatCrawls();
    this.forward.run(eagerNodes);
    for (const node of this.released.splice(0)) this.graph.recycle(node);
    this.epoch++;
    return propagator.revisions - revisionsBefore;
  }

  private willChange(node: number): void {
    this.catchUp();
    this.changedIn[node] = this.epoch + 1;
    this.forward.noteEdit(node);
    if (this.graph.support[node] === 0 && (this.domains.flags[node] & (ANY_FIRED | BLOCKED)) === 0) return;
    this.toRetract.push(node);
    // The edges are about to go, and with them the record of what they narrowed.
    this.retractArgs(node);
  }

  private onSupport(node: number, activityChanged: boolean): void {
    this.changedIn[node] = this.epoch + 1;
    if (activityChanged) this.toRetract.push(node);
  }

  private retractArgs(node: number): void {
    const { flags } = this.domains;
    for (let k = 0; k < EDGES; k++) {
      const arg = this.graph.args[EDGES * node + k];
      // An edit anywhere in a conflict may have mended it, so all of it is tried again.
      if (arg !== NONE && (flags[node] & fired(k) || flags[arg] & BLOCKED)) this.toRetract.push(arg);
    }
  }

  /** Resets the changed nodes, and then whatever a reset node has narrowed: its results, and the arguments it fired at. */
  private retract(): void {
    const { toRetract, wasReset } = this;
    const { firstUse, nextUse, support } = this.graph;
    for (let node = toRetract.pop(); node !== undefined; node = toRetract.pop()) {
      if (wasReset[node]) continue;
      wasReset[node] = 1;
      this.retractArgs(node);
      this.reset(node, 0);
      for (let edge = firstUse[node]; edge !== NONE; edge = nextUse[edge]) {
        if (support[userOf(edge)] > 0) toRetract.push(userOf(edge));
      }
    }
    for (const node of this.domains.touched) wasReset[node] = 0;
  }

  private reset(node: number, standing: number): void {
    const { graph, domains } = this;
    const leaf = graph.leaves[node];
    if (domains.flags[node] & BLOCKED) this.blocked.delete(node);
    if (standing & BLOCKED && graph.assumptions.has(node)) this.blocked.add(node);
    domains.touch(node);
    if (leaf) domains.write(node, scratch.set(leaf.lo, leaf.hi), standing | (leaf.role === 'fault' ? DOUBTFUL : 0));
    else if (graph.assumptions.has(node) && standing === 0) domains.write(node, scratch.set(1, 1), PRESSED);
    else domains.write(node, scratch.setEntire(), standing | DOUBTFUL);
    if (graph.support[node] > 0) this.propagator.schedule(node);
  }

  private restart(component: readonly number[], standing: number): void {
    for (const node of component) {
      this.changedIn[node] = this.epoch + 1;
      // An error stays one, whatever conflict is found round it.
      this.reset(node, standing === BLOCKED ? BLOCKED | (this.domains.flags[node] & VOID) : standing);
    }
  }

  private narrow(): void {
    // With its assumptions set aside, a component shows which of them are errors and not parties to a conflict.
    for (const component of this.propagateOrBlock()) {
      const errors = component.filter((node) => this.graph.assumptions.has(node) && this.rangeOf(node).isEmpty());
      if (errors.length === 0) continue;
      this.restart(component, 0);
      for (const node of errors) this.reset(node, VOID);
    }
    this.propagateOrBlock();
  }

  /** Where a crawl is cut off depends on how it was reached. So whenever its component changes, that is run again alone, from the start. */
  private repeatCrawls(): void {
    const { graph, propagator } = this;
    const waiting = new Set([...this.crawlers.splice(0), ...propagator.crawlers]);
    if (waiting.size === 0) return;
    const touched = new Set(this.domains.touched);
    for (const crawler of waiting) {
      const component = graph.componentOf(crawler);
      for (const node of component) waiting.delete(node);
      if (component.some((node) => touched.has(node)) && !this.isBlocked(crawler)) {
        propagator.begin();
        this.restart(component, 0);
        this.narrow();
        if (propagator.crawlers.length === 0) continue;
      }
      if (component.length > 0) this.crawlers.push(crawler);
    }
  }

  private propagateOrBlock(): number[][] {
    const failed: number[][] = [];
    for (let node = this.propagator.run(); node !== NONE; node = this.propagator.run()) {
      const component = this.graph.componentOf(node);
      this.restart(component, BLOCKED);
      failed.push(component);
    }
    return failed;
  }
}
