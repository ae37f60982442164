/** Whether a tolerance is a share of its nominal or a size, and whether that is in doubt. */
import { isPercentage } from '../../language/shapes';
import type { Expression } from '../../language/syntax';
import { isDimensionless, NO_UNIT, type Unit } from '../../language/units/unit';
import { hasAngle } from '../compile/angles';
import type { Call } from '../compile/call';
import { allPartsOf, factorsOf } from '../traps/parts';
import { typed } from '../traps/rewording';
import { ANY_SHARE, hasShareUnit, OF_SOMETHING, SHARE } from '../traps/share-traces';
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
    ({ part }) => isPercentage(part) || (part.kind === 'number' && hasShareUnit(part.unit)),
  );
}

/** It was typed in % or ppm, here or in the cell that it comes from. */
const isShareValue = (value: Quantity): boolean =>
  isRatio(value.unit) && (hasShareUnit(value.unit) || (tracesOf(value) & SHARE) !== 0);

const isLeaf = ({ kind }: Expression): boolean => kind === 'number' || kind === 'cell' || kind === 'name';

/** Units cancel in one of its products, as they do in a coefficient times a rise. */
function hasCancelledUnits({ evaluator }: Call, tolerance: Expression): boolean {
  return allPartsOf(tolerance)
    .flatMap((whole) => factorsOf(whole).filter(({ part }) => part !== whole && isLeaf(part)))
    .map(({ part }) => evaluator.operand(part, false))
    .some((factor) => factor.kind === 'number' && !isDimensionless(factor.unit));
}

export function readingOf(call: Call, nominal: Operand, tolerance: Operand): { isShare: boolean; isInDoubt: boolean } {
  const { value, part } = tolerance;
  const textOf = (each: Expression): string => typed(call, each).toLowerCase().replaceAll('$', '');
  const isOfNominal = factorsOf(part).some(
    (factor) => factor.part !== part && textOf(factor.part) === textOf(nominal.part),
  );
  if (!isRatio(value.unit) || nominal.part.kind === 'omitted' || exactOf(value)?.isZero())
    return { isShare: false, isInDoubt: false };
  if (!isRatio(nominal.value.unit)) {
    // The 0.1 of 25 mm ±0.1 has no dimension, but is hardly meant as a tenth.
    const isMarked = isShareValue(value) || (!isLeaf(part) && (tracesOf(value) & ANY_SHARE) !== 0);
    const isBare = value.unit === NO_UNIT && !isMarked && !hasCancelledUnits(call, part);
    return { isShare: true, isInDoubt: isBare || exactOf(nominal.value)?.isZero() === true };
  }
  if (isOfNominal) return { isShare: false, isInDoubt: false };
  // On plain numbers, fullScale*0.1% may be a size, and 100 ppm*rise a share.
  if (tracesOf(value) & OF_SOMETHING) return { isShare: isWrittenAsShare(part), isInDoubt: true };
  if (!isShareValue(value)) return { isShare: false, isInDoubt: hasCancelledUnits(call, part) };
  return { isShare: true, isInDoubt: isShareValue(nominal.value) || exactOf(nominal.value)?.isZero() === true };
}
