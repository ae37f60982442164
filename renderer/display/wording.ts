import { formatNumber } from '../../engine/language/display';
import type { RangeDisplay } from '../../engine/workbook/data';
import { standingOf, VERDICT_TITLES } from '../../engine/workbook/wording';
import type { BriefResult } from '../engine/protocol';
import { figuresOf, figureText, unitSuffix, type Span } from './figures';

export function rangeText(span: Span, display: RangeDisplay = 'limits'): string {
  const [fullest] = figuresOf(span, display);
  return figureText(fullest);
}

export function quantityText(x: number, unit?: string, digits = 7): string {
  return formatNumber(x, digits) + unitSuffix(unit);
}

/** A result in one line. */
export function valueText(result: BriefResult, display?: RangeDisplay): string {
  const { error, lo, hi, text, alternatives, verdict } = result;
  if (error) return error;
  if (result.kind === 'given') return 'assumed';
  if (lo === undefined)
    return verdict ? VERDICT_TITLES[standingOf(result)] : (alternatives?.join(' or ') ?? text ?? '');
  if (result.logical) return lo > 0 ? 'TRUE' : hi === 0 ? 'FALSE' : 'TRUE or FALSE';
  return [rangeText(result, display), ...(alternatives ?? [])].join(' or ');
}

export function enteredText({ entered }: BriefResult): string {
  return entered ? `[${entered.map((limit) => formatNumber(limit)).join(', ')}]` : '';
}

/** Such as "0.05 to 0.4 mm" or "at least 0". */
export function limitsText({ limits: { lo, hi } = {}, unit }: BriefResult): string {
  if (hi === undefined) return lo === undefined ? '' : `at least ${quantityText(lo, unit)}`;
  return lo === undefined ? `at most ${quantityText(hi, unit)}` : `${quantityText(lo)} to ${quantityText(hi, unit)}`;
}

/** Rounded down: a margin must never look larger than it is. */
export function marginText(margin: number, unit?: string): string {
  if (margin === 0 || !Number.isFinite(margin)) return quantityText(margin, unit);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(margin))) - 2);
  return quantityText(Math.floor(margin / step + 1e-6) * step, unit);
}

/** Rounded inward: the sheet is proved to reach every digit shown. */
export function attainedText({ attained, unit }: BriefResult): string {
  if (!attained) return '';
  const [lo, hi] = attained;
  const step = 10 ** (Math.floor(Math.log10(hi - lo)) - 3);
  if (!(step > 1e-12 * Math.abs(hi)) || step === Infinity) return `${quantityText(lo)} to ${quantityText(hi, unit)}`;
  const [from, to] = [Math.ceil(lo / step - 1e-6) * step, Math.floor(hi / step + 1e-6) * step];
  return `${quantityText(from, undefined, 13)} to ${quantityText(to, unit, 13)}`;
}

export function countText(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
