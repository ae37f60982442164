import type { Rational } from '../interval/rational';
import { isDigit, letterValue, MAX_COLUMNS, MAX_ROWS } from './address';
import { matchAt, scanLiteralUnit, scanNumber, speltUnit } from './quantity-text';
import { ERROR_CODES, type Corner, type ErrorCode, type Span } from './syntax';
import { parseUnit } from './units/parse-unit';
import { differenceUnit, sameDimension, simpleUnit, type Unit } from './units/unit';

/** A cell has no `to`. Whole columns and rows span the grid, with that axis fixed. */
export interface Reference {
  readonly sheet?: string;
  readonly from: Corner;
  readonly to?: Corner;
  readonly whole?: 'columns' | 'rows';
}

export type Token = Span &
  (
    | { kind: 'number'; value: Rational; unit?: Unit }
    | { kind: 'text'; value: string }
    | { kind: 'error'; code: ErrorCode }
    | { kind: 'reference'; reference: Reference }
    | { kind: 'name'; name: string; sheet?: string; unit?: Unit }
    /** A name with a bracket right after it. The bracket is the next token. */
    | { kind: 'function'; name: string }
    /** An operator, bracket or separator, in its plain spelling. */
    | { kind: 'symbol'; symbol: string }
    /** `in …`, `to …` and `~…`, to the end of the entry. */
    | { kind: 'suffix' }
    | { kind: 'invalid'; message: string }
  );

const WORD = /[\p{L}_\\][\p{L}\p{N}\p{M}_.\\]*/uy;
const DEGREES = /[°℃℉]\p{L}*/uy;
const QUOTED_SHEET = /'((?:[^']|'')+)'!/y;
const PLAIN_SHEET = /([\p{L}\p{N}_][\p{L}\p{N}\p{M}_.]*)!/uy;
const PLAIN_SHEETS = /([\p{L}_][\p{L}\p{N}\p{M}_.]*:[\p{L}\p{N}_][\p{L}\p{N}\p{M}_.]*)!/uy;
const STRING = /"((?:[^"]|"")*)"/y;
const SUFFIX = /in(?=\s*\[|\s+int\b)|to(?=\s|$)|~/iy;
const ARM_AND_FORCE = ['m', 'N'].map(simpleUnit);
const SPELLINGS = new Map(
  Object.entries({ '−': '-', '–': '-', '×': '*', '·': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '<>' }),
);
const COMPLAINTS = new Map([
  ['"', 'The closing quotation mark is missing.'],
  ['[', 'Leeway has no table references or links to other files. For limits, write “in [1, 2]” after the formula.'],
  ["'", "A sheet's name in quotes must be followed by ! and an address."],
]);

const isSpace = (code: number): boolean => code <= 32 || code === 160 || code === 0x202f || code === 0x2009;
const continuesWord = (code: number): boolean =>
  letterValue(code) > 0 || isDigit(code) || code === 95 || code === 92 || code === 46 || code === 40 || code === 33;

/** An address with either part perhaps missing, as −1. */
function scanCorner(text: string, start: number): (Corner & { end: number }) | undefined {
  let at = start;
  let [row, col] = [0, 0];
  const isFirstFixed = text[at] === '$';
  if (isFirstFixed) at++;
  for (; letterValue(text.charCodeAt(at)) > 0; at++) col = col * 26 + letterValue(text.charCodeAt(at));
  const isSecondFixed = col > 0 && text[at] === '$';
  if (isSecondFixed) at++;
  const digitsAt = at;
  for (; isDigit(text.charCodeAt(at)); at++) row = row * 10 + text.charCodeAt(at) - 48;
  const next = text.charCodeAt(at);
  if (col > MAX_COLUMNS || row > MAX_ROWS || (row === 0 && (col === 0 || isSecondFixed || at > digitsAt)))
    return undefined;
  if (continuesWord(next) || (next > 127 && /[\p{L}\p{N}\p{M}]/u.test(text[at]))) return undefined;
  return {
    row: row - 1,
    col: col - 1,
    rowFixed: col > 0 ? isSecondFixed : isFirstFixed,
    colFixed: col > 0 && isFirstFixed,
    end: at,
  };
}

function cornerOf({ row, col, rowFixed, colFixed }: Corner, farRow = 0, farCol = 0): Corner {
  return {
    row: row < 0 ? farRow : row,
    col: col < 0 ? farCol : col,
    rowFixed: rowFixed || row < 0,
    colFixed: colFixed || col < 0,
  };
}

/** The sheet, or span of sheets, that is named here, and where its `!` ends. The A1 of `A1:Other!B2` is no sheet. */
function scanSheet(text: string, start: number): { sheet: string; end: number } | undefined {
  const match =
    matchAt(text[start] === "'" ? QUOTED_SHEET : PLAIN_SHEET, text, start) ??
    ((scanCorner(text, start)?.row ?? -1) < 0 ? matchAt(PLAIN_SHEETS, text, start) : null);
  return match ? { sheet: match[1].replaceAll("''", "'"), end: start + match[0].length } : undefined;
}

/** What follows the colon of a range, which may name its sheet again. */
function scanFarCorner(text: string, start: number, sheet: string | undefined): ReturnType<typeof scanCorner> {
  const again = sheet === undefined ? undefined : scanSheet(text, start);
  return scanCorner(text, again && again.sheet.toLowerCase() === sheet?.toLowerCase() ? again.end : start);
}

function scanReference(text: string, start: number, at: number, sheet: string | undefined): Token | undefined {
  const from = scanCorner(text, at);
  if (!from) return undefined;
  const to = text[from.end] === ':' ? scanFarCorner(text, from.end + 1, sheet) : undefined;
  if (to && from.row < 0 === to.row < 0 && from.col < 0 === to.col < 0) {
    const whole = from.row < 0 ? 'columns' : from.col < 0 ? 'rows' : undefined;
    return {
      kind: 'reference',
      start,
      end: to.end,
      reference: { sheet, from: cornerOf(from), to: cornerOf(to, MAX_ROWS - 1, MAX_COLUMNS - 1), whole },
    };
  }
  return from.row >= 0 && from.col >= 0
    ? { kind: 'reference', start, end: from.end, reference: { sheet, from: cornerOf(from) } }
    : undefined;
}

function scanError(text: string, start: number, at: number): Token | undefined {
  const code = ERROR_CODES.find((each) => text.slice(at, at + each.length).toUpperCase() === each);
  return code && { kind: 'error', start, end: at + code.length, code };
}

function scanQualified(text: string, start: number): Token | undefined {
  const qualifier = scanSheet(text, start);
  if (!qualifier) return undefined;
  const { sheet, end: at } = qualifier;
  const name = matchAt(WORD, text, at)?.[0];
  const named: Token | undefined =
    name === undefined ? undefined : { kind: 'name', start, end: at + name.length, name, sheet };
  return (
    scanReference(text, start, at, sheet) ??
    named ??
    scanError(text, start, at) ?? {
      kind: 'invalid',
      start,
      end: at,
      message: 'An address must follow the name of the sheet.',
    }
  );
}

function scanLiteral(text: string, start: number): Token | undefined {
  const number = scanNumber(text, start);
  if (!number) return undefined;
  const { value, end } = number;
  if (!value) return { kind: 'invalid', start, end, message: 'The exponent of this number is too large.' };
  let at = end;
  while (isSpace(text.charCodeAt(at))) at++;
  const code = text.charCodeAt(at);
  const unit =
    (letterValue(code) > 0 || code > 127) && !matchAt(SUFFIX, text, at) ? scanLiteralUnit(text, at) : undefined;
  return { kind: 'number', start, end: unit?.end ?? end, value, unit: unit?.value };
}

function scanWord(text: string, start: number): Token | undefined {
  const name = matchAt(WORD, text, start)?.[0];
  if (name === undefined) return undefined;
  const end = start + name.length;
  return text[end] === '('
    ? { kind: 'function', start, end, name: name.toUpperCase().replace(/^(_XL\w\w\.)+/, '') }
    : { kind: 'name', start, end, name };
}

function scanSymbol(text: string, start: number): Token | undefined {
  const first = text[start];
  if (first === '<' || first === '>') {
    const isPair = text[start + 1] === '=' || (first === '<' && text[start + 1] === '>');
    return { kind: 'symbol', start, end: start + (isPair ? 2 : 1), symbol: isPair ? first + text[start + 1] : first };
  }
  if (text.startsWith('+/-', start))
    return { kind: 'invalid', start, end: start + 3, message: 'In a formula, write ± for a tolerance.' };
  if (first === '#') return scanError(text, start, start) ?? { kind: 'symbol', start, end: start + 1, symbol: first };
  const symbol = '+-*/^&=%(),;{}±:@'.includes(first) ? first : SPELLINGS.get(first);
  return symbol === undefined ? undefined : { kind: 'symbol', start, end: start + 1, symbol };
}

function scanToken(text: string, start: number, hasSheets: boolean): Token {
  const first = text[start];
  const string = first === '"' ? matchAt(STRING, text, start) : null;
  if (string) return { kind: 'text', start, end: start + string[0].length, value: string[1].replaceAll('""', '"') };
  return (
    scanSymbol(text, start) ??
    (hasSheets ? scanQualified(text, start) : undefined) ??
    scanReference(text, start, start, undefined) ??
    scanLiteral(text, start) ??
    scanWord(text, start) ?? {
      kind: 'invalid',
      start,
      end: first === '"' ? text.length : start + 1,
      message: COMPLAINTS.get(first) ?? `“${first}” has no meaning here.`,
    }
  );
}

export const symbolOf = (token: Token | undefined): string => (token?.kind === 'symbol' ? token.symbol : '');

/** Whether the tokens end, right at `at`, in a literal and an operator. In `x/2/K` the 2 would not be what K divides. */
function endsInLiteralAnd(operator: '/' | '*', tokens: readonly Token[], at: number): boolean {
  let index = tokens.length - 1;
  if (symbolOf(tokens[index]) !== operator || tokens[index].end !== at) return false;
  index -= symbolOf(tokens[index - 1]) === '%' ? 2 : 1;
  if (index < 0 || tokens[index].kind !== 'number' || tokens[tokens.length - 2].end !== at - 1) return false;
  do index--;
  while (['-', '+'].includes(symbolOf(tokens[index])));
  return !['/', '^'].includes(symbolOf(tokens[index]));
}

/** The K of `23e-6/K`: a name if there is one, and else a unit. */
function orUnit(token: Token, text: string): Token {
  const name = token.kind === 'name' ? token.name : matchAt(DEGREES, text, token.start)?.[0];
  const unit = name !== undefined && !('sheet' in token) ? speltUnit(name) : undefined;
  if (name === undefined || !unit || unit.level) return token;
  return { kind: 'name', start: token.start, end: token.start + name.length, name, unit: differenceUnit(unit) };
}

/** The m of `1.5 N*m`. Any other product with a name that is missing stays an error. */
function orTorque(token: Token, literal: Token): Token {
  if (token.kind !== 'name' || token.sheet || literal.kind !== 'number' || !literal.unit) return token;
  const [first, unit] = [literal.unit, parseUnit(token.name)];
  const isTorque = unit && ARM_AND_FORCE.every((kind) => [first, unit].some((each) => sameDimension(each, kind)));
  return isTorque ? { ...token, unit } : token;
}

/** A name right after a literal may be the rest of its unit. */
function inContext(token: Token, entry: string, before: readonly Token[]): Token {
  const operator = entry[token.start - 1];
  if ((operator !== '/' && operator !== '*') || !endsInLiteralAnd(operator, before, token.start)) return token;
  return operator === '/' ? orUnit(token, entry) : orTorque(token, before[before.length - 2]);
}

const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind !== 'symbol' || ')}%#'.includes(token.symbol));

/** The tokens of a formula after its `=`, however broken or unfinished it is. Any other entry has none. */
export function tokenize(entry: string): Token[] {
  const tokens: Token[] = [];
  const hasSheets = entry.includes('!');
  for (let at = entry.startsWith('=') ? 1 : entry.length; at < entry.length;) {
    if (isSpace(entry.charCodeAt(at))) at++;
    else {
      const mayBeSuffix = (letterValue(entry.charCodeAt(at)) > 0 || entry[at] === '~') && endsOperand(tokens.at(-1));
      const scanned: Token =
        mayBeSuffix && matchAt(SUFFIX, entry, at)
          ? { kind: 'suffix', start: at, end: entry.length }
          : scanToken(entry, at, hasSheets);
      const token = inContext(scanned, entry, tokens);
      tokens.push(token);
      at = token.end;
    }
  }
  return tokens;
}
