import { parseRange, type Bounds } from '../../workbook/sheet/places';
import type { PrintSetup } from '../../workbook/sheet/print-setup';
import type { Size } from './paper';

/** In percent, as in Excel. */
const SMALLEST_SCALE = 10;
/** Headings that take more of a page than this are not repeated. */
const MOST_REPEATED = 0.6;
/** A page ends early, to keep a picture whole, only if this much of it is used. */
const LEAST_FILLED = 0.3;

/** The first and last of some rows or columns. */
export type Run = readonly [first: number, last: number];

/** Along each side, the lines that are repeated, if any, and then its own. */
export interface Page {
  readonly rows: readonly Run[];
  readonly columns: readonly Run[];
}

/** A sheet, as far as its pages depend on it. Lengths are pixels, and a hidden line has none. */
export interface Content {
  widthOf(col: number): number;
  heightOf(row: number): number;
  /** All that leaves ink. A page that none of these reaches is not printed. */
  readonly inked: readonly Bounds[];
  /** Pictures and merged cells, which should not be cut in two. */
  readonly whole: readonly Bounds[];
  /** What row numbers and column letters take on each page. */
  readonly headings: Size;
}

export interface Pagination {
  /** A factor. */
  readonly scale: number;
  readonly pages: readonly Page[];
}

const AXES = {
  rows: { ends: ['top', 'bottom'], side: 'height', size: 'heightOf', repeat: 'repeatRows', most: 'tall' },
  columns: { ends: ['left', 'right'], side: 'width', size: 'widthOf', repeat: 'repeatColumns', most: 'wide' },
} as const;

/** Cuts the rows of an area into pages, or its columns. */
class Cutter {
  /** The most pages that it may take. */
  readonly most: number;
  private readonly sizeOf: (line: number) => number;
  private readonly repeated?: Run;
  private readonly breaks: ReadonlySet<number>;
  private readonly whole: readonly Run[];

  constructor(
    private readonly axis: (typeof AXES)[keyof typeof AXES],
    setup: PrintSetup,
    private readonly content: Content,
    private readonly room: Size,
  ) {
    const repeated = parseRange(setup[axis.repeat] ?? '');
    this.sizeOf = (line) => content[axis.size](line);
    this.most = setup.fit?.[axis.most] || Infinity;
    this.repeated = repeated && this.runOf(repeated);
    // As in Excel, a number of pages overrides the breaks that were set by hand.
    const breaks = this.most === Infinity ? (setup.breaks ?? []) : [];
    this.breaks = new Set(breaks.map((lines) => parseRange(lines)?.[axis.ends[0]] ?? 0));
    this.whole = content.whole.map((bounds) => this.runOf(bounds)).filter(([first, last]) => first < last);
  }

  runOf(bounds: Bounds): Run {
    return [bounds[this.axis.ends[0]], bounds[this.axis.ends[1]]];
  }

  /** Each page's runs. Nothing if one line alone is too large for a page. */
  cut(area: Bounds, scale: number, mayClip = false): Run[][] | undefined {
    const [first, last] = this.runOf(area);
    const length = this.room[this.axis.side] / scale - this.content.headings[this.axis.side];
    const pages: Run[][] = [];
    for (let start = first; start <= last;) {
      const heading = this.headingBefore(start, length);
      const room = length - this.lengthOf(heading.at(0));
      if (this.sizeOf(start) > room && !mayClip) return undefined;
      const end = this.endOfPage(start, last, room);
      pages.push([...heading, [start, end]]);
      start = end + 1;
    }
    return pages;
  }

  private lengthOf(run: Run | undefined): number {
    let length = 0;
    if (run) for (let line = run[0]; line <= run[1]; line++) length += this.sizeOf(line);
    return length;
  }

  private headingBefore(start: number, length: number): Run[] {
    if (!this.repeated || start <= this.repeated[0]) return [];
    const run: Run = [this.repeated[0], Math.min(this.repeated[1], start - 1)];
    return this.lengthOf(run) <= MOST_REPEATED * length ? [run] : [];
  }

  private endOfPage(start: number, last: number, room: number): number {
    let [end, used] = [start, this.sizeOf(start)];
    for (; end < last && !this.breaks.has(end + 1) && used + this.sizeOf(end + 1) <= room; end++)
      used += this.sizeOf(end + 1);
    if (end === last || this.breaks.has(end + 1)) return end;
    const cut = this.whole.filter(
      (run) => run[0] > start && run[0] <= end && run[1] > end && this.lengthOf(run) <= room,
    );
    const sooner = cut.reduce((least, [top]) => Math.min(least, top - 1), end);
    return this.lengthOf([start, sooner]) >= LEAST_FILLED * room ? sooner : end;
  }
}

/** The print areas, with whole lines cut down to what is inked. Without any, all from A1. */
function areasOf({ areas = [] }: PrintSetup, { inked }: Content): Bounds[] {
  const [bottom, right] = (['bottom', 'right'] as const).map((end) =>
    inked.reduce((most, each) => Math.max(most, each[end]), -1),
  );
  if (areas.length === 0) return [{ top: 0, left: 0, bottom, right }];
  return areas.flatMap((range) => {
    const area = parseRange(range);
    if (!area) return [];
    return {
      ...area,
      bottom: /\d/.test(range) ? area.bottom : bottom,
      right: /[A-Z]/.test(range) ? area.right : right,
    };
  });
}

/** The places in a list of pages of the first and the last that these lines reach. */
function pagesReached(pages: readonly Run[][], [first, last]: Run): Run {
  const countWhile = (holds: (own: Run) => boolean): number => {
    let [low, high] = [0, pages.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(pages[middle][pages[middle].length - 1])) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [countWhile(([, end]) => end < first), countWhile(([start]) => start <= last) - 1];
}

/** `room` is what lies within the margins. The scale is smaller than the set-up's if a row or a column would be cut short. */
export function paginate(setup: PrintSetup, content: Content, room: Size): Pagination {
  const [down, across] = [AXES.rows, AXES.columns].map((axis) => new Cutter(axis, setup, content, room));
  const areas = areasOf(setup, content);
  const fits = (percent: number): boolean =>
    areas.every((area) =>
      [down, across].every((cutter) => (cutter.cut(area, percent / 100)?.length ?? NaN) <= cutter.most),
    );
  let [low, high] = [SMALLEST_SCALE, setup.fit ? 100 : Math.round(setup.scale ?? 100)];
  for (let tried = high; low < high; tried = Math.ceil((low + high) / 2)) {
    if (fits(tried)) low = tried;
    else high = tried - 1;
  }
  const scale = low / 100;

  const pages = areas.flatMap((area) => {
    const [rows, columns] = [down, across].map((cutter) => cutter.cut(area, scale, true) ?? []);
    const isAcross = setup.order === 'across';
    const reached = new Map<number, Page>();
    for (const bounds of content.inked) {
      const [[top, bottom], [left, right]] = [
        pagesReached(rows, down.runOf(bounds)),
        pagesReached(columns, across.runOf(bounds)),
      ];
      for (let i = top; i <= bottom; i++)
        for (let j = left; j <= right; j++)
          reached.set(isAcross ? i * columns.length + j : j * rows.length + i, { rows: rows[i], columns: columns[j] });
    }
    return [...reached].sort(([a], [b]) => a - b).map(([, page]) => page);
  });
  return { scale, pages };
}
