/** In a product, 40 °C is 313.15 K. That is right in kT/q and the gas laws, and wrong where a rise was meant. */
import type { Expression } from '../../../language/syntax';
import { parseUnit } from '../../../language/units/parse-unit';
import { KELVIN, NO_UNIT, sameDimension, type Unit } from '../../../language/units/unit';
import { withDelta } from '../../../language/values/doubts';
import { toMatrix } from '../../compile/arrays';
import type { Fix } from '../../results';
import { exactOf, type Quantity, type Value } from '../../values/values';
import { OVER_DEGREES, SCALED, THERMODYNAMIC, TIMES_DEGREES, type Marker } from '../marks';
import { factorsOf, isBracketed, isReference, partsOf } from '../parts';
import { replacing, typed } from '../rewording';
import { hasShareUnit, SHARE } from '../share-traces';
import { cellNamedBy, isWholeProduct } from '../surroundings';
import { constantOf, isNear, soleValueOf, tracesOf } from '../traces';
import { atMeetings, RESULT, type Rule, type Site, type Trap } from '../trap';

const KEY = 'rise as temperature';
const IN_DEGREES = TIMES_DEGREES | OVER_DEGREES;
const MARKS = IN_DEGREES | THERMODYNAMIC | SCALED;

/** In SI: Boltzmann's constant, k/q, and the gas constants of air, N₂, O₂, steam, CO₂, He, H₂, Ar and CH₄. */
const GAS_CONSTANTS = [1.380649e-23, 8.617e-5, 287, 296.8, 259.8, 461.5, 188.9, 2077, 4124, 208.1, 518.3];

const unitsOf = (symbols: string): Unit[] => symbols.split(' ').flatMap((symbol) => parseUnit(symbol) ?? []);
/** Thermal resistances, ramps and gradients are made of a rise, and so are conductances and drifts. */
const OF_A_RISE = unitsOf('K/W K·m/W K·m²/W K/s K/m');
const PER_RISE = unitsOf('W/K W/(m·K) W/(m²·K) V/K A/K Ω/K F/K Hz/K m/K');

const powerOfKelvin = ({ dimension }: Unit): number => dimension[4];
const isTemperature = (unit: Unit): boolean => sameDimension(unit, KELVIN);
const isOnScale = (value: Value | undefined): boolean => value?.kind === 'number' && value.unit.offset !== undefined;

export function isGasConstant(unit: Unit, size: number): boolean {
  if (powerOfKelvin(unit) !== -1) return false;
  const [length, , , current, , amount] = unit.dimension;
  const inSI = size * unit.scale.toNumber();
  // A drift in V/K could be near k/q by chance, so that one must be nearer.
  return amount !== 0 || (length === 2 && GAS_CONSTANTS.some((each) => isNear(inSI, each, current ? 0.003 : 0.005)));
}

function marksOf(value: Value | undefined): number {
  if (value?.kind !== 'number') return 0;
  const { unit } = value;
  const own = tracesOf(value) & MARKS;
  if (own || unit === NO_UNIT) return own;
  if (unit.offset) return TIMES_DEGREES;
  return (unit === KELVIN && constantOf(value) !== 1) || isGasConstant(unit, constantOf(value)) ? THERMODYNAMIC : 0;
}

/** A margin or a count, as against the ratio of two pressures. */
function scales(site: Site, place: number): boolean {
  const factor = site.operands[place];
  if (factor?.kind !== 'number' || factor.unit !== NO_UNIT) return false;
  const part = partsOf(site)[place];
  if (part.kind === 'number' || tracesOf(factor) & SHARE) return true;
  const exact = part.kind === 'binary' && part.operator === '/' ? undefined : exactOf(factor);
  return exact !== undefined && (Math.abs(exact.toNumber() - 1) <= 0.5 || (site.step === '/' && exact.isInteger()));
}

function marksOfProduct(site: Site): number {
  const [a, b] = site.operands;
  const [left, right] = [marksOf(a), marksOf(b)];
  if (((left | right) & IN_DEGREES) === 0) return left | right;
  const isDivided = site.step === '/';
  const isRatio = isDivided && b?.kind === 'number' && isTemperature(b.unit) && (left & TIMES_DEGREES) !== 0;
  if (isRatio || (left | right) & THERMODYNAMIC || (left && right)) return THERMODYNAMIC;
  if (isDivided && right) return right & OVER_DEGREES ? TIMES_DEGREES : OVER_DEGREES;
  return left | right | ((isOnScale(a) && scales(site, 1)) || (isOnScale(b) && scales(site, 0)) ? SCALED : 0);
}

function needsRise({ cell: { entry } }: Site, marks: number, { unit, anyUnit }: Quantity): boolean {
  if (anyUnit || marks & THERMODYNAMIC) return false;
  const isLike = (other: Unit): boolean => sameDimension(unit, other);
  if (marks & OVER_DEGREES)
    return (
      PER_RISE.some(isLike) ||
      (powerOfKelvin(unit) === -1 && entry.kind === 'formula' && hasShareUnit(entry.displayUnit))
    );
  if (!(marks & TIMES_DEGREES)) return false;
  return isTemperature(unit) ? (marks & SCALED) !== 0 : powerOfKelvin(unit) === 0 || OF_A_RISE.some(isLike);
}

export const TEMPERATURE_MARKER: Marker = {
  ofTyped: ({ unit }, { entry }) =>
    entry.kind === 'input' && powerOfKelvin(unit) === -1 && isGasConstant(unit, entry.nominal?.toNumber() ?? NaN)
      ? THERMODYNAMIC
      : 0,
  ofStep(site, result) {
    const { step, operands } = site;
    if (step === '*' || step === '/') {
      const marks = marksOfProduct(site);
      // A trap is reported once.
      return needsRise(site, marks, result) && isWholeProduct(site) ? 0 : marks;
    }
    if (step === '-' && operands.length === 1) return tracesOf(operands[0]) & MARKS;
    const marks = step === RESULT ? tracesOf(operands[0]) & MARKS : 0;
    if (marks === 0 || isTemperature(result.unit)) return 0;
    // Only half of a law is another cell's business, as n·R and L·T are.
    return (marks & THERMODYNAMIC ? powerOfKelvin(result.unit) < 0 : powerOfKelvin(result.unit) !== 0) ? marks : 0;
  },
};

function fixesForFactor(site: Site, part: Expression): (Fix | undefined)[] {
  const source = cellNamedBy(site, part);
  const unit = part.kind === 'number' ? part.unit : source?.value.kind === 'number' ? source.value.unit : undefined;
  if (!unit?.offset) return [];
  const [written, zero] = [typed(site, part), `0 ${unit.symbol}`];
  const { expression, result } = site;
  if (result.kind === 'number' && isTemperature(result.unit)) {
    const { text } = site.cell;
    const scaled = `${text.slice(expression.start, part.start)}(${written}-${zero})${text.slice(part.end, expression.end)}`;
    return [replacing(site, expression, `(${zero}+${scaled})`, 'Scale the number of degrees')];
  }
  if (!isReference(part)) return [replacing(site, part, withDelta(written), 'Take it as a rise')];
  const entry = source && source.entry.kind !== 'formula' ? withDelta(source.text) : undefined;
  return [
    source && entry && entry !== source.text
      ? { label: `Make ${source.address} a rise`, edits: [{ ...source.ref, entry }] }
      : undefined,
    replacing(site, part, `(${written}-${zero})`, `Count it from ${zero}`),
  ];
}

/** `(a+b)/2` */
function asMean(site: Site): Fix | undefined {
  const [sum] = partsOf(site);
  const terms: Expression[] = [];
  let rest = sum;
  for (; rest.kind === 'binary' && rest.operator === '+' && (rest === sum || !isBracketed(rest)); rest = rest.left)
    terms.unshift(rest.right);
  const mean = `AVERAGE(${[rest, ...terms].map((term) => typed(site, term)).join(', ')})`;
  const isMean = site.step === '/' && terms.length > 0 && constantOf(site.operands[1]) === terms.length + 1;
  return isMean ? replacing(site, site.expression, mean, 'Take their mean') : undefined;
}

const WARNING =
  'In a product, a temperature in °C or °F counts from absolute zero: 40 °C is 313.15 K. Write a rise in K or Δ°C.';

function inProduct(site: Site): Trap | undefined {
  const { result } = site;
  if (result.kind !== 'number' || !needsRise(site, marksOfProduct(site), result) || !isWholeProduct(site))
    return undefined;
  return {
    key: KEY,
    warning: WARNING,
    fixes: () => [asMean(site), ...factorsOf(site.expression).flatMap(({ part }) => fixesForFactor(site, part))],
  };
}

function firstNumberIn(range: Value | undefined): Value | undefined {
  const first = soleValueOf(range);
  if (!range || first?.kind === 'number') return first;
  const matrix = toMatrix(range);
  return matrix.kind === 'error' ? undefined : matrix.rows.find(([{ kind }]) => kind === 'number')?.[0];
}

/** `SUMPRODUCT(lengths, coefficients, rises)` */
function inProductOfRanges(site: Site): Trap | undefined {
  const { result, operands, meetings } = site;
  const wasConverted = meetings.some((meeting) => meeting.kind === 'conversion' && isOnScale(meeting.value));
  if (!site.isInEntry || !wasConverted || result.kind !== 'number') return undefined;
  const marks = operands.reduce((all, operand) => all | marksOf(firstNumberIn(operand)), TIMES_DEGREES);
  return needsRise(site, marks, result) ? { key: KEY, warning: WARNING } : undefined;
}

export const RISE_RULES: readonly Rule[] = [
  { at: ['*', '/'], look: inProduct },
  { at: ['PRODUCT', 'SUMPRODUCT'], look: inProductOfRanges },
  // On one scale it makes no difference which of two is the rise.
  atMeetings('rise', ({ temperature, rise }) =>
    rise.unit.offset && rise.unit !== temperature.unit
      ? {
          key: KEY,
          warning: `The value in ${rise.unit.symbol} is read as a rise on the one in ${temperature.unit.symbol}.`,
        }
      : undefined,
  ),
];
