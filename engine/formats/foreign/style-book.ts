import { weigh } from '../../workbook/document/limits';
import { SIDES, STYLE_RULES, type CellStyle, type Font, type TextRun } from '../../workbook/sheet/style';

const BLACK = '#000000';
const FLAGS = ['bold', 'italic', 'underline', 'strike'] as const;
/** The JSON values that the cells' styles may take, so that the workbook can still be saved. */
const ROOM = 3_000_000;

/** Without the members that are not set, or are not valid. */
export function validStyle<T extends CellStyle>(style: T): T {
  const isValid = ([key, value]: [string, unknown]): boolean =>
    value !== undefined && !STYLE_RULES[key as keyof CellStyle](value);
  return Object.fromEntries(Object.entries(style).filter(isValid)) as T;
}

/** Whether it shows in an empty cell. */
export const isVisible = (style: CellStyle | undefined): boolean => Boolean(style?.fill ?? style?.borders);

/** The styles of a workbook. Each says only how it differs from the usual, and those that are alike are one object. */
export class StyleBook {
  usualFont: Pick<Font, 'font' | 'size'> = {};
  private readonly known = new Map<string, CellStyle>();
  private readonly weights = new Map<CellStyle, number>();
  private room = ROOM;

  /** Nothing for a style that says nothing. Black is left unsaid, so that it can turn white in the dark. */
  keep({ font, size, color, borders, format, valign, ...rest }: CellStyle): CellStyle | undefined {
    const sides = SIDES.flatMap((side) => {
      const border = borders?.[side];
      return border ? [[side, border.color && border.color !== BLACK ? border : { line: border.line }]] : [];
    });
    const style = validStyle({
      ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value)),
      font: font === this.usualFont.font ? undefined : font,
      size: size === this.usualFont.size ? undefined : size,
      color: color === BLACK ? undefined : color,
      borders: sides.length > 0 ? (Object.fromEntries(sides) as CellStyle['borders']) : undefined,
      valign: valign === 'bottom' ? undefined : valign,
      format: format && !/^(general|@)$/i.test(format) ? format : undefined,
    });
    const key = JSON.stringify(style);
    if (key !== '{}' && !this.known.has(key)) this.known.set(key, style);
    return this.known.get(key);
  }

  /** Takes the room for one more use of a style, if there is any. */
  takeRoomFor(style: CellStyle): boolean {
    let weight = this.weights.get(style);
    if (weight === undefined) {
      const footprint = { cells: 0, values: 0, bytes: 0 };
      weigh(footprint, style, 1);
      this.weights.set(style, (weight = Math.max(footprint.values, footprint.bytes / 32)));
    }
    return (this.room -= weight) >= 0;
  }

  /** Each run says only how it differs from its cell. Nothing if none does. */
  runsIn(cell: CellStyle | undefined, runs: readonly TextRun[]): TextRun[] | undefined {
    const own: Font = { ...this.usualFont, color: BLACK, ...Object.fromEntries(FLAGS.map((f) => [f, false])), ...cell };
    const kept = runs
      .filter(({ text }) => text !== '')
      .map(({ text, ...font }) => {
        const differences = Object.entries(validStyle(font)).filter(([key, value]) => value !== own[key as keyof Font]);
        return { text, ...Object.fromEntries(differences) };
      });
    return kept.some((run) => Object.keys(run).length > 1) ? kept : undefined;
  }
}
