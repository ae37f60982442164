import { add, div, mul, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { freeLeaf } from '../leaf';
import { DIVIDE } from '../operations/arithmetic';
import { Evaluation, intervals } from '../search/evaluation';
import { Tape } from '../search/tape';
import { mayStep } from '../symbolic/steps';
import { termsUnder, type Term, type TermPool } from '../symbolic/terms';
import type { Circuit } from './circuit';
import type { Enclosure } from './enclosure';
import { centreOf, type Box, type Input } from './inputs';
import type { Probe } from './linear/adjoint';
import { read, slopesOf, type Reading } from './reading';
import type { Assessment, Target } from './target';
import { times } from './vectors';

const UNITY = Interval.of(1);

/** A variable that can take any value, to stand for a term. */
export const standIn = (pool: TermPool): Term =>
  pool.variable({ node: -1, leaf: freeLeaf('unknown', { integer: false }) });

/** A term that the circuit gives outright, and the power of each scaling law's factor in it. */
export interface Quantity extends Probe {
  readonly degrees: readonly (number | undefined)[];
}

interface Partials {
  readonly common: Interval;
  readonly rest: readonly Interval[];
}

/** A result: a formula of some probes of a circuit, and of inputs. */
export class Objective implements Target {
  readonly hasJumps: boolean;
  private readonly probes: readonly Quantity[];
  /** The place in a box of each input on the tape. The probes follow them there. */
  private readonly axes: readonly number[];
  private readonly at: Evaluation;
  private readonly root: number;
  private readonly ratio?: readonly number[];
  /** It is its first probe over its second. */
  private readonly isPlainRatio: boolean;

  constructor(
    pool: TermPool,
    readonly circuit: Circuit,
    readonly inputs: readonly Input[],
    term: Term,
    probes: ReadonlyMap<Term, Quantity>,
  ) {
    const standIns = new Map(Array.from(probes.keys(), (each) => [each, standIn(pool)]));
    const [root] = pool.substitute([term], standIns);
    const own = termsUnder([root]).filter(({ variable }) => variable?.leaf.role === 'input');
    this.axes = own.map((each) => this.inputs.findIndex((input) => input.term === each));
    this.probes = [...probes.values()];
    const tape = new Tape([...own, ...standIns.values()], [root]);
    this.at = new Evaluation(tape);
    this.root = tape.slotOf(root);
    this.ratio = root.operation === DIVIDE ? root.args.map((arg) => tape.slotOf(arg)) : undefined;
    this.isPlainRatio = this.ratio?.every((slot, p) => slot === own.length + p) ?? false;
    this.hasJumps = circuit.gains.hasJumps || termsUnder([root]).some(mayStep) || inputs.some(({ integer }) => integer);
  }

  get isRatio(): boolean {
    return this.ratio !== undefined;
  }

  valueAt(box: Box, enclosure: Enclosure): Interval | undefined {
    return this.centralValue(centreOf(this.inputs, box), this.readingsOf(enclosure));
  }

  assess(box: Box, enclosure: Enclosure, known: Interval, isEnough?: (sofar: Assessment) => boolean): Assessment {
    const readings = this.readingsOf(enclosure);
    const centre = centreOf(this.inputs, box);
    const central = this.centralValue(centre, readings);
    const size = this.sizeAtCentre(readings);
    const isDefined = this.evaluate(box, readings, 'range');
    const range = this.at.values[this.root].clone().intersect(known);
    const sofar = { range, isDefined, central, size };
    const partials = isDefined && !isEnough?.(sofar) ? this.partials(range) : undefined;
    const slopes = partials && this.slopesOver(box, enclosure, readings, partials);
    if (!slopes) return sofar;
    if (central) {
      const [meanValue, step] = [central.clone(), new Interval()];
      slopes.forEach((slope, i) => {
        sub(step, box[i], centre[i]);
        mul(step, step, slope);
        add(meanValue, meanValue, step);
      });
      range.intersect(meanValue);
    }
    // A probe of a linear circuit is (a + b·g) / (c + d·g) in any one gain g, and so is a ratio of two.
    const { circuit } = this;
    const follows = this.isPlainRatio || (readings.length === 1 && !partials.rest[this.axes.length].contains(0));
    const peaksAtEnds = (axis: number): boolean =>
      follows &&
      circuit.isLinear &&
      !this.axes.includes(axis) &&
      axis < circuit.inputs.length &&
      circuit.gains.isSimpleAlong(axis, box);
    return { ...sofar, slopes, peaksAtEnds };
  }

  private readingsOf(enclosure: Enclosure): Reading[] {
    return this.probes.map((probe) => read(this.circuit, enclosure, probe));
  }

  private evaluate(box: Box, readings: readonly Reading[], which: 'range' | 'central'): boolean {
    this.at.forward([...this.axes.map((axis) => box[axis]), ...readings.map((reading) => reading[which])]);
    return this.at.doubtful[this.root] === 0;
  }

  private centralValue(centre: Box, readings: readonly Reading[]): Interval | undefined {
    return this.evaluate(centre, readings, 'central') ? this.at.values[this.root].clone() : undefined;
  }

  private sizeAtCentre(readings: readonly Reading[]): number {
    const slopes = this.gradientOf(this.root)?.slice(this.axes.length) ?? [];
    const size = slopes.reduce((sum, slope, p) => sum + slope.magnitude() * readings[p].size, 0);
    return Number.isFinite(size) ? size : 0;
  }

  private gradientOf(slot: number): Interval[] | undefined {
    const slopes = intervals(this.at.tape.variableCount);
    return this.at.gradient(slopes, [slot], [1]) ? slopes : undefined;
  }

  /**
   * Its slopes along the tape's variables, as a common factor and the rest. Those of n/d are (n′ − (n/d)·d′)/d, so the
   * parts that scale both alike drop out as the ratio's range closes.
   */
  private partials(range: Interval): Partials | undefined {
    const [rest, below] = (this.ratio ?? [this.root]).map((slot) => this.gradientOf(slot));
    if (!this.ratio) return rest && { common: UNITY, rest };
    if (!rest || !below) return undefined;
    rest.forEach((slope, i) => sub(slope, slope, times(range, below[i])));
    const common = new Interval();
    div(common, UNITY, this.at.values[this.ratio[1]]);
    return { common, rest };
  }

  private slopesOver(box: Box, enclosure: Enclosure, readings: Reading[], partials: Partials): Interval[] | undefined {
    const weights = partials.rest.slice(this.axes.length);
    // The weight of a lone probe is applied last, which keeps its signs.
    const last = weights.length === 1 ? weights.splice(0, 1, UNITY)[0] : UNITY;
    const through = slopesOf(this.circuit, box, enclosure, readings, weights);
    if (!through) return undefined;
    this.applyLaws(through, box, readings, weights);
    const slopes = box.map((_, i) => (i < through.length ? times(through[i], last) : Interval.of(0)));
    this.axes.forEach((axis, i) => add(slopes[axis], slopes[axis], partials.rest[i]));
    return partials.common === UNITY ? slopes : slopes.map((slope) => times(slope, partials.common));
  }

  /** Puts exact slopes in place of those along a factor f that only scales the probes: that of fⁿ·q is n/f times it. */
  private applyLaws(slopes: Interval[], box: Box, readings: readonly Reading[], weights: readonly Interval[]): void {
    this.circuit.laws.forEach(({ formula, axes }, l) => {
      const degrees = this.probes.flatMap((probe) => probe.degrees[l] ?? []);
      const factor = formula.over(box)?.[0];
      if (!factor || degrees.length < readings.length) return;
      const pull = Interval.of(0);
      (this.isPlainRatio ? [degrees[0] - degrees[1]] : degrees).forEach((degree, p) => {
        const weight = this.isPlainRatio ? UNITY : weights[p];
        add(pull, pull, times(times(weight, Interval.of(degree)), readings[p].range));
      });
      div(pull, pull, factor);
      const exact = formula.slopesOver(box, [pull]);
      for (const axis of axes) slopes[axis] = exact[axis];
    });
  }
}
