import { Rational } from '../../../interval/rational';
import { DIVIDE, INTEGER_POWER, MULTIPLY, NEGATE } from '../../operations/arithmetic';
import { Scalar } from '../../scalar';
import { linearFormOf } from '../../symbolic/linear-form';
import type { Term, TermPool } from '../../symbolic/terms';
import { isExactly, opposite, product, quotient } from './coefficients';

/** A product of whole powers of terms that hold no unknown. Equal ones are one object. */
export interface Monomial {
  readonly id: number;
  readonly powers: ReadonlyMap<Term, number>;
  readonly term: Term;
}

export type Scaled = readonly [monomial: Monomial, coefficient: Scalar];

const MOST_FACTORS = 64;

/** Gives a part one name however it is written: `v/R`, `v*G` with `G = 1/R`, or a share of `v*(1/R + 1/S)`. */
export class Monomials {
  readonly unit: Monomial;
  private readonly known = new Map<string, Monomial>();
  private readonly polynomials = new Map<Term, Scaled[]>();

  constructor(private readonly pool: TermPool) {
    this.unit = this.of(new Map());
  }

  of(factors: ReadonlyMap<Term, number>): Monomial {
    const powers = [...factors].filter(([, power]) => power !== 0).sort(([a], [b]) => a.id - b.id);
    const key = powers.map(([{ id }, power]) => `${id}^${power}`).join();
    let monomial = this.known.get(key);
    if (!monomial) {
      monomial = { id: this.known.size, powers: new Map(powers), term: this.termOf(powers) };
      this.known.set(key, monomial);
    }
    return monomial;
  }

  /** a × bⁿ. */
  times(a: Monomial, b: Monomial, n = 1): Monomial {
    if (a === this.unit && n === 1) return b;
    const powers = new Map(a.powers);
    for (const [factor, power] of b.powers) powers.set(factor, (powers.get(factor) ?? 0) + n * power);
    return this.of(powers);
  }

  /** A term as a sum of monomials. A sum inside a product is left whole, as one factor. */
  polynomialOf(term: Term): readonly Scaled[] {
    let polynomial = this.polynomials.get(term);
    if (!polynomial) {
      const { parts, constant } = linearFormOf(term);
      polynomial = parts.map(([part, weight]) => this.factorised(part, Scalar.of(weight)));
      if (!constant.isZero()) polynomial.push([this.unit, Scalar.of(constant)]);
      this.polynomials.set(term, polynomial);
    }
    return polynomial;
  }

  private factorised(root: Term, weight: Scalar): Scaled {
    const powers = new Map<Term, number>();
    const factors: [Term, number][] = [[root, 1]];
    let coefficient = weight;
    for (const [term, power] of factors) {
      const { scalar, args } = term;
      const operation = factors.length < MOST_FACTORS ? term.operation : undefined;
      if (scalar) coefficient = (power > 0 ? product : quotient)(coefficient, scalar);
      else if (operation === MULTIPLY) factors.push([args[0], power], [args[1], power]);
      else if (operation === DIVIDE) factors.push([args[0], power], [args[1], -power]);
      else if (operation === NEGATE) {
        coefficient = opposite(coefficient);
        factors.push([args[0], power]);
      } else powers.set(term, (powers.get(term) ?? 0) + power);
    }
    return [this.of(powers), coefficient];
  }

  private termOf(powers: readonly [Term, number][]): Term {
    const { pool } = this;
    let term = pool.constant(Scalar.ONE);
    for (const [factor, power] of powers) {
      const size = Math.abs(power);
      const raised = size === 1 ? factor : pool.apply(INTEGER_POWER, factor, pool.rational(Rational.of(size)));
      const isFirst = power > 0 && term.scalar && isExactly(term.scalar, 1);
      term = isFirst ? raised : pool.apply(power > 0 ? MULTIPLY : DIVIDE, term, raised);
    }
    return term;
  }
}

export function divides(divisor: Monomial, multiple: Monomial): boolean {
  return [...divisor.powers].every(([factor, power]) => (multiple.powers.get(factor) ?? 0) / power >= 1);
}
