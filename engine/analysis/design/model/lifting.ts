/** Lifts a workbook's formulas out as terms in the knobs, in each input's place within its limits, and in the unknowns. */
import { Rational } from '../../../interval/rational';
import { freeLeaf, isFree, type FreeLeaf } from '../../../solver/leaf';
import { ADD, COPY, MULTIPLY, NEGATE, SUBTRACT } from '../../../solver/operations/arithmetic';
import { AND, AT_MOST, CHOOSE, EQUAL, LESS, NOT, OR } from '../../../solver/operations/logic';
import { ABS, MAX, MIN } from '../../../solver/operations/piecewise';
import { Scalar } from '../../../solver/scalar';
import { Evaluation, intervals } from '../../../solver/search/evaluation';
import { Tape } from '../../../solver/search/tape';
import { testsOf } from '../../../solver/symbolic/conditions';
import { termsUnder, type Term, type TermPool } from '../../../solver/symbolic/terms';
import type { Gauge } from '../../../workbook/graph/notes';
import type { Model } from '../../../workbook/model';
import { inputAt } from '../../../workbook/variation/variation';
import type { Band } from '../parts/part';

const PLACE = freeLeaf('input', { min: Rational.ONE.neg(), max: Rational.ONE, integer: false }, 0);
/** The miss of a condition that is simply true or false. It outweighs any margin beside it. */
const DECIDED = Rational.of(1_000_000_000);
const DEEPEST = 500;

/** A term, with what holds in each solution of the model under it. */
export interface Lifted {
  readonly term: Term;
  /** Each is zero. */
  readonly laws: readonly Term[];
  /** Each is at most zero. */
  readonly screens: readonly Term[];
}

/** A `LOWEST`, `HIGHEST` or `NOMINAL` that takes a search or a solve. It is `sign` times the greatest of its source. */
export interface OpenGauge {
  readonly variable: Term;
  readonly sign: 1 | -1;
  readonly source: Lifted;
}

type View = 'anywhere' | 'nominal';

export const variablesUnder = (roots: readonly Term[]): Term[] => termsUnder(roots).filter(({ variable }) => variable);
export const hasUnknown = (term: Term): boolean =>
  variablesUnder([term]).some(({ variable }) => variable?.leaf.role === 'unknown');

export class Lifting {
  /** Each rests only on those before it. */
  readonly openGauges: OpenGauge[] = [];
  private readonly terms = { anywhere: new Map<number, Term>(), nominal: new Map<number, Term>() };
  private readonly variables = new Map<number, Term>();
  /** By the node that shows one, and by the place whose nominal one is. */
  private readonly gauges = new Map<number, Gauge>();
  private readonly nominalPlaces = new Map<number, Gauge>();
  private readonly readings = new Map<Gauge, Term>();
  private readonly components = new Map<number, readonly number[]>();

  constructor(
    private readonly model: Model,
    readonly pool: TermPool,
    /** Of the free nodes that the design sets. */
    readonly bands: ReadonlyMap<number, Band>,
  ) {
    for (const gauge of model
      .cells(({ notes }) => notes?.gauges !== undefined)
      .flatMap(({ notes }) => notes?.gauges ?? []))
      if ('shown' in gauge.target) this.gauges.set(gauge.target.shown, gauge);
      else this.nominalPlaces.set(gauge.target.node, gauge);
  }

  /** `sign` times the value of a node. */
  valueOf(node: number, sign: 1 | -1, view: View = 'anywhere'): Lifted {
    const term = this.termOf(node, view);
    return { term: sign === 1 ? term : this.pool.apply(NEGATE, term), ...this.assumedUnder(node, view) };
  }

  /** By how much a condition misses. It is at most zero wherever the condition is true. */
  missOf(condition: number): Lifted {
    return { term: this.miss(condition, true, 0), ...this.assumedUnder(condition, 'anywhere') };
  }

  /** It follows the nodes and not their terms, in which a comparison that always holds has been folded away. */
  private miss(node: number, truth: boolean, depth: number): Term {
    const { pool } = this;
    const { graph } = this.model.network;
    const [operation, [a, b, c]] = [depth < DEEPEST ? graph.operations[node] : undefined, graph.argsOf(node)];
    const [term, inner] = [
      (arg: number): Term => this.termOf(arg),
      (arg: number, wanted = truth): Term => this.miss(arg, wanted, depth + 1),
    ];
    const signed = (miss: Term): Term => (truth ? miss : pool.apply(NEGATE, miss));
    if (operation === COPY || operation === NOT) return inner(a, truth === (operation === COPY));
    if (operation === AT_MOST || operation === LESS) return signed(pool.apply(SUBTRACT, term(a), term(b)));
    if (operation === EQUAL) return signed(pool.apply(ABS, pool.apply(SUBTRACT, term(a), term(b))));
    if (operation === AND || operation === OR)
      return pool.apply(truth === (operation === AND) ? MAX : MIN, inner(a), inner(b));
    if (operation === CHOOSE) return pool.apply(CHOOSE, term(a), inner(b), inner(c));
    return signed(pool.apply(CHOOSE, term(node), pool.rational(DECIDED.neg()), pool.rational(DECIDED)));
  }

  private termOf(root: number, view: View = 'anywhere'): Term {
    const { graph } = this.model.network;
    const terms = this.terms[view];
    const known = (node: number): Term => {
      const gauge = this.gauges.get(node);
      return gauge ? this.readingOf(gauge) : (terms.get(node) ?? this.pool.constant(Scalar.UNDEFINED));
    };
    graph.walkCone(
      root,
      (node) => terms.has(node) || this.gauges.has(node),
      (node) => {
        const operation = graph.operations[node];
        terms.set(
          node,
          operation ? this.pool.apply(operation, ...graph.argsOf(node).map(known)) : this.leafAt(node, view),
        );
      },
    );
    return known(root);
  }

  private leafAt(node: number, view: View): Term {
    const { pool, model } = this;
    const leaf = model.network.graph.leaves[node];
    if (!isFree(leaf)) return pool.constant(leaf?.role === 'constant' ? leaf.scalar : Scalar.UNDEFINED);
    const band = this.bands.get(node);
    if (band && view === 'nominal') return band.nominal;
    if (band?.half) return pool.apply(ADD, band.centre, pool.apply(MULTIPLY, band.half, this.variableAt(node, PLACE)));
    if (band) return band.centre;
    if (view === 'anywhere' || leaf.role === 'unknown') return this.variableAt(node, leaf);
    const [gauge, nominal] = [this.nominalPlaces.get(node), inputAt(model.ownerOf(node), node)?.nominal];
    return gauge ? this.readingOf(gauge) : pool.constant(nominal ? Scalar.of(nominal) : Scalar.UNDEFINED);
  }

  private variableAt(node: number, leaf: FreeLeaf): Term {
    const term = this.variables.get(node) ?? this.pool.variable({ node, leaf });
    this.variables.set(node, term);
    return term;
  }

  /** Those that have no value as things stand count too, since another design may give them one. */
  private assumptionsUnder(root: number): number[] {
    const { graph } = this.model.network;
    const found = new Set<readonly number[]>();
    const cone = new Set([root]);
    for (const node of cone) {
      if (this.gauges.has(node)) continue;
      if (graph.support[node] === 0) for (const arg of graph.argsOf(node)) cone.add(arg);
      else if (!this.components.has(node)) {
        const members = graph.componentOf(node);
        const assumptions = members.filter((member) => graph.assumptions.has(member));
        for (const member of members) this.components.set(member, assumptions);
      }
      const assumptions = this.components.get(node);
      if (assumptions) found.add(assumptions);
    }
    return [...found].flat();
  }

  private assumedUnder(root: number, view: View): Omit<Lifted, 'term'> {
    const { pool } = this;
    const [laws, screens]: Term[][] = [[], []];
    if (view === 'nominal' && !this.model.survey.hasUnknown(root)) return { laws, screens };
    for (const node of this.assumptionsUnder(root))
      for (const { term, sense } of testsOf(pool, this.termOf(node, view), true)) {
        if (sense === '=' && hasUnknown(term)) laws.push(term);
        else if (view === 'anywhere') screens.push(term, ...(sense === '=' ? [pool.apply(NEGATE, term)] : []));
      }
    return { laws, screens };
  }

  private readingOf(gauge: Gauge): Term {
    const known = this.readings.get(gauge);
    if (known) return known;
    // One that rests on itself is an error in the workbook too.
    this.readings.set(gauge, this.pool.constant(Scalar.UNDEFINED));
    const reading = this.read(gauge);
    this.readings.set(gauge, reading);
    return reading;
  }

  private read({ source: node, of }: Gauge): Term {
    const [sign, view] = [of === 'lowest' ? -1 : 1, of === 'nominal' ? 'nominal' : 'anywhere'] as const;
    const [source, term] = [this.valueOf(node, sign, view), this.termOf(node, view)];
    const isDirect = source.screens.length === 0 && !hasUnknown(term);
    const closed = isDirect ? this.atCorner(term, sign) : undefined;
    if (closed) return closed;
    const { lo, hi } = term.range;
    const variable = this.pool.variable({ node: 0, leaf: { role: 'input', lo, hi, nominal: NaN, integer: false } });
    this.openGauges.push({ variable, sign, source: isDirect ? { ...source, laws: [] } : source });
    return variable;
  }

  /** An end of a term's range, if that lies at the same corner of the tolerances in every design. */
  private atCorner(term: Term, sign: 1 | -1): Term | undefined {
    const variables = variablesUnder([term]);
    const tape = new Tape(variables, [term]);
    const [evaluation, slopes] = [new Evaluation(tape), intervals(variables.length)];
    evaluation.forward(variables.map(({ range }) => range));
    const isSmooth = evaluation.gradient(slopes, [tape.slotOf(term)], [sign]);
    const corner = new Map<Term, Term>();
    for (const [i, place] of variables.entries()) {
      if (!place.variable || this.variables.get(place.variable.node) !== place) continue;
      const { min, max } = place.variable.leaf;
      const end = slopes[i].lo >= 0 ? max : slopes[i].hi <= 0 ? min : undefined;
      // Its own band is all that a fit's table bears on, even where that has gaps.
      const own = term === this.terms.anywhere.get(place.variable.node) ? (sign === 1 ? max : min) : undefined;
      const limit = own ?? (isSmooth ? end : undefined);
      if (!limit) return undefined;
      corner.set(place, this.pool.rational(limit));
    }
    return this.pool.substitute([term], corner)[0];
  }
}
