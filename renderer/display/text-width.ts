const MOST_REMEMBERED = 5000;

const widths = new Map<string, number>();
let context: CanvasRenderingContext2D | null | undefined;
let family = '';

/** The pixels that a text needs in a cell, found without laying the page out. */
export function textWidth(text: string, size: number, isBold = false): number {
  // Cells use tabular figures, which a canvas cannot be asked for. Zero is as wide as those.
  const shape = text.replaceAll(/\d/g, '0');
  const font = `${isBold ? 650 : 400} ${size}px`;
  let width = widths.get(font + shape);
  if (width === undefined) {
    context ??= document.createElement('canvas').getContext('2d');
    family ||= getComputedStyle(document.body).fontFamily;
    if (context) context.font = `${font} ${family}`;
    width = 1.02 * (context?.measureText(shape).width ?? size * shape.length);
    if (widths.size >= MOST_REMEMBERED) widths.clear();
    widths.set(font + shape, width);
  }
  return width;
}
