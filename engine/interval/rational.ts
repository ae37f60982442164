import type { Interval } from './interval';
import { divDown, divUp } from './rounding';

const EXACT_IN_DOUBLE = 2n ** 53n;
/** Common factors are taken out only past this size, since most numbers are short decimals and stay so. */
const WORTH_REDUCING = 2n ** 192n;
const HUGE = 2n ** 8192n;
const LARGEST_EXPONENT = 5000;
const UNSIGNED = /^\d+(?:\.\d+)?$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

const abs = (x: bigint): bigint => (x < 0n ? -x : x);
const bitsOf = (x: bigint): number => x.toString(2).length;
const SMALL_POWERS_OF_TEN = Array.from({ length: 32 }, (_, k) => 10n ** BigInt(k));
const powerOfTen = (k: number): bigint => (k < 32 ? SMALL_POWERS_OF_TEN[k] : 10n ** BigInt(k));

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function exactRoot(x: bigint, k: bigint): bigint | undefined {
  if (x < 2n) return x;
  let root = 1n << (BigInt(bitsOf(x)) / k + 1n);
  for (;;) {
    const next = ((k - 1n) * root + x / root ** (k - 1n)) / k;
    if (next >= root) return root ** k === x ? root : undefined;
    root = next;
  }
}

/** An exact fraction. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  /** `d` is positive. The two may have common factors. */
  private constructor(
    readonly n: bigint,
    readonly d: bigint,
  ) {}

  static of(n: bigint | number, d: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(n), BigInt(d)];
    if (bottom === 0n) throw new RangeError('Division by zero.');
    return bottom < 0n ? Rational.make(-top, -bottom) : Rational.make(top, bottom);
  }

  /** The finite double, exactly. */
  static fromNumber(x: number): Rational {
    if (!Number.isFinite(x)) throw new RangeError('Only a finite number is a fraction.');
    let [scaled, shift] = [x, 0];
    while (!Number.isInteger(scaled)) [scaled, shift] = [scaled * 256, shift + 8];
    return new Rational(BigInt(scaled), 1n << BigInt(shift));
  }

  static fromDecimal(text: string): Rational | undefined {
    if (text.length <= 15 && UNSIGNED.test(text)) {
      // So few digits are exact in a double, and a BigInt is made from one much faster than from text.
      const point = text.indexOf('.');
      let digits = 0;
      for (let at = 0; at < text.length; at++) if (at !== point) digits = 10 * digits + text.charCodeAt(at) - 48;
      return new Rational(BigInt(digits), powerOfTen(point < 0 ? 0 : text.length - point - 1));
    }
    const match = DECIMAL.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    if (whole + fraction === '' || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
    const n = BigInt((sign === '-' ? '-' : '') + whole + fraction);
    const scale = Number(exponent) - fraction.length;
    return scale >= 0 ? new Rational(n * powerOfTen(scale), 1n) : new Rational(n, powerOfTen(-scale));
  }

  private static make(n: bigint, d: bigint): Rational {
    const value = new Rational(n, d);
    return d > WORTH_REDUCING && d < HUGE ? value.reduced() : value;
  }

  add(other: Rational): Rational {
    const { n, d } = other;
    if (d === this.d) return new Rational(this.n + n, d);
    if (d > this.d && d % this.d === 0n) return new Rational(this.n * (d / this.d) + n, d);
    if (this.d % d === 0n) return new Rational(this.n + n * (this.d / d), this.d);
    return Rational.make(this.n * d + n * this.d, this.d * d);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    return Rational.make(this.n * other.n, this.d * other.d);
  }

  div(other: Rational): Rational {
    return Rational.of(this.n * other.d, this.d * other.n);
  }

  neg(): Rational {
    return new Rational(-this.n, this.d);
  }

  abs(): Rational {
    return this.n < 0n ? this.neg() : this;
  }

  pow(exponent: number): Rational {
    const { n, d } = this.reduced();
    const k = BigInt(Math.abs(exponent));
    return exponent < 0 ? Rational.of(d ** k, n ** k) : new Rational(n ** k, d ** k);
  }

  /** The k-th root of a number that is not negative, if that is a fraction. */
  root(k: number): Rational | undefined {
    if (this.n < 0n) return undefined;
    const { n, d } = this.reduced();
    const [top, bottom] = [exactRoot(n, BigInt(k)), exactRoot(d, BigInt(k))];
    return top === undefined || bottom === undefined ? undefined : new Rational(top, bottom);
  }

  trunc(): Rational {
    return new Rational(this.n / this.d, 1n);
  }

  floor(): Rational {
    return new Rational((this.n < 0n ? this.n - this.d + 1n : this.n) / this.d, 1n);
  }

  ceil(): Rational {
    return this.neg().floor().neg();
  }

  /** Halves go away from zero. */
  round(): Rational {
    return new Rational((2n * this.n + (this.n < 0n ? -this.d : this.d)) / (2n * this.d), 1n);
  }

  sign(): number {
    return this.n < 0n ? -1 : this.n > 0n ? 1 : 0;
  }

  compare(other: Rational): number {
    const difference = this.d === other.d ? this.n - other.n : this.n * other.d - other.n * this.d;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  equals(other: Rational): boolean {
    return this.compare(other) === 0;
  }

  isZero(): boolean {
    return this.n === 0n;
  }

  isInteger(): boolean {
    return this.n % this.d === 0n;
  }

  /** Too long to be worth carrying any further. */
  isHuge(): boolean {
    return this.d >= HUGE || abs(this.n) >= HUGE;
  }

  reduced(): Rational {
    const common = gcd(abs(this.n), this.d);
    return common === 1n ? this : new Rational(this.n / common, this.d / common);
  }

  /** The nearest double. */
  toNumber(): number {
    if (this.isShort()) return Number(this.n) / Number(this.d);
    const { below, above, remainder, divisor, isEven } = this.neighbours();
    const isNearerAbove = 2n * remainder > divisor || (2n * remainder === divisor && !isEven);
    return this.sign() * (isNearerAbove ? above : below);
  }

  /** The narrowest interval that holds it. */
  enclose(out: Interval): Interval {
    if (this.isShort()) {
      const n = Number(this.n);
      const d = Number(this.d);
      return out.set(divDown(n, d), divUp(n, d));
    }
    const { below, above, remainder } = this.neighbours();
    const [small, large] = [Math.min(below, Number.MAX_VALUE), remainder === 0n ? below : above];
    return this.n < 0n ? out.set(-large, 0 - small) : out.set(small, large);
  }

  /** Its digits, if they end. */
  toDecimal(): string | undefined {
    const { n, d } = this.reduced();
    const most = bitsOf(d);
    if (powerOfTen(most) % d !== 0n) return undefined;
    const digits = ((abs(n) * powerOfTen(most)) / d).toString().padStart(most + 1, '0');
    let end = digits.length;
    const point = end - most;
    while (end > point && digits[end - 1] === '0') end--;
    return `${n < 0n ? '-' : ''}${digits.slice(0, point)}${end > point ? '.' : ''}${digits.slice(point, end)}`;
  }

  /** The same text for the same number. */
  toString(): string {
    const { n, d } = this.reduced();
    return d === 1n ? String(n) : `${n}/${d}`;
  }

  private isShort(): boolean {
    return this.d <= EXACT_IN_DOUBLE && this.n <= EXACT_IN_DOUBLE && this.n >= -EXACT_IN_DOUBLE;
  }

  /** The doubles on either side of its magnitude, and where between them it lies. */
  private neighbours(): { below: number; above: number; remainder: bigint; divisor: bigint; isEven: boolean } {
    const size = abs(this.n);
    for (let exponent = Math.max(-1074, bitsOf(size) - bitsOf(this.d) - 53); ; exponent++) {
      const [top, divisor] = exponent < 0 ? [size << BigInt(-exponent), this.d] : [size, this.d << BigInt(exponent)];
      const whole = top / divisor;
      if (whole >= EXACT_IN_DOUBLE) continue;
      const unit =
        exponent < 0
          ? 1 / Number(1n << BigInt(-exponent >> 1)) / Number(1n << BigInt((1 - exponent) >> 1))
          : Number(1n << BigInt(exponent));
      return {
        below: Number(whole) * unit,
        above: (Number(whole) + 1) * unit,
        remainder: top % divisor,
        divisor,
        isEven: whole % 2n === 0n,
      };
    }
  }
}
