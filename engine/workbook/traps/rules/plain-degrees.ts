/** A plain number is in radians, but an angle of 30 is meant in degrees. */
import type { Expression, Input } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import type { Value } from '../../values/values';
import { LIKE_DEGREES, type Marker } from '../marks';
import { allPartsOf, isReference, partsOf } from '../parts';
import { replacing, typed } from '../rewording';
import { cellNamedBy } from '../surroundings';
import { constantOf, tracesOf } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';
import { TRIGONOMETRIC } from './degrees';

const KEY = 'degrees as radians';
const ENDS_OF_SWEEPS = new Set([45, 90, 180, 360]);

const isOverATurn = (x: number): boolean => Math.abs(x) > 2 * Math.PI && Math.abs(x) <= 360;
const isRoundAngle = (x: number): boolean => isOverATurn(x) && Number.isInteger(2 * x);

function looksLikeDegrees({ domain, nominal }: Input): boolean {
  const [lo, hi, middle] = [domain.lo?.toNumber() ?? NaN, domain.hi?.toNumber() ?? NaN, nominal?.toNumber() ?? NaN];
  return ENDS_OF_SWEEPS.has(Math.max(-lo, hi)) || (isOverATurn(middle) && hi - lo <= Math.abs(middle));
}

const isMarked = (value: Value | undefined): boolean => (tracesOf(value) & LIKE_DEGREES) !== 0;

/** Most sizes in a stack have this mark too, so it is not carried through sums. That would slow every large sheet. */
export const DEGREE_MARKER: Marker = {
  ofTyped: ({ unit }, { entry }) =>
    unit === NO_UNIT && entry.kind === 'input' && looksLikeDegrees(entry) ? LIKE_DEGREES : 0,
  ofStep: ({ step, operands }, { unit }) =>
    isMarked(operands[0]) && unit === NO_UNIT && (step === RESULT || (step === '/' && constantOf(operands[1]) === 2))
      ? LIKE_DEGREES
      : 0,
};

const isTwo = (part: Expression): boolean => part.kind === 'number' && [2, 0.5].includes(part.value.toNumber());

/** Sums, halves and doubles are in the measure of their parts. */
function keepsMeasure(part: Expression): boolean {
  if (part.kind !== 'binary') return isReference(part) || part.kind === 'number' || part.kind === 'unary';
  const { operator, left, right } = part;
  return operator === '/' ? isTwo(right) : operator === '*' ? isTwo(left) || isTwo(right) : '+-'.includes(operator);
}

function isLikeDegrees(site: Site, part: Expression): boolean {
  if (part.kind === 'number') return !part.unit && isRoundAngle(part.value.toNumber());
  const value = cellNamedBy(site, part)?.value;
  return value?.kind === 'number' && value.unit === NO_UNIT && (isMarked(value) || isRoundAngle(constantOf(value)));
}

/** `SIN(a)` with a typed as `30 ±0.5`. */
function plainAngle(site: Site): Trap | undefined {
  const [[angle], [part]] = [site.operands, partsOf(site)];
  if (!site.isInEntry || angle?.kind !== 'number' || angle.unit !== NO_UNIT) return undefined;
  const parts = allPartsOf(part);
  if (!parts.every(keepsMeasure) || !parts.some((each) => isLikeDegrees(site, each))) return undefined;
  return {
    key: KEY,
    warning: `${site.step} takes a plain number as radians, but this one looks like degrees.`,
    fixes: () => [replacing(site, part, `RADIANS(${typed(site, part)})`, 'Take it as degrees')],
  };
}

export const PLAIN_DEGREES: Rule = { at: TRIGONOMETRIC, look: plainAngle };
