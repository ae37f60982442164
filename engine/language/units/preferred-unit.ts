import { Rational } from '../../interval/rational';
import { findAtom, LENGTH, NAMED, NONE, PREFIXES, type Atom } from './atoms';
import {
  differenceUnit,
  isDimensionless,
  isSameDimension,
  NO_UNIT,
  simpleUnit,
  total,
  unitOf,
  type Factor,
  type Unit,
} from './unit';

const BASE_SYMBOLS = ['m', 'kg', 's', 'A', 'K', 'mol', 'cd', 'dB'];
const CUSTOMARY = ['psi', 'ksi', 'lbf', 'mph'];

const isAngular = ({ role }: Atom): boolean => role === 'angle' || role === 'turning';
const isRatio = (atom: Atom): boolean => isSameDimension(atom.dimension, NONE) && !isAngular(atom);

/** The same dimension in SI base units, of which any root can be taken. */
export function coherentUnit(unit: Unit): Unit {
  const factors = BASE_SYMBOLS.flatMap((symbol, i): Factor | [] => {
    const atom = findAtom(symbol);
    return atom ? { atom, exponent: total(unit.factors, ({ dimension }) => dimension[i]) } : [];
  });
  return unitOf(factors, false) ?? NO_UNIT;
}

/** mm·in becomes mm², a length times a strain in ppm a length, and a radius times an angle an arc. */
function tidied(factors: Unit['factors']): Factor[] {
  const isAlike = (a: Atom, b: Atom): boolean => isSameDimension(a.dimension, b.dimension) && isRatio(a) === isRatio(b);
  const merged =
    unitOf(
      factors.map(({ atom, exponent }) => ({
        atom: factors.find((each) => isAlike(each.atom, atom))?.atom ?? atom,
        exponent,
      })),
    )?.factors ?? factors;
  const sized = merged.filter(({ atom }) => !isSameDimension(atom.dimension, NONE));
  const isLength = sized.length === 1 && sized[0].power === 1 && isSameDimension(sized[0].atom.dimension, LENGTH);
  if (isLength) return sized;
  return sized.some(({ power }) => power > 0) ? merged.filter(({ atom }) => !isRatio(atom)) : [...merged];
}

function named(unit: Unit): Unit | undefined {
  const customary = CUSTOMARY.map(simpleUnit).find(
    (each) => isSameDimension(each.dimension, unit.dimension) && each.scale.equals(unit.scale),
  );
  const symbol = NAMED.find(([, dimension]) => isSameDimension(dimension, unit.dimension))?.[0];
  if (customary || !symbol) return customary;
  const hasLength = unit.factors.some(({ atom }) => isSameDimension(atom.dimension, LENGTH));
  const isTorque = symbol === 'J' && hasLength && unit.factors.length === 2;
  if (isTorque || (symbol === 'Hz' && unit.factors.some(({ atom }) => isAngular(atom)))) return undefined;
  if (symbol === 'K') return differenceUnit(simpleUnit(symbol));
  const size = unit.scale.div(simpleUnit(symbol).scale);
  const decades = Math.round(Math.log10(size.toNumber()));
  const isMetric = Math.abs(decades) < 300 && size.equals(Rational.of(10).pow(decades));
  const exponent = isMetric ? Math.max(-12, Math.min(9, 3 * Math.round(decades / 3))) : 0;
  return simpleUnit(([...PREFIXES].find(([, each]) => each === exponent)?.[0] ?? '') + symbol);
}

const preferred = new Map<Unit, Unit>();

/** The unit in which people would want a result shown: V/kΩ is mA. The number must be converted to it. */
export function preferredUnit(unit: Unit): Unit {
  if (unit.factors.length <= 1 && unit.factors.every(({ power }) => power > 0)) return unit;
  let choice = preferred.get(unit);
  if (!choice) {
    const tidy = unitOf(tidied(unit.factors)) ?? unit;
    const [first] = tidy.factors;
    const isSimple = tidy.factors.length === 1 && first.power > 0;
    if (isDimensionless(tidy) && !isSimple) choice = NO_UNIT;
    else choice = isSimple ? tidy : (named(tidy) ?? tidy);
    preferred.set(unit, choice);
  }
  return choice;
}
