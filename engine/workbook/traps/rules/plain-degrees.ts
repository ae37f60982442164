/** A plain number is in radians, but an angle of 30 is meant in degrees. */
import type { Expression, Input } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import type { Cell } from '../../graph/cell';
import type { Value } from '../../values/values';
import { byLabels, labelsOf, sayDegrees } from '../labelling';
import { LIKE_DEGREES, type Marker } from '../marks';
import { allPartsOf, isReference, partsOf } from '../parts';
import { addressFrom, replacing, typed } from '../rewording';
import { cellNamedBy, type Home } from '../surroundings';
import { constantOf, conversionIn, tracesOf } from '../traces';
import { RESULT, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { TRIGONOMETRIC } from './degrees';

const MOST_HELPERS = 2;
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

/** An input that is labelled in degrees, among these parts or behind the helper cells that they name. */
function labelledAmong(home: Home, parts: readonly Expression[], helpers = MOST_HELPERS): Cell | undefined {
  for (const part of parts) {
    const source = cellNamedBy(home, part);
    if (source?.value.kind !== 'number' || source.value.unit !== NO_UNIT) continue;
    const { entry, notes, value } = source;
    if (entry.kind !== 'formula' || (notes?.variations && !conversionIn(tracesOf(value)))) {
      if (sayDegrees(labelsOf(home, part, source))) return source;
    } else if (helpers > 0) {
      const inner = allPartsOf(entry.expression);
      const found = inner.every(keepsMeasure) && labelledAmong({ ...home, cell: source }, inner, helpers - 1);
      if (found) return found;
    }
  }
  return undefined;
}

/** `SIN(a)` with a typed as `30 ±0.5`, or as `3 ±0.5` beside “Draft (deg)”. */
function plainAngle(site: Site): Trap | Suspicion | undefined {
  const [[angle], [part]] = [site.operands, partsOf(site)];
  if (!site.isInEntry || angle?.kind !== 'number' || angle.unit !== NO_UNIT) return undefined;
  const parts = allPartsOf(part);
  if (!parts.every(keepsMeasure)) return undefined;
  const trap = (reason: string): Trap => ({
    key: 'degrees as radians',
    warning: `${site.step} takes a plain number as radians, but ${reason}.`,
    fixes: () => [replacing(site, part, `RADIANS(${typed(site, part)})`, 'Take it as degrees')],
  });
  if (parts.some((each) => isLikeDegrees(site, each))) return trap('this one looks like degrees');
  if (!parts.some(isReference)) return undefined;
  return byLabels(site, () => {
    const source = labelledAmong(site, parts);
    return source ? [trap(`${addressFrom(site.cell, source)} is labelled in degrees`)] : [];
  });
}

export const PLAIN_DEGREES: Rule = { at: TRIGONOMETRIC, look: plainAngle };
