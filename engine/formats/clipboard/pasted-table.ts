import type { CellStyle } from '../../workbook/data';
import { normaliseNumbers } from '../csv/decimal-marks';
import { splitPastedText } from '../pasted-text';
import { styleOf } from './css-style';
import { readHtmlTable, type HtmlCell } from './html-table';
import { storedValueOf, type StoredValue } from './stored-value';

export interface PastedCell {
  row: number;
  col: number;
  /** More than one of either make a merged block. */
  rows: number;
  columns: number;
  entry: string;
  style?: CellStyle;
}

const BARE_NUMBER = /^[-+−(]?[\d.,\s]+(e[-+]?\d+)?%?\)?$/i;

/**
 * Cells copied in Excel, LibreOffice or Google Sheets. The plain text says what is in them, as in any paste. The HTML
 * adds their formats and exact numbers, and is passed over unless it has the same shape.
 */
export function readPastedTable(text: string, html: string): PastedCell[] | undefined {
  const cells = readHtmlTable(html);
  if (!cells) return undefined;
  const rows = splitPastedText(text);
  const fieldAt = ({ row, col }: HtmlCell): string => rows[row]?.[col] ?? '';
  const filled = rows.reduce((count, fields) => count + fields.filter(Boolean).length, 0);
  const isAlike = cells.every((cell) => (cell.text === '') === (fieldAt(cell) === ''));
  if (!isAlike || cells.filter(fieldAt).length !== filled) return undefined;

  const isFromLibreOffice = /name="?generator"? content="[^"]*(Libre|Open)Office/i.test(html);
  const stored = cells.map((cell) => storedValueOf(cell, isFromLibreOffice));
  const known = cells.map((cell, index) => (cell.text === '' ? '' : knownEntry(cell.text, stored[index])));
  // Only the rest have their decimal marks guessed, so a `1,234` whose value is known is not refused.
  cells.forEach((cell, index) => known[index] && (rows[cell.row][cell.col] = ''));
  normaliseNumbers(rows, '\t');
  return cells.map((cell, index) => {
    const { row, col, columns, css } = cell;
    // A spreadsheet copies results, so whatever looks like a formula was text there.
    const entry = known[index] ?? fieldAt(cell).replace(/^=/, "'=");
    return { row, col, rows: cell.rows, columns, entry, style: styleOf(css, stored[index].format) };
  });
}

function knownEntry(shown: string, { number, isText, format }: StoredValue): string | undefined {
  // With no format to show it by, a date stays as it reads.
  if (number !== undefined && (format !== undefined || BARE_NUMBER.test(shown))) return number;
  return isText && /^([-+]?\d[\d.]*(e[-+]?\d+)?|true|false)$/i.test(shown) ? `'${shown}` : undefined;
}
