/** Tests of how a part of a formula is written. */
import type { Expression } from './syntax';

export const isSum = (part: Expression): part is Expression & { kind: 'binary' } =>
  part.kind === 'binary' && (part.operator === '+' || part.operator === '-');

export const isPercentage = (part: Expression): boolean => part.kind === 'unary' && part.operator === '%';

/** Whether an argument is there, and not just a comma. */
export const isGiven = (arg: Expression | undefined): arg is Expression => arg !== undefined && arg.kind !== 'omitted';
