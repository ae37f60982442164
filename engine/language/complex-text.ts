/** Excel holds a complex number as text, such as `3-4i`. */
import { numberText } from './number-text';

export type Suffix = 'i' | 'j';

/** Stands in a text for a number whose digits are not known. */
export const SOME_NUMBER = '\uFFFC';

const SIZE = String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|${SOME_NUMBER})`;
// With no sign between the parts, the second must bring its own.
const FORM = new RegExp(`^(?:([+-]?${SIZE})(?=[+-]|${SOME_NUMBER}|$))?(?:([+-]?${SIZE}?)([ij]))?$`);

/** The two parts with their signs, as they are written. One that is left out is empty. */
export function splitComplex(text: string): { re: string; im: string; suffix?: Suffix } | undefined {
  const match = text === '' ? null : FORM.exec(text);
  if (!match) return undefined;
  const [, re = '', im = '', letter] = match;
  if (!letter) return { re, im };
  return { re, im: /^[+-]?$/.test(im) ? `${im}1` : im, suffix: letter === 'j' ? 'j' : 'i' };
}

export function complexText(re: number, im: number, suffix: Suffix = 'i'): string {
  if (im === 0) return numberText(re);
  const size = numberText(Math.abs(im));
  return `${re === 0 ? '' : numberText(re)}${im < 0 ? '-' : re === 0 ? '' : '+'}${size === '1' ? '' : size}${suffix}`;
}

/** Whether both are complex numbers, and differ by no more than the rounding of each step to 15 digits explains. */
export function isSameComplexText(first: string, second: string): boolean {
  const [a, b] = [first, second].map(splitComplex);
  if (!a || !b || !(a.suffix ?? b.suffix ?? /\./.test(first + second))) return false;
  const [x, y, u, v] = [a.re, a.im, b.re, b.im].map(Number);
  return Math.hypot(x - u, y - v) <= 1e-9 * Math.hypot(x, y);
}
