import { add, div, sub } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { freeLeaf } from '../leaf';
import { DIVIDE } from '../operations/arithmetic';
import { Evaluation, intervals } from '../search/evaluation';
import { Tape } from '../search/tape';
import { termsUnder, type Term, type TermPool } from '../symbolic/terms';
import type { Circuit } from './circuit';
import type { Enclosure } from './enclosure';
import { centreOf, Input, type Box } from './inputs';
import type { Probe } from './linear/adjoint';
import { read, slopesOf, type Reading } from './reading';
import { times } from './vectors';

const UNITY = Interval.of(1);

/** A variable that can take any value, to stand for a term. */
export const standIn = (pool: TermPool): Term =>
  pool.variable({ node: -1, leaf: freeLeaf('unknown', { integer: false }) });

/** What is proved of an objective over one box. */
export interface Assessment {
  readonly range: Interval;
  readonly isDefined: boolean;
  /** Holds its value for the central part, if it surely has one. */
  readonly central?: Interval;
  /** Of the numbers that cancel in it. */
  readonly size: number;
  readonly slopes?: readonly Interval[];
}

/** A result: a formula of some probes of a circuit, and of inputs. */
export class Objective {
  /** Those of the circuit, then any others that it needs. */
  readonly inputs: readonly Input[];
  readonly hasJumps: boolean;
  private readonly probes: readonly Probe[];
  /** The place in a box of each input on the tape. The probes follow them there. */
  private readonly axes: readonly number[];
  private readonly at: Evaluation;
  private readonly root: number;
  private readonly ratio?: readonly number[];

  constructor(
    pool: TermPool,
    readonly circuit: Circuit,
    term: Term,
    probes: ReadonlyMap<Term, Probe>,
  ) {
    const standIns = new Map(Array.from(probes.keys(), (each) => [each, standIn(pool)]));
    const [root] = pool.substitute([term], standIns);
    const own = termsUnder([root]).filter(({ variable }) => variable?.leaf.role === 'input');
    const known = new Set(circuit.inputs.map((input) => input.term));
    this.inputs = [...circuit.inputs, ...own.filter((each) => !known.has(each)).map((each) => new Input(each))];
    this.axes = own.map((each) => this.inputs.findIndex((input) => input.term === each));
    this.probes = [...probes.values()];
    const tape = new Tape([...own, ...standIns.values()], [root]);
    this.at = new Evaluation(tape);
    this.root = tape.slotOf(root);
    this.ratio = root.operation === DIVIDE ? root.args.map((arg) => tape.slotOf(arg)) : undefined;
    this.hasJumps = tape.steps.some(({ operation }) => operation.jumps) || this.inputs.some(({ integer }) => integer);
  }

  get isRatio(): boolean {
    return this.ratio !== undefined;
  }

  /** For the part at the centre of the box. */
  valueAt(box: Box, enclosure: Enclosure): Interval | undefined {
    return this.centralValue(centreOf(this.inputs, box), this.readingsOf(enclosure));
  }

  /** `known` holds its range already. */
  assess(box: Box, enclosure: Enclosure, known: Interval): Assessment {
    const readings = this.readingsOf(enclosure);
    const centre = centreOf(this.inputs, box);
    const central = this.centralValue(centre, readings);
    const size = this.sizeAtCentre(readings);
    const isDefined = this.evaluate(box, readings, 'range');
    const range = this.at.values[this.root].clone().intersect(known);
    const slopes = isDefined ? this.slopesOver(box, enclosure, readings, range) : undefined;
    if (slopes && central) {
      const [meanValue, step] = [central.clone(), new Interval()];
      slopes.forEach((slope, i) => {
        sub(step, box[i], centre[i]);
        add(meanValue, meanValue, times(slope, step));
      });
      range.intersect(meanValue);
    }
    return { range, isDefined, central, size, slopes };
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
  private partials(range: Interval): { common: Interval; rest: Interval[] } | undefined {
    const [rest, below] = (this.ratio ?? [this.root]).map((slot) => this.gradientOf(slot));
    if (!this.ratio) return rest && { common: UNITY, rest };
    if (!rest || !below) return undefined;
    rest.forEach((slope, i) => sub(slope, slope, times(range, below[i])));
    const common = new Interval();
    div(common, UNITY, this.at.values[this.ratio[1]]);
    return { common, rest };
  }

  private slopesOver(box: Box, enclosure: Enclosure, readings: Reading[], range: Interval): Interval[] | undefined {
    const partials = this.partials(range);
    if (!partials) return undefined;
    const weights = partials.rest.slice(this.axes.length);
    // The weight of a lone probe is applied last, which keeps its signs.
    const last = weights.length === 1 ? weights.splice(0, 1, UNITY)[0] : UNITY;
    const through = slopesOf(this.circuit, box, enclosure, readings, weights);
    if (!through) return undefined;
    const slopes = box.map((_, i) => (i < through.length ? times(through[i], last) : Interval.of(0)));
    this.axes.forEach((axis, i) => add(slopes[axis], slopes[axis], partials.rest[i]));
    return partials.common === UNITY ? slopes : slopes.map((slope) => times(slope, partials.common));
  }
}
