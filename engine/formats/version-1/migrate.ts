/** Version 2 reads more than version 1 did. This respells each entry that it would read differently. */
import { MAX_ENTRY_LENGTH, parseEntry } from '../../language/entry';
import { hold } from '../../language/held';
import { scanNumber } from '../../language/quantity-text';
import { tokenize, type Token } from '../../language/tokens';
import type { WorkbookData } from '../../workbook/data';
import { setOwn } from '../../workbook/document/records';
import { offerValues } from '../kept-entries';
import { oneValueKeeper } from './one-value';
import { endOfLiteralUnit, oldUnit } from './units';
import { oldKindOf, wereLimits } from './values';

/** Most entries are settled by these two, which keeps a large file quick to open. */
const PLAIN_VALUE = /^-?\d+(?:\.\d+)?(?: ±\d+(?:\.\d+)?%?)?$/;
const MAY_DIFFER = /(?<![\p{L}\d$_.])[\d.]+(?:e[-+]?\d+)?\s*%?\/?[\p{L}°℃℉√]|±|(?:in|to)[\s[]/iu;

/** `30° ±15"` mixed an angle with inches, and `2 kg m2` was a shaft that weighs. */
const REFUSED_FOR_UNITS = /\d\s*(?:[°º]|deg)[^/·*].*"|\s[a-z]{1,2}[234]\s*$/i;

type IsName = (name: string) => boolean;

function migrateValue(entry: string): string {
  if (PLAIN_VALUE.test(entry) || entry.startsWith("'")) return entry;
  const was = oldKindOf(entry);
  if (was === 'number') return entry;
  // The k6 of Ø25k6 ±1 was a multiplier and its decimal.
  if (was === 'range' && !REFUSED_FOR_UNITS.test(entry)) return entry.replace(/^\s*[Øø⌀]\s?(?=[\d.]+[a-z]\d)/i, '');
  const { kind } = parseEntry(entry);
  if (was === 'text') return kind === 'text' || kind === 'boolean' ? entry : `'${entry}`;
  if (was === 'error') return kind === 'invalid' ? entry : hold(entry, '#VALUE!');
  return kind === 'number' || kind === 'text' || (kind === 'input' && entry.includes('"'))
    ? hold(entry, '#UNIT!')
    : entry;
}

/** Where a literal's unit ended, or nothing if it had none. */
function oldEndOf(formula: string, { start }: Token): number | undefined {
  const digitsEnd = scanNumber(formula, start)?.end ?? start;
  return endOfLiteralUnit(formula, digitsEnd + formula.slice(digitsEnd).search(/[^\0- \u00a0\u202f\u2009]/));
}

/** Where a space keeps a unit from taking in more than it did: the power in `2 mm^0.5`, or an unknown name in `1/K`. */
function placeForSpace(formula: string, token: Token, isName: IsName): number | undefined {
  if (token.kind === 'name') return token.unit && !isName(token.name) ? token.start : undefined;
  const end = token.kind === 'number' && token.unit ? oldEndOf(formula, token) : undefined;
  return end !== undefined && end < token.end ? end : undefined;
}

function oldErrorOf(formula: string, token: Token): '#VALUE!' | '#UNIT!' | undefined {
  const typed = formula.slice(token.start, token.end).trim();
  if (typed === '±' || (token.kind === 'number' && token.unit && oldEndOf(formula, token) === undefined))
    return '#VALUE!';
  if (token.kind !== 'suffix') return undefined;
  const limitsFirst = /^in\s*(.+?)(?:\s+to\s+(.+))?$/is.exec(typed);
  const unitFirst = /^to\s*(.*?)(?:\s+in\s*((?:\[|int\b).*))?$/is.exec(typed);
  const [limits, unit] = limitsFirst ? [limitsFirst[1], limitsFirst.at(2)] : [unitFirst?.at(2), unitFirst?.[1]];
  if (limits !== undefined && !wereLimits(limits)) return '#VALUE!';
  return unit !== undefined && !oldUnit(unit.replace(/\s/g, '')) ? '#UNIT!' : undefined;
}

function migrateFormula(formula: string, isName: IsName): string {
  if (!MAY_DIFFER.test(formula)) return formula;
  const tokens = tokenize(formula);
  const at = tokens.map((token) => placeForSpace(formula, token, isName)).find((place) => place !== undefined);
  if (at !== undefined && !/[°℃℉]/.test(formula[at]))
    return migrateFormula(`${formula.slice(0, at)} ${formula.slice(at)}`, isName);
  const code = at === undefined ? tokens.map((token) => oldErrorOf(formula, token)).find(Boolean) : '#VALUE!';
  return code && parseEntry(formula).kind !== 'invalid' ? hold(formula, code) : formula;
}

function migrateNames(names: Record<string, string>, isName: IsName): void {
  for (const [name, meaning] of Object.entries(names)) {
    const formula = meaning.startsWith('=') ? meaning : `=${meaning}`;
    const migrated = migrateFormula(formula, isName);
    if (migrated !== formula) setOwn(names, name, migrated.slice(1));
  }
}

/** Rewrites a version 1 workbook in place, so that each cell means what it did. */
export function migrate(data: WorkbookData): void {
  const namesOf = (...tables: Record<string, string>[]): IsName => {
    const names = new Set(tables.flatMap((table) => Object.keys(table)).map((name) => name.toLowerCase()));
    return (name) => names.has(name.toLowerCase());
  };
  const respelt = new Map<string, string>();
  let hasChanged = false;
  migrateNames(data.names, namesOf(data.names));
  for (const { names = {} } of data.sheets) migrateNames(names, namesOf(data.names, names));
  const keepOneValue = oneValueKeeper(data);
  for (const [sheet, { cells, names = {} }] of data.sheets.entries()) {
    const isName = namesOf(data.names, names);
    for (const address of Object.keys(cells)) {
      const entry = cells[address];
      if (entry.length > MAX_ENTRY_LENGTH) continue;
      const isFormula = entry.startsWith('=') && entry.length > 1;
      const migrated = isFormula ? migrateFormula(entry, isName) : (respelt.get(entry) ?? migrateValue(entry));
      if (!isFormula && !PLAIN_VALUE.test(entry)) respelt.set(entry, migrated);
      const kept = isFormula ? keepOneValue(migrated, sheet) : migrated;
      if (kept !== entry) cells[address] = kept;
      if (migrated !== entry) hasChanged = true;
    }
  }
  if (hasChanged) offerValues(data, 'version 1');
}
