const MOST_REMEMBERED = 5000;

/** All that the width of a text depends on. */
export interface Face {
  /** As CSS lists it. Without one, the window's. */
  family?: string;
  /** In pixels. */
  size: number;
  bold?: boolean;
  italic?: boolean;
}

export const BOLD_WEIGHT = 650;

const widths = new Map<string, number>();
let context: CanvasRenderingContext2D | null | undefined;
let contextFont = '';
let windowFamily = '';

/** The pixels that a text needs in a cell, found without laying the page out. */
export function textWidth(text: string, { family, size, bold, italic }: Face): number {
  // Cells use tabular figures, which a canvas cannot be asked for. Zero is as wide as those.
  const shape = text.replaceAll(/\d/g, '0');
  const font = `${italic ? 'italic ' : ''}${bold ? BOLD_WEIGHT : 400} ${size}px ${family ?? ''}`;
  let width = widths.get(font + shape);
  if (width === undefined) {
    context ??= document.createElement('canvas').getContext('2d');
    windowFamily ||= getComputedStyle(document.body).fontFamily;
    if (context && font !== contextFont) context.font = family ? font : font + windowFamily;
    contextFont = font;
    width = 1.02 * (context?.measureText(shape).width ?? size * shape.length);
    if (widths.size >= MOST_REMEMBERED) widths.clear();
    widths.set(font + shape, width);
  }
  return width;
}
