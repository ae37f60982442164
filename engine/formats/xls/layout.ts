/** A sheet's rows, columns, view and print set-up. */
import { columnLetters, MAX_COLUMNS } from '../../language/address';
import { digitWidth, MM_PER_INCH, PAPER_CODES, PIXELS_PER_POINT, usualWidth } from '../foreign/excel-codes';
import type { SheetDraft } from '../foreign/sheet-draft';
import { LAST_COLUMN, type RecordSet } from './records';
import type { XlsStyles } from './styles';

const [PANE, BASE_WIDTH, COLUMNS, USUAL_WIDTH, MERGES] = [0x41, 0x55, 0x7d, 0x99, 0xe5];
const [ROW, USUAL_HEIGHT, VIEW] = [0x208, 0x225, 0x23e];
const [HEADER, FOOTER, COLUMN_BREAKS, ROW_BREAKS, HEADINGS, GRIDLINES] = [0x14, 0x15, 0x1a, 0x1b, 0x2a, 0x2b];
const [LEFT, RIGHT, TOP, BOTTOM, CENTRED_ACROSS, CENTRED_DOWN, PAGE] = [0x26, 0x27, 0x28, 0x29, 0x83, 0x84, 0xa1];
const OPTIONS = 0x81;

const heightOf = (twips: number): number => Math.round(((twips & 0x7fff) / 20) * PIXELS_PER_POINT);

export function readLayout(records: RecordSet, sheet: SheetDraft, styles: XlsStyles): void {
  const { rows, columns } = sheet.geometry;
  const { usualFont } = sheet.book.styles;
  const widthOf = (units = 0): number => Math.round((units / 256) * digitWidth(usualFont));
  columns.usual =
    widthOf(records.one(USUAL_WIDTH)?.short()) || usualWidth(records.one(BASE_WIDTH)?.short() ?? 8, usualFont);
  rows.usual = heightOf(records.one(USUAL_HEIGHT)?.skip(2).short() || 255);
  for (const record of records.all(COLUMNS)) {
    const [first, end, width, format, flags] = Array.from({ length: 5 }, () => record.short());
    const last = end >= LAST_COLUMN ? MAX_COLUMNS - 1 : end;
    columns.add({ first, last, pixels: widthOf(width), isHidden: (flags & 1) > 0 });
    sheet.styles.ofColumns(first, last, styles.ofCell(format));
    if (flags & 0x700) sheet.book.leaveOut('outline groups', 0);
  }
  for (const record of records.all(ROW)) {
    const [row, height, flags, format] = [
      record.short(),
      record.skip(4).short(),
      record.skip(4).short(),
      record.short(),
    ];
    const pixels = heightOf(height) || undefined;
    rows.add({ first: row, last: row, pixels, isHidden: (flags & 0x20) > 0, isFitted: !(flags & 0x40) });
    if (flags & 0x80) sheet.styles.ofRows(row, row, styles.ofCell(format & 0xfff));
    if (flags & 7) sheet.book.leaveOut('outline groups', 0);
  }
  for (const record of records.all(MERGES))
    for (const bounds of record.list(() => record.bounds())) sheet.addMerge(bounds);
  const [view = 2, pane] = [records.one(VIEW)?.short(), records.one(PANE)];
  if (!(view & 2)) sheet.data.gridlines = false;
  if (view & 8 && pane) sheet.freeze(pane.skip(2).short(), pane.from(0).short());
}

export function readPrint(records: RecordSet, sheet: SheetDraft): void {
  const isOn = (id: number): boolean => Boolean(records.one(id)?.short());
  const margin = (id: number, usual: number): number => (records.one(id)?.double() ?? usual) * MM_PER_INCH;
  const breaks = (id: number): number[] =>
    records
      .all(id)
      .flatMap((record) => record.list(() => [record.short(), record.short(), record.short()]).map(([line]) => line));
  const page = records.one(PAGE);
  const [paper, scale, , wide = 1, tall = 1, flags = 4] = page ? Array.from({ length: 6 }, () => page.short()) : [];
  const [header, footer] = [16, 24].map((at) => (page?.from(at).double() ?? 0.5) * MM_PER_INCH);
  // With no printer, the paper, scale and orientation were never set.
  const isSet = !(flags & 4);
  sheet.setPrint({
    paper: isSet ? PAPER_CODES.get(paper) : undefined,
    orientation: isSet && !(flags & 0x42) ? 'landscape' : undefined,
    margins: {
      top: margin(TOP, 1),
      right: margin(RIGHT, 0.75),
      bottom: margin(BOTTOM, 1),
      left: margin(LEFT, 0.75),
      header,
      footer,
    },
    scale: isSet ? scale : undefined,
    fit: (records.one(OPTIONS)?.short() ?? 0) & 0x100 ? { wide, tall } : undefined,
    breaks: [
      ...breaks(ROW_BREAKS).map((row) => `${row + 1}:${row + 1}`),
      ...breaks(COLUMN_BREAKS).map((col) => `${columnLetters(col)}:${columnLetters(col)}`),
    ],
    header: records.one(HEADER)?.text(),
    footer: records.one(FOOTER)?.text(),
    gridlines: isOn(GRIDLINES),
    headings: isOn(HEADINGS),
    centered: { across: isOn(CENTRED_ACROSS), down: isOn(CENTRED_DOWN) },
    order: flags & 1 ? 'across' : undefined,
  });
}
