import { Rational } from '../../../interval/rational';
import { ADD, DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE, POWER, SUBTRACT } from '../../operations/arithmetic';
import { EXP, LN, SQRT } from '../../operations/elementary';
import { AT_MOST, CHOOSE, LESS } from '../../operations/logic';
import type { Operation } from '../../operations/operation';
import { ABS, SIGN } from '../../operations/piecewise';
import { Scalar } from '../../scalar';
import type { Test } from '../../symbolic/conditions';
import { isUnknown } from '../../symbolic/system';
import { termsUnder, type Term, type TermPool } from '../../symbolic/terms';
import type { Work } from '../../work';
import { MINUS_ONE } from './coefficients';
import { Lifting } from './lifting';
import { madeOdd, productOf, raised, signOfSum } from './powers';
import { logarithmOf, scaledBy, sourceOf } from './scaling';
import { addSum, entriesOf, keyOfSum, type Sum } from './sums';

const HALF = Rational.of(1, 2);
const TERMS_PER_STEP = 256;

/** The terms at which the ways down from different equations meet. */
function sharedBy(equations: readonly Term[]): Set<Term> {
  const owners = new Map(equations.map((equation) => [equation, equation]));
  const shared = new Set<Term>();
  for (const term of termsUnder(equations).reverse()) {
    const owner = shared.has(term) ? term : (owners.get(term) ?? term);
    for (const arg of term.args) {
      if ((owners.get(arg) ?? owner) !== owner) shared.add(arg);
      owners.set(arg, owner);
    }
  }
  return shared;
}

/** Equations, however they were written, as a lifted system. Other terms can then be read in the same unknowns. */
export class Expansion {
  readonly lifting: Lifting;
  /** The place of each of the user's unknowns. */
  readonly places = new Map<Term, number>();
  /** Of each term met that holds an unknown: its sum, if it has one. */
  private readonly sums = new Map<Term, Sum | undefined>();
  private readonly shared: ReadonlySet<Term>;
  private readonly aliases = new Map<Term, number>();
  /** The terms that must not be negative for a term to be defined, and so to equal its sum. */
  private readonly radicands = new Map<Term, ReadonlySet<Term>>();
  private assured: ReadonlySet<Term> = new Set();
  /** The terms whose bends hold only where they are defined. */
  private readonly partial = new Set<Term>();
  /** The terms that rest on a partial one whose bend is not among the equations, so that a solution may leave them undefined. */
  private readonly unproved = new Set<Term>();
  /** The unknowns from here on are not the system's own, and come of reading other terms. */
  private size = Infinity;

  private constructor(
    private readonly pool: TermPool,
    equations: readonly Term[],
  ) {
    const lifting = (this.lifting = new Lifting(pool));
    for (const term of termsUnder(equations).filter(isUnknown)) this.places.set(term, lifting.size++);
    this.shared = sharedBy(equations);
    for (const { args } of equations.filter(({ operation }) => operation === SUBTRACT)) {
      const place = this.places.get(args[0]) ?? this.places.get(args[1]);
      if (place !== undefined) this.aliases.set(args[Number(this.places.has(args[0]))], place);
    }
  }

  /** Nothing unless the lifted system says all that the equations do. */
  static *of(pool: TermPool, equations: readonly Term[]): Work<Expansion | undefined> {
    const expansion = new Expansion(pool, equations);
    const { lifting } = expansion;
    for (const [i, term] of termsUnder(equations).entries()) {
      expansion.take(term);
      if (i % TERMS_PER_STEP === TERMS_PER_STEP - 1) yield;
    }
    for (const equation of equations) {
      const zero = expansion.sumOf(equation);
      if (!zero) return undefined;
      lifting.require(zero);
    }
    lifting.conclude();
    expansion.size = lifting.size;
    expansion.assured = new Set(expansion.radicandsOf(equations));
    return lifting.isComplete ? expansion : undefined;
  }

  /** What must hold for the equations to be defined, beyond what the bends need. */
  get domain(): Test[] {
    return Array.from(this.assured, (term) => ({ term: this.pool.apply(NEGATE, term), sense: '<=' }));
  }

  meet(roots: readonly Term[]): void {
    for (const term of termsUnder(roots)) this.take(term);
  }

  /** These two are for terms that have been met. */
  holdsUnknown(term: Term): boolean {
    return this.sums.has(term);
  }

  /** What a term that holds an unknown equals in every solution. In its sum, what is undefined may have cancelled. */
  readingOf(term: Term): Sum | undefined {
    const isDefined = !this.unproved.has(term) && this.radicandsOf([term]).every((each) => this.assured.has(each));
    const sum = isDefined ? this.sums.get(term) : undefined;
    return sum && this.lifting.settled(sum);
  }

  private take(term: Term): void {
    if (this.sums.has(term) || !(isUnknown(term) || term.args.some((arg) => this.sums.has(arg)))) return;
    const sum = this.expand(term);
    this.sums.set(term, sum);
    const isForeign = sum && this.partial.has(term) && entriesOf(sum).some(([, item]) => item >= this.size);
    if (isForeign || term.args.some((arg) => this.unproved.has(arg))) this.unproved.add(term);
  }

  private radicandsOf(terms: readonly Term[]): Term[] {
    return terms.flatMap((term) => [...(this.radicands.get(term) ?? [])]);
  }

  private sumOf(term: Term): Sum | undefined {
    if (this.sums.has(term)) return this.sums.get(term);
    return term.doubtful ? undefined : sourceOf(this.lifting, term);
  }

  private expand(term: Term): Sum | undefined {
    const { lifting } = this;
    const { operation, args } = term;
    const place = this.places.get(term);
    if (!operation) return place === undefined ? undefined : lifting.alone(place);
    if (operation === CHOOSE) return this.mirrored(term);
    if (term.doubtful) this.radicands.set(term, new Set(this.radicandsOf(args)));
    const sums = args.flatMap((arg) => this.sumOf(arg) ?? []);
    if (sums.length < args.length) return undefined;
    const [a, b] = sums;
    if (operation === NEGATE) return addSum(new Map(), a, MINUS_ONE);
    if (operation === ADD || operation === SUBTRACT)
      return addSum(addSum(new Map(), a), b, operation === ADD ? Scalar.ONE : MINUS_ONE);
    if (operation === MULTIPLY) {
      const fixed = args.findIndex((arg) => !this.holdsUnknown(arg));
      return fixed < 0 ? productOf(lifting, a, b) : this.scaled(term, 1 - fixed, sums[1 - fixed], args[fixed]);
    }
    if (operation === DIVIDE && !this.holdsUnknown(args[1])) {
      const reciprocal = this.pool.apply(DIVIDE, this.pool.constant(Scalar.ONE), args[1]);
      return reciprocal.doubtful ? undefined : this.scaled(term, 0, a, reciprocal);
    }
    if (operation === EXP) return lifting.alone(lifting.itemFor({ logarithm: a }));
    const power = this.power(term, a);
    if (!power && term.doubtful) this.partial.add(term);
    return power ?? (operation === LN ? logarithmOf(lifting, a) : this.curve(term, operation, sums));
  }

  /** An IF whose branches are the two halves of one odd curve, as in `IF(h>0, SQRT(h), -SQRT(-h))`. */
  private mirrored(term: Term): Sum | undefined {
    const { lifting } = this;
    const [{ operation, args, doubtful }, ...branches] = term.args;
    const [small, large] = args.map((arg) => this.sumOf(arg));
    if (operation !== LESS && operation !== AT_MOST) return undefined;
    if (doubtful || !small || !large || termsUnder(branches).some((each) => this.partial.has(each))) return undefined;
    const sign = signOfSum(lifting, addSum(addSum(new Map(), large), small, MINUS_ONE));
    const halves = branches.flatMap((branch, i) => {
      const sum = this.sumOf(branch);
      if (!sign || !sum) return [];
      const side = i === 0 ? sign.side : -sign.side;
      const isImplied = (radicand: Term): boolean => {
        const own = signOfSum(lifting, this.sumOf(radicand) ?? new Map());
        return own?.base === sign.base && own.side === side;
      };
      return this.radicandsOf([branch]).every(isImplied) ? madeOdd(lifting, sum, sign.base, side) : [];
    });
    return halves.length === 2 && keyOfSum(halves[0]) === keyOfSum(halves[1]) ? halves[0] : undefined;
  }

  private scaled(term: Term, place: number, sum: Sum, by: Term): Sum {
    const isShared = this.shared.has(term.args[place]);
    return scaledBy(this.lifting, sum, by, { isShared, alias: this.aliases.get(term) });
  }

  private power(term: Term, base: Sum): Sum | undefined {
    const { lifting } = this;
    const { operation, args } = term;
    if (operation === ABS) return raised(lifting, base, Rational.ONE, false);
    if (operation === SIGN) return raised(lifting, base, Rational.ZERO, true);
    const written = operation === POWER || operation === INTEGER_POWER ? args[1].scalar?.exact : undefined;
    const n = operation === SQRT ? HALF : written;
    if (!n || n.sign() <= 0) return undefined;
    if (n.isInteger()) return raised(lifting, base, n, !n.mul(HALF).isInteger());
    if (args[0].range.lo < 0) this.radicands.set(term, new Set([args[0], ...this.radicandsOf(args)]));
    return raised(lifting, base, n, true);
  }

  private curve(term: Term, operation: Operation, sums: readonly Sum[]): Sum | undefined {
    const { lifting } = this;
    if (operation.jumps || operation.lenient) return undefined;
    const args = sums.map((sum, k) => term.args[k].scalar ?? lifting.unknownFor(sum));
    const curve = lifting.alone(lifting.itemFor({ operation, args }));
    // One that may be undefined gets its bend at once, to be checked even if it cancels later.
    return term.doubtful ? lifting.settled(curve) : curve;
  }
}
