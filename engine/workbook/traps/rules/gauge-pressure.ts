/** A gauge pressure is right for a force or a stress. The gas laws, and a ratio of pressures, count from a vacuum. */
import type { Expression } from '../../../language/syntax';
import { parseUnit } from '../../../language/units/parse-unit';
import {
  isDimensionless,
  isSameDimension,
  KELVIN,
  sameDimension,
  simpleUnit,
  type Unit,
} from '../../../language/units/unit';
import type { Fix } from '../../results';
import type { Value } from '../../values/values';
import { looksAbsolute } from '../kelvin-traces';
import { ABSOLUTE, GAUGE, OF_GAS, OF_GAUGE, type Marker } from '../marks';
import { factorsOf, partsOf } from '../parts';
import { replacing, typed } from '../rewording';
import { cellNamedBy, isBesideOne, productAround } from '../surroundings';
import { constantOf, isNear, PLUS_273, tracesOf } from '../traces';
import { MEASURE, RESULT, type Rule, type Site, type Trap } from '../trap';
import { isGasConstant } from './rise-in-degrees';
import { tailAt, tailIn } from './tails';

const BOTH = OF_GAUGE | OF_GAS;
const [PASCAL, LITRE, JOULE] = ['Pa', 'L', 'J'].map(simpleUnit);
const ATMOSPHERE = simpleUnit('atm').scale.toNumber();
/** p·V, p·Q, R·T and their like, which may have a cell of their own. */
const HALVES_OF_A_LAW = ['J', 'W', 'J/kg', 'J/mol'].flatMap((symbol) => parseUnit(symbol) ?? []);

const isPressure = (value: Value | undefined): boolean => value?.kind === 'number' && sameDimension(value.unit, PASCAL);

/** An absolute temperature, a gas constant or the pressure of the air. */
function isOfGas(unit: Unit, size: number): boolean {
  if (unit === KELVIN) return looksAbsolute(size);
  if (unit.offset || isGasConstant(unit, size)) return true;
  return sameDimension(unit, PASCAL) && isNear(size * unit.scale.toNumber(), ATMOSPHERE, 0.005);
}

function marksAt(site: Site, place: number): number {
  const value = site.operands[place];
  if (value?.kind !== 'number') return 0;
  const tail = tailAt(site, place);
  if (tail === GAUGE) return OF_GAUGE;
  const isKelvin = value.unit === KELVIN && (tracesOf(value) & PLUS_273) !== 0;
  return tail === ABSOLUTE || isKelvin || isOfGas(value.unit, constantOf(value)) ? OF_GAS : tracesOf(value) & BOTH;
}

/** Boyle's p·V/V. Only in litres or gallons, since a section modulus is in mm³ too. */
function isOverVolume({ step, operands: [a, b] }: Site): boolean {
  if (step !== '/' || a?.kind !== 'number' || b?.kind !== 'number' || !sameDimension(a.unit, JOULE)) return false;
  const { factors } = b.unit;
  return factors.length === 1 && isSameDimension(factors[0].atom.dimension, LITRE.dimension) && factors[0].power === 1;
}

const isVolume = (value: Value | undefined): boolean => value?.kind === 'number' && sameDimension(value.unit, LITRE);

function marksOfProduct(site: Site): number {
  if (site.step === '/' && site.operands.every(isVolume)) return OF_GAS;
  const [left, right] = [marksAt(site, 0), marksAt(site, 1)];
  if (left === OF_GAUGE && isOverVolume(site)) return BOTH;
  // The law is complete, and has given a density or the like.
  return left === right && site.operands.filter(isPressure).length === 1 ? 0 : left | right;
}

export const GAUGE_MARKER: Marker = {
  ofTyped: ({ unit }, { entry }) =>
    entry.kind === 'input' && !unit.offset && isOfGas(unit, entry.nominal?.toNumber() ?? NaN) ? OF_GAS : 0,
  ofStep(site, { unit }) {
    const isProduct = site.step === '*' || site.step === '/';
    // As in p·(V1/V2)^1.4.
    const handsOn = site.step === RESULT || (site.step === '^' && isDimensionless(unit));
    const marks = isProduct ? marksOfProduct(site) : handsOn ? tracesOf(site.operands[0]) & BOTH : 0;
    // A trap is reported once.
    if (marks === 0 || marks === BOTH) return 0;
    if (isDimensionless(unit)) return site.operands.some(isPressure) ? 0 : marks & OF_GAS;
    return isProduct || unit.dimension[4] !== 0 || HALVES_OF_A_LAW.some((half) => sameDimension(unit, half))
      ? marks
      : 0;
  },
};

/** `1+p/(1 atm)` makes it absolute. */
const isAddedToOne = (site: Site): boolean => site.operands.every(isPressure) && isBesideOne(site, '+');

function isGauge(site: Site, part: Expression): boolean {
  const tail = part.kind === 'number' ? tailIn(typed(site, part)) : tracesOf(cellNamedBy(site, part)?.value);
  return (tail & GAUGE) !== 0 || partsOf(site).some((each, place) => each === part && tailAt(site, place) === GAUGE);
}

function madeAbsolute(site: Site): Fix | undefined {
  const gauges = factorsOf(productAround(site)).flatMap(({ part }) => (isGauge(site, part) ? part : []));
  if (gauges.length === 0) return undefined;
  const { start } = gauges[0];
  let [text, end] = ['', start];
  for (const part of gauges) {
    text += `${site.cell.text.slice(end, part.start)}(${typed(site, part)}+1 atm)`;
    end = part.end;
  }
  return replacing(site, { start, end }, text, 'Allow for one atmosphere');
}

function inGasLaw(site: Site): Trap | undefined {
  if ((site.step !== '*' && site.step !== '/') || marksOfProduct(site) !== BOTH || isAddedToOne(site)) return undefined;
  return {
    key: 'gauge as absolute',
    warning:
      'A gas law or a ratio of pressures needs an absolute pressure, but this one is gauge. Leeway does not add the atmosphere.',
    fixes: () => [madeAbsolute(site)],
  };
}

export const GAUGE_IN_GAS_LAW: Rule = { at: [MEASURE], look: inGasLaw };
