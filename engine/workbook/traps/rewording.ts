/** What rules need to quote a formula, and to offer another. */
import { quoteSheetName } from '../../language/address';
import type { Expression, Span } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Fix } from '../results';
import type { Value } from '../values/values';
import { RESULT, type Site } from './trap';

const LONGEST_QUOTE = 40;

export const quote = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

export const typed = ({ cell }: Pick<Site, 'cell'>, { start, end }: Span): string => cell.text.slice(start, end);

/** The address of a cell as a formula in `from` would write it. */
export const addressFrom = (from: Cell, cell: Cell): string =>
  cell.sheet === from.sheet ? cell.address : `${quoteSheetName(cell.sheet.name)}!${cell.address}`;

/** The fix that puts `text` in place of part of the cell's own entry. */
export function replacing(
  { cell, isInEntry }: Pick<Site, 'cell' | 'isInEntry'>,
  { start, end }: Span,
  text: string,
  label: string,
): Fix | undefined {
  const entry = cell.text.slice(0, start) + text + cell.text.slice(end);
  return isInEntry ? { label, edits: [{ ...cell.ref, entry }] } : undefined;
}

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

/** Its text, in brackets if it could not otherwise be a factor. */
export function asFactor(site: Site, part: Expression): string {
  const isSum = part.kind === 'binary' && !'*/^'.includes(part.operator);
  return isSum && !isBracketed(part) ? `(${typed(site, part)})` : typed(site, part);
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

/** The product of these factors, as text to stand in place of `whole`. */
export function productText(site: Site, whole: Expression, factors: readonly Factor[], ending = ''): string {
  const chain = factors.map(({ part, power }) => (power === 1 ? '*' : '/') + typed(site, part)).join('') + ending;
  const text = chain.startsWith('*') ? chain.slice(1) : `1${chain}`;
  return isBracketed(whole) && (factors.length > 1 || ending || !chain.startsWith('*')) ? `(${text})` : text;
}

/** The fix that adds a factor, such as `/(1 rev)`, to a part of the formula. */
export function appending(site: Site, part: Expression | undefined, factor: string, label: string): Fix | undefined {
  return part && replacing(site, part, asFactor(site, part) + factor, label);
}
