import { add, scale } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { DIVIDE } from '../operations/arithmetic';
import { Scalar } from '../scalar';
import type { Term, TermPool } from '../symbolic/terms';
import { Element } from './element';
import { scalingLawsOf, type ScalingLaw } from './form/laws';
import type { Combination, Layout, Link } from './form/layout';
import { Gains } from './gains';
import { Input } from './inputs';
import type { Probe } from './linear/adjoint';
import { Wiring, type Port } from './linear/wiring';
import { partWay, times } from './vectors';

/** A power of two, so that its fractions are exact. */
const STRETCHES = 4;
const [ZERO, UNITY] = [Interval.of(0), Interval.of(1)];

/** What each port puts out and its slope, before its gain. */
export interface Shapes {
  readonly values: readonly Interval[];
  readonly slopes: readonly Interval[];
}

/**
 * A system as K·x + B·y = e₀, where each output y is a gain times a shape of the ports A·x. The links come first, and
 * their shape is the port itself. A truss or a pipe network is a circuit too.
 */
export class Circuit {
  readonly inputs: readonly Input[];
  readonly wiring: Wiring;
  readonly gains: Gains;
  readonly elements: Element[] = [];
  readonly bentPorts: readonly number[];
  readonly links: readonly Link[];
  /** Each with its factor as a formula, and the places of its inputs. */
  readonly laws: readonly (ScalingLaw & { formula: Gains; axes: number[] })[];
  /** The unknown that holds the output of each link that is turned round. */
  private readonly outputs = new Map<Link, number>();

  /** A link in `turned` is stated as port = output / gain. */
  constructor(pool: TermPool, layout: Layout, terms: readonly Term[], turned: ReadonlySet<Link> = new Set()) {
    const constants = [...layout.constants];
    const ports: (Port & { gain: Term })[] = (this.links = layout.links).map((link) => {
      if (!turned.has(link)) return { ...link, gain: link.gain.term };
      const own = layout.size + this.outputs.size;
      this.outputs.set(link, own);
      for (const [row, weight] of link.weights) constants.push([row, own, weight]);
      for (const [unknown, coefficient] of link.form) constants.push([own, unknown, coefficient]);
      return between(own, own, pool.apply(DIVIDE, pool.constant(Scalar.ONE), link.gain.term));
    });
    layout.bends.forEach((bend, k) => {
      const element = new Element(bend, layout.rowOfBend(k), ports.length);
      this.elements.push(element);
      ports.push(...element.ports.map(({ unknown }) => between(unknown, element.row, bend.gain)));
    });
    this.bentPorts = this.elements.flatMap((element) => element.ports.map(({ port }) => port));
    this.wiring = new Wiring(layout.size + turned.size, constants, ports, layout.blur);
    const divisors = new Set(
      this.links.flatMap((link) =>
        [...link.gain.powers].flatMap(([factor, power]) => (power < 0 === turned.has(link) ? [] : factor)),
      ),
    );
    this.inputs = terms.map((term) => new Input(term, divisors.has(term)));
    this.gains = new Gains(
      terms,
      ports.map(({ gain }) => gain),
    );
    this.laws = scalingLawsOf(layout).map((law) => ({
      ...law,
      formula: new Gains(terms, [law.factor]),
      axes: law.inputs.map((input) => terms.indexOf(input)),
    }));
  }

  get isLinear(): boolean {
    return this.elements.length === 0;
  }

  /** Nothing if an element may be undefined there. */
  shapesOver(ports: readonly Interval[]): Shapes | undefined {
    const values = ports.slice(0, this.links.length);
    const slopes = values.map(() => UNITY);
    for (const element of this.elements) {
      const shape = element.over(ports);
      if (!shape) return undefined;
      values.push(...shape.slopes.map((_, i) => (i === 0 ? shape.value : ZERO)));
      slopes.push(...shape.slopes);
    }
    return { values, slopes };
  }

  /** The slope of each output along its port. */
  slopesOver(gains: readonly Interval[], ports: readonly Interval[]): Interval[] | undefined {
    if (this.isLinear) return [...gains];
    const shapes = this.shapesOver(ports);
    return shapes && gains.map((gain, k) => (k < this.links.length ? gain : times(gain, shapes.slopes[k])));
  }

  /** The mean slopes on the way from a centre to anywhere in a region round it. Early stretches stay near the centre. */
  chordsOver(
    gains: readonly Interval[],
    centre: readonly Interval[],
    region: readonly Interval[],
  ): Interval[] | undefined {
    const chords = this.slopesOver(gains, region);
    if (!chords || region === centre) return chords;
    for (let stretch = 1; stretch < STRETCHES; stretch++) {
      const ports = [...region];
      for (const k of this.bentPorts) ports[k] = partWay(centre[k], region[k], stretch / STRETCHES);
      const slopes = this.slopesOver(gains, ports);
      if (!slopes) return undefined;
      for (const k of this.bentPorts) add(chords[k], chords[k], slopes[k]);
    }
    for (const k of this.bentPorts) scale(chords[k], chords[k], 1 / STRETCHES);
    return chords;
  }

  probeOf({ unknowns, links, blur }: Combination): Probe {
    const { size, ports } = this.wiring;
    const probe = {
      unknowns: new Float64Array(size),
      outputs: new Float64Array(ports.length),
      blur: new Float64Array(size),
    };
    for (const [unknown, weight] of unknowns) probe.unknowns[unknown] = weight;
    for (const [unknown, amount] of blur) probe.blur[unknown] += amount;
    for (const [link, weight] of links) {
      const output = this.outputs.get(link);
      if (output === undefined) probe.outputs[this.links.indexOf(link)] = weight;
      else probe.unknowns[output] = weight;
    }
    return probe;
  }
}

function between(unknown: number, row: number, gain: Term): Port & { gain: Term } {
  return { form: new Map([[unknown, 1]]), weights: new Map([[row, -1]]), gain };
}
