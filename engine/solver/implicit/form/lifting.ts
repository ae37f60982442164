import { Rational } from '../../../interval/rational';
import { INTEGER_POWER, MULTIPLY, POWER } from '../../operations/arithmetic';
import { EXP } from '../../operations/elementary';
import type { Operation } from '../../operations/operation';
import { ABS } from '../../operations/piecewise';
import { Scalar } from '../../scalar';
import type { Term, TermPool } from '../../symbolic/terms';
import { isExactly, keyOfCoefficient, MINUS_ONE, signOf, sizeOf } from './coefficients';
import { divides, Monomials, type Monomial } from './monomials';
import { ODD_POWER } from './odd-power';
import { rescaled } from './row-scales';
import { addItem, addSum, entriesOf, isSource, keyOfSum, normalised, ONE, sumOf, type Sum } from './sums';

/** An unknown or a constant. */
export type Argument = number | Scalar;

/** The equation result = gain × operation(args). These are all that is not linear in a lifted system. */
export interface Bend {
  readonly result: number;
  readonly gain: Term;
  readonly operation: Operation;
  readonly args: readonly Argument[];
}

/** |base|ⁿ, times the sign of the base if it is odd. */
export interface Power {
  readonly base: number;
  readonly exponent: Rational;
  readonly isOdd: boolean;
}

/** A nonlinear term that waits to see what it is multiplied by, so that the two become one bend. */
export type Curve = Power | { readonly logarithm: Sum } | Pick<Bend, 'operation' | 'args'>;

/** factor × gain × item. */
interface Lone {
  readonly factor: Scalar;
  readonly gain: Monomial;
  readonly item: number;
}

function keyOfCurve(curve: Curve): string {
  if ('base' in curve) return `${curve.base}^${curve.exponent.toString()} ${curve.isOdd}`;
  if ('logarithm' in curve) return `e^${keyOfSum(curve.logarithm)}`;
  return `${curve.operation.name} ${curve.args.map((arg) => (typeof arg === 'number' ? `x${arg}` : keyOfCoefficient(arg))).join()}`;
}

/** A system that grows by an unknown and an equation wherever a term does not fit the form Σ monomial × form. */
export class Lifting {
  readonly monomials: Monomials;
  /** Each is zero, and holds no curve. */
  readonly rows: Sum[] = [];
  readonly bends: Bend[] = [];
  size = ONE + 1;
  /** False once some unknown has been left without its equation. */
  isComplete = true;
  private readonly required: Sum[] = [];
  private readonly curves: Curve[] = [];
  private readonly items = new Map<string, number>();

  constructor(readonly pool: TermPool) {
    this.monomials = new Monomials(pool);
  }

  alone(item: number, coefficient?: Scalar): Sum {
    return sumOf(this.monomials.unit, item, coefficient);
  }

  itemFor(curve: Curve): number {
    if ('base' in curve && curve.isOdd && curve.exponent.equals(Rational.ONE)) return curve.base;
    return this.once(keyOfCurve(curve), () => -this.curves.push(curve));
  }

  curveOf(item: number): Curve | undefined {
    return item < 0 ? this.curves[-1 - item] : undefined;
  }

  require(zero: Sum): void {
    this.required.push(zero);
  }

  /** Makes rows of all that has been required. */
  conclude(): void {
    for (const zero of rescaled(this.monomials, this.required.splice(0))) {
      const row = this.settled(zero);
      if (row.size > 0) this.rows.push(row);
    }
  }

  /** An unknown that equals a sum. */
  unknownFor(sum: Sum): number {
    const settled = this.settled(sum);
    const entries = entriesOf(settled);
    if (entries.length === 1) {
      const [[gain, item, coefficient]] = entries;
      if (gain === this.monomials.unit && isExactly(coefficient, 1)) return item;
    }
    return this.once(`=${keyOfSum(settled)}`, () => {
      this.rows.push(addItem(settled, this.monomials.unit, this.size, MINUS_ONE));
      return this.size++;
    });
  }

  /** An unknown that is the logarithm of another. Its bend is the exponential, which has no pole. */
  logarithmOf(result: number): number {
    return this.once(`ln ${result}`, () => {
      this.bends.push({ result, gain: this.monomials.unit.term, operation: EXP, args: [this.size] });
      return this.size++;
    });
  }

  /** The same sum with an unknown for each source, if only its sources have gains. */
  withoutGains(sum: Sum): Sum | undefined {
    const { unit } = this.monomials;
    if (![...sum].every(([gain, form]) => gain === unit || isSource(form))) return undefined;
    const plain: Sum = new Map();
    for (const [gain, item, coefficient] of entriesOf(sum))
      addItem(plain, unit, gain === unit ? item : this.unknownFor(sumOf(gain, ONE)), coefficient);
    return plain;
  }

  /** A sum as one item, with a gain in front only if `mayLead` allows it. */
  lone(whole: Sum, mayLead: (gain: Monomial) => boolean = () => true): Lone {
    const { unit } = this.monomials;
    const sum = this.withoutGains(whole) ?? whole;
    const [gain, form] = sum.size === 1 ? [...sum][0] : [];
    const isLed = gain && form && (gain === unit || mayLead(gain));
    if (isLed && form.size === 1) return { gain, item: [...form.keys()][0], factor: [...form.values()][0] };
    const [factor, shape] = normalised(this.settled(isLed ? new Map([[unit, form]]) : sum));
    return { factor, gain: isLed ? gain : unit, item: this.unknownFor(shape) };
  }

  /** The same sum with unknowns for its curves. A source behind a part, as in `Vs/R - v/R`, joins that part's form. */
  settled(sum: Sum): Sum {
    const { monomials } = this;
    const parts = [...sum].flatMap(([gain, form]) => (gain === monomials.unit || isSource(form) ? [] : gain));
    const settled: Sum = new Map();
    for (const [gain, item, coefficient] of entriesOf(sum)) {
      const part = item === ONE && !parts.includes(gain) ? parts.find((each) => divides(each, gain)) : undefined;
      if (part) addItem(settled, part, this.unknownFor(sumOf(monomials.times(gain, part, -1), ONE)), coefficient);
      else if (item >= 0) addItem(settled, gain, item, coefficient);
      else addSum(settled, this.bent(item, gain, coefficient));
    }
    return settled;
  }

  private once(key: string, make: () => number): number {
    let item = this.items.get(key);
    if (item === undefined) this.items.set(key, (item = make()));
    return item;
  }

  private bent(item: number, gain: Monomial, coefficient: Scalar): Sum {
    const { pool } = this;
    const curve = this.curves[-1 - item];
    const whole = pool.apply(MULTIPLY, pool.constant(sizeOf(coefficient)), gain.term);
    const takesGain = whole.range.lo > 0 && !('logarithm' in curve);
    const taken = takesGain ? whole : this.monomials.unit.term;
    const result = this.once(`${item}×${taken.id}`, () => this.bend(curve, taken));
    return takesGain ? this.alone(result, signOf(coefficient)) : sumOf(gain, result, coefficient);
  }

  private bend(curve: Curve, gain: Term): number {
    const result = this.size++;
    if ('operation' in curve) this.bends.push({ result, gain, ...curve });
    else if ('base' in curve) this.bendPower(result, gain, curve);
    else this.bends.push({ result, gain, operation: EXP, args: [this.unknownFor(curve.logarithm)] });
    return result;
  }

  private bendPower(result: number, gain: Term, { base, exponent, isOdd }: Power): void {
    const { pool, bends } = this;
    const args = [base, Scalar.of(exponent)];
    const order = exponent.compare(Rational.ONE);
    if (isOdd && order > 0) bends.push({ result, gain, operation: ODD_POWER, args });
    else if (isOdd && exponent.sign() > 0) {
      // A root is infinitely steep at zero, and its inverse is not.
      const inverse = Rational.ONE.div(exponent);
      const turned = pool.apply(POWER, gain, pool.rational(inverse.neg()));
      bends.push({ result: base, gain: turned, operation: ODD_POWER, args: [result, Scalar.of(inverse)] });
    } else if (exponent.isZero()) this.isComplete = false;
    else if (exponent.div(Rational.of(2)).isInteger()) bends.push({ result, gain, operation: INTEGER_POWER, args });
    else {
      const signed = this.unknownFor(this.alone(this.itemFor({ base, exponent, isOdd: true })));
      bends.push({ result, gain, operation: ABS, args: [signed] });
    }
  }
}
