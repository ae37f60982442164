/** Taking a formula apart. */
import type { Expression } from '../../language/syntax';
import type { Value } from '../values/values';
import { RESULT, type Site } from './trap';

export const isReference = ({ kind }: Expression): boolean => kind === 'cell' || kind === 'name';

export const isProduct = (part: Expression | undefined): boolean =>
  part?.kind === 'binary' && (part.operator === '*' || part.operator === '/');

export function childrenOf(part: Expression): readonly Expression[] {
  if (part.kind === 'binary') return [part.left, part.right];
  return part.kind === 'call' ? part.args : part.kind === 'unary' ? [part.operand] : [];
}

/** The parts of a step, in the order of its `operands`. */
export function partsOf({ step, expression }: Site): readonly Expression[] {
  return step === RESULT ? [expression] : childrenOf(expression);
}

/** A formula and all its parts, outermost first. */
export function allPartsOf(root: Expression): Expression[] {
  const parts = [root];
  for (const part of parts) parts.push(...childrenOf(part));
  return parts;
}

/** The part of a step that gave this value. */
export function partGiving(site: Site, value: Value): Expression | undefined {
  return site.step === RESULT ? site.expression : partsOf(site).find((_, i) => site.operands[i] === value);
}

/** A span takes in the brackets round its expression. */
export const isBracketed = (part: Expression): boolean => part.kind === 'binary' && part.end > part.right.end;

export interface Factor {
  readonly part: Expression;
  readonly power: 1 | -1;
}

/** What a product multiplies and divides by, from left to right. */
export function factorsOf(product: Expression): Factor[] {
  const factors: Factor[] = [];
  const pending: Factor[] = [{ part: product, power: 1 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, power } = next;
    if (part.kind !== 'binary' || (part.operator !== '*' && part.operator !== '/')) factors.push(next);
    else {
      const flipped = power === 1 ? -1 : 1;
      pending.push({ part: part.right, power: part.operator === '/' ? flipped : power }, { part: part.left, power });
    }
  }
  return factors;
}

/** The value of a factor that is a plain literal, a power of ten or `PI()`; NaN for any other. */
export function writtenValueOf({ part, power }: Factor): number {
  if (part.kind === 'call' && part.name === 'PI') return Math.PI ** power;
  if (part.kind === 'binary' && part.operator === '^') {
    const { left, right } = part;
    const isNegative = right.kind === 'unary' && right.operator === '-';
    const exponent = writtenValueOf({ part: isNegative ? right.operand : right, power: 1 });
    return writtenValueOf({ part: left, power: 1 }) === 10 ? 10 ** (power * (isNegative ? -exponent : exponent)) : NaN;
  }
  return part.kind === 'number' && !part.unit ? part.value.toNumber() ** power : NaN;
}

/** Those that are not plain literals. */
export const unwrittenFactorsOf = (product: Expression): Factor[] =>
  factorsOf(product).filter((factor) => Number.isNaN(writtenValueOf(factor)));

const BLANK_TESTS = new Set(['ISBLANK', 'ISNUMBER', 'COUNT', 'COUNTA']);

export const asksIfBlank = (part: Expression): boolean =>
  part.kind === 'text' ? part.value === '' : part.kind === 'call' && BLANK_TESTS.has(part.name);
