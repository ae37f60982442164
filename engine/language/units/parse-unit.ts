import { Rational } from '../../interval/rational';
import { findAtom } from './atoms';
import { differenceUnit, unitOf, type Factor, type Unit } from './unit';

const LONGEST = 60;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const FACTOR = /^(√)?Δ?([\p{L}°º℃℉%"]+)(?:\^(?:(-?\d+(?:\.\d+)?)|\((-?\d+(?:\.\d+)?)(?:\/([1-9]\d*))?\)))?$/u;
/** Any slash but that of a power such as ^(1/3). */
const DIVISION = /(?<!\^\(-?\d+)\//;

function factorsOf(product: string, sign: number): Factor[] | undefined {
  const factors: Factor[] = [];
  for (const part of product.replace(/^\((.*)\)$/, '$1').split(/[*·⋅]/)) {
    const [, root, symbol = '', bare, bracketed, denominator = '1'] = FACTOR.exec(part) ?? [];
    const [atom, power] = [findAtom(symbol), Rational.fromDecimal(bare || bracketed || '1')];
    if (!atom || !power) return undefined;
    factors.push({ atom, exponent: power.mul(Rational.of(sign, BigInt(denominator) * (root ? 2n : 1n))) });
  }
  return factors;
}

/** `m⁻²` as `m^-2`. */
export function withCarets(text: string): string {
  return text.replace(
    /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
    (raised) => `^${raised.replace('⁻', '-').replace(/[^-]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit)))}`,
  );
}

const known = new Map<string, Unit>();

/** `mm`, `km/h`, `N·m`, `W/(m·K)`, `1/K`, `mm^2`, `nV/√Hz`, `s/m^(1/3)`. All that follows a slash divides. */
export function parseUnit(text: string): Unit | undefined {
  let unit = known.get(text);
  if (!unit && text !== '' && text.length <= LONGEST) {
    unit = readUnit(text);
    if (unit) known.set(text, unit);
  }
  return unit;
}

function readUnit(text: string): Unit | undefined {
  const [above, ...below] = withCarets(text).split(DIVISION);
  const groups = [
    (above === '1' || above === '') && below.length > 0 ? [] : factorsOf(above, 1),
    ...below.map((each) => factorsOf(each, -1)),
  ];
  if (!groups.every((group) => group !== undefined)) return undefined;
  const unit = unitOf(groups.flat(), groups.flat().length > 1);
  return unit && !unit.level && text.startsWith('Δ') ? differenceUnit(unit) : unit;
}
