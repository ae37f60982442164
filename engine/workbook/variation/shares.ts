/** Whether a tolerance is a share of its nominal or a size, and whether that is in doubt. */
import type { Expression } from '../../language/syntax';
import { isDimensionless, NO_UNIT, type Unit } from '../../language/units/unit';
import { hasAngle } from '../compile/angles';
import type { Cell } from '../graph/cell';
import { factorsOf, typed } from '../traps/rewording';
import { hasShareUnit, OF_SOMETHING, SHARE } from '../traps/share-traces';
import { tracesOf } from '../traps/traces';
import { exactOf, type Quantity } from '../values/values';

interface Operand {
  readonly value: Quantity;
  readonly part: Expression;
}

const isRatio = (unit: Unit): boolean => isDimensionless(unit) && !hasAngle(unit);

/** It has `%` or `ppm` in one of its factors. */
export function isWrittenAsShare(tolerance: Expression): boolean {
  return factorsOf(tolerance).some(
    ({ part }) =>
      (part.kind === 'unary' && part.operator === '%') || (part.kind === 'number' && hasShareUnit(part.unit)),
  );
}

/** It was typed in % or ppm, here or in the cell that it comes from. */
const isShareValue = (value: Quantity): boolean =>
  isRatio(value.unit) && (hasShareUnit(value.unit) || (tracesOf(value) & SHARE) !== 0);

export function readingOf(cell: Cell, nominal: Operand, tolerance: Operand): { isShare: boolean; isInDoubt: boolean } {
  const { value, part } = tolerance;
  const textOf = (each: Expression): string => typed({ cell }, each).toLowerCase().replaceAll('$', '');
  const isOfNominal = factorsOf(part).some(
    (factor) => factor.part !== part && textOf(factor.part) === textOf(nominal.part),
  );
  if (!isRatio(value.unit) || nominal.part.kind === 'omitted' || exactOf(value)?.isZero())
    return { isShare: false, isInDoubt: false };
  if (!isRatio(nominal.value.unit)) {
    // The 0.1 of 25 mm ±0.1 has no dimension, but is hardly meant as a tenth.
    const isBare = value.unit === NO_UNIT && !isShareValue(value) && ['number', 'cell', 'name'].includes(part.kind);
    return { isShare: true, isInDoubt: isBare || exactOf(nominal.value)?.isZero() === true };
  }
  if (isOfNominal) return { isShare: false, isInDoubt: false };
  // On plain numbers, fullScale*0.1% may be a size, and 100 ppm*rise a share.
  if (tracesOf(value) & OF_SOMETHING) return { isShare: isWrittenAsShare(part), isInDoubt: true };
  const isShare = isShareValue(value);
  return { isShare, isInDoubt: isShare && (isShareValue(nominal.value) || exactOf(nominal.value)?.isZero() === true) };
}
