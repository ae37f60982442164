import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { parseRange, type Bounds } from '../../workbook/sheet/places';
import { excelTokens } from './excel-syntax';
import { formatBounds } from './geometry';
import type { SheetDraft } from './sheet-draft';

/** Each range of a list such as `Sheet!$A$1:$B$2,Sheet!$4:$5` or `A1 C3:D4`. What is no range is passed over. */
export function rangesIn(list: string | undefined): Bounds[] {
  const bare = (list ?? '').replace(/('(?:[^']|'')*'|[^\s,!']+)!|\$/g, '');
  return bare.split(/[\s,]+/).flatMap((range) => parseRange(range.toUpperCase()) ?? []);
}

/** Excel keeps what to print, and what to repeat on each page, in names. False for any other name. */
export function takePrintName(sheet: SheetDraft | undefined, name: string, meaning: string): boolean {
  const kind = /^_xlnm\.Print_(Area|Titles)$/i.exec(name)?.[1].toLowerCase();
  if (!kind || !sheet) return false;
  if (excelTokens(meaning).some(({ kind }) => kind === 'function'))
    sheet.book.leaveOut('print areas that are formulas');
  else if (kind === 'area') sheet.setPrint({ areas: rangesIn(meaning).map(formatBounds) });
  else {
    for (const range of rangesIn(meaning)) {
      if (range.bottom === MAX_ROWS - 1) sheet.setPrint({ repeatColumns: formatBounds(range) });
      else if (range.right === MAX_COLUMNS - 1) sheet.setPrint({ repeatRows: formatBounds(range) });
    }
  }
  return true;
}
