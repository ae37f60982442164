export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export function columnLetters(col: number): string {
  const last = String.fromCharCode(65 + (col % 26));
  return col < 26 ? last : columnLetters(Math.floor(col / 26) - 1) + last;
}

/** The place of a letter in the alphabet, from 1, in either case; 0 for anything else. */
export function letterValue(code: number): number {
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower - 96 : 0;
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function parseColumn(letters: string): number | undefined {
  return /^[A-Za-z]{1,3}$/.test(letters) ? parseAddress(`${letters}1`)?.col : undefined;
}

export function formatAddress(row: number, col: number): string {
  return `${columnLetters(col)}${row + 1}`;
}

/** `B2`, in either case and with no `$`. Nothing if it is malformed or off the grid. */
export function parseAddress(text: string): { row: number; col: number } | undefined {
  let at = 0;
  let col = 0;
  let row = 0;
  for (; at < text.length && letterValue(text.charCodeAt(at)) > 0; at++)
    col = col * 26 + letterValue(text.charCodeAt(at));
  if (text[at] === '0') return undefined;
  for (; at < text.length && isDigit(text.charCodeAt(at)); at++) row = row * 10 + text.charCodeAt(at) - 48;
  const isOnGrid = col >= 1 && col <= MAX_COLUMNS && row >= 1 && row <= MAX_ROWS;
  return at === text.length && isOnGrid ? { row: row - 1, col: col - 1 } : undefined;
}

/** The name as a formula must write it. */
export function quoteSheetName(name: string): string {
  const isPlain =
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !parseAddress(name) && !/^(r\d*(c\d*)?|c\d*|true|false)$/i.test(name);
  return isPlain ? name : `'${name.replaceAll("'", "''")}'`;
}

type Place = Readonly<Record<'sheet' | 'row' | 'col', number>>;

/** By sheet, row and column. */
export function readingOrder(a: Place, b: Place): number {
  return a.sheet - b.sheet || a.row - b.row || a.col - b.col;
}
