import type { NamedRange, WriteSheet } from 'hucre';
import { fittedAcross, hasLayout } from '../../pages/usual-setup';
import { markErrors, writeCells } from './cells';
import { Columns } from './columns';
import { writeConditionalFormats } from './conditional-formats';
import type { SheetContext } from './context';
import { writeDrawing, type Drawing } from './drawing';
import { writeDropDowns, type Lists } from './drop-downs';
import { writeLines } from './lines';
import { mergesOf } from './merges';
import { orderPages, PagesAcross, printNames, writePages } from './page-setup';
import { footnoteOn, remarksOn } from './remarks';

export interface Worksheet {
  readonly sheet: WriteSheet;
  readonly names: readonly NamedRange[];
  readonly drawing?: Drawing;
  amend?(xml: string): string;
}

interface Shared {
  /** Some cell of the workbook says less than Leeway's does. */
  readonly isNominal: boolean;
  readonly lists: Lists;
  /** Excel's unit of column width, in pixels. */
  readonly digit: number;
}

export function worksheetOf(context: SheetContext, { isNominal, lists, digit }: Shared): Worksheet {
  const { data, sheet, model, names } = context;
  const { hidden, frozen, gridlines, defaults, print: own = {} } = data;
  const name = names.sheet(data.name);
  const columns = new Columns(context);
  // An imported sheet has a usual width, and keeps the pages that it had even with no set-up.
  const print = hasLayout(own) || defaults?.width !== undefined ? own : { ...own, ...fittedAcross(columns.reach()) };
  const merges = mergesOf(context);
  const across = new PagesAcross(print, columns);
  const reserved = [...model.areasRead[sheet.index], ...merges, ...columns.hidden, ...columns.covered()];
  const remarks = isNominal ? remarksOn(context, reserved, (remark) => across.hasRoomFor(remark)) : [];
  const cells = writeCells(context, remarks);
  const amendLines = writeLines(context, columns, digit, cells);
  const drawing = writeDrawing(context);
  return {
    sheet: {
      name,
      hidden,
      cells,
      view: { showGridLines: gridlines },
      freezePane: frozen && frozen.rows + frozen.columns > 0 ? frozen : undefined,
      merges: merges.map(({ top, left, bottom, right }) => ({
        startRow: top,
        startCol: left,
        endRow: bottom,
        endCol: right,
      })),
      conditionalRules: writeConditionalFormats(context),
      dataValidations: writeDropDowns(context, lists),
      images: drawing.images,
      charts: drawing.charts,
      ...writePages(context, across.setupWith(remarks), remarks.length > 0 ? footnoteOn(context) : undefined),
    },
    names: printNames(print, name),
    drawing,
    amend: (xml) => orderPages(print, amendLines(markErrors(xml))),
  };
}
