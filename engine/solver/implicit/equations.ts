import type { Interval } from '../../interval/interval';
import { EXP } from '../operations/elementary';
import { isUnknown, type System } from '../symbolic/system';
import { termsUnder, type Term, type TermPool } from '../symbolic/terms';
import type { Work } from '../work';
import { centreAt } from './centre';
import { Circuit } from './circuit';
import { Expansion } from './form/expansion';
import { degreeOf } from './form/laws';
import { Layout } from './form/layout';
import { Input } from './inputs';
import { Objective, type Quantity } from './objective';
import { linksToTurn } from './strain';
import { around } from './vectors';

/** Of unknowns and ports together. The response of a circuit has the square of this many entries. */
const LARGEST = 4000;
/** Newton's method starts each exponential at about a thousandth, as a current in amperes might be. */
const FIRST_LOGARITHM = -7;

/** Holds all the values that an unknown takes in a solution. */
export type Bounds = (unknown: Term) => Interval;

/** A system's equations as a circuit, with the means to put questions about its terms to that. */
export class Equations {
  private readonly probes = new Map<Term, Quantity | undefined>();

  private constructor(
    readonly pool: TermPool,
    readonly expansion: Expansion,
    readonly layout: Layout,
    readonly circuit: Circuit,
    /** Near the solution for the central part. */
    readonly guess: Float64Array,
  ) {}

  /** Nothing unless there is one equation for each unknown, and the central part seems to have a solution. */
  static *of({ pool, variables, tests }: System, bounds: Bounds, mayBend: boolean): Work<Equations | undefined> {
    if (variables.some((term) => (isUnknown(term) ? term.variable?.leaf.integer : !term.range.isBounded())))
      return undefined;
    const zeros = tests.flatMap(({ term, sense }) => (sense === '=' ? term : []));
    const unknowns = variables.filter(isUnknown).length;
    if (zeros.length < unknowns || unknowns > LARGEST) return undefined;
    const expansion = yield* Expansion.of(pool, zeros);
    if (!expansion || expansion.places.size < unknowns) return undefined;
    if (!mayBend && expansion.lifting.bends.length > 0) return undefined;
    yield;
    const layout = new Layout(expansion.lifting);
    if (!layout.isSquare || layout.size + layout.links.length > LARGEST) return undefined;
    yield;
    const inputs = variables.filter((term) => !isUnknown(term));
    const plain = new Circuit(pool, layout, inputs);
    const box = inputs.map(({ range }) => range);
    for (const share of [0.5, 0.15, 0.85]) {
      yield;
      const point = (yield* centreAt(plain, box, firstGuess(plain, expansion, bounds, share)))?.point;
      if (!point || !(plain.isLinear || isWithin(point.x, expansion, bounds))) continue;
      const turned = linksToTurn(plain, point);
      const circuit = turned.size > 0 ? new Circuit(pool, layout, inputs, turned) : plain;
      return new Equations(pool, expansion, layout, circuit, point.x);
    }
    return undefined;
  }

  /** Whether a term, or one that holds it, can be asked about: all its unknowns are the system's own. */
  meet(term: Term): boolean {
    const variables = termsUnder([term]).filter(({ variable }) => variable);
    if (!variables.every((each) => (isUnknown(each) ? this.expansion.places.has(each) : each.range.isBounded())))
      return false;
    this.expansion.meet([term]);
    return true;
  }

  probeOf(term: Term): Quantity | undefined {
    const { expansion, probes } = this;
    if (!probes.has(term)) {
      const settled = expansion.readingOf(term);
      const combination = settled && this.layout.combinationOf(settled);
      const degrees = this.circuit.laws.map((law) => settled && degreeOf(settled, law));
      probes.set(term, combination && { ...this.circuit.probeOf(combination), degrees });
    }
    return probes.get(term);
  }

  /** Those of the circuit, then any others in a term. */
  inputsFor(term: Term): readonly Input[] {
    const { inputs } = this.circuit;
    const others = new Set(termsUnder([term]).filter(({ variable }) => variable?.leaf.role === 'input'));
    for (const input of inputs) others.delete(input.term);
    return others.size === 0 ? inputs : [...inputs, ...Array.from(others, (each) => new Input(each))];
  }

  /** The largest terms that the circuit can give outright become probes. */
  objectiveOf(root: Term, inputs = this.inputsFor(root)): Objective {
    this.expansion.meet([root]);
    const probes = new Map<Term, Quantity>();
    const met = new Set([root]);
    for (const term of met) {
      const probe = this.probeOf(term);
      if (probe) probes.set(term, probe);
      else if (this.expansion.holdsUnknown(term)) for (const arg of term.args) met.add(arg);
    }
    return new Objective(this.pool, this.circuit, inputs, root, probes);
  }
}

function isWithin(x: Float64Array, { places }: Expansion, bounds: Bounds): boolean {
  return [...places].every(([term, j]) => bounds(term).overlaps(around(x[j], 1e-9 * Math.abs(x[j]) + 1e-12)));
}

/** `share` says how far along its bounds each unknown starts. */
function firstGuess(circuit: Circuit, { places }: Expansion, bounds: Bounds, share: number): Float64Array {
  const guess = new Float64Array(circuit.wiring.size).fill(share);
  for (const [term, j] of places) {
    const range = bounds(term);
    if (range.width() < 1e6) guess[j] = range.lo + (share + 0.01) * range.width();
    else if (!range.contains(share)) guess[j] = range.lo > share ? range.lo * (1 + share) : range.hi - share;
  }
  for (const { operation, ports } of circuit.elements)
    if (operation === EXP) guess[ports[0].unknown] = 2 * share * FIRST_LOGARITHM;
  return guess;
}
