import type { ErrorCode } from '../../../language/syntax';
import { isKnownError } from '../../foreign/excel-codes';
import { quoted } from '../../foreign/excel-syntax';

const LONGEST_TEXT = 255;
const SMALLEST = 2.3e-308;
const LARGEST = 9.99e307;

/** A control character, or a stretch that is short enough to stand in quotes. It may have twice as many code units as letters. */
const PIECES = new RegExp(`[^\\P{Cc}\\n]|(?:\\P{Cc}|\\n){1,${Math.floor(LONGEST_TEXT / 2)}}`, 'gu');
const CONTROL = /[^\P{Cc}\n]/u;

export const errorLiteral = (code: ErrorCode): string => (isKnownError(code) ? code : '#VALUE!');

/** Nothing beyond Excel's range. */
export function numberLiteral(x: number): string | undefined {
  const size = Math.abs(x);
  return x === 0 || (size >= SMALLEST && size <= LARGEST) ? String(x).toUpperCase() : undefined;
}

/** Nothing for a text that Excel refuses in quotes. */
export function textLiteral(text: string): string | undefined {
  return text.length <= LONGEST_TEXT && !CONTROL.test(text) ? quoted(text) : undefined;
}

/** Any text, joined from pieces if need be. */
export function textFormula(text: string): string {
  const piece = (each: string): string => (CONTROL.test(each) ? `CHAR(${each.charCodeAt(0)})` : quoted(each));
  return textLiteral(text) ?? `(${(text.match(PIECES) ?? []).map(piece).join('&')})`;
}
