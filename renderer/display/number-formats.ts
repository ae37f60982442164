import type { format, getFormatInfo } from 'numfmt';

interface NumberFormats {
  format: typeof format;
  getFormatInfo: typeof getFormatInfo;
}

let library: NumberFormats | undefined;
let loading: Promise<void> | undefined;

/** Excel's number formats load on demand: most workbooks never need them. */
export function areFormatsLoaded(): boolean {
  return library !== undefined;
}

export async function loadNumberFormats(): Promise<void> {
  library = await import('numfmt');
}

/** Starts loading them, the first time that it is called. If they cannot be had, numbers stay unformatted. */
export function whenFormatsLoad(callback: () => void): void {
  loading ??= loadNumberFormats().then(callback, () => undefined);
}

/** As Excel would write it. Nothing for `General`, or for a format that is malformed or writes nothing. */
export function formatPlain(pattern: string, x: number): string | undefined {
  try {
    const type = library?.getFormatInfo(pattern).type;
    if (type === 'general' || type === 'text' || type === 'error') return undefined;
    return library?.format(pattern, x).trim().replace(/^-/, '−') || undefined;
  } catch {
    return undefined;
  }
}

/** The decimals of a number of this size that a format shows. Nothing for dates, fractions and the like. */
export function lastPlaceOf(pattern: string, size: number): number | undefined {
  if (!library || !Number.isFinite(size) || formatPlain(pattern, size) === undefined) return undefined;
  const { type, isDate, maxDecimals, scale } = library.getFormatInfo(pattern);
  if (isDate || type === 'fraction') return undefined;
  return maxDecimals + (type === 'scientific' ? -Math.floor(Math.log10(size)) : Math.round(Math.log10(scale)));
}

/** The number in a format, only if that reads back as the same number: a format can hide a sign, or digits. */
export function formatExactly(pattern: string, x: number): string | undefined {
  const text = formatPlain(pattern, x);
  const digits = text?.replaceAll(',', '').match(/[\d.]*\d(?:e[-+]?\d+)?/gi);
  if (!library || !text || digits?.length !== 1) return undefined;
  const sign = /^[^\d]*[-−(]/.test(text) ? -1 : 1;
  const read = (sign * Number(digits[0])) / library.getFormatInfo(pattern).scale;
  return Math.abs(read - x) <= 1e-14 * Math.abs(x) ? text : undefined;
}
