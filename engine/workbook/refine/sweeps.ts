import { groupsOf } from '../../solver/affine/groups';
import type { Effort } from '../../solver/affine/quest';
import { sweep } from '../../solver/affine/sweep';
import type { Crew, Handover } from '../../solver/parallel/crew';
import { packSweep } from '../../solver/parallel/errand';
import { gathered, type Work } from '../../solver/work';
import type { Model } from '../model';
import { Cores } from './cores';
import { factOf, type Proofs, type RangeFact } from './proofs';

/** A sweep of no more than about this many levels of formulas, over all its nodes, closes their ends to the last digit. */
const MOST_THOROUGH = 5000;

/** Tries the cheap proof on many nodes at once. */
export class Sweeps {
  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly precision: number,
    private readonly crew?: Crew,
  ) {}

  /** Passes over those that assumptions bear on, or that something has been tried on. */
  *over(nodes: readonly number[]): Work {
    const { proofs } = this;
    const cores = new Cores(this.model, (node) => proofs.isClosed(node));
    const open = yield* gathered(nodes, (node) => (this.isSuited(node) ? node : undefined));
    yield* gathered(open, (node) => cores.seekUnder(node));
    yield* this.run(cores.found);
    // A steep function of a tight range may not be tight itself.
    const hopeful = cores.restingOn((core) => proofs.isClosed(core));
    yield* this.run(open.filter((node) => hopeful.has(node)));
  }

  private isSuited(node: number): boolean {
    const { proofs } = this;
    return !proofs.ranges.get(node) && proofs.isFree(node) && !proofs.isClosed(node) && !proofs.rangeOf(node).isEmpty();
  }

  private *run(candidates: readonly number[]): Work {
    const { graph } = this.model.network;
    const nodes = yield* gathered([...new Set(candidates)], (node) => (this.isSuited(node) ? node : undefined));
    const levels = nodes.reduce((sum, node) => sum + graph.rank[node], 0);
    const effort: Effort = { precision: this.precision, isThorough: levels <= MOST_THOROUGH };
    const handovers = groupsOf(graph, nodes).map((group): Handover => ({
      work: sweep(graph, group, effort, (node, { isDefined, ...fact }) => this.record(node, fact, isDefined)),
      pack: () => packSweep(graph, group, effort),
      onReport: ({ ranges }) => ranges.forEach((each) => this.record(each.node, factOf(each), each.isDefined)),
    }));
    if (this.crew) yield* this.crew.share(handovers);
    else for (const { work } of handovers) yield* work;
  }

  private record(node: number, fact: Omit<RangeFact, 'isFinal'>, isDefined = false): void {
    const { proofs } = this;
    if (isDefined && proofs.isDoubtful(node)) proofs.definedness.recorder(node)({ state: 'defined' });
    if (!proofs.ranges.get(node)?.isFinal) proofs.ranges.recorder(node)({ ...fact, isFinal: fact.tight === true });
  }
}
