import { Interval } from '../../interval/interval';
import { Agenda } from './agenda';
import { lengthened } from './columns';
import { DOUBTFUL, type Domains } from './domains';
import { EDGES, NONE, userOf, type Graph } from './graph';
import type { Propagator } from './propagator';

const scratch = new Interval();

/**
 * Brings up to date the nominals, and the ranges of nodes that no assumption rests on. Each is revised once. A pass
 * that has been left off can serve single nodes out of turn, as long as the graph stays as it is.
 */
export class ForwardPass {
  nominals = new Float64Array(0);
  isBehind = false;
  private wasServed = new Uint8Array(0);
  private readonly agenda = new Agenda('ascending');
  private edited = new Int32Array(0);
  private editedCount = 0;
  private hasRun = false;

  constructor(
    private readonly graph: Graph,
    private readonly domains: Domains,
    private readonly propagator: Propagator,
  ) {}

  reserve(nodes: number): void {
    this.agenda.reserve(nodes);
    this.nominals = lengthened(this.nominals, nodes);
  }

  noteEdit(node: number): void {
    if (!this.hasRun) return;
    this.edited = lengthened(this.edited, this.editedCount + 1);
    this.edited[this.editedCount++] = node;
  }

  /** From the nodes that were edited, and those on the trail, which it clears. It leaves off after `most` nodes. */
  run(most: number): void {
    const { agenda } = this;
    if (this.hasRun) this.scheduleChanged();
    else this.evaluateAll();
    this.hasRun = true;
    this.domains.keep();
    for (let count = 0; count < most && !agenda.isEmpty; count++) this.revise(agenda.take());
    this.isBehind = !agenda.isEmpty;
    if (this.isBehind) this.wasServed = new Uint8Array(this.graph.extent);
  }

  /** Brings one node up to date, with all that it is computed from. */
  serve(root: number): void {
    const { agenda, wasServed } = this;
    const { rank } = this.graph;
    const isDone = (node: number): boolean => wasServed[node] !== 0 || rank[node] < agenda.nextRank;
    this.graph.walkCone(root, isDone, (node) => {
      if (agenda.has(node)) this.revise(node);
      wasServed[node] = 1;
    });
  }

  catchUp(): void {
    if (!this.isBehind) return;
    const { agenda, wasServed } = this;
    for (let node = agenda.take(); node !== NONE; node = agenda.take()) if (!wasServed[node]) this.revise(node);
    this.isBehind = false;
  }

  /** Most nodes of a new network come after their arguments, and that order is kinder to the cache than rank is. */
  private evaluateAll(): void {
    const { agenda } = this;
    const { args, extent, rank } = this.graph;
    for (let node = 1; node < extent; node++) {
      let isReady = true;
      for (let edge = EDGES * node; edge < EDGES * (node + 1); edge++)
        isReady &&= args[edge] < node && !agenda.has(args[edge]);
      if (isReady) this.evaluate(node);
      else agenda.add(node, rank[node]);
    }
  }

  private scheduleChanged(): void {
    const { agenda, domains, edited } = this;
    const { rank, support } = this.graph;
    for (let i = 0; i < this.editedCount; i++) agenda.add(edited[i], rank[edited[i]]);
    this.editedCount = 0;
    domains.touched.forEach((node, place) => {
      if (support[node] === 0) agenda.add(node, rank[node]);
      if (domains.hasMoved(place)) this.scheduleUsers(node);
    });
  }

  private scheduleUsers(node: number): void {
    const { firstUse, nextUse, rank } = this.graph;
    for (let edge = firstUse[node]; edge !== NONE; edge = nextUse[edge])
      this.agenda.add(userOf(edge), rank[userOf(edge)]);
  }

  private revise(node: number): void {
    if (this.evaluate(node)) this.scheduleUsers(node);
  }

  /** Returns whether it has moved. */
  private evaluate(node: number): boolean {
    const rangeMoved = this.graph.support[node] === 0 && this.updateRange(node);
    return this.updateNominal(node) || rangeMoved;
  }

  private updateRange(node: number): boolean {
    const operation = this.graph.operations[node];
    const leaf = this.graph.leaves[node];
    let doubtful = leaf?.role === 'fault';
    if (operation) doubtful = this.propagator.project(node, operation, scratch);
    else if (leaf) scratch.set(leaf.lo, leaf.hi);
    else scratch.setEntire();
    const flags = doubtful ? DOUBTFUL : 0;
    if (this.domains.flags[node] === flags && this.domains.holds(node, scratch)) return false;
    this.domains.write(node, scratch, flags);
    return true;
  }

  private updateNominal(node: number): boolean {
    const { nominals } = this;
    const { args, operations, leaves } = this.graph;
    const edge = EDGES * node;
    const operation = operations[node];
    const nominal = operation
      ? operation.value(nominals[args[edge]], nominals[args[edge + 1]], nominals[args[edge + 2]])
      : (leaves[node]?.nominal ?? NaN);
    if (Object.is(nominal, nominals[node])) return false;
    nominals[node] = nominal;
    return true;
  }
}
