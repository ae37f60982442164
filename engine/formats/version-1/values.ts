/**
 * What kind of thing version 1 took an entry for, by its syntax alone: what was a value is the same value now, and what
 * was refused for its numbers still is. This describes a released format, so it never changes.
 */
import { scanNumber } from '../../language/quantity-text';
import { sameDimension } from '../../language/units/unit';
import { oldUnit, scanOldUnit } from './units';

export type OldKind = 'text' | 'number' | 'range' | 'error';

const LIMITS = /^(?:int *)?\[ *(?:[-+]?(?:\.?\d|inf(?:inity)?\b|∞)|[,;])|^(?:-(?:inf|∞)|int +-?[\d.]*\d) *\.\./i;
const DEVIATION_AFTER_SPACE = /^(?:-\.?\d|0[.0]*(?: *\/| +[+-]\.?\d))/;
const DEVIATION = /^(?:\+(?:\.?\d|\/|$)|[+-] ?\.?\d[^/]{0,30}\/ *(?:[+-]|0(?![.0]*[1-9])))/;
const CLASS = /^(?:ISO ?2768(?:-1)?[- ]?[a-z][HKL]?|[a-z]{1,2}\d\d?)(?=$| *(?:mm\b|[~±]|[+-]\.?\d|\/ ?[a-z]+\d))/i;
const STRANDED = /^(?:\S{1,20} ){0,2}\S{0,20}(?:±|\+\.?\d\S{0,20} ?\/ ?[+-])|^~(?:uniform|triangular|normal)/i;
const ENDING = /^(?:~ *(?:uniform|triangular|normal(?: *\( *[\d.]+ *\))?))?$/i;

/** Each of these takes a part from the front of a text, and gives what is left, or nothing if that part is not there. */
type Rest = string | undefined;

const after = (pattern: RegExp, text: Rest): Rest =>
  text !== undefined && pattern.test(text.trimStart()) ? text.trimStart().replace(pattern, '') : undefined;

function afterUnit(text: Rest): Rest {
  const start = text?.trimStart() ?? '';
  const end = /^in\s*(\[|int\b)/.test(start) ? undefined : scanOldUnit(start)?.end;
  return end === undefined ? text : start.slice(end);
}

function afterNumber(text: Rest, sign = /^[-+]? */): Rest {
  const unsigned = after(sign, text);
  const number = unsigned === undefined ? undefined : scanNumber(unsigned, 0);
  return number && unsigned?.slice(number.end);
}

const afterAmount = (text: Rest, sign?: RegExp): Rest => afterUnit(afterNumber(text, sign));

function afterLimits(text: Rest): Rest {
  const plain = after(/^int\b/i, text);
  if (plain?.trim() === '') return '';
  const inside = after(/^\[/, plain ?? text);
  const start = inside ?? plain ?? text;
  const first = after(/^-(infinity|inf|∞)/i, start) ?? afterAmount(start);
  const middle = after(inside === undefined ? /^\.\./ : /^[,;]/, first);
  const second = after(/^\+?(infinity|inf|∞)/i, middle) ?? afterAmount(middle);
  if (inside !== undefined) return afterUnit(after(/^\]/, second));
  // In `1..5 N m` the m was the unit of both limits, which the N did not agree with.
  const [own, outer] = [afterNumber(middle), second].map((rest) => scanOldUnit(rest?.trimStart() ?? '')?.value);
  return own && outer && !sameDimension(own, outer) ? undefined : afterUnit(second);
}

const asInput = (rest: Rest): OldKind => (rest !== undefined && ENDING.test(rest.trim()) ? 'range' : 'error');
const asWhole = (rest: Rest): OldKind => (rest?.trim() === '' ? 'range' : 'error');

function fromNumber(text: string, spaced: string): OldKind {
  const [rest, isSpaced] = [spaced.trimStart(), spaced.startsWith(' ')];
  if (rest === '') return 'number';
  if (rest.startsWith('±')) return asInput(afterAmount(rest.slice(1)));
  if (/^\.\.(?!\.)/.test(rest)) return asInput(afterLimits(text));
  if (DEVIATION.test(rest) || (isSpaced && DEVIATION_AFTER_SPACE.test(rest)))
    return asInput(afterAmount(after(/^(?:\/ *)?(?=[+-]|0(?![.0]*[1-9]))/, afterAmount(rest))));
  if (isSpaced && CLASS.test(rest) && /^\+?[0.]*[1-9]/.test(text))
    return /^\S+ +m[23] *(?:~|$)/.test(text) ? 'error' : asInput(after(/^(?:mm)?/, after(CLASS, rest)));
  const afterCommas = /^,\d+(?:[,.]\d+)*(.*)/.exec(rest)?.[1];
  const hasComma = afterCommas !== undefined && oldKindOf(`1${afterCommas.replace(/(?<=\d),(?=\d)/g, '.')}`) !== 'text';
  const lacksSpace = /^[\d.]+$/.test(text.slice(0, -rest.length)) && /^(?:[Hhgf]|js|JS)(?:[4-9]|1[0-3])$/.test(rest);
  return hasComma || lacksSpace || STRANDED.test(rest) ? 'error' : 'text';
}

function fromQuestionMark(rest: string): OldKind {
  const limits = after(/^(?:in(?= *[[(]| +(?:int\b|[-+.\d]))|(?=\[|int\b))/i, rest);
  if (limits !== undefined) return asWhole(afterLimits(limits));
  return afterUnit(after(/^(?:in +(?=\S))?/, rest))?.trim() === '' ? 'range' : 'text';
}

function normalised(text: string): string {
  return text
    .replace(/[−–]/g, '-')
    .replace(/\s/g, ' ')
    .replace(/\+ ?\/? ?-/g, '±')
    .replace(/…(?= ?[-+.\d∞])/, '..')
    .trim();
}

export function oldKindOf(entry: string): OldKind {
  const text = normalised(entry);
  if (scanNumber(text, Number(/^[-+]/.test(text)))?.value === undefined && /^[-+]?\.?\d/.test(text)) return 'error';
  const rest = afterAmount(text, /^[-+]?/);
  if (rest !== undefined) return fromNumber(text, rest);
  const isHeading = text.startsWith('[1/') && text.endsWith(']') && oldUnit(text.slice(1, -1)) !== undefined;
  if (LIMITS.test(text) && !isHeading) return asInput(afterLimits(text));
  if (text.startsWith('?')) return fromQuestionMark(text.slice(1));
  const size = after(/^[Øø⌀] ?(?=\.?\d)/, text);
  const kind = size === undefined ? 'text' : oldKindOf(size);
  return kind === 'number' ? 'text' : kind;
}

/** Whether version 1 could read what follows `in` in a formula. */
export const wereLimits = (text: string): boolean => asWhole(afterLimits(normalised(text))) === 'range';
