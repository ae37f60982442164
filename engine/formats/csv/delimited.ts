import Papa from 'papaparse';
import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { MAX_FILLED_CELLS } from '../../workbook/document/limits';
import { FileError } from '../file-error';
import { normaliseNumbers } from './decimal-marks';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 200_000;

const sampleOf = (text: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(text.slice(0, SAMPLE_CHARACTERS), {
    delimiter,
    newline: '\n',
    skipEmptyLines: true,
    preview: 500,
  }).data;

/** The delimiter that splits the most lines. A comma between digits is weaker evidence, since it may be a decimal one. */
export function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const isDecimalCut = (fields: string[]): boolean =>
      delimiter === ',' && fields.every((field, i) => i === 0 || (/^\d/.test(field) && /\d$/.test(fields[i - 1])));
    return sampleOf(text, delimiter).reduce(
      (score, fields) => score + (fields.length < 2 ? 0 : isDecimalCut(fields) ? 0.5 : 1),
      0,
    );
  });
  const delimiter = Math.max(...scores) > 0 ? DELIMITERS[scores.indexOf(Math.max(...scores))] : ',';
  if (delimiter === ',') refuseDecimalCuts(sampleOf(text, delimiter));
  return delimiter;
}

/** Under a heading of one column, `25,4` is a number and not two. */
function refuseDecimalCuts([heading, ...rows]: string[][]): void {
  const widest = rows.reduce((most, fields) => Math.max(most, fields.length), 0);
  const isCut = (fields: string[]): boolean =>
    fields.some((field, i) => /^[-+−]?\d+$|[±/+-]\d+$/.test(field) && /^\d+(?![.\d])/.test(fields[i + 1] ?? ''));
  const hasWiderHeading = [heading, ...rows].some((fields) => fields?.length === widest && !isCut(fields));
  const cut = rows.find((fields) => fields.length > heading.length && isCut(fields));
  if (cut && !hasWiderHeading) {
    throw new FileError(
      `The line “${cut.join(',').slice(0, 60)}” has more fields than the heading: its commas may be decimal ones. Save the file with semicolons, or with decimal points.`,
    );
  }
}

/** Entries by row and column. Every line keeps its place, so that formulas' addresses hold. */
export function readDelimited(text: string, delimiter: string, hasQuoting = true): string[][] {
  const rows = splitDelimited(text, delimiter, hasQuoting);
  normaliseNumbers(rows, delimiter);
  return rows;
}

/** Without the spaces that people do not see. */
export function tidyField(field: string): string {
  if (field.startsWith("'") || !/[^!-~]/.test(field)) return field;
  return field
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .trim();
}

/** The fields, with their numbers still as written. */
export function splitDelimited(text: string, delimiter: string, hasQuoting: boolean): string[][] {
  const rows: string[][] = [];
  let filled = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: !hasQuoting,
    step({ data, errors }) {
      if (errors.length > 0)
        throw new FileError(
          `A quotation mark in line ${rows.length + 1} is not closed, or stands in the middle of a field.`,
        );
      const fields = data.map(tidyField);
      const width = fields.findLastIndex(Boolean) + 1;
      filled += fields.reduce((count, field) => count + Number(field !== ''), 0);
      if (filled > MAX_FILLED_CELLS) throw new FileError('It has more than 2 million filled cells.');
      if (width > MAX_COLUMNS || rows.length > MAX_ROWS || (width > 0 && rows.length === MAX_ROWS)) {
        throw new FileError('It is larger than the grid of 1,048,576 rows by 16,384 columns.');
      }
      rows.push(fields.length > MAX_COLUMNS ? fields.slice(0, width) : fields);
    },
  });
  return rows;
}

/** With one kind of line ending, and none after the last line. */
export function tidyLines(text: string): string {
  return text.replace(/\r\r?\n|\r/g, '\n').replace(/\n$/, '');
}
