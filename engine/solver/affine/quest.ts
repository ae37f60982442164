import type { Interval } from '../../interval/interval';
import { addUp, mulUp, subDown, subUp } from '../../interval/rounding';
import type { Query } from './batches';
import type { Side, Sides } from './sides';

type Slopes = readonly (Interval | undefined)[];

type Box = Pick<Query, 'sides' | 'shared' | 'isPlain'>;

/** A box in which the least value may lie, with each input along which the value only rises or falls put at its end. */
interface Region {
  readonly box: Box;
  bound: number;
  /** The slopes will be sharper without any halving, as when much has been pinned. */
  readonly isRipe: boolean;
  /** The input that leaves most in doubt; −1 if none does, or if halving would not help. */
  readonly loosest: number;
}

export interface Effort {
  readonly precision: number;
  /** A few cells can afford to close their ends to the last digit. Many must keep to boxes that they share. */
  readonly isThorough: boolean;
}

/** Many cells agree on the inputs that matter most, so only those with this share of the largest effect must stay pinned. */
const MAJOR = 0.25;
/** Pinning alone is the cheaper step, as long as its effect is this share of the worst doubt. */
const WORTH_PINNING = 0.1;
/** Slopes that leave this many times the range in doubt have wrapped, and a few halvings will not mend them. */
const HOPELESS = { thorough: 1e6, shared: 10 };

/** The search for the least value of sign × a node. It asks for its evaluations, so that they can be shared with others. */
export class Quest {
  /** The corner with the least value so far, which is at most `least`. */
  corner?: Sides;
  least = Infinity;
  private regions: Region[] = [];
  /** The lowest bound among the regions set aside. */
  private floor = Infinity;
  private scale?: number;

  constructor(
    private readonly node: number,
    private readonly sign: 1 | -1,
    private readonly effort: Effort,
    /** The boxes that it may ask about. An end that needs more is no corner or simple peak, and is left to the full search. */
    private boxesLeft: number,
    private readonly ask: (corner: Query) => void,
  ) {}

  /** No value is smaller. */
  get bound(): number {
    return this.regions.reduce((lowest, { bound }) => Math.min(lowest, bound), this.floor);
  }

  /** Takes in what a pass found over a box, and asks about the corner to which the slopes point if that could settle it. */
  consider({ sides, shared, isPlain }: Box, range: Interval, slopes: Slopes, inherited = -Infinity): void {
    const { sign, effort } = this;
    const scale = (this.scale ??= range.width());
    const leanings = sides.map((side, i) => leaningOf(side, shared[i], slopes[i], sign));
    const loss = leanings.reduce((sum, { drop }) => addUp(sum, drop), 0);
    const largest = leanings.reduce((most, { drop, effect }) => (drop === 0 ? Math.max(most, effect) : most), 0);
    const isMajor = ({ drop, effect }: Leaning): boolean =>
      drop === 0 && (effort.isThorough || effect >= MAJOR * largest);
    // Slopes that leave more than the whole range in doubt may do better on the other scale.
    const turnsPlain = !isPlain && !(loss < scale) && inherited === -Infinity;
    const box: Box = {
      isPlain: isPlain === true || turnsPlain,
      sides: leanings.map(({ drop, end }, i) => (drop === 0 ? end : sides[i])),
      shared: leanings.map((leaning, i) => (isMajor(leaning) ? leaning.end : shared[i])),
    };
    const worst = Math.max(...leanings.map(({ drop }) => drop));
    const isRipe = turnsPlain || (loss > 0 && largest > 0 && (effort.isThorough || largest > WORTH_PINNING * worst));
    const isHopeless = !(loss < HOPELESS[effort.isThorough ? 'thorough' : 'shared'] * scale);
    const loosest = worst > 0 && !isHopeless ? leanings.findIndex(({ drop }) => drop === worst) : -1;
    const region = { box, bound: Math.max(inherited, sign > 0 ? range.lo : -range.hi), isRipe, loosest };
    this.regions.push(region);
    if (!effort.isThorough && (isRipe || isHopeless) && loss > effort.precision * scale) return;

    const corner = leanings.map(({ end }) => end);
    const answer = ({ lo, hi }: Interval, isDoubtful: boolean): void => {
      if (isDoubtful) return;
      const [low, high] = sign > 0 ? [lo, hi] : [-hi, -lo];
      region.bound = Math.max(region.bound, subDown(low, loss));
      if (high < this.least) [this.corner, this.least] = [corner, high];
    };
    this.ask({ node: this.node, sides: corner, shared: corner, answer });
  }

  /** Queries about smaller boxes, in place of each region that may hold a value more than `allowed` below the least. */
  narrow(allowed: number): Query[] {
    const { isThorough } = this.effort;
    const isOpen = ({ bound, isRipe }: Region): boolean => this.least - bound > (isRipe && isThorough ? 0 : allowed);
    const open = this.regions.filter(isOpen);
    const boxes = open.map(partsOf);
    this.boxesLeft -= boxes.reduce((count, parts) => count + parts.length, 0);
    const isTooHard = this.boxesLeft < 0 || boxes.some((parts) => parts.length === 0);
    if (isTooHard) return [];
    for (const region of this.regions) if (!isOpen(region)) this.floor = Math.min(this.floor, region.bound);
    this.regions = [];
    return open.flatMap(({ bound }, i) =>
      boxes[i].map((box): Query => ({
        node: this.node,
        sides: box.sides,
        shared: box.shared,
        isPlain: box.isPlain,
        answer: (range, _, slopes) => this.consider(box, range, slopes, bound),
      })),
    );
  }
}

/** The end of a side towards which the value mostly falls. */
interface Leaning {
  readonly end: Side;
  /** The most that the value can drop on the way from there, and can change over the side that was evaluated. */
  readonly drop: number;
  readonly effect: number;
}

function leaningOf(side: Side, shared: Side, slope: Interval | undefined, sign: number): Leaning {
  if (!slope) return { end: side, drop: 0, effect: 0 };
  const [fall, rise] = sign > 0 ? [-slope.lo, slope.hi] : [slope.hi, -slope.lo];
  const width = side.value === undefined ? subUp(side.range.hi, side.range.lo) : 0;
  const drop = mulUp(Math.max(0, Math.min(fall, rise)), width);
  return { end: side.ends[fall > rise ? 1 : 0], drop, effect: slope.magnitude() * shared.range.width() };
}

function partsOf({ box, isRipe, loosest }: Region): Box[] {
  if (isRipe) return [box];
  const { sides, shared, isPlain } = box;
  const halves = loosest < 0 ? [] : (sides[loosest].halves ?? []);
  return halves.map((half) => ({ sides: sides.with(loosest, half), shared: shared.with(loosest, half), isPlain }));
}
