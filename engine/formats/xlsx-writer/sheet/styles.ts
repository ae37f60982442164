import type { BorderStyle, CellStyle as ExcelStyle, Color, FontStyle } from 'hucre';
import { SIDES, type CellStyle, type Font, type SheetDefaults } from '../../../workbook/sheet/style';
import { coded } from '../xml';

const USUAL_FONT = { font: 'Calibri', size: 11 };
const NO_STYLE: CellStyle = {};
const LONGEST_FONT_NAME = 31;
const VERTICAL = { top: 'top', middle: 'center', bottom: 'bottom' } as const;
const SCRIPTS = { sub: 'subscript', super: 'superscript' } as const;

const colorOf = (color: string): Color => ({ rgb: `FF${color.slice(1).toUpperCase()}` });

export function baseFontOf({ font = USUAL_FONT.font, size = USUAL_FONT.size }: SheetDefaults = {}): Required<
  Pick<Font, 'font' | 'size'>
> {
  return { font, size };
}

export function fontOf({ font, size, color, bold, italic, underline, strike, script }: Font): FontStyle {
  return {
    name: font && coded(font.slice(0, LONGEST_FONT_NAME)),
    size,
    color: color === undefined ? undefined : colorOf(color),
    bold,
    italic,
    underline,
    strikethrough: strike,
    vertAlign: script && SCRIPTS[script],
  };
}

function bordersOf({ borders }: CellStyle): BorderStyle | undefined {
  if (!borders) return undefined;
  const sides: BorderStyle = {};
  for (const side of SIDES) {
    const border = borders[side];
    if (border) sides[side] = { style: border.line, color: colorOf(border.color ?? '#000000') };
  }
  return sides;
}

function alignmentOf({ align, valign, wrap, indent = 0, rotation = 0 }: CellStyle): ExcelStyle['alignment'] {
  if (!align && !valign && !wrap && !indent && !rotation) return undefined;
  return {
    horizontal: align ?? (indent > 0 ? 'left' : undefined),
    vertical: valign && VERTICAL[valign],
    wrapText: wrap,
    indent: Math.round(indent) || undefined,
    textRotation: Math.round(rotation < 0 ? 90 - rotation : rotation) || undefined,
  };
}

/** What a conditional format lays over a cell. Excel lets it change neither the typeface nor the size, and has only thin lines. */
export function overlayOf(style: CellStyle, format: string | undefined): ExcelStyle {
  const { color, bold, italic, underline, strike, fill } = style;
  const border = bordersOf(style);
  for (const side of SIDES.map((each) => border?.[each]))
    if (side && side.style !== 'dashed' && side.style !== 'dotted') side.style = 'thin';
  return {
    font:
      color || bold || italic || underline || strike ? fontOf({ color, bold, italic, underline, strike }) : undefined,
    fill:
      fill === undefined
        ? undefined
        : { type: 'pattern', pattern: 'solid', fgColor: colorOf(fill), bgColor: colorOf(fill) },
    border,
    numFmt: format,
  };
}

/** The styles of one sheet. In Excel a font does not inherit, so each is spelt out in full. */
export class Styles {
  private readonly known = new Map<CellStyle, Map<string | undefined, ExcelStyle>>();

  constructor(private readonly defaults?: SheetDefaults) {}

  /** Each font is laid over the one before it. */
  font(...fonts: (Font | undefined)[]): FontStyle {
    const laid: Record<string, unknown> = baseFontOf(this.defaults);
    for (const font of fonts) for (const [key, value] of Object.entries(font ?? {})) laid[key] = value ?? laid[key];
    return fontOf(laid);
  }

  of(style = NO_STYLE, format?: string): ExcelStyle {
    const byFormat = this.known.get(style) ?? new Map<string | undefined, ExcelStyle>();
    const written = byFormat.get(format) ?? this.write(style, format);
    this.known.set(style, byFormat.set(format, written));
    return written;
  }

  private write(style: CellStyle, format: string | undefined): ExcelStyle {
    const { fill } = style;
    return {
      font: this.font(style),
      fill: fill === undefined ? undefined : { type: 'pattern', pattern: 'solid', fgColor: colorOf(fill) },
      border: bordersOf(style),
      alignment: alignmentOf(style),
      numFmt: format,
    };
  }
}
