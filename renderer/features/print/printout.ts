import { fillFields, splitSections, type Fields } from '../../../engine/formats/pages/header-codes';
import { paginate, type Pagination } from '../../../engine/formats/pages/paginate';
import { marginsOf, paperSizeOf, PIXELS_PER_MM, roomOf, type Size } from '../../../engine/formats/pages/paper';
import type { PrintSetup } from '../../../engine/workbook/sheet/print-setup';
import { textHeight } from '../../display/cell-text';
import type { Picture } from '../../jobs/chart-pictures';
import { cellsOf, element, placed } from './page-cells';
import type { PrintedSheet } from './printed-sheet';

const HEADINGS: Size = { width: 40, height: 20 };
const NO_HEADINGS: Size = { width: 0, height: 0 };
/** As print.css has it. */
const VERDICT_LOOK = { style: { size: 8, bold: true, wrap: true } };
const VERDICT_GAP = 6;

/** What the pages say, whatever their set-up. */
export interface Matter {
  readonly sheet: PrintedSheet;
  readonly pictures: readonly Picture[];
  readonly verdicts: string;
  readonly fileName: string;
}

/** A sheet's pages under one set-up. Each is drawn when it is asked for. */
export class Printout {
  /** In pixels. */
  readonly paper: Size;
  private readonly room: Size;
  private readonly headings: Size;
  private readonly pagination: Pagination;

  constructor(
    private readonly matter: Matter,
    readonly setup: PrintSetup,
  ) {
    const { width, height } = paperSizeOf(setup);
    const within = roomOf(setup);
    const verdicts = matter.verdicts ? textHeight(matter.verdicts, VERDICT_LOOK, within.width) + VERDICT_GAP : 0;
    this.paper = { width: width * PIXELS_PER_MM, height: height * PIXELS_PER_MM };
    this.room = { width: within.width, height: within.height - verdicts };
    this.headings = setup.headings ? HEADINGS : NO_HEADINGS;
    this.pagination = paginate(setup, { ...matter.sheet, headings: this.headings }, this.room);
  }

  get count(): number {
    return this.pagination.pages.length;
  }

  get percent(): number {
    return Math.round(100 * this.pagination.scale);
  }

  page(index: number): HTMLElement {
    const { matter, setup, room, headings } = this;
    const { scale, pages } = this.pagination;
    const { top, left, bottom, header, footer } = marginsOf(setup);
    const cells = cellsOf(matter.sheet, pages[index], matter.pictures, {
      headings,
      hasGridlines: setup.gridlines === true,
    });
    const spare = (side: keyof Size, isCentered?: boolean): number =>
      isCentered ? (room[side] - scale * cells.size[side]) / 2 : 0;
    placed(cells.element, {
      ...cells.size,
      left: left * PIXELS_PER_MM + spare('width', setup.centered?.across),
      top: top * PIXELS_PER_MM + spare('height', setup.centered?.down),
    }).style.scale = String(scale);

    const now = new Date();
    const fields: Fields = {
      page: String(index + 1),
      pages: String(pages.length),
      date: now.toLocaleDateString(),
      time: now.toLocaleTimeString([], { timeStyle: 'short' }),
      file: matter.fileName,
      sheet: matter.sheet.scene.data.name,
    };
    const line = (
      className: string,
      edge: 'top' | 'bottom',
      mm: number,
      ...children: (string | Node)[]
    ): HTMLElement => {
      const made = element(className, ...children);
      made.style.cssText = `${edge}:${mm}mm;left:${left}mm;width:${room.width}px`;
      return made;
    };
    const sections = (codes?: string): HTMLElement[] =>
      Object.values(splitSections(codes)).map((section) => element('', fillFields(section, fields)));
    const page = element(
      'paper',
      line('paper-margin', 'top', header, ...sections(setup.header)),
      cells.element,
      line('paper-verdicts', 'bottom', bottom, matter.verdicts),
      line('paper-margin', 'bottom', footer, ...sections(setup.footer)),
    );
    // Rounded down, or a sliver could run on to a sheet of its own.
    page.style.cssText = `width:${Math.floor(this.paper.width)}px;height:${Math.floor(this.paper.height) - 1}px`;
    return page;
  }
}
