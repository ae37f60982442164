import { columnLetters, formatAddress, MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { parseRange, type Anchor, type Bounds } from '../../workbook/sheet/places';

/** No picture is so large, and the search for a corner ends here. */
const MOST_PIXELS = 20_000;
const LONG_SPAN = 100;

/** A place on a sheet, in pixels from the corner of a cell. It may lie beyond that cell. */
export interface Point {
  readonly row: number;
  readonly col: number;
  readonly x: number;
  readonly y: number;
}

export interface Frame {
  readonly corner: Point;
  readonly width: number;
  readonly height: number;
}

export type Box = Omit<Anchor, 'cell'>;

export interface Span {
  readonly first: number;
  last: number;
  readonly pixels?: number;
  readonly isHidden?: boolean;
  /** Its size follows its text, so Leeway will work out its own. */
  readonly isFitted?: boolean;
}

/** The rows, or the columns, of a sheet. */
export class Lines {
  private readonly spans: Span[] = [];

  constructor(
    private readonly count: number,
    private readonly label: (line: number) => string,
    public usual: number,
  ) {}

  /** They must come in order. */
  add(span: Span): void {
    const before = this.spans.at(-1);
    const last = Math.min(span.last, this.count - 1);
    if (!(span.first > (before?.last ?? -1) && span.first <= last) || (span.pixels ?? 0) < 0) return;
    const goesOn =
      before?.last === span.first - 1 &&
      before.pixels === span.pixels &&
      before.isHidden === span.isHidden &&
      before.isFitted === span.isFitted;
    if (goesOn) before.last = last;
    else this.spans.push({ ...span, last });
  }

  sizeOf(line: number): number {
    let [low, high] = [0, this.spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spans[middle].last < line) low = middle + 1;
      else high = middle;
    }
    const span = this.spans.at(low);
    return !span || span.first > line ? this.usual : span.isHidden ? 0 : (span.pixels ?? this.usual);
  }

  /** The line that lies so many pixels on from the start of another, and the pixels that are left over. */
  locate(from: number, pixels: number): [line: number, offset: number] {
    let [line, left] = [Math.max(0, Math.min(Math.floor(from), this.count - 1)), Math.max(0, pixels)];
    for (const end = Math.min(line + MOST_PIXELS, this.count - 1); line < end && left >= this.sizeOf(line);)
      left -= this.sizeOf(line++);
    return [line, Math.round(left)];
  }

  between(from: number, to: number): number {
    let pixels = 0;
    for (let step = 0; step < Math.min(to - from, MOST_PIXELS); step++) pixels += this.sizeOf(from + step);
    return pixels;
  }

  /** Where a file sizes every line, those that run on to the end of its grid have the usual size. */
  takeUsualFromLast(): void {
    const tail = this.spans.at(-1);
    const hasGap = this.spans.some(({ first }, i) => first !== (this.spans[i - 1]?.last ?? -1) + 1);
    if (tail?.pixels && !tail.isHidden && tail.last - tail.first > LONG_SPAN && !hasGap) this.usual = tail.pixels;
  }

  /** The sizes that were set by hand, up to a line. */
  sizes(reach: number): Record<string, number> {
    const sizes: Record<string, number> = {};
    for (const { first, last, pixels, isFitted } of this.spans)
      if (pixels && !isFitted)
        for (let line = first; line <= Math.min(last, reach); line++) sizes[this.label(line)] = pixels;
    return sizes;
  }

  hidden(): string[] {
    const runs: number[][] = [];
    for (const { first, last } of this.spans.filter(({ isHidden, pixels }) => isHidden || pixels === 0)) {
      const before = runs.at(-1);
      if (before?.[1] === first - 1) before[1] = last;
      else runs.push([first, last]);
    }
    return runs.map((ends) => ends.map(this.label).join(':'));
  }
}

export class Geometry {
  readonly rows = new Lines(MAX_ROWS, (row) => String(row + 1), 20);
  readonly columns = new Lines(MAX_COLUMNS, columnLetters, 64);

  anchorOf({ corner, width, height }: Frame): Anchor {
    const [[col, x], [row, y]] = [this.columns.locate(corner.col, corner.x), this.rows.locate(corner.row, corner.y)];
    const size = (pixels: number): number => Math.round(Math.max(0, Math.min(pixels, MOST_PIXELS)));
    return { cell: formatAddress(row, col), x, y, width: size(width), height: size(height) };
  }

  frameBetween(corner: Point, far: Point): Frame {
    return {
      corner,
      width: this.columns.between(corner.col, far.col) + far.x - corner.x,
      height: this.rows.between(corner.row, far.row) + far.y - corner.y,
    };
  }
}

/** Where a member of a group lies. A group has a scale of its own, in which it covers `whole`. */
export function frameWithin(group: Frame, whole: Box | undefined, member: Box | undefined): Frame {
  if (!member || !whole?.width || !whole.height) return group;
  const [across, down] = [group.width / whole.width, group.height / whole.height];
  const { corner } = group;
  return {
    corner: { ...corner, x: corner.x + across * (member.x - whole.x), y: corner.y + down * (member.y - whole.y) },
    width: across * member.width,
    height: down * member.height,
  };
}

/** `B2`, `B2:C5`, or for whole lines `B:C` and `2:5`. */
export function formatBounds({ top, left, bottom, right }: Bounds): string {
  if (top === 0 && bottom >= MAX_ROWS - 1) return `${columnLetters(left)}:${columnLetters(right)}`;
  if (left === 0 && right >= MAX_COLUMNS - 1) return `${top + 1}:${bottom + 1}`;
  const corner = formatAddress(top, left);
  return top === bottom && left === right ? corner : `${corner}:${formatAddress(bottom, right)}`;
}

/** Each range of a list such as `Sheet!$A$1:$B$2,Sheet!$4:$5` or `A1 C3:D4`. What is no range is passed over. */
export function rangesIn(list: string | undefined): Bounds[] {
  const bare = (list ?? '').replace(/('(?:[^']|'')*'|[^\s,!']+)!|\$/g, '');
  return bare.split(/[\s,]+/).flatMap((range) => parseRange(range.toUpperCase()) ?? []);
}
