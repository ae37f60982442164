import { asTextEntry } from '../../language/entry';
import { holdWhole, release } from '../../language/held';
import { DEEPEST_NAMES } from '../../language/names';
import { formatReference, replaceTokens, variablesIn } from '../../language/rewrite';
import type { ErrorCode } from '../../language/syntax';
import { tokenize, type Reference } from '../../language/tokens';
import { sameName } from '../../workbook/document/records';
import { findFunction } from '../../workbook/functions/catalogue';
import type { Cell } from '../../workbook/graph/cell';
import type { References } from '../../workbook/graph/references';
import type { Sheet } from '../../workbook/graph/sheet';
import { mayBeLocalNumber } from './decimal-marks';
import { tidyField } from './delimited';
import { CSV_SHEET } from './read-csv';

/** Spreadsheets run a field that starts with one of these. */
export const asInert = (text: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** It is an error that says why to Leeway, which no sum passes over, and it is text to other programs. */
export const asError = (typed: string, code?: ErrorCode): string =>
  holdWhole(release(typed), code === '#UNIT!' ? code : '#VALUE!');

/** Behind an apostrophe, the reader neither tidies it nor takes it for another country's number. */
function asText(text: string): string {
  const isReadAsItIs =
    asTextEntry(text) === text && tidyField(text) === text && !mayBeLocalNumber(text) && !/^sep=/i.test(text);
  return isReadAsItIs ? asInert(text) : `'${text}`;
}

/** One to another sheet stays, and is an error when the file is opened. It must not come to mean the file's own. */
function referenceFrom(home: Sheet, reference: Reference, sheet: string): string {
  if (sameName(sheet, home.name)) return formatReference({ ...reference, sheet: undefined });
  return sameName(sheet, CSV_SHEET) ? '#REF!' : formatReference({ ...reference, sheet });
}

/** A CSV file has no names, and only one sheet. The meaning of `Motor!length` is read in the `scope` of Motor. */
function standingAlone(references: References, formula: string, home: Sheet, scope = home, depth = 0): string {
  const variables = variablesIn(formula);
  return replaceTokens(formula, (token) => {
    if (token.kind === 'reference') return referenceFrom(home, token.reference, token.reference.sheet ?? scope.name);
    if (token.kind !== 'name' || variables.has(token.start)) return undefined;
    const sheet = references.sheetOf(token, scope);
    const definition = sheet && depth < DEEPEST_NAMES && references.nameTable.find(token.name, sheet.index);
    if (!definition || !definition.meaning) return undefined;
    const meaning = standingAlone(references, `=${definition.text.replace(/^=/, '')}`, home, sheet, depth + 1).slice(1);
    return ['cell', 'range'].includes(definition.meaning.kind) ? meaning : `(${meaning})`;
  });
}

/** Leeway shows a link's text, but never follows it. */
const isForeignFunction = (name: string): boolean => name === 'HYPERLINK' || !findFunction(name);

/** The cell's entry as it stands in a CSV file. */
export function fieldOf(references: References, { text: typed, entry, sheet }: Cell): string {
  if (entry.kind === 'text') return asText(entry.text);
  if (entry.kind === 'invalid') return asError(typed, entry.code);
  if (entry.kind !== 'formula') return typed;
  const field = standingAlone(references, typed, sheet);
  // What Leeway cannot run is not handed to another program to run.
  const isForeign = tokenize(field).some((token) => token.kind === 'function' && isForeignFunction(token.name));
  return isForeign ? asError(typed) : field;
}
