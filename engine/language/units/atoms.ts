/** The simple units, from which all others are put together. Every factor is exact by definition. */
import { Rational } from '../../interval/rational';

/** Exponents of m, kg, s, A, K, mol, cd and dB. */
export type Dimension = readonly number[];

export interface Atom {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** One of it is scale × π^piPower in SI. */
  readonly scale: Rational;
  readonly piPower: number;
  /** An angle has no dimension, but is worth keeping apart from a ratio such as ppm. */
  readonly role?: 'angle' | 'turning' | 'cycling';
  readonly level?: Level;
}

/** Decibels counted from a reference, as dBm are from a milliwatt. */
export interface Level {
  /** The symbol of the unit that 0 dB is one of. */
  readonly reference: string;
  /** The decibels in a factor of ten: 10 for a power, 20 for a voltage. */
  readonly perDecade: number;
  /** Where its zero lies, in decibels over one watt or one volt. */
  readonly zero: number;
}

const dimension = (...exponents: number[]): Dimension => Array.from({ length: 8 }, (_, i) => exponents.at(i) ?? 0);

/** `a/b*c…`, in decimals. */
function exactly(product: string): Rational {
  return product.split(/(?=[*/])/).reduce((value, part) => {
    const factor = Rational.fromDecimal(part.replace(/^[*/]/, '')) ?? Rational.ZERO;
    return part.startsWith('/') ? value.div(factor) : value.mul(factor);
  }, Rational.ONE);
}

export const NONE = dimension();
export const LENGTH = dimension(1);
const MASS = dimension(0, 1);
const TIME = dimension(0, 0, 1);
const RATE = dimension(0, 0, -1);
export const TEMPERATURE = dimension(0, 0, 0, 0, 1);
const FORCE = dimension(1, 1, -2);
const PRESSURE = dimension(-1, 1, -2);
const ENERGY = dimension(2, 1, -2);
const POWER = dimension(2, 1, -3);
const CHARGE = dimension(0, 0, 1, 1);
const VOLUME = dimension(3);
const VOLTAGE = dimension(2, 1, -3, -1);
export const GAIN = dimension(0, 0, 0, 0, 0, 0, 0, 1);
const POUND_FORCE = '0.45359237*9.80665';

type Row = [symbol: string, dimension: Dimension, scale?: string, piPower?: number, role?: Atom['role']];

/** Those that a result may be named in, with what each measures. */
export const NAMED: readonly (readonly [symbol: string, dimension: Dimension, noun: string])[] = [
  ['m', LENGTH, 'a length'],
  ['g', MASS, 'a mass'],
  ['s', TIME, 'a time'],
  ['A', dimension(0, 0, 0, 1), 'a current'],
  ['K', TEMPERATURE, 'a temperature'],
  ['mol', dimension(0, 0, 0, 0, 0, 1), 'an amount of substance'],
  ['cd', dimension(0, 0, 0, 0, 0, 0, 1), 'a luminous intensity'],
  ['Hz', RATE, 'a frequency'],
  ['N', FORCE, 'a force'],
  ['Pa', PRESSURE, 'a pressure'],
  ['J', ENERGY, 'an energy or torque'],
  ['W', POWER, 'a power'],
  ['C', CHARGE, 'a charge'],
  ['V', VOLTAGE, 'a voltage'],
  ['Ω', dimension(2, 1, -3, -2), 'a resistance'],
  ['S', dimension(-2, -1, 3, 2), 'a conductance'],
  ['F', dimension(-2, -1, 4, 2), 'a capacitance'],
  ['H', dimension(2, 1, -2, -2), 'an inductance'],
  ['Wb', dimension(2, 1, -2, -1), 'a magnetic flux'],
  ['T', dimension(0, 1, -2, -1), 'a flux density'],
];

const WITH_PREFIXES: readonly Row[] = [
  ...NAMED.map(([symbol, of]): Row => [
    symbol,
    of,
    symbol === 'g' ? '0.001' : '1',
    0,
    symbol === 'Hz' ? 'cycling' : undefined,
  ]),
  ['rad', NONE, '1', 0, 'angle'],
  ['L', VOLUME, '0.001'],
  ['bar', PRESSURE, '1e5'],
  ['Ah', CHARGE, '3600'],
  ['Wh', ENERGY, '3600'],
  ['VA', POWER],
  ['Nm', ENERGY],
  ['eV', ENERGY, '1.602176634e-19'],
];

const WITHOUT_PREFIXES: readonly Row[] = [
  ['in', LENGTH, '0.0254'],
  ['mil', LENGTH, '0.0000254'],
  ['µin', LENGTH, '0.0000000254'],
  ['ft', LENGTH, '0.3048'],
  ['yd', LENGTH, '0.9144'],
  ['mi', LENGTH, '1609.344'],
  ['lb', MASS, '0.45359237'],
  ['oz', MASS, '0.45359237/16'],
  ['min', TIME, '60'],
  ['h', TIME, '3600'],
  ['day', TIME, '86400'],
  ['yr', TIME, '86400*365.25'],
  ['mph', dimension(1, 0, -1), '0.44704'],
  ['lbf', FORCE, POUND_FORCE],
  ['ozf', FORCE, `${POUND_FORCE}/16`],
  ['kgf', FORCE, '9.80665'],
  ['psi', PRESSURE, `${POUND_FORCE}/0.00064516`],
  ['ksi', PRESSURE, `${POUND_FORCE}/0.00064516*1000`],
  ['atm', PRESSURE, '101325'],
  ['hp', POWER, `${POUND_FORCE}*0.3048*550`],
  ['gal', VOLUME, '0.003785411784'],
  ['deg', NONE, '1/180', 1, 'angle'],
  ['arcmin', NONE, '1/10800', 1, 'angle'],
  ['arcsec', NONE, '1/648000', 1, 'angle'],
  ['rev', NONE, '2', 1, 'turning'],
  ['rpm', RATE, '1/30', 1, 'turning'],
  ['°C', TEMPERATURE],
  ['°F', TEMPERATURE, '5/9'],
  ['%', NONE, '0.01'],
  ['ppm', NONE, '1e-6'],
  ['ppb', NONE, '1e-9'],
  ['dB', GAIN],
  ['dBi', GAIN],
  ['dBc', GAIN],
];

const LEVELS = new Map<string, Level>([
  ['dBW', { reference: 'W', perDecade: 10, zero: 0 }],
  ['dBm', { reference: 'mW', perDecade: 10, zero: -30 }],
  ['dBV', { reference: 'V', perDecade: 20, zero: 0 }],
  ['dBmV', { reference: 'mV', perDecade: 20, zero: -60 }],
  ['dBµV', { reference: 'µV', perDecade: 20, zero: -120 }],
]);

export const PREFIXES = new Map(
  Object.entries({ f: -15, p: -12, n: -9, µ: -6, m: -3, c: -2, d: -1, h: 2, k: 3, M: 6, G: 9, T: 12 }),
);

const ALIASES = new Map(
  Object.entries({
    '°': 'deg',
    degC: '°C',
    degF: '°F',
    '℃': '°C',
    '℉': '°F',
    '"': 'in',
    inch: 'in',
    thou: 'mil',
    mils: 'mil',
    uin: 'µin',
    hr: 'h',
    sec: 's',
    RPM: 'rpm',
    lbs: 'lb',
    ml: 'mL',
    l: 'L',
    KΩ: 'kΩ',
    dBuV: 'dBµV',
  }),
);

function atomOf([symbol, of, scale = '1', piPower = 0, role]: Row, prefix = ''): Atom {
  return {
    symbol: prefix + symbol,
    dimension: of,
    scale: exactly(`${scale}*1e${PREFIXES.get(prefix) ?? 0}`),
    piPower,
    role,
  };
}

/** A level has the dimension of its reference times decibels, so it is like neither that nor a gain. */
function levelAtom(symbol: string, level: Level): Atom {
  const measured = level.reference.endsWith('W') ? POWER : VOLTAGE;
  return { ...atomOf([symbol, measured.map((exponent, i) => exponent + GAIN[i])]), level };
}

const ROWS = new Map([...WITHOUT_PREFIXES, ...WITH_PREFIXES].map((row) => [row[0], row]));
const atoms = new Map([...LEVELS].map(([symbol, level]) => [symbol, levelAtom(symbol, level)]));

export function findAtom(typed: string): Atom | undefined {
  const spelled = typed
    .replace(/[oO]hms?$|\u2126/, 'Ω')
    .replace('\u03bc', 'µ')
    .replace('º', '°');
  const symbol = ALIASES.get(spelled) ?? spelled.replace(/^u(?=.)/, 'µ');
  let atom = atoms.get(symbol);
  if (atom) return atom;
  const whole = ROWS.get(symbol);
  // Hecto, deci and centi go with few units, and elsewhere would turn words such as "ds" or "hm" into numbers.
  const isUsual = !'hdc'.includes(symbol[0]) || ['cm', 'dm', 'hPa', 'cL', 'dL', 'cN'].includes(symbol);
  const prefixed =
    PREFIXES.has(symbol[0]) && isUsual ? WITH_PREFIXES.find(([each]) => each === symbol.slice(1)) : undefined;
  atom = whole ? atomOf(whole) : prefixed && atomOf(prefixed, symbol[0]);
  if (atom) atoms.set(symbol, atom);
  return atom;
}
