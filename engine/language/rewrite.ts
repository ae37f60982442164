/** Changes to the references and names in a formula. All else stays as typed, and a broken formula is rewritten too. */
import { columnLetters, MAX_COLUMNS, MAX_ROWS, quoteSheetName } from './address';
import { parseFormula } from './formula';
import { outlineOf } from './outline';
import type { Corner } from './syntax';
import { tokenize, type Reference, type Token } from './tokens';

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A span of sheets is quoted as a whole, if either end needs it. */
function qualifier(sheet: string | undefined): string {
  if (sheet === undefined) return '';
  return `${sheet.split(':').every((each) => quoteSheetName(each) === each) ? sheet : quoteSheetName(sheet)}!`;
}

export function formatReference({ sheet, from, to, whole }: Reference): string {
  const written = ({ row, col, rowFixed, colFixed }: Corner): string =>
    (whole === 'rows' ? '' : (colFixed ? '$' : '') + columnLetters(col)) +
    (whole === 'columns' ? '' : (rowFixed ? '$' : '') + (row + 1));
  return qualifier(sheet) + written(from) + (to ? `:${written(to)}` : '');
}

/** Replaces each token for which `replace` gives a text. */
export function replaceTokens(entry: string, replace: (token: Token) => string | undefined): string {
  // Joined, since a string that is added to keeps all its pieces alive.
  const pieces: string[] = [];
  let copied = 0;
  for (const token of tokenize(entry)) {
    const replacement = replace(token);
    if (replacement === undefined) continue;
    pieces.push(entry.slice(copied, token.start), replacement);
    copied = token.end;
  }
  pieces.push(entry.slice(copied));
  return pieces.join('');
}

/** `change` returns the reference itself to leave it, another to replace it, or nothing for `#REF!`. */
export function mapReferences(entry: string, change: (reference: Reference) => Reference | undefined): string {
  return replaceTokens(entry, (token) => {
    if (token.kind !== 'reference') return undefined;
    const changed = change(token.reference);
    return changed === token.reference ? undefined : changed ? formatReference(changed) : '#REF!';
  });
}

/** The entry as it reads when copied this far. */
export function shiftReferences(entry: string, rows: number, columns: number): string {
  const shifted = (corner: Corner): Corner => ({
    ...corner,
    row: corner.row + (corner.rowFixed ? 0 : rows),
    col: corner.col + (corner.colFixed ? 0 : columns),
  });
  const isOnGrid = ({ row, col }: Corner): boolean => row >= 0 && col >= 0 && row < MAX_ROWS && col < MAX_COLUMNS;
  return mapReferences(entry, (reference) => {
    const { sheet, from, to, whole } = reference;
    const moved = { sheet, from: shifted(from), to: to && shifted(to), whole };
    if (!isOnGrid(moved.from) || (moved.to && !isOnGrid(moved.to))) return undefined;
    return formatReference(moved) === formatReference(reference) ? reference : moved;
  });
}

/** `change` is told the one sheet of a reference or the two ends of its span, and returns nothing for `#REF!`. */
function mapSheets(entry: string, name: string, change: (ends: string[]) => string[] | undefined): string {
  return replaceTokens(entry, (token) => {
    const sheet = token.kind === 'reference' ? token.reference.sheet : token.kind === 'name' ? token.sheet : undefined;
    const ends = sheet?.split(':');
    if (!ends?.some((end) => isSame(end, name))) return undefined;
    const changed = change(ends)?.join(':');
    if (changed === sheet) return undefined;
    if (changed === undefined) return '#REF!';
    const typed = entry.slice(token.start, token.end);
    const address = typed.slice(typed.lastIndexOf('!') + 1);
    const namesSheetTwice = token.kind === 'reference' && token.reference.to && !address.includes(':');
    return namesSheetTwice ? formatReference({ ...token.reference, sheet: changed }) : qualifier(changed) + address;
  });
}

export function renameSheet(entry: string, from: string, to: string): string {
  return mapSheets(entry, from, (ends) => ends.map((end) => (isSame(end, from) ? to : end)));
}

/** For the copy of a sheet, whose references to the original become its own. Spans of sheets stay. */
export function redirectSheet(entry: string, from: string, to: string): string {
  return mapSheets(entry, from, (ends) => (ends.length === 1 ? [to] : ends));
}

/** References to the sheet become `#REF!`, and a span that ends on it draws in. `sheets` are all the names, in order. */
export function removeSheet(entry: string, name: string, sheets: readonly string[]): string {
  return mapSheets(entry, name, (ends) => {
    const places = ends.map((end) => sheets.findIndex((sheet) => isSame(sheet, end))).sort((a, b) => a - b);
    if (places.length !== 2 || places[0] < 0) return undefined;
    const left = sheets.slice(places[0], places[1] + 1).filter((sheet) => !isSame(sheet, name));
    return left.length === 0 ? undefined : [...new Set([left[0], left[left.length - 1]])];
  });
}

/** Where each name starts that a LET of the formula defines, and that is therefore none of the workbook's. */
export function variablesIn(entry: string): Set<number> {
  const parsed = /^=.*\bLET\(/is.test(entry) ? parseFormula(entry) : undefined;
  const variables = parsed?.kind === 'formula' ? outlineOf(parsed.expression).variables : [];
  // A span takes in the brackets round its name.
  return new Set(variables.map(({ start }) => start + entry.slice(start).search(/[\p{L}_\\]/u)));
}

/** `applies` is told the sheet that a use of the name is qualified with, if any. */
export function renameName(
  entry: string,
  from: string,
  to: string,
  applies: (sheet?: string) => boolean = () => true,
): string {
  const variables = variablesIn(entry);
  const rename = (token: Token): string | undefined =>
    token.kind === 'name' && isSame(token.name, from) && !variables.has(token.start) && applies(token.sheet)
      ? qualifier(token.sheet) + to
      : undefined;
  const renamed = replaceTokens(entry, rename);
  if (renamed === entry || tokenize(renamed).length === tokenize(entry).length) return renamed;
  // In `2 m/t`, renaming t to s would make a unit of it. A space keeps the division.
  return replaceTokens(entry, (token) =>
    token.kind === 'number' && token.unit && /[/·]/.test(entry.charAt(token.end))
      ? `${entry.slice(token.start, token.end)} `
      : rename(token),
  );
}

/** F4: A1, $A$1, A$1, $A1 and round again, for the reference at the caret. */
export function cycleAnchors(entry: string, caret: number): { entry: string; caret: number } | undefined {
  const token = tokenize(entry).find(({ kind, start, end }) => kind === 'reference' && start <= caret && caret <= end);
  if (token?.kind !== 'reference') return undefined;
  const { from, to, whole } = token.reference;
  const anchors = whole
    ? { rowFixed: whole === 'columns' || !from.rowFixed, colFixed: whole === 'rows' || !from.colFixed }
    : { rowFixed: from.rowFixed === from.colFixed, colFixed: !from.colFixed };
  const text = formatReference({ ...token.reference, from: { ...from, ...anchors }, to: to && { ...to, ...anchors } });
  return { entry: entry.slice(0, token.start) + text + entry.slice(token.end), caret: token.start + text.length };
}
