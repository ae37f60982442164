import { Interval } from '../../interval/interval';
import type { Rational } from '../../interval/rational';
import type { FreeLeaf } from '../leaf';
import { ADD, COPY, MULTIPLY } from '../operations/arithmetic';
import { CHOOSE, EQUAL } from '../operations/logic';
import { evaluate, type Operation } from '../operations/operation';
import { cancelsItself, Scalar } from '../scalar';

/** An input or unknown, and the node of the network that it stands for. */
export interface Variable {
  readonly node: number;
  readonly leaf: FreeLeaf;
}

/** An expression. Equal ones are one object, and a term's id is above those of its arguments. */
export interface Term {
  readonly id: number;
  readonly operation?: Operation;
  readonly args: readonly Term[];
  readonly scalar?: Scalar;
  readonly variable?: Variable;
  /** Over the limits as entered, whatever is assumed. */
  readonly range: Interval;
  readonly doubtful: boolean;
  /** The last walk of `termsUnder` that met it. */
  metIn: number;
}

const NO_ARGS: readonly Term[] = [];

/** Makes terms, merging equal ones and folding what the entered limits already decide. */
export class TermPool {
  private count = 0;
  private readonly constants = new Map<string | Scalar, Term>();
  private readonly applications = new Map<Operation, Map<string | number, Term>>();

  variable(variable: Variable): Term {
    return this.make(undefined, NO_ARGS, undefined, variable, Interval.of(variable.leaf.lo, variable.leaf.hi), false);
  }

  constant(scalar: Scalar): Term {
    const key = scalar.exact?.toString() ?? scalar;
    let term = this.constants.get(key);
    if (!term)
      this.constants.set(key, (term = this.make(undefined, NO_ARGS, scalar, undefined, scalar.range, scalar.doubtful)));
    return term;
  }

  rational(value: Rational): Term {
    return this.constant(Scalar.of(value));
  }

  apply(operation: Operation, ...args: Term[]): Term {
    if (operation === COPY) return args[0];
    const commutes = operation === ADD || operation === MULTIPLY || operation === EQUAL;
    if (commutes && args[0].id > args[1].id) args.reverse();
    const [a, b = a, c = a] = args;
    let known = this.applications.get(operation);
    if (!known) this.applications.set(operation, (known = new Map()));
    const key = args.length === 3 ? `${a.id},${b.id},${c.id}` : a.id * 2 ** 26 + b.id;
    let term = known.get(key);
    if (!term) known.set(key, (term = this.fold(operation, a, b, c) ?? this.enclose(operation, args)));
    return term;
  }

  /** The same expressions with some terms replaced. */
  substitute(roots: readonly Term[], replacements: ReadonlyMap<Term, Term>): Term[] {
    const rebuilt = new Map(replacements);
    const current = (term: Term): Term => rebuilt.get(term) ?? term;
    for (const term of termsUnder(roots)) {
      if (!term.operation || rebuilt.has(term) || !term.args.some((arg) => rebuilt.has(arg))) continue;
      rebuilt.set(term, this.apply(term.operation, ...term.args.map(current)));
    }
    return roots.map(current);
  }

  private fold(operation: Operation, a: Term, b: Term, c: Term): Term | undefined {
    if (operation === CHOOSE && a.scalar?.exact) return a.scalar.exact.isZero() ? c : b;
    if (operation === CHOOSE && b === c && !a.doubtful) return b;
    if (a === b && !a.doubtful && cancelsItself(operation)) return this.constant(Scalar.apply(operation, Scalar.ONE));
    if (!a.scalar || !b.scalar || !c.scalar) return undefined;
    const folded = Scalar.apply(operation, a.scalar, b.scalar, c.scalar);
    return folded.doubtful ? undefined : this.constant(folded);
  }

  private enclose(operation: Operation, args: readonly Term[]): Term {
    const [a, b = a, c = a] = args;
    const range = new Interval();
    const doubts = Number(a.doubtful) | (Number(b.doubtful) << 1) | (Number(c.doubtful) << 2);
    const doubtful = evaluate(operation, range, a.range, b.range, c.range, doubts);
    if (range.isPoint() && !doubtful) return this.constant(Scalar.ofDouble(range.lo));
    return this.make(operation, args, undefined, undefined, range, doubtful);
  }

  private make(
    operation: Operation | undefined,
    args: readonly Term[],
    scalar: Scalar | undefined,
    variable: Variable | undefined,
    range: Interval,
    doubtful: boolean,
  ): Term {
    return { id: this.count++, operation, args, scalar, variable, range, doubtful, metIn: 0 };
  }
}

let walks = 0;

/** These terms and all inside them, arguments first. */
export function termsUnder(roots: readonly Term[]): Term[] {
  const walk = ++walks;
  const found: Term[] = [];
  const meet = (term: Term): void => {
    if (term.metIn !== walk) found.push(term);
    term.metIn = walk;
  };
  roots.forEach(meet);
  for (const term of found) term.args.forEach(meet);
  return found.sort((a, b) => a.id - b.id);
}

/** The value of a term at one point, exact as far as it can be. */
export function valueOfTerm(root: Term, valueOf: (variable: Variable) => Scalar): Scalar {
  const values = new Map<Term, Scalar>();
  for (const term of termsUnder([root])) {
    const [a, b, c] = term.args.map((arg) => values.get(arg) ?? Scalar.UNDEFINED);
    if (term.operation) values.set(term, Scalar.apply(term.operation, a, b, c));
    else values.set(term, term.variable ? valueOf(term.variable) : (term.scalar ?? Scalar.UNDEFINED));
  }
  return values.get(root) ?? Scalar.UNDEFINED;
}
