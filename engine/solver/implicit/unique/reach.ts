import { Interval } from '../../../interval/interval';
import { ADD, MULTIPLY, SUBTRACT } from '../../operations/arithmetic';
import { Scalar } from '../../scalar';
import { Evaluation } from '../../search/evaluation';
import { Tape } from '../../search/tape';
import type { Term } from '../../symbolic/terms';
import type { Work } from '../../work';
import type { Bounds, Equations } from '../equations';
import { ONE } from '../form/sums';
import { standIn } from '../objective';
import { condensed } from './condensed';

const ZERO = Interval.of(0);
const MOST_SWEEPS = 24;
/** Posts stand this many times a port's own range beyond it. */
const DISTANCES = [0.25, 2, 16];

/** The lifted equations as terms that are zero, in these variables. */
function zerosOf({ pool, layout }: Equations, x: readonly Term[]): Term[] {
  const total = (terms: Term[]): Term => terms.reduce((sum, term) => pool.apply(ADD, sum, term));
  const rows = layout.rows.map((row) =>
    total(
      Array.from(row, ([gain, form]) => {
        const terms = Array.from(form, ([item, factor]) => pool.apply(MULTIPLY, pool.constant(factor), x[item]));
        return pool.apply(MULTIPLY, gain.term, total(terms));
      }),
    ),
  );
  const bends = layout.bends.map(({ result, gain, operation, args }) => {
    const shape = pool.apply(operation, ...args.map((arg) => (typeof arg === 'number' ? x[arg] : pool.constant(arg))));
    return pool.apply(SUBTRACT, x[result], pool.apply(MULTIPLY, gain, shape));
  });
  const consequences = condensed(layout).map((relation) =>
    total(Array.from(relation, ([item, range]) => pool.apply(MULTIPLY, pool.constant(Scalar.within(range)), x[item]))),
  );
  return [...rows, ...bends, ...consequences];
}

/** How far from the known solutions another could be, as far as propagation can tell. */
export class Reach {
  /** The lifted unknowns, then the inputs. */
  private readonly box: Interval[];
  private readonly at: Evaluation;
  private readonly zeros: readonly number[];

  /** `near` holds the ports of the known solutions. */
  constructor(
    private readonly equations: Equations,
    private readonly near: readonly Interval[],
    bounds: Bounds,
  ) {
    const { pool, layout, circuit, expansion } = equations;
    const unknowns = Array.from({ length: layout.size }, () => standIn(pool));
    const variables = [...unknowns, ...circuit.inputs.map(({ term }) => term)];
    const zeros = zerosOf(equations, unknowns.with(ONE, pool.constant(Scalar.ONE)));
    const tape = new Tape(variables, zeros);
    this.at = new Evaluation(tape);
    this.zeros = zeros.map((zero) => tape.slotOf(zero));
    this.box = variables.map(({ range }) => range.clone());
    this.box[ONE].set(1, 1);
    for (const [term, j] of expansion.places) this.box[j].intersect(bounds(term));
  }

  /** For the ports of the elements: holds their values in every solution, and in the known ones. */
  ports(): Interval[] {
    const ports = [...this.near];
    for (const { port, unknown } of this.equations.circuit.elements.flatMap((element) => element.ports))
      ports[port] = this.box[unknown].clone().hull(this.near[port]);
    return ports;
  }

  /** Refutes what lies beyond some posts round the known solutions. Returns whether any of it could be. */
  *shave(): Work<boolean> {
    const { box } = this;
    const before = box.map((side) => side.clone());
    for (const { port, unknown } of this.equations.circuit.elements.flatMap((element) => element.ports)) {
      const near = this.near[port];
      for (const isUpper of [true, false]) {
        const posts = DISTANCES.map((distance) => distance * (near.width() + 0.05 * near.magnitude()))
          .map((gap) => (isUpper ? near.hi + gap : near.lo - gap))
          .filter((post) => box[unknown].contains(post));
        const post = posts.find((each) => {
          const beyond = box.map((side) => side.clone());
          beyond[unknown].clip(isUpper ? each : -Infinity, isUpper ? Infinity : each);
          return !this.propagate(beyond);
        });
        if (post !== undefined) box[unknown].clip(isUpper ? -Infinity : post, isUpper ? post : Infinity);
        yield;
      }
      if (!this.propagate(box)) return false;
    }
    return box.some(({ lo, hi }, j) => lo > before[j].lo || hi < before[j].hi);
  }

  private propagate(box: readonly Interval[]): boolean {
    const { at } = this;
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      const before = box.map((side) => side.clone());
      at.forward(box);
      for (const slot of this.zeros) at.require(slot, ZERO);
      if (!at.backward(box)) return false;
      if (box.every(({ lo, hi }, j) => lo === before[j].lo && hi === before[j].hi)) break;
    }
    return true;
  }
}
