import { MAX_COLUMNS, MAX_ROWS, parseAddress, parseColumn } from '../../language/address';
import { foldCase, isRecord } from './records';

/*
 * What a workbook may hold. The file reader and the document share these rules, so that whatever can be made can be
 * reopened. Each returns a clause that says what is wrong, or undefined.
 */
type Rule = (value: unknown) => string | undefined;

function expecting(what: string, test: (value: unknown) => boolean): Rule {
  return (value) => {
    if (test(value)) return undefined;
    return value === undefined ? 'is missing' : `must be ${what}, not ${describe(value)}`;
  };
}

export function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value !== 'string') return String(value as number | boolean | null);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}

function oneOf(...choices: string[]): Rule {
  return expecting(choices.map(describe).join(' or '), (value) => choices.includes(value as string));
}

function countBelow(limit: number): Rule {
  return expecting(
    `a whole number from 0 to ${limit - 1}`,
    (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < limit,
  );
}

const object = expecting('an object', isRecord);
const text = expecting('text in quotes', (value) => typeof value === 'string');
const flag = expecting('true or false', (value) => typeof value === 'boolean');
const size = expecting('a number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0);
const display = oneOf('limits', 'deviations', 'percent');

function optional(rule: Rule): Rule {
  return (value) => (value === undefined ? undefined : rule(value));
}

function shape(members: Record<string, Rule>): Rule {
  const rules = Object.entries(members);
  return (value) => {
    if (!isRecord(value)) return object(value);
    for (const [key, rule] of rules) {
      const problem = rule(value[key]);
      if (problem) return `"${key}" ${problem}`;
    }
    return undefined;
  };
}

/** An object whose keys follow one rule and whose values follow another. */
function table(keyProblem: (key: string) => string | undefined, rule: Rule): Rule {
  return (value) => {
    if (!isRecord(value)) return object(value);
    for (const key of Object.keys(value)) {
      const problem = keyProblem(key) ?? rule(value[key]);
      if (problem) return `${describe(key)} ${problem}`;
    }
    return undefined;
  };
}

function addressProblem(key: string): string | undefined {
  if (!/^[A-Z]+[1-9]\d*$/.test(key)) return 'is not a cell address';
  return parseAddress(key) ? undefined : 'is outside the grid, whose limit is XFD1048576';
}

function columnProblem(key: string): string | undefined {
  const col = /^[A-Z]{1,3}$/.test(key) ? parseColumn(key) : undefined;
  return col !== undefined && col >= 0 && col < MAX_COLUMNS ? undefined : 'is not a column from A to XFD';
}

export function nameKeyProblem(name: string): string | undefined {
  if (name === '') return 'is empty';
  if (addressProblem(name.toUpperCase())) return undefined;
  return `is a cell address, so it cannot be a name: use ${name.replace(/\d/, '_$&')}`;
}

/** The first name that repeats an earlier one in any letter case. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(foldCase(name)).size);
}

const nameTable = table(nameKeyProblem, text);

function namesProblem(value: unknown): string | undefined {
  const repeated = isRecord(value) ? repeatedName(Object.keys(value)) : undefined;
  return repeated === undefined ? nameTable(value) : `${describe(repeated)} is defined twice`;
}

export function mergesProblem(value: unknown): string | undefined {
  if (!Array.isArray(value)) return `must be a list, not ${describe(value)}`;
  const isRange = (merge: unknown): boolean => {
    const corners = typeof merge === 'string' ? merge.split(':') : [];
    return corners.length === 2 && !corners.some(addressProblem);
  };
  const bad = value.findIndex((merge) => !isRange(merge));
  return bad < 0 ? undefined : `${describe(value[bad])} is not a range such as A1:D1`;
}

export const widthProblem: Rule = size;
export const frozenProblem = shape({ rows: countBelow(MAX_ROWS), columns: countBelow(MAX_COLUMNS) });

export const styleProblem = shape({
  bold: optional(flag),
  italic: optional(flag),
  fill: optional(expecting('a colour such as "#ffcc00"', (v) => typeof v === 'string' && /^#[\da-f]{6}$/i.test(v))),
  align: optional(oneOf('left', 'center', 'right')),
  format: optional(text),
  display: optional(display),
});

export const settingsProblem = shape({
  consistency: optional(oneOf('2b', '3b', 'range')),
  precision: optional(size),
  offerValues: optional(oneOf('version 1', 'import')),
  display: optional(display),
});

const acceptanceProblem = shape({
  entry: text,
  traps: expecting('a list of texts', (value) => Array.isArray(value) && !value.some(text)),
});

export const sheetProblem = shape({
  name: expecting('text that is not empty', (value) => typeof value === 'string' && value !== ''),
  cells: table(addressProblem, text),
  names: optional(namesProblem),
  styles: optional(table(addressProblem, styleProblem)),
  notes: optional(table(addressProblem, text)),
  widths: optional(table(columnProblem, widthProblem)),
  frozen: optional(frozenProblem),
  merges: optional(mergesProblem),
  locked: optional(
    table(
      addressProblem,
      expecting('true', (value) => value === true),
    ),
  ),
  accepted: optional(table(addressProblem, acceptanceProblem)),
  hidden: optional(flag),
});

/** All but the sheets themselves. */
export const workbookProblem = shape({
  sheets: expecting('a list of at least one sheet', (value) => Array.isArray(value) && value.length > 0),
  names: namesProblem,
  settings: optional(settingsProblem),
});
