/** Numbers as each country writes them, brought to Leeway's one form. What could be read two ways is refused. */
import { formatAddress } from '../../language/address';
import { asTextEntry, parseEntry } from '../../language/entry';
import { FileError } from '../file-error';

type Mark = ',' | '.';

/** Digits with any marks between them. A space or an apostrophe counts only before a group of three. */
const NUMBER = /\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))+/g;
const QUOTED = /("[^"]*"|'[^']*')/;

const isGrouped = (digits: string, mark: string): boolean =>
  new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+$`).test(digits);

/** The number with this decimal mark, if it can be one. */
function readAs(number: string, mark: Mark): string | undefined {
  const [whole, fraction, ...more] = number.split(mark);
  const isWhole = /^\d+$/.test(whole) || [mark === '.' ? ',' : '.', ' ', "'’"].some((each) => isGrouped(whole, each));
  if (!isWhole || more.length > 0 || /\D/.test(fraction ?? '')) return undefined;
  return whole.replace(/\D/g, '') + (fraction === undefined ? '' : `.${fraction}`);
}

/** A value's field as it reads with each mark, where it can be read that way. */
function readingsOf(typed: string): Partial<Record<Mark, string>> | undefined {
  const field = typed.replace(/^([+\-−–]?),(?=\d)/, (_, sign: string) => `${sign}0,`);
  if (!/\d[.,'’ ]\d/.test(field) || field.startsWith('=')) return undefined;
  if (/^\p{L}/u.test(field) && parseEntry(field).kind === 'text') return undefined;
  // In [1,2] the comma separates the limits.
  if (/\[[^;,]*,[^;,]*\]/.test(field)) return undefined;
  const readings: Partial<Record<Mark, string>> = {};
  let isValue = false;
  for (const mark of [',', '.'] as const) {
    const reading = field.replace(NUMBER, (number) => readAs(number, mark) ?? '#');
    const kind = reading.includes('#') ? 'invalid' : parseEntry(reading).kind;
    // "1,250-1,255" is a pair of limits one way and a label the other, and that does not tell which is meant.
    if (kind !== 'invalid') readings[mark] = kind === 'text' ? asTextEntry(typed) : reading;
    isValue ||= kind !== 'invalid' && kind !== 'text';
  }
  return isValue ? readings : undefined;
}

export const mayBeLocalNumber = (field: string): boolean => readingsOf(field) !== undefined;

function twoWays(field: string, row: number, col: number): FileError {
  const fix = 'Write it with no thousands separator and a fourth decimal, or save the file with decimal points.';
  return new FileError(
    `“${field}” in ${formatAddress(row, col)} (line ${row + 1}) can be read with a decimal comma or a decimal point. ${fix}`,
  );
}

/** Where decimals have commas, arguments have semicolons. Nothing if a comma could be either. */
function localFormula(formula: string): string | undefined {
  const pieces = formula.split(QUOTED);
  const code = pieces.filter((_, i) => i % 2 === 0).join(' ');
  const isLocal = code.includes(';') || !/\w\(|\[/.test(code);
  if (!isLocal) return /(?<![\w$.])\d+,\d/.test(code) ? undefined : formula;
  return pieces
    .map((piece, i) => (i % 2 === 1 ? piece : piece.replace(/(?<=\d),(?=\d)/g, '.').replaceAll(';', ',')))
    .join('');
}

const soleMark = (marks: Set<Mark> | undefined): Mark | undefined => (marks?.size === 1 ? [...marks][0] : undefined);

/** Rewrites the rows in place. The unambiguous numbers in a column, or else in the file, say how to read the others. */
export function normaliseNumbers(rows: string[][], delimiter: string): void {
  const seen = new Set<Mark>();
  const seenInColumn: (Set<Mark> | undefined)[] = [];
  const open: { row: number; col: number; readings: Record<Mark, string> }[] = [];
  rows.forEach((fields, row) =>
    fields.forEach((field, col) => {
      const { ',': comma, '.': point } = readingsOf(field) ?? {};
      if (comma && point && comma !== point) open.push({ row, col, readings: { ',': comma, '.': point } });
      else if (comma ?? point) {
        fields[col] = comma ?? point ?? field;
        if (comma !== point)
          for (const marks of [seen, (seenInColumn[col] ??= new Set())]) marks.add(comma ? ',' : '.');
      }
    }),
  );
  const told = soleMark(seen);
  const usual: Mark = delimiter === ';' ? ',' : '.';
  for (const { row, col, readings } of open) {
    const field = rows[row][col];
    // Another column may hold revisions or lists, such as 1.2 or 1,2, so it takes the delimiter too to make thousands.
    const likely = seen.size === 0 ? usual : told;
    const isBorneOut = likely !== undefined && (field.includes(likely) || told === usual);
    const mark = soleMark(seenInColumn[col]) ?? (isBorneOut ? likely : undefined);
    if (!mark) throw twoWays(field, row, col);
    rows[row][col] = readings[mark];
  }
  if (told === '.' || (delimiter !== ';' && told !== ',')) return;
  rows.forEach((fields, row) =>
    fields.forEach((field, col) => {
      const formula = field.startsWith('=') && !field.includes('{') ? localFormula(field) : field;
      if (formula === undefined) throw twoWays(field, row, col);
      fields[col] = formula;
    }),
  );
}
