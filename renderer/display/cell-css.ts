/** From a cell's style to CSS, for the grid and for print. `cell.css` reads the custom properties and the classes. */
import type { Border, CellStyle, Font, SheetDefaults } from '../../engine/workbook/sheet/style';
import { inkOf, isStrong, lineColourOf, paperOf } from './colours';
import { faceOf, SCRIPT_SCALE, STANDARD_SIZE } from './faces';
import { BOLD_WEIGHT } from './text-width';

/** From one line of wrapped text to the next, in font sizes. */
export const LEADING = 1.17;
/** What a row has above and below one line of text, together, if there is room. */
export const ROOM_ABOUT_TEXT = 8;
const STANDARD_LINE = 23;
const STANDARD_MARGIN = 6;
const INDENT_STEP = 9;

const ALIGNMENTS = { top: 'start', middle: 'center', bottom: 'end' };

const LINES: Record<Border['line'], [width: number, style: string]> = {
  dotted: [1, 'dotted'],
  dashed: [1, 'dashed'],
  thin: [1, 'solid'],
  medium: [2, 'solid'],
  double: [3, 'double'],
  thick: [3, 'solid'],
};

function declarations(values: Record<string, string | number | false | undefined>): string {
  let css = '';
  for (const [property, value] of Object.entries(values)) if (value) css += `${property}:${value};`;
  return css;
}

const decorationOf = ({ underline, strike }: Font): string =>
  [underline && 'underline', strike && 'line-through'].filter(Boolean).join(' ');

export function indentOf(style: CellStyle | undefined): number {
  return style?.align === 'center' ? 0 : (style?.indent ?? 0) * INDENT_STEP;
}

/** Before a text. A sheet that came with a font of its own has columns that were fitted to Excel's narrow margins. */
export function textMarginOf(defaults: SheetDefaults | undefined): number {
  return defaults?.font ? 3 : STANDARD_MARGIN;
}

/** For the element round a painted result. `height` is the cell's in pixels, with its grid line. */
export function cellCss(style: CellStyle = {}, defaults?: SheetDefaults, height = Infinity): string {
  const { family, size } = faceOf(style, defaults);
  const { fill, color, valign } = style;
  const line = Math.min(Math.max(height - 1, Math.ceil(size)), Math.round(LEADING * size) + ROOM_ABOUT_TEXT);
  return declarations({
    'font-family': family,
    'font-size': size !== STANDARD_SIZE && `${size}px`,
    'font-weight': style.bold && BOLD_WEIGHT,
    'font-style': style.italic && 'italic',
    '--line': line !== STANDARD_LINE && `${line}px`,
    '--text-margin': textMarginOf(defaults) !== STANDARD_MARGIN && `${textMarginOf(defaults)}px`,
    '--paper': fill && paperOf(fill),
    '--ink': (color ?? (fill && isStrong(fill))) && inkOf(color, fill),
    '--decoration': decorationOf(style),
    '--valign': valign && ALIGNMENTS[valign],
    [style.align === 'right' ? '--right-indent' : '--left-indent']: indentOf(style) && `${indentOf(style)}px`,
  });
}

/** For the same element, each after a space. */
export function cellClasses(style: CellStyle | undefined): string {
  return style?.fill ? (isStrong(style.fill) ? ' filled strong' : ' filled') : '';
}

/** For a stretch of text whose font is `run`, laid over its cell's `style`. */
export function runCss(run: Font, style: CellStyle = {}, defaults?: SheetDefaults): string {
  const font = { ...style, ...run };
  const { family, size } = faceOf(font, defaults);
  return declarations({
    'font-family': run.font && family,
    'font-size': `${font.script ? SCRIPT_SCALE * size : size}px`,
    'font-weight': font.bold ? BOLD_WEIGHT : 400,
    'font-style': font.italic ? 'italic' : 'normal',
    'text-decoration': decorationOf(font),
    'vertical-align': font.script,
    'line-height': font.script ? '0' : LEADING,
    color: run.color && inkOf(run.color, style.fill),
  });
}

/** A value for CSS's `border-top` and its kin. */
export function borderCss({ line, color }: Border): string {
  return `${LINES[line][0]}px ${LINES[line][1]} ${lineColourOf(color)}`;
}

/** Of the borders that two neighbours give the edge between them, the one to draw. */
export function heavierBorder(a: Border | undefined, b: Border | undefined): Border | undefined {
  if (!a || !b) return a ?? b;
  const order = Object.keys(LINES);
  return order.indexOf(b.line) > order.indexOf(a.line) ? b : a;
}
