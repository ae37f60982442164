import { Rational } from '../../interval/rational';
import { findAtom, GAIN, NAMED, NONE, TEMPERATURE, type Atom, type Dimension, type Level } from './atoms';

export interface Factor {
  readonly atom: Atom;
  readonly exponent: Rational;
}

/** There is one object for each symbol. */
export interface Unit {
  readonly symbol: string;
  /** `power` is the exponent as a double, for comparing. */
  readonly factors: readonly (Factor & { readonly power: number })[];
  readonly dimension: Dimension;
  /** x of it is x × scale × surds × π^piPower + offset in SI. Only °C and °F, standing alone, have an offset. */
  readonly scale: Rational;
  /** The factors whose size is irrational, as that of ft^(1/3) is, and so is left out of `scale`. */
  readonly surds: readonly Factor[];
  readonly piPower: number;
  readonly offset?: Rational;
  /** A difference of temperatures. */
  readonly difference?: true;
  /** A level, such as dBm, is never part of a compound. */
  readonly level?: Level;
}

const LARGEST_POWER = 24;
/** Up to this, different fractions are different doubles, so dimensions compare exactly. */
const LARGEST_DENOMINATOR = 1_000_000n;
/** Deeper roots are not tried, and count as irrational. */
const DEEPEST_ROOT = 12n;
const OFFSETS = new Map([
  ['°C', Rational.of(27_315, 100)],
  ['°F', Rational.of(45_967, 180)],
]);
const RAISED = new Map(Object.entries({ 1: '', 2: '²', 3: '³' }));

const units = new Map<string, Unit>();

function writePower(exponent: Rational): string {
  const digits = exponent.isInteger() ? exponent.toString() : (exponent.toDecimal() ?? `(${exponent.toString()})`);
  return RAISED.get(digits) ?? `^${digits}`;
}

function symbolOf(factors: readonly Factor[]): string {
  const written = (sign: number): string[] =>
    factors
      .filter(({ exponent }) => exponent.sign() === sign)
      .map(({ atom, exponent }) => atom.symbol + writePower(exponent.abs()));
  const [above, below] = [written(1), written(-1)];
  if (below.length === 0) return above.join('·');
  return `${above.join('·') || '1'}/${below.length > 1 ? `(${below.join('·')})` : below[0]}`;
}

/** The power of something in a product, from its power in each simple unit. */
export function total(factors: readonly Factor[], of: (atom: Atom) => number): Rational {
  return factors
    .reduce((sum, { atom, exponent }) => sum.add(exponent.mul(Rational.of(of(atom)))), Rational.ZERO)
    .reduced();
}

/** The size of a product in SI, but for π. Nothing if it is irrational. */
function sizeOf(factors: readonly Factor[]): Rational | undefined {
  const sized = factors.filter(({ atom }) => !atom.scale.equals(Rational.ONE));
  const index = sized.reduce((common, { exponent }) => (common % exponent.d === 0n ? common : common * exponent.d), 1n);
  if (index > DEEPEST_ROOT) return undefined;
  return sized
    .reduce(
      (product, { atom, exponent }) => product.mul(atom.scale.pow(Number((exponent.n * index) / exponent.d))),
      Rational.ONE,
    )
    .root(Number(index));
}

function collected(listed: readonly Factor[]): Factor[] {
  const powers = new Map<Atom, Rational>();
  for (const { atom, exponent } of listed) powers.set(atom, powers.get(atom)?.add(exponent) ?? exponent);
  return [...powers]
    .filter(([, exponent]) => !exponent.isZero())
    .map(([atom, exponent]) => ({ atom, exponent: exponent.reduced() }));
}

/** Nothing if a power is out of bounds, if a level is not alone, or for a root of an angle in degrees or turns. */
export function unitOf(listed: readonly Factor[], isDifference = true): Unit | undefined {
  const factors = collected(listed).map((factor) => ({ ...factor, power: factor.exponent.toNumber() }));
  const exponents = NONE.map((_, i) => total(factors, (atom) => atom.dimension[i]));
  if (factors.some(({ power }) => Math.abs(power) > LARGEST_POWER)) return undefined;
  if ([...exponents, ...factors.map(({ exponent }) => exponent)].some(({ d }) => d > LARGEST_DENOMINATOR))
    return undefined;
  const dimension = exponents.map((exponent) => exponent.toNumber());
  // °C·mW/W is a rise just as °C·W/W is. Only a simple unit needs a Δ to say so.
  const isSimple = factors.length === 1;
  const level = listed.find(({ atom }) => atom.level)?.atom.level;
  if (level && (listed.length > 1 || !listed[0].exponent.equals(Rational.ONE))) return undefined;
  const difference = isSameDimension(dimension, TEMPERATURE) && (isDifference || !isSimple);
  const symbol = (difference && isSimple ? 'Δ' : '') + symbolOf(factors);
  const known = units.get(symbol);
  if (known) return known;

  const surds = sizeOf(factors) ? [] : factors.filter((factor) => !sizeOf([factor]));
  if (surds.some(({ atom }) => atom.piPower !== 0)) return undefined;
  const rest = factors.filter((factor) => !surds.includes(factor));
  const unit: Unit = {
    symbol,
    factors,
    dimension,
    scale: sizeOf(rest) ?? rest.reduce((product, each) => product.mul(sizeOf([each]) ?? Rational.ONE), Rational.ONE),
    surds,
    piPower: total(factors, (atom) => atom.piPower).toNumber(),
    offset: OFFSETS.get(symbol),
    difference: difference || undefined,
    level,
  };
  units.set(symbol, unit);
  return unit;
}

/** For the symbol of a simple unit that is known to exist. */
export function simpleUnit(symbol: string): Unit {
  const atom = findAtom(symbol);
  const unit = atom && unitOf([{ atom, exponent: Rational.ONE }], false);
  if (!unit) throw new RangeError(`There is no unit ${symbol}.`);
  return unit;
}

export const NO_UNIT: Unit = { symbol: '', factors: [], dimension: NONE, scale: Rational.ONE, surds: [], piPower: 0 };
units.set('', NO_UNIT);
export const KELVIN = simpleUnit('K');
export const RADIAN = simpleUnit('rad');
export const DEGREE = simpleUnit('deg');
const DECIBEL = simpleUnit('dB');

export function isSameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((exponent, i) => exponent === b[i]);
}

export const sameDimension = (a: Unit, b: Unit): boolean => isSameDimension(a.dimension, b.dimension);
export const isGain = (unit: Unit): boolean => isSameDimension(unit.dimension, GAIN);
export const isDimensionless = (unit: Unit): boolean => sameDimension(unit, NO_UNIT);

const inverted = (factors: readonly Factor[]): Factor[] =>
  factors.map(({ atom, exponent }) => ({ atom, exponent: exponent.neg() }));

/** A filled column makes the same product in each row. */
function remembered(combine: (a: Unit, b: Unit) => Unit | undefined): typeof combine {
  const known = new Map<Unit, Map<Unit, Unit | undefined>>();
  return (a, b) => {
    let results = known.get(a);
    if (!results) known.set(a, (results = new Map<Unit, Unit | undefined>()));
    if (!results.has(b)) results.set(b, combine(a, b));
    return results.get(b);
  };
}

const productOf = remembered((a, b) => unitOf([...a.factors, ...b.factors]));
const quotientOf = remembered((a, b) => unitOf([...a.factors, ...inverted(b.factors)]));

/** These three never call for a change of the number. A temperature that comes out of a product is a difference. */
export function multiplyUnits(a: Unit, b: Unit): Unit | undefined {
  return a === NO_UNIT ? b : b === NO_UNIT ? a : productOf(a, b);
}

export function divideUnits(a: Unit, b: Unit): Unit | undefined {
  return b === NO_UNIT ? a : quotientOf(a, b);
}

export function powerOfUnit(unit: Unit, by: Rational): Unit | undefined {
  // The root of K² may be a temperature, but °C² can only have come from differences.
  const isOfDifferences = !unit.offset && unit.factors.some(({ atom }) => OFFSETS.has(atom.symbol));
  return unitOf(
    unit.factors.map(({ atom, exponent }) => ({ atom, exponent: exponent.mul(by) })),
    unit.difference === true || isOfDifferences,
  );
}

/** The unit in which two values differ, and so that of a tolerance: Δ°C for °C, and dB for dBm. */
export function differenceUnit(unit: Unit): Unit {
  if (unit.level) return DECIBEL;
  return isSameDimension(unit.dimension, TEMPERATURE) ? (unitOf(unit.factors) ?? unit) : unit;
}

/** How many times angles, turns or cycles stand in a unit. */
export function powerOfRole(role: Atom['role'], { factors }: Unit): number {
  return factors.reduce((sum, { atom, power }) => sum + (atom.role === role ? power : 0), 0);
}

/** to = from × factor × surds × π^piPower + offset */
export interface Conversion {
  readonly factor: Rational;
  readonly surds: readonly Factor[];
  readonly piPower: number;
  readonly offset: Rational;
}

export function conversion(from: Unit, to: Unit): Conversion {
  const net = (role: Atom['role']): number => powerOfRole(role, from) - powerOfRole(role, to);
  // A turn is 2π rad, but against hertz it is one cycle: 3000 rpm is 50 Hz.
  const turns = Number.isInteger(net('turning')) && net('turning') === -net('cycling') ? net('turning') : 0;
  const isOnScales = !from.difference && !to.difference;
  const zeroOf = ({ offset, level }: Unit): Rational => (level ? Rational.of(level.zero) : (offset ?? Rational.ZERO));
  return {
    surds: collected([...from.surds, ...inverted(to.surds)]),
    factor: from.scale.div(to.scale).div(Rational.of(2).pow(turns)),
    piPower: from.piPower - to.piPower - turns,
    offset: isOnScales ? zeroOf(from).sub(zeroOf(to)).div(to.scale) : Rational.ZERO,
  };
}

/** For messages: "a length (mm)". */
export function describeUnit(unit: Unit): string {
  if (unit === NO_UNIT) return 'a plain number';
  if (unit.level ?? isGain(unit)) return `a ${unit.level ? 'level' : 'gain'} (${unit.symbol})`;
  const noun = NAMED.find(([, dimension]) => isSameDimension(dimension, unit.dimension))?.[2];
  return noun ? `${noun} (${unit.symbol})` : `a quantity in ${unit.symbol}`;
}
