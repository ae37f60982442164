/** What Excel's numbers stand for, in its old files and its new. */
import type { PrintSetup } from '../../workbook/sheet/print-setup';
import type { Border, SheetDefaults } from '../../workbook/sheet/style';

export const PIXELS_PER_POINT = 96 / 72;
/** The unit of drawings. */
export const EMU_PER_PIXEL = 9525;
export const MM_PER_INCH = 25.4;

const NARROW_FONTS = /^(calibri|carlito|aptos narrow|arial narrow|times|liberation serif)/i;
const WIDE_FONTS = /^(verdana|dejavu|courier)/i;

/** Excel measures columns in digits of the workbook's usual font. This is the pixels in one. */
export function digitWidth({ font = 'Calibri', size = 11 }: SheetDefaults = {}): number {
  const ems = NARROW_FONTS.test(font) ? 0.5 : WIDE_FONTS.test(font) ? 0.62 : 0.55;
  return Math.max(1, Math.round(ems * size * PIXELS_PER_POINT));
}

/** The pixels of a column that has no width, in a sheet that asks for so many digits. */
export const usualWidth = (digits: number, defaults: SheetDefaults): number =>
  8 * Math.ceil((digits * digitWidth(defaults) + 5) / 8);

/** The errors that every version has. */
export const isKnownError = (code: string): boolean => /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/.test(code);

export const PAPER_CODES: ReadonlyMap<number, NonNullable<PrintSetup['paper']>> = new Map([
  [1, 'letter'],
  [3, 'tabloid'],
  [5, 'legal'],
  [8, 'A3'],
  [9, 'A4'],
  [11, 'A5'],
  [12, 'B4'],
  [13, 'B5'],
  [17, 'tabloid'],
]);

/** In the order of their numbers in an .xls file, from 1. */
export const BORDER_CODES: ReadonlyMap<string, Border['line']> = new Map([
  ['thin', 'thin'],
  ['medium', 'medium'],
  ['dashed', 'dashed'],
  ['dotted', 'dotted'],
  ['thick', 'thick'],
  ['double', 'double'],
  ['hair', 'dotted'],
  ['mediumDashed', 'dashed'],
  ['dashDot', 'dashed'],
  ['mediumDashDot', 'dashed'],
  ['dashDotDot', 'dashed'],
  ['mediumDashDotDot', 'dashed'],
  ['slantDashDot', 'dashed'],
]);

/** The comparisons of a conditional format, in the order of their numbers in an .xls file, from 1. */
export const TEST_CODES = new Map([
  ['between', 'between'],
  ['notBetween', 'notBetween'],
  ['equal', '='],
  ['notEqual', '<>'],
  ['greaterThan', '>'],
  ['lessThan', '<'],
  ['greaterThanOrEqual', '>='],
  ['lessThanOrEqual', '<='],
] as const);

const PRIMARIES = '000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff';

/** The numbered colours of a workbook that has not changed them. */
export const PALETTE: readonly string[] = `${PRIMARIES} ${PRIMARIES}
  800000 008000 000080 808000 800080 008080 c0c0c0 808080 9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff
  000080 ff00ff ffff00 00ffff 800080 800000 008080 0000ff 00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99
  3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`
  .split(/\s+/)
  .map((hex) => `#${hex}`);

export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

export const colourOf = (channels: Iterable<number>): string =>
  `#${Array.from(channels, (each) => Math.round(each).toString(16).padStart(2, '0')).join('')}`;

/** A pattern or a gradient is drawn as the one colour that it looks like from afar. */
export function blend(ink: string, ground: string, share: number): string {
  const behind = channelsOf(ground);
  return colourOf(channelsOf(ink).map((each, i) => each * share + behind[i] * (1 - share)));
}

/** Lightens a colour by a share up to 1, or darkens it by one down to −1. Its hue and saturation stay. */
export function tinted(colour: string, tint: number): string {
  const channels = channelsOf(colour);
  const light = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = tint < 0 ? light * (1 + tint) : light + (255 - light) * tint;
  const room = (each: number): number => Math.min(each, 255 - each);
  return colourOf(channels.map((each) => wanted + ((each - light) * room(wanted)) / (room(light) || 1)));
}

/** From 91 to 180 it is clockwise, and 255 stacks the letters. */
export const rotationOf = (code: number): number => (code <= 90 ? code : code <= 180 ? 90 - code : 0);

/** The number formats that a file need not spell out. */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  [1, '0'],
  [2, '0.00'],
  [3, '#,##0'],
  [4, '#,##0.00'],
  [5, '"$"#,##0_);("$"#,##0)'],
  [6, '"$"#,##0_);[Red]("$"#,##0)'],
  [7, '"$"#,##0.00_);("$"#,##0.00)'],
  [8, '"$"#,##0.00_);[Red]("$"#,##0.00)'],
  [9, '0%'],
  [10, '0.00%'],
  [11, '0.00E+00'],
  [12, '# ?/?'],
  [13, '# ??/??'],
  [14, 'm/d/yyyy'],
  [15, 'd-mmm-yy'],
  [16, 'd-mmm'],
  [17, 'mmm-yy'],
  [18, 'h:mm AM/PM'],
  [19, 'h:mm:ss AM/PM'],
  [20, 'h:mm'],
  [21, 'h:mm:ss'],
  [22, 'm/d/yyyy h:mm'],
  [37, '#,##0_);(#,##0)'],
  [38, '#,##0_);[Red](#,##0)'],
  [39, '#,##0.00_);(#,##0.00)'],
  [40, '#,##0.00_);[Red](#,##0.00)'],
  [45, 'mm:ss'],
  [46, '[h]:mm:ss'],
  [47, 'mm:ss.0'],
  [48, '##0.0E+0'],
]);
