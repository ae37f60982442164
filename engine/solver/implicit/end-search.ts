import { Interval } from '../../interval/interval';
import { Heap } from '../heap';
import type { Work } from '../work';
import { enclose, type Enclosure, type Leads } from './enclosure';
import { axisToCut, centreOf, halvesOf, isThin, type Box, type Input } from './inputs';
import type { Start } from './starts';
import { strainsOver } from './strain';
import type { Assessment, Target } from './target';

/** Up to this many ports, each box gets a response of its own. */
const FEW_PORTS = 48;
/** A larger circuit gets only so many, where the search stalls. */
const MOST_RESPONSES = 8;
/** Steps that find no sharp slopes. Cutting boxes does little at a pole, a step or a kink. */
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

interface Region {
  readonly target: Target;
  readonly box: Box;
  readonly range: Interval;
  readonly leads: Leads;
  /** How many inputs were free when its response was made, and how often it has been cut since. */
  readonly freeAtResponse: number;
  readonly cuts: number;
  /** Set if it comes of fixing inputs, which is cheap and ends: the slopes that allowed that. */
  readonly slidBy?: readonly Interval[];
}

const freeIn = (box: Box): number => box.reduce((count, side) => count + Number(!isThin(side)), 0);

/**
 * Closes in on one end of a target's range, and never branches on an unknown. Each input whose slope has one sign is
 * fixed at its end, which makes the other slopes sharper. A box is cut only where that stalls.
 */
export class EndSearch {
  best?: Witness;
  steps = 0;
  private readonly open = new Heap<Region>((a, b) => this.boundOf(a.range) < this.boundOf(b.range));
  private readonly isSmall: boolean;
  private closed = Infinity;
  private responses = 0;
  private blindSteps = 0;

  /** It minimises sign × whole. */
  constructor(
    private readonly whole: Target,
    private readonly sign: 1 | -1,
    starts: readonly Start[],
  ) {
    this.isSmall = whole.circuit.wiring.ports.length <= FEW_PORTS;
    for (const { target, box, enclosure, assessment } of starts) {
      const leads = { guess: enclosure.centre.point.x, home: enclosure.region };
      const region = { target, box, range: new Interval(), leads, freeAtResponse: freeIn(box), cuts: 0 };
      this.advance(region, enclosure, assessment);
    }
  }

  /** No part gives less than this. */
  get bound(): number {
    const ranges = [this.open.peek()?.range, this.best?.value];
    return Math.min(this.closed, ...ranges.map((range) => (range ? this.boundOf(range) : Infinity)));
  }

  /** Some part gives at most this. */
  get reached(): number {
    return this.reachOf(this.best?.value);
  }

  get isFinished(): boolean {
    const next = this.open.peek();
    return !next || this.boundOf(next.range) >= this.reached || this.blindSteps > MOST_BLIND_STEPS;
  }

  /** Whether a few cheap steps may close it to the last digit. */
  get isSliding(): boolean {
    return this.isSmall && this.open.peek()?.slidBy !== undefined;
  }

  /** A box that proves to be within `slack` of what is reached is put back as it is. */
  *step(slack = 0): Work {
    const region = this.open.peek();
    if (!region) return;
    const { circuit, inputs } = this.whole;
    const { target, box, leads } = region;
    const enclosure = yield* enclose(circuit, box, leads);
    const strains = enclosure ? undefined : yield* strainsOver(circuit, box, leads.guess);
    this.open.pop();
    if (enclosure) {
      const isPoint = freeIn(box) === 0;
      const isClose = ({ range, central }: Assessment): boolean =>
        Math.min(this.reached, this.reachOf(central)) - this.boundOf(range) < slack;
      const assessment = target.assess(box, enclosure, region.range, (sofar) => isPoint || isClose(sofar));
      if (isPoint || !isClose(assessment)) this.advance(region, enclosure, assessment);
      else {
        this.offer(region, enclosure, assessment);
        this.open.push({ ...region, range: assessment.range });
      }
    } else {
      this.blindSteps++;
      this.split(region, halvesOf(inputs, box, axisToCut(inputs, box, strains)));
    }
    // Where boxes have to be cut, their centres are poor witnesses.
    if (++this.steps >= 4 && (this.steps & (this.steps - 1)) === 0) yield* this.tryCorner();
  }

  private boundOf({ lo, hi }: Interval): number {
    return this.sign > 0 ? lo : -hi;
  }

  private reachOf(value: Interval | undefined): number {
    if (!value) return Infinity;
    return this.sign > 0 ? value.hi : -value.lo;
  }

  private offer({ target, box, slidBy }: Region, enclosure: Enclosure, assessment: Assessment): void {
    const { central, size, slopes = slidBy } = assessment;
    if (!(this.reachOf(central) < this.reached)) return;
    const { inputs } = target;
    const value = target === this.whole ? central : this.whole.valueAt(box, enclosure);
    if (value && this.reachOf(value) < this.reached)
      this.best = { inputs, part: centreOf(inputs, box), x: enclosure.centre.point.x, value, size, slopes };
  }

  private advance(region: Region, enclosure: Enclosure, assessment: Assessment): void {
    const { inputs, isRatio } = region.target;
    const { range, slopes } = assessment;
    this.offer(region, enclosure, assessment);
    if (this.boundOf(range) >= this.reached) return;
    const box = region.box.map((side, i) => {
      if (!slopes || isThin(side) || (slopes[i].lo < 0 && slopes[i].hi > 0)) return side;
      return inputs[i].endOf(side, this.sign > 0 ? slopes[i].lo < 0 : slopes[i].hi > 0);
    });
    const response = this.isSmall ? undefined : enclosure.response;
    const leads = { guess: enclosure.centre.point.x, home: region.leads.home, response };
    const next = { ...region, box, range, leads, slidBy: undefined };
    const free = freeIn(box);
    if (free > 0 && (assessment.isKinked || !slopes?.every((slope) => slope.isBounded()))) this.blindSteps++;
    if (free < freeIn(region.box)) this.open.push({ ...next, slidBy: slopes });
    else if (free > 0 && isRatio && range.width() < region.range.width() / 2) this.open.push(next);
    else if (response && this.deservesResponse(region, free)) {
      this.responses++;
      this.open.push({ ...next, leads: { ...leads, response: undefined }, freeAtResponse: free, cuts: 0 });
    } else {
      const axis = axisToCut(inputs, box, slopes);
      const endsOf = (): Box[] =>
        [false, true].map((isUpper) => box.with(axis, inputs[axis].endOf(box[axis], isUpper)));
      this.split(next, axis >= 0 && assessment.peaksAtEnds?.(axis) ? endsOf() : halvesOf(inputs, box, axis));
    }
  }

  private deservesResponse({ freeAtResponse, cuts }: Region, free: number): boolean {
    const isStale = cuts >= 4 || (free > FEW_PORTS / 2 && free < freeAtResponse);
    return this.responses < MOST_RESPONSES && free > 0 && isStale;
  }

  private split(region: Region, boxes: readonly Box[]): void {
    if (boxes.length === 0) this.closed = Math.min(this.closed, this.boundOf(region.range));
    for (const box of boxes) this.open.push({ ...region, box, cuts: region.cuts + 1, slidBy: undefined });
  }

  /** Tries the corner of the most promising box that the slopes at the best witness point to. */
  private *tryCorner(): Work {
    const [slopes, region] = [this.best?.slopes, this.open.peek()];
    if (!slopes || !region || region.cuts === 0) return;
    const { target, leads } = region;
    const box = region.box.map((side, i) => target.inputs[i].endOf(side, this.sign * slopes[i].middle() < 0));
    const enclosure = yield* enclose(target.circuit, box, leads);
    if (enclosure) this.offer({ ...region, box }, enclosure, target.assess(box, enclosure, new Interval()));
  }
}
