/** A formula that Leeway cannot work out gives way to its stored value. */
import { MAX_ENTRY_LENGTH, parseEntry } from '../../language/entry';
import { findFunction } from '../../workbook/functions/catalogue';
import { STORED } from '../../workbook/functions/stored';
import { EXCEL_FUNCTIONS } from '../xlsx-writer/formula/excel-functions';
import { isKnownError } from './excel-codes';
import { excelTokens, quoted, type ExcelToken } from './excel-syntax';
import type { SourceValue } from './sheet-draft';

/** The cells that these give are not those that they name. */
const REFERRING = /^(OFFSET|INDIRECT|_xlfn\.ANCHORARRAY)$/i;
/** The parser knows these, and the catalogue does not. */
const MARKS = /^_xlfn\.(SINGLE|ANCHORARRAY)$/i;
const EXCERPT = 60;

/** What keeps a formula from being worked out. */
export interface Obstacle {
  /** Such as "a link to another file". */
  readonly cause: string;
  /** All that it reads in this workbook, so that a tolerance there is noticed. */
  readonly watched: readonly string[];
}

/** The obstacle in a name's meaning, `null` if it has none, and nothing if there is no such name. */
export type NameLookup = (name: string, sheet?: string) => Obstacle | null | undefined;

/** A macro may well be called TOLERANCE, and is not Leeway's function of that name. */
const isLeewaysOwn = (name: string): boolean => findFunction(name) !== undefined && !EXCEL_FUNCTIONS.has(name);
const isLink = ({ sheet }: ExcelToken): boolean => sheet?.includes('[') === true;

function causeIn(token: ExcelToken, lookUp: NameLookup): string | undefined {
  const { kind, sheet, body } = token;
  if (isLink(token)) return 'a link to another file';
  if (kind === 'name') return lookUp(body, sheet)?.cause;
  if (kind !== 'function' || MARKS.test(body)) return undefined;
  const name = body.toUpperCase();
  if (EXCEL_FUNCTIONS.has(name)) return findFunction(name) ? undefined : `${name}, a function that Leeway lacks`;
  return `${body.replace(/^_xl(l|udf|pm)\./, '')}, a macro or a function that Leeway lacks`;
}

/** Where the reference that starts at a token ends: after its brackets, and after whatever a colon joins it to. */
function endOfReference(tokens: readonly ExcelToken[], start: number): number {
  let at = start + 1;
  for (
    let depth = 0;
    at < tokens.length && (depth > 0 || (at === start + 1 && tokens[start].kind === 'function'));
    at++
  )
    depth += Number(tokens[at].written === '(') - Number(tokens[at].written === ')');
  return tokens.at(at)?.written === ':' && at + 1 < tokens.length ? endOfReference(tokens, at + 1) : at;
}

function watchedIn(tokens: readonly ExcelToken[], lookUp: NameLookup): string[] {
  const watched: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, sheet, body, written } = tokens[at];
    if (kind === 'symbol' || kind === 'literal' || isLink(tokens[at])) continue;
    const whole = tokens.slice(at, endOfReference(tokens, at));
    const isBuilt = whole.some((each) => each.written === ':') || (kind === 'function' && REFERRING.test(body));
    const isReadable = (each: ExcelToken): boolean => !causeIn(each, lookUp) && !each.body.startsWith('_xlpm.');
    if (isBuilt && whole.every(isReadable)) {
      watched.push(whole.map((each) => each.written).join(''));
      at += whole.length - 1;
    } else if (kind === 'reference') watched.push(written);
    else {
      const obstacle = lookUp(body, sheet);
      watched.push(...(obstacle === null && kind === 'name' ? [written] : (obstacle?.watched ?? [])));
    }
  }
  return [...new Set(watched)];
}

/** `entry` is the formula as Leeway would hold it. */
export function obstacleIn(formula: string, entry: string, lookUp: NameLookup): Obstacle | undefined {
  const tokens = excelTokens(formula);
  let cause = tokens.map((token) => causeIn(token, lookUp)).find(Boolean);
  // With a part that is not understood at all, there is no telling which cells it reads.
  if (tokens.some((token) => (token.kind === 'table' && !isLink(token)) || token.written === "'")) return undefined;
  if (!cause && parseEntry(entry).kind === 'invalid') cause = 'a form of formula that Leeway does not read';
  return cause ? { cause, watched: watchedIn(tokens, lookUp) } : undefined;
}

/** For a formula that has an obstacle and no stand-in: it must stay an error. */
export function withMacrosMarked(formula: string): string {
  return excelTokens(formula)
    .map(({ kind, written }) =>
      kind === 'function' && isLeewaysOwn(written.toUpperCase()) ? `_xludf.${written}` : written,
    )
    .join('');
}

function literalOf(value: SourceValue | undefined): string | undefined {
  if (typeof value === 'object') return isKnownError(value.error) && value.error !== '#NAME?' ? value.error : undefined;
  return typeof value === 'string' ? quoted(value) : value?.toString().toUpperCase();
}

export const excerptOf = (formula: string): string =>
  formula.length > EXCERPT ? `${formula.slice(0, EXCERPT)}…` : formula;

/** Nothing if no value was stored. */
export function standIn(
  formula: string,
  value: SourceValue | undefined,
  watched: readonly string[],
): string | undefined {
  const literal = literalOf(value);
  const quoting = (text: string): string => `=${STORED.name}(${[literal, quoted(text), ...watched].join(', ')})`;
  return literal && (quoting(formula).length > MAX_ENTRY_LENGTH ? quoting(excerptOf(formula)) : quoting(formula));
}
