import type { Interval } from '../../interval/interval';
import { Heap } from '../heap';
import { middlesOf, pack, unpack, type Box } from './box';
import { chooseCut, type Cut } from './branching';
import type { Contractor, Region } from './contractors/contractor';
import { keepingTheLeast } from './contractors/recipes';
import { Measure } from './measure';
import { obstacleIn, type Obstacle } from './obstacle';
import type { Problem } from './problem';
import { WitnessFinder } from './witness';
import type { Solution } from './solution';

/** After this many boxes that doubles cannot split, more of them will not help. */
const MOST_STUCK = 32;
const LONGEST_PAUSE = 16;

/** What is already known to hold an input's or unknown's value in every solution, by node. */
export type Hints = (node: number) => Interval | undefined;

/** Nothing if the hints leave no room. */
export function boxWithin({ axes }: Problem, hints: Hints): Box | undefined {
  const box = axes.map(({ variable, domain }) => domain.outer.clone().intersect(hints(variable.node) ?? domain.outer));
  return box.some((side) => side.isEmpty()) ? undefined : box;
}

/** What is kept for each problem. Every region of it is unpacked into the one box. */
interface Tools {
  readonly box: Box;
  readonly measure: Measure;
  readonly contract: Contractor;
  readonly finder: WitnessFinder;
}

interface Waiting {
  readonly tools: Tools;
  readonly bounds: Float64Array;
  readonly bound: number;
  readonly depth: number;
  /** Missing until the region has been contracted. */
  readonly cut?: Cut;
}

/** Branch and bound towards the least value of an objective, always at the region with the lowest bound. */
export class Descent {
  /** The proved solution with the least objective so far. */
  best?: Solution;
  /** A solution counts as better only by more than this. The bound may then stay this far below the truth. */
  slack = 0;
  steps = 0;
  /** The lowest bound among what has been set aside. */
  private floor = Infinity;
  private stuck = 0;
  private lowestStuck?: Waiting;
  private misses = 0;
  private pause = 0;
  private readonly regions = new Heap<Waiting>(
    (a, b) => a.bound < b.bound || (a.bound === b.bound && a.depth > b.depth),
  );

  /** Solutions whose objective is above `ceiling` are of no interest. */
  constructor(
    problems: readonly Problem[],
    hints: Hints,
    private readonly ceiling = Infinity,
  ) {
    for (const problem of problems) {
      const box = boxWithin(problem, hints);
      if (!box) continue;
      const measure = new Measure(problem);
      const tools = { box, measure, contract: keepingTheLeast(measure), finder: new WitnessFinder(problem) };
      this.regions.push({ tools, bounds: pack(box), bound: -Infinity, depth: 0 });
    }
  }

  /** No solution has a smaller objective. */
  get bound(): number {
    return Math.min(this.floor, this.regions.peek()?.bound ?? Infinity);
  }

  /** It is proved that there is no solution, or none up to the ceiling. */
  get isRefuted(): boolean {
    return this.regions.size === 0 && this.stuck === 0 && !this.best;
  }

  get isFinished(): boolean {
    const next = this.regions.peek();
    return !next || (this.stuck >= MOST_STUCK && next.bound >= this.floor);
  }

  /** The region that holds the bound down. */
  obstacle(): Obstacle | undefined {
    const [next, stuck] = [this.regions.peek(), this.lowestStuck];
    const lowest = stuck && !(next && next.bound < stuck.bound) ? stuck : next;
    if (!lowest) return undefined;
    unpack(lowest.tools.box, lowest.bounds);
    return obstacleIn(lowest.tools.measure.problem, lowest.tools.box);
  }

  /** Takes a solution that was found by other means, if it is the best so far. */
  offer(solution: Solution): boolean {
    const isBetter = !this.best || solution.value.hi < this.best.value.hi;
    if (isBetter) this.best = solution;
    return isBetter;
  }

  step(): void {
    const region = this.regions.pop();
    if (!region) return;
    this.steps++;
    const { tools, bounds, cut } = region;
    for (const side of cut?.sides ?? [undefined]) {
      unpack(tools.box, bounds);
      if (cut && side) tools.box[cut.axis].copy(side);
      this.explore(tools, region.bound, region.depth + 1);
    }
  }

  private explore(tools: Tools, inherited: number, depth: number): void {
    const { box, measure, contract } = tools;
    const cutoff = this.best ? this.best.value.hi - this.slack : Infinity;
    const region: Region = { box, bound: inherited, ceiling: Math.min(cutoff, this.ceiling) };
    const isLeft = inherited < cutoff && contract(region) !== 'emptied';
    // Whatever the contractor cut away lies above the cutoff.
    this.floor = Math.min(this.floor, cutoff);
    if (!isLeft) return;
    const cut = chooseCut(measure, region, depth);
    this.lookForWitness(tools, region, !cut);
    const waiting = { tools, bounds: pack(box), bound: region.bound, depth, cut };
    if (cut) return this.regions.push(waiting);
    this.stuck++;
    this.floor = Math.min(this.floor, region.bound);
    if (!this.lowestStuck || region.bound < this.lowestStuck.bound) this.lowestStuck = waiting;
  }

  private lookForWitness({ measure, finder }: Tools, { box, lead }: Region, isLastChance: boolean): void {
    const isHopeless = (lead?.promise ?? -Infinity) >= (this.best?.value.hi ?? Infinity) - this.slack / 100;
    if (!isLastChance && (isHopeless || this.pause-- > 0)) return;
    const found = (lead && finder.near(lead.point)) ?? finder.near(middlesOf(box));
    if (found && this.offer(found)) this.misses = 0;
    else if (measure.open.length > 0) this.pause = Math.min(LONGEST_PAUSE, this.misses++ >> 1);
  }
}
