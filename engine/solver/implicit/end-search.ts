import { Interval } from '../../interval/interval';
import { Heap } from '../heap';
import type { Work } from '../work';
import type { Patch } from './cover';
import { enclose, type Enclosure, type Leads } from './enclosure';
import { centreOf, halvesOf, isThin, type Box, type Input } from './inputs';
import type { Assessment, Objective } from './objective';
import { strainsOver } from './strain';

/** Up to this many ports, each box gets a response of its own. */
const FEW_PORTS = 48;
/** A larger circuit gets only so many, where the search stalls. */
const MOST_RESPONSES = 8;
const MOST_BLIND_STEPS = 64;

/** A real part, and what it gives. */
export interface Witness {
  readonly inputs: readonly Input[];
  readonly part: Box;
  readonly x: Float64Array;
  readonly value: Interval;
  readonly size: number;
  readonly slopes?: readonly Interval[];
}

/** A patch with a side for each of an objective's inputs, and what is known of the objective there. */
export interface Start extends Patch {
  readonly assessment: Assessment;
}

interface Region {
  readonly box: Box;
  readonly range: Interval;
  readonly leads: Leads;
  /** How many inputs were free when its response was made. */
  readonly freeAtResponse: number;
  readonly cuts: number;
  /** It has been narrowed by fixing inputs, which is cheap and ends. */
  readonly isSliding?: boolean;
}

const freeIn = (box: Box): number => box.reduce((count, side) => count + Number(!isThin(side)), 0);

/**
 * Closes in on one end of an objective's range, and never branches on an unknown. Each input whose slope has one sign is
 * fixed at its end, which makes the other slopes sharper. A box is halved only where that stalls.
 */
export class EndSearch {
  best?: Witness;
  steps = 0;
  private readonly open = new Heap<Region>((a, b) => this.boundOf(a.range) < this.boundOf(b.range));
  private readonly isSmall: boolean;
  private closed = Infinity;
  private responses = 0;
  private blindSteps = 0;

  /** It minimises sign × objective. */
  constructor(
    private readonly objective: Objective,
    private readonly sign: 1 | -1,
    starts: readonly Start[],
  ) {
    this.isSmall = objective.circuit.wiring.ports.length <= FEW_PORTS;
    for (const { box, enclosure, assessment } of starts) {
      const leads = { guess: enclosure.centre.point.x, home: enclosure.region };
      this.advance({ box, range: new Interval(), leads, freeAtResponse: freeIn(box), cuts: 0 }, enclosure, assessment);
    }
  }

  /** No part gives less than this, and some part gives at most that. */
  get bound(): number {
    const next = this.open.peek();
    return Math.min(
      this.closed,
      next ? this.boundOf(next.range) : Infinity,
      this.best ? this.boundOf(this.best.value) : Infinity,
    );
  }

  get reached(): number {
    return this.best ? this.reachOf(this.best.value) : Infinity;
  }

  get isFinished(): boolean {
    const next = this.open.peek();
    return !next || this.boundOf(next.range) >= this.reached || this.blindSteps > MOST_BLIND_STEPS;
  }

  /** Whether a few cheap steps may close it to the last digit. */
  get isSliding(): boolean {
    return this.isSmall && this.open.peek()?.isSliding === true;
  }

  *step(): Work {
    const region = this.open.peek();
    if (!region) return;
    const { circuit, inputs } = this.objective;
    const { box, range, leads } = region;
    const enclosure = yield* enclose(circuit, box, leads);
    const strains = enclosure ? undefined : yield* strainsOver(circuit, box, leads.guess);
    this.open.pop();
    if (enclosure) this.advance(region, enclosure, this.objective.assess(box, enclosure, range));
    else {
      this.blindSteps++;
      this.split(region, halvesOf(inputs, box, strains));
    }
    // Where boxes have to be cut, their centres are poor witnesses.
    if (++this.steps >= 4 && (this.steps & (this.steps - 1)) === 0) yield* this.tryCorner();
  }

  private boundOf({ lo, hi }: Interval): number {
    return this.sign > 0 ? lo : -hi;
  }

  private reachOf({ lo, hi }: Interval): number {
    return this.sign > 0 ? hi : -lo;
  }

  private offer(box: Box, { centre }: Enclosure, { central, size, slopes }: Assessment): void {
    const { inputs } = this.objective;
    if (central && this.reachOf(central) < this.reached)
      this.best = { inputs, part: centreOf(inputs, box), x: centre.point.x, value: central, size, slopes };
  }

  private advance(region: Region, enclosure: Enclosure, assessment: Assessment): void {
    const { inputs } = this.objective;
    const { range, slopes } = assessment;
    this.offer(region.box, enclosure, assessment);
    if (!slopes?.every((slope) => slope.isBounded())) this.blindSteps++;
    if (this.boundOf(range) >= this.reached) return;
    const box = region.box.map((side, i) => {
      if (!slopes || isThin(side) || (slopes[i].lo < 0 && slopes[i].hi > 0)) return side;
      return inputs[i].endOf(side, this.sign > 0 ? slopes[i].lo < 0 : slopes[i].hi > 0);
    });
    const response = this.isSmall ? undefined : enclosure.response;
    const leads = { guess: enclosure.centre.point.x, home: region.leads.home, response };
    const next = { ...region, box, range, leads, isSliding: false };
    const free = freeIn(box);
    if (free < freeIn(region.box)) this.open.push({ ...next, isSliding: true });
    else if (free > 0 && this.objective.isRatio && range.width() < region.range.width() / 2) this.open.push(next);
    else if (response && this.deservesResponse(region, free)) {
      this.responses++;
      this.open.push({ ...next, leads: { ...leads, response: undefined }, freeAtResponse: free, cuts: 0 });
    } else this.split(next, halvesOf(inputs, box, slopes));
  }

  private deservesResponse({ freeAtResponse, cuts }: Region, free: number): boolean {
    return (
      this.responses < MOST_RESPONSES && free > 0 && (cuts >= 4 || (free > FEW_PORTS / 2 && free < freeAtResponse))
    );
  }

  private split(region: Region, halves: readonly Box[]): void {
    if (halves.length === 0) this.closed = Math.min(this.closed, this.boundOf(region.range));
    for (const box of halves) this.open.push({ ...region, box, cuts: region.cuts + 1, isSliding: false });
  }

  /** Tries the corner of the most promising box that the slopes at the best witness point to. */
  private *tryCorner(): Work {
    const { objective } = this;
    const [slopes, region] = [this.best?.slopes, this.open.peek()];
    if (!slopes || !region || region.cuts === 0) return;
    const corner = region.box.map((side, i) => objective.inputs[i].endOf(side, this.sign * slopes[i].middle() < 0));
    const enclosure = yield* enclose(objective.circuit, corner, region.leads);
    if (enclosure) this.offer(corner, enclosure, objective.assess(corner, enclosure, new Interval()));
  }
}
