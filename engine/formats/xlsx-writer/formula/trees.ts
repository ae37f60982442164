/** Parts of formulas that nobody typed. */
import { Rational } from '../../../interval/rational';
import type { BinaryOperator, Expression } from '../../../language/syntax';

export type Binary = Expression & { kind: 'binary' };
export type CallExpression = Expression & { kind: 'call' };

const NOWHERE = { start: 0, end: 0 };

export const ZERO: Expression = { kind: 'number', value: Rational.ZERO, ...NOWHERE };

export const callOf = (name: string, ...args: Expression[]): CallExpression => ({
  kind: 'call',
  name,
  args,
  ...NOWHERE,
});

export function binaryOf(left: Expression, operator: BinaryOperator, right: Expression): Binary {
  return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
}
