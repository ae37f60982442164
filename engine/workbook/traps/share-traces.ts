/** `1%` is 0.01 to a formula, but after `±` it matters that it was a share. These traces say so. */
import { isPercentage } from '../../language/shapes';
import { isDimensionless, NO_UNIT, type Unit } from '../../language/units/unit';
import { shareWrittenIn } from '../shown-unit';
import type { Quantity, Value } from '../values/values';
import { Finder } from './finder';
import { partsOf } from './parts';
import { constantOf, KEEPERS, tracesOf } from './traces';
import { RESULT, type Site } from './trap';

/** It was written in % or ppm, and at most scaled by a literal. */
export const SHARE = 128;
/** A share has been multiplied by another cell, added to a number or put through a function, and may be a size by now. */
export const OF_SOMETHING = 256;
export const ANY_SHARE = SHARE | OF_SOMETHING;

/** These give a share of shares, as `KEEPERS` do. */
const GAUGES = new Set(['LOWEST', 'HIGHEST', 'NOMINAL', 'TOLERANCE']);
/** These hand on one of several values. */
const PICKERS = new Set(['VLOOKUP', 'HLOOKUP', 'XLOOKUP', 'LOOKUP', 'IFS', 'SWITCH']);

export const SHARES = new Finder((value) => shareTracesOf(value) !== 0);
export const OTHER_NUMBERS = new Finder((value) => value.kind === 'number' && shareTracesOf(value) !== SHARE);

export const hasShareUnit = (unit: Unit | undefined): boolean =>
  unit?.factors.some(({ atom }) => /^(%|pp[mb])$/.test(atom.symbol)) === true;

/** The share that a typed value is in: that of `1%`, `±50 ppm` or `5% ±1%`, but not of `5 ±1%`. */
export function shareOfTyped({ unit }: Pick<Quantity, 'unit'>, text: string): string | undefined {
  return unit === NO_UNIT && /[%p]/.test(text) ? shareWrittenIn(text) : undefined;
}

/** `±1%` with no nominal. */
function isShareAboutZero(site: Site): boolean {
  const [nominal, ...tolerances] = partsOf(site);
  return nominal.kind === 'omitted' && tolerances.every(isPercentage);
}

export function tracesOfShare(site: Site, result: Quantity): number {
  const { step, operands } = site;
  if (step === '%' || (step === '±' && isShareAboutZero(site))) return SHARE;
  if (PICKERS.has(step) && shareTracesOf(result)) return shareTracesOf(result);
  if (!isDimensionless(result.unit) || !operands.some(shareTracesOf)) return 0;
  const marks = operands.map(shareTracesOf);
  const isScaling = step === '*' || step === '/';
  if (step === '/' && !marks[0]) return 0;
  if (!isScaling && !KEEPERS.has(step) && !GAUGES.has(step) && step !== RESULT) return OF_SOMETHING;
  const parts = partsOf(site);
  const keepsShare = (operand: Value | undefined, i: number): boolean => {
    if (marks[i] || operand?.kind !== 'number' || operand.logical) return marks[i] !== OF_SOMETHING;
    return isScaling
      ? parts[i].kind === 'number' || operand.unit !== NO_UNIT
      : constantOf(operand) === 0 || step.startsWith('ROUND');
  };
  // One plus a share is a factor, as in R*(1+5%), and no share at all.
  const isOne = (operand: Value | undefined): boolean =>
    operand?.kind === 'number' && !operand.logical && constantOf(operand) === 1;
  if (!isScaling && operands.some((operand, i) => !marks[i] && isOne(operand))) return 0;
  return operands.every(keepsShare) ? SHARE : OF_SOMETHING;
}

function shareTracesOf(value: Value | undefined): number {
  if (value?.kind === 'area' || value?.kind === 'matrix')
    return SHARES.isIn(value) ? (OTHER_NUMBERS.isIn(value) ? OF_SOMETHING : SHARE) : 0;
  if (value?.kind !== 'number') return 0;
  return tracesOf(value) & ANY_SHARE || (value.unit !== NO_UNIT && hasShareUnit(value.unit) ? SHARE : 0);
}
