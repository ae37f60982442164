/** How an entry is read, in words, for the user who is typing it. */
import type { Rational } from '../../interval/rational';
import { parseEntry } from '../entry';
import type { Domain, Entry, Input } from '../syntax';
import { writeNumber } from '../tolerance-text';
import type { Unit } from '../units/unit';
import { doubtAbout } from './doubts';
import { adviceOn, lookAlikeOf } from './look-alikes';

export interface Description {
  readonly meaning: string;
  readonly remark?: string;
  readonly isRefused?: boolean;
}

const LONGEST_NUMBER = 18;
/** Text that starts like this may have been meant as a value. */
const VALUE_LIKE = /^\s*(?:[-+−±([Øø⌀∅<>≤≥~]|R(?=\d*\.\d))*\s*\.?\d/;

function written(value: Rational, unit?: Unit): string {
  const exact = value.toDecimal() === undefined ? undefined : writeNumber(value);
  const digits = exact && exact.length <= LONGEST_NUMBER ? exact : `about ${Number(value.toNumber().toPrecision(8))}`;
  return `${digits.replace(/(?<!e)-/, '−')} ${unit?.symbol ?? ''}`.trim();
}

function extent({ lo, hi, integer, unit }: Domain): string {
  const whole = integer ? ', in whole numbers' : '';
  if (lo && hi) return ` from ${written(lo)} to ${written(hi, unit)}${whole}`;
  if (lo) return ` from ${written(lo, unit)} upward${whole}`;
  return hi ? ` up to ${written(hi, unit)}${whole}` : `${unit ? ` in ${unit.symbol}` : ''}${whole}`;
}

function ofInput({ domain, nominal, condition, terms, distribution }: Input): string {
  if (condition) return `A condition${extent(domain)}`;
  const parts = [
    `An input${extent(domain)}`,
    nominal && `nominal ${written(nominal)}`,
    terms && `${terms.length} tolerances added`,
    distribution?.shape === 'normal' ? `limits at ${distribution.sigmas}σ` : distribution?.shape,
  ];
  return parts.filter(Boolean).join(', ');
}

function meaningOf(text: string, entry: Entry): string | undefined {
  if (entry.kind === 'input') return ofInput(entry);
  if (entry.kind === 'unknown') return `An unknown${extent(entry.domain)}`;
  if (entry.kind === 'number')
    return /^[-+]?[\d.]+$/.test(text.trim())
      ? undefined
      : `Exactly ${written(entry.value, entry.unit)}`.replace('Exactly about', 'About');
  return entry.kind === 'text' && VALUE_LIKE.test(text) ? 'Text, which sums pass over' : undefined;
}

/** Nothing for a formula, a plain number or a plain label, which need no telling. */
export function describeEntry(text: string): Description | undefined {
  if (text.startsWith('=')) return undefined;
  const entry = parseEntry(text);
  if (entry.kind === 'invalid') return { meaning: entry.message, isRefused: true };
  const meaning = meaningOf(text, entry);
  const lookAlike = lookAlikeOf(text, entry);
  const remark = doubtAbout(text, entry)?.warning ?? (lookAlike && adviceOn(lookAlike));
  return meaning === undefined ? undefined : { meaning, remark };
}
