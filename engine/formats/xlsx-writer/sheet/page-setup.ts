import type { NamedRange, PageSetup, WriteSheet } from 'hucre';
import { columnLetters, MAX_COLUMNS, MAX_ROWS, quoteSheetName } from '../../../language/address';
import { parseRange, type Bounds } from '../../../workbook/sheet/places';
import type { PrintSetup } from '../../../workbook/sheet/print-setup';
import { MM_PER_INCH } from '../../foreign/excel-codes';
import { asHeaderText, joinSections, splitSections } from '../../pages/header-codes';
import { marginsOf, roomOf, type Paper } from '../../pages/paper';
import { coded } from '../xml';
import { boundsOf, textWidth, type Columns } from './columns';
import type { SheetContext } from './context';
import { REMARK_SIZE, type Remark } from './remarks';

const LONGEST_HEADER = 253;
/** A missing font may be replaced by one that is this much wider, and columns are measured in its digits. */
const WIDEST_FONT = 1.35;
const MOST_BREAKS = 1023;

type Pages = Pick<WriteSheet, 'pageSetup' | 'headerFooter' | 'rowBreaks' | 'colBreaks'>;

/** How many pages across a sheet takes as its owner had it, and whether remarks would make it take more. */
export class PagesAcross {
  private readonly count: number;
  private readonly pageWidth: number;

  constructor(
    private readonly setup: PrintSetup,
    private readonly columns: Columns,
  ) {
    this.pageWidth = (100 * roomOf(setup).width) / (setup.scale ?? 100);
    this.count = setup.fit?.wide || this.pagesTo(columns.reach());
  }

  /** For a remark that is not worth shrinking the sheet for. Where later pages break depends on the reader's fonts. */
  hasRoomFor(remark: Remark): boolean {
    return this.isWithin(1, remark);
  }

  /** Outside a print area, it is not printed at all. */
  private isWithin(pages: number, { col, text, isNote }: Remark): boolean {
    if (isNote || this.setup.areas?.length) return true;
    const reach = WIDEST_FONT * (this.columns.leftEdge(col) + textWidth(text, REMARK_SIZE));
    return this.pagesTo(reach) <= pages;
  }

  /** Shrunk if need be, so that the remarks add no page. */
  setupWith(remarks: readonly Remark[]): PrintSetup {
    const { setup, count } = this;
    return setup.fit || remarks.every((remark) => this.isWithin(count, remark))
      ? setup
      : { ...setup, fit: { wide: count, tall: 0 } };
  }

  /** Pages break between columns. */
  private pagesTo(reach: number): number {
    let [pages, start] = [1, 0];
    for (let col = 0; col < MAX_COLUMNS && this.columns.leftEdge(col) < reach; col++) {
      const left = this.columns.leftEdge(col);
      if (left > start && this.columns.leftEdge(col + 1) - start > this.pageWidth) [pages, start] = [pages + 1, left];
    }
    return pages;
  }
}

function absolute({ top, left, bottom, right }: Bounds): string {
  const [isRows, isColumns] = [right - left === MAX_COLUMNS - 1, bottom - top === MAX_ROWS - 1];
  const corner = (row: number, col: number): string =>
    (isRows ? '' : `$${columnLetters(col)}`) + (isColumns && !isRows ? '' : `$${row + 1}`);
  return `${corner(top, left)}:${corner(bottom, right)}`;
}

/** The library would not put the sheet's name in quotes. */
export function printNames({ areas, repeatRows, repeatColumns }: PrintSetup, sheet: string): NamedRange[] {
  const titles = [repeatColumns, repeatRows].filter((lines) => lines !== undefined);
  return Object.entries({ '_xlnm.Print_Area': boundsOf(areas), '_xlnm.Print_Titles': boundsOf(titles) })
    .filter(([, all]) => all.length > 0)
    .map(([name, all]) => ({
      name,
      scope: sheet,
      range: all.map((bounds) => `${quoteSheetName(sheet)}!${absolute(bounds)}`).join(),
    }));
}

export function pageSetupOf(setup: PrintSetup): PageSetup {
  const { paper, orientation, scale, fit, gridlines, headings, centered } = setup;
  return {
    paperSize: paper?.toLowerCase() as Lowercase<Paper> | undefined,
    orientation,
    margins: Object.fromEntries(
      Object.entries(marginsOf(setup)).map(([side, mm]) => [side, Number((mm / MM_PER_INCH).toFixed(4))]),
    ),
    ...(fit ? { fitToPage: true, fitToWidth: fit.wide, fitToHeight: fit.tall } : { scale: scale && Math.round(scale) }),
    showGridLines: gridlines,
    showRowColHeaders: headings,
    horizontalCentered: centered?.across,
    verticalCentered: centered?.down,
  };
}

function withFootnote(footer: string | undefined, footnote: string): string {
  const sections = splitSections(footer);
  return joinSections({ ...sections, left: `${sections.left && `${sections.left}\n`}&08${asHeaderText(footnote)}` });
}

export function writePages({ lose }: SheetContext, setup: PrintSetup, footnote: string | undefined): Pages {
  /** The first that is short enough. */
  const fitting = (...choices: (string | undefined)[]): string | undefined => {
    const index = choices.findIndex((codes = '') => codes.length <= LONGEST_HEADER);
    if (index !== 0) lose('A header or footer was left out, since it is longer than Excel allows.');
    return index < 0 ? undefined : choices[index] && coded(choices[index]);
  };
  const breaks = (axis: 'top' | 'left'): number[] => {
    const starts = new Set((setup.breaks ?? []).map((lines) => parseRange(lines)?.[axis] ?? 0));
    const after = [...starts].filter((start) => start > 0).map((start) => start - 1);
    if (after.length > MOST_BREAKS) lose(`Page breaks beyond Excel’s ${MOST_BREAKS} were left out.`);
    return after.sort((a, b) => a - b).slice(0, MOST_BREAKS);
  };
  const footers = footnote ? [withFootnote(setup.footer, footnote), withFootnote('', footnote)] : [setup.footer];
  return {
    pageSetup: pageSetupOf(setup),
    headerFooter: { oddHeader: fitting(setup.header), oddFooter: fitting(...footers) },
    rowBreaks: breaks('top'),
    colBreaks: breaks('left'),
  };
}

/** The library has no order of pages. */
export function orderPages({ order }: PrintSetup, xml: string): string {
  if (order !== 'across') return xml;
  const start = '<pageSetup pageOrder="overThenDown"';
  return xml.includes('<pageSetup ')
    ? xml.replace('<pageSetup', start)
    : xml.replace(/<pageMargins [^>]*>/, `$&${start}/>`);
}
