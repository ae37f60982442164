import type { Cell as ExcelCell, CellStyle as ExcelStyle } from 'hucre';
import { formatAddress, parseAddress } from '../../../language/address';
import type { Cell } from '../../../workbook/graph/cell';
import { runsAt, styleAt } from '../../../workbook/sheet/cell-style';
import type { CellStyle } from '../../../workbook/sheet/style';
import { FileError } from '../../file-error';
import { isUnexplained, type NominalCell } from '../nominal-cell';
import { cellText, coded, isTooLong } from '../xml';
import type { SheetContext } from './context';
import { BAD_FORMAT, checkedFormat, formatOf } from './number-formats';
import { cornersOf } from './ranges';
import type { Remark } from './remarks';

/** The library keeps a slot for every column up to the last of each row. */
const MOST_SLOTS = 5e7;
const CUT_SHORT = 'Text was cut to Excel’s 32,767 characters.';
/** Starts the stored value of a formula that is an error, which the library can write only as text. */
const ERROR_MARK = '\u007f';

/** By `row,column`, as the library takes them. */
export type ExcelCells = Map<string, Partial<ExcelCell>>;

export const keyOf = (row: number, col: number): string => `${row},${col}`;

export function markErrors(xml: string): string {
  return xml.replaceAll(new RegExp(`t="str"([^>]*><f[^>]*>[^<]*</f><v>)${ERROR_MARK}`, 'g'), 't="e"$1');
}

/** Always of one shape: the library reads cells several times as fast as those made by spreading. */
export function valueCell(
  value: ExcelCell['value'] | undefined,
  style?: ExcelStyle,
  isError = false,
): Partial<ExcelCell> {
  if (typeof value !== 'string' || isError) return { value, richText: undefined, style };
  // The library would take `#N/A` for an error.
  const richText = /^#[A-Z\d/_]+[!?]?$/.test(value) ? [{ text: value }] : undefined;
  return { value: cellText(value), richText, style };
}

function filledCell(
  { row, col }: Cell,
  { value, isError, formula }: NominalCell,
  style: ExcelStyle,
): Partial<ExcelCell> {
  if (!formula) return valueCell(value, style, isError);
  const { array } = formula;
  return {
    formula: coded(formula.text),
    formulaResult: isError ? `${ERROR_MARK}${value}` : typeof value === 'string' ? cellText(value) : value,
    formulaType: array && 'array',
    formulaRef:
      array && cornersOf({ top: row, left: col, bottom: row + array.height - 1, right: col + array.width - 1 }),
    formulaDynamic: array && !array.isFixed,
    style,
  };
}

class CellWriter {
  readonly written: ExcelCells = new Map();
  private readonly rowLengths = new Map<number, number>();

  constructor(private readonly context: SheetContext) {}

  get slots(): number {
    return [...this.rowLengths.values()].reduce((sum, length) => sum + length, 0);
  }

  /** A cell that is not there yet is made, empty but with its style. */
  at(row: number, col: number): Partial<ExcelCell> {
    return this.written.get(keyOf(row, col)) ?? this.put(row, col, valueCell(undefined, this.styleOf(row, col)));
  }

  addFilled(cell: Cell, nominal: NominalCell): void {
    const { data, styles, lose } = this.context;
    const { row, col, address, text } = cell;
    const style = this.styleOf(row, col, (format) => formatOf(text, nominal, format));
    const written = this.put(row, col, filledCell(cell, nominal, style));
    const runs = typeof nominal.value === 'string' && runsAt(data, address);
    if (runs)
      written.richText = runs.map((run) => ({
        text: coded(run.text),
        font: styles.font(styleAt(data, row, col), run),
      }));
    if (typeof nominal.value === 'string' && isTooLong(nominal.value)) lose(CUT_SHORT, address);
  }

  addNote(row: number, col: number, text: string): void {
    const cell = this.at(row, col);
    const whole = cell.comment ? `${cell.comment.text}\n${text}` : text;
    if (isTooLong(whole)) this.context.lose(CUT_SHORT, formatAddress(row, col));
    cell.comment = { author: 'Leeway', text: whole };
  }

  /** It keeps the fill and borders of its place. */
  addRemark({ row, col, text, font }: Remark): void {
    const { fill, borders, valign }: CellStyle = styleAt(this.context.data, row, col) ?? {};
    const style = this.context.styles.of(fill || borders || valign ? { fill, borders, valign, ...font } : font);
    Object.assign(this.at(row, col), valueCell(text, style));
  }

  private put(row: number, col: number, cell: Partial<ExcelCell>): Partial<ExcelCell> {
    this.written.set(keyOf(row, col), cell);
    this.rowLengths.set(row, Math.max(this.rowLengths.get(row) ?? 0, col + 1));
    return cell;
  }

  private styleOf(row: number, col: number, adapt = (format?: string): string | undefined => format): ExcelStyle {
    const style = styleAt(this.context.data, row, col);
    const format = checkedFormat(style?.format);
    if (style?.format && !format) this.context.lose(BAD_FORMAT, formatAddress(row, col));
    return this.context.styles.of(style, adapt(format));
  }
}

/** Values, formulas, styles and notes. */
export function writeCells(context: SheetContext, remarks: readonly Remark[]): ExcelCells {
  const { data, cells } = context;
  const writer = new CellWriter(context);
  for (const [cell, nominal] of cells) writer.addFilled(cell, nominal);
  for (const at of Object.keys(data.styles ?? {}).map(parseAddress)) if (at) writer.at(at.row, at.col);
  for (const [address, note] of Object.entries(data.notes ?? {})) {
    const at = parseAddress(address);
    if (at) writer.addNote(at.row, at.col, note);
  }
  for (const [cell, nominal] of cells)
    if (isUnexplained(cell, nominal)) writer.addNote(cell.row, cell.col, `In Leeway: ${cell.text}`);
  for (const remark of remarks) {
    if (remark.isNote) writer.addNote(remark.row, remark.col, remark.text);
    else writer.addRemark(remark);
  }
  for (const { comment } of writer.written.values()) if (comment) comment.text = cellText(comment.text);
  if (writer.slots > MOST_SLOTS)
    throw new FileError(
      `The sheet “${data.name}” reaches too far to the right to export. Move its outlying cells closer to column A.`,
    );
  return writer.written;
}
