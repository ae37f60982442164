import { MAX_COLUMNS, MAX_ROWS, quoteSheetName } from '../../../language/address';
import { formatReference } from '../../../language/rewrite';
import type { Reference } from '../../../language/syntax';
import type { ExcelNames } from '../excel-names';

export function addressOf(reference: Reference, names: ExcelNames): string {
  const sheet =
    reference.sheet === undefined
      ? undefined
      : reference.sheet
          .split(':')
          .map((name) => names.sheet(name))
          .join(':');
  if (reference.kind === 'name')
    return (sheet === undefined ? '' : `${quoteSheetName(sheet)}!`) + names.name(reference.name);
  if (reference.kind === 'cell') return formatReference({ sheet, from: reference.at });
  const { from, to } = reference;
  const spansRows = from.row === 0 && to.row === MAX_ROWS - 1;
  const spansColumns = from.col === 0 && to.col === MAX_COLUMNS - 1;
  return formatReference({ sheet, from, to, whole: spansRows ? 'columns' : spansColumns ? 'rows' : undefined });
}
