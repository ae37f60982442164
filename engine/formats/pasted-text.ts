import Papa from 'papaparse';
import { normaliseNumbers } from './csv/decimal-marks';
import { splitDelimited, tidyLines } from './csv/delimited';

/**
 * The entries in text from the clipboard. Spreadsheets put tabs between cells there, whatever their language. They quote
 * only a cell with a tab or a line break in it, so quotation marks that do not pair up are part of the text.
 */
export function parsePastedText(text: string): string[][] {
  const rows = splitPastedText(text);
  normaliseNumbers(rows, '\t');
  return rows;
}

export function splitPastedText(text: string): string[][] {
  if (text === '') return [];
  const lines = tidyLines(text);
  const hasQuoting = lines.includes('"') && Papa.parse(lines, { delimiter: '\t', newline: '\n' }).errors.length === 0;
  return splitDelimited(lines, '\t', hasQuoting);
}
