import { formatAddress } from '../engine/language/address';
import type { CellRef, WorkbookData } from '../engine/workbook/data';
import { EditError } from '../engine/workbook/document/edit-error';
import type { ValueEntry } from '../engine/workbook/excerpts/value-entry';
import { covers, sameArea, type Area } from './area';
import { contentOf, lastWrites, type CellChange } from './cells';
import { formatsOf, inheritedStyles, type ClipFormats } from './clip-formats';
import { tabSeparated, type Shown } from './clipboard-text';
import { mergesOf } from './merges';
import type { SheetCursor } from './sheet-cursor';

/** Cells as they were when cut or copied. */
export interface Clip {
  sheet: number;
  area: Area;
  cut: boolean;
  content: CellChange[];
  merges: Area[];
  formats?: ClipFormats;
  /** Tab-separated, as other spreadsheets read it. */
  text: string;
}

export function clipOf(cursor: SheetCursor, cut: boolean, shown?: Shown): Clip {
  const { sheet } = cursor;
  const { area } = cursor.selection;
  const content = contentOf(cursor.document.data, sheet, area).concat(inheritedStyles(cursor.sheetData, sheet, area));
  const merges = mergesOf(cursor.sheetData).filter((merge) => covers(area, merge));
  return {
    sheet,
    area,
    cut,
    content,
    merges,
    formats: formatsOf(cursor.sheetData, area),
    text: tabSeparated(content, area, !sameArea(area, cursor.bounded(area)), shown),
  };
}

/** The clip's cells as they are now, with these values in place of their formulas. */
export function withValues(data: WorkbookData, clip: Clip, values: readonly (CellRef & ValueEntry)[]): Clip {
  const entries = values.map((value): CellChange => {
    if ('entry' in value) return { kind: 'entry', ...value };
    throw new EditError(`Nothing was pasted. ${formatAddress(value.row, value.col)} ${value.problem}.`);
  });
  return { ...clip, content: lastWrites([...contentOf(data, clip.sheet, clip.area, ['entry']), ...entries]) };
}

/** Clipboards are free with line ends. */
export function isTextOf(clip: Clip, text: string): boolean {
  const plain = (lines: string): string => lines.replaceAll('\r\n', '\n').replace(/\n$/, '');
  return plain(clip.text) === plain(text);
}
