import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { excelTokens } from './excel-syntax';
import { formatBounds, rangesIn } from './geometry';
import type { SheetDraft } from './sheet-draft';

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
