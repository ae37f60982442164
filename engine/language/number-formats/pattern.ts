/**
 * Excel's number formats, for TEXT. The library that draws cells is loaded on demand, since it sets up every locale at
 * its start, and a formula cannot wait for that.
 */
import { numberText } from '../number-text';
import { writeDate } from './dates';
import { decimalsOf, writeDigits } from './digits';
import { literalOf, tokensOf, type Token } from './tokens';

export interface NumberFormat {
  /** Nothing for a number that it has no way to write. */
  write(x: number): string | undefined;
  writeText(text: string): string;
  /** It writes every number, and keeps the order of those of one sign. */
  readonly isOrderly: boolean;
  /** The decimals that it keeps, if it writes just the rounded number. */
  readonly decimals?: number;
}

const CONDITION = /^\[(<=|>=|<>|<|>|=)\s*(-?[\d.]+(?:e[-+]?\d+)?)]$/i;
const DATE_CODE = /^(?:[ymdhs]+|\[(?:h+|m+|s+)]|am\/pm|a\/p)$/i;

const isDate = (section: readonly Token[]): boolean => section.some((token) => DATE_CODE.test(token));
const conditionOf = (section: readonly Token[]): RegExpExecArray | undefined =>
  section.map((token) => CONDITION.exec(token)).find((match) => match !== null);

function takes(section: readonly Token[], x: number): boolean {
  const [, operator, limit] = conditionOf(section) ?? [];
  return operator?.includes(x < Number(limit) ? '<' : x > Number(limit) ? '>' : '=') ?? true;
}

function writeSection(section: readonly Token[], size: number): string | undefined {
  if (isDate(section)) return writeDate(section, size);
  const isGeneral = (token: Token): boolean => token === '@' || token.toLowerCase() === 'general';
  if (!section.some(isGeneral)) return writeDigits(section, size);
  return section
    .map((token) => (isGeneral(token) ? numberText(Number(size.toPrecision(10))) : literalOf(token)))
    .join('');
}

function write(sections: readonly (readonly Token[])[], x: number): string | undefined {
  if (sections.some(conditionOf)) {
    // Where a minus sign is kept among conditions follows no rule that is published.
    const section = x < 0 ? undefined : sections.find((each) => takes(each, x));
    return section && writeSection(section, x);
  }
  const own = x < 0 ? sections.at(1) : x === 0 ? sections.at(2) : undefined;
  if (own || x >= 0) return writeSection(own ?? sections[0], Math.abs(x));
  const written = isDate(sections[0]) ? undefined : writeSection(sections[0], -x);
  return written === undefined || (written === writeSection(sections[0], 0) && /[\d.]/.test(written))
    ? written
    : `-${written}`;
}

/** Nothing if it has a code that Leeway lacks. */
export function parseNumberFormat(pattern: string): NumberFormat | undefined {
  const sections: Token[][] = [[]];
  for (const token of tokensOf(pattern)) {
    if (token === ';') sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  if (sections.length > 4 || sections.flat().some((token) => /^(?:[begn"]|\[(?:db|nat|\$-f).*)$/i.test(token)))
    return undefined;
  const last = sections[sections.length - 1];
  const forText = sections.length === 4 || last.includes('@') ? last : ['@'];
  const forNumbers = sections.length > 1 && forText === last ? sections.slice(0, -1) : sections;
  const isOrderly = forNumbers.every(
    (section) => !isDate(section) && !conditionOf(section) && writeSection(section, 1) !== undefined,
  );
  return {
    write: (x) => (Number.isFinite(x) ? write(forNumbers, x) : undefined),
    writeText: (text) => forText.map((token) => (token === '@' ? text : literalOf(token))).join(''),
    isOrderly,
    decimals: decimalsOf(pattern),
  };
}
