/** What rules need to quote a formula, and to offer another. */
import { quoteSheetName } from '../../language/address';
import type { Expression, Span } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Fix } from '../results';
import { isBracketed, type Factor } from './parts';
import type { Site } from './trap';

const LONGEST_QUOTE = 40;

export const quote = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

export const typed = ({ cell }: Pick<Site, 'cell'>, { start, end }: Span): string => cell.text.slice(start, end);

/** The address of a cell as a formula in `from` would write it. */
export const addressFrom = (from: Cell, cell: Pick<Cell, 'sheet' | 'address'>): string =>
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

/** Its text, in brackets if it could not otherwise be a factor. */
export function asFactor(site: Site, part: Expression): string {
  const isSum = part.kind === 'binary' && !'*/^'.includes(part.operator);
  return isSum && !isBracketed(part) ? `(${typed(site, part)})` : typed(site, part);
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
