/** The sizes, styles and hiding of whole rows and columns. The library has no usual sizes, and no styles for lines. */
import { columnLetters, MAX_COLUMNS, MAX_ROWS } from '../../../language/address';
import type { CellStyle } from '../../../workbook/sheet/style';
import { attributes } from '../xml';
import { keyOf, type ExcelCells } from './cells';
import { boundsOf, USUAL_HEIGHT, type Columns } from './columns';
import type { SheetContext } from './context';
import { checkedFormat } from './number-formats';

const POINTS_PER_PIXEL = 0.75;
const TALLEST = 409;
const WIDEST = 255;
const ROW = /<row r="(\d+)">(.*?)<\/row>/gs;

type StyleId = (style: CellStyle | undefined) => string | undefined;

const flag = (isSet: boolean): 1 | undefined => (isSet ? 1 : undefined);
const points = (pixels: number): number => Math.min(TALLEST, pixels * POINTS_PER_PIXEL);
const digits = (pixels: number, digit: number): number => Math.min(WIDEST, Math.round((256 * pixels) / digit) / 256);

/** Neighbours that are alike share one element. */
function columnsXml({ data }: SheetContext, columns: Columns, digit: number, idOf: StyleId): string {
  const runs: { min: number; max: number; rest: string }[] = [];
  for (let col = 0; col < MAX_COLUMNS; col++) {
    const [width, isHidden] = [columns.ownWidth(col), columns.isHidden(col)];
    const style = idOf(data.columnStyles?.[columnLetters(col)]);
    if (width === undefined && !isHidden && style === undefined) continue;
    const rest = attributes({
      width: digits(width ?? columns.usualWidth, digit),
      style,
      hidden: flag(isHidden),
      customWidth: flag(width !== undefined),
    });
    const last = runs.at(-1);
    if (last?.max === col && last.rest === rest) last.max++;
    else runs.push({ min: col + 1, max: col + 1, rest });
  }
  const elements = runs.map(({ min, max, rest }) => `<col min="${min}" max="${max}"${rest}/>`);
  return runs.length > 0 ? `<cols>${elements.join('')}</cols>` : '';
}

/** `contents` are by row number. Where rows are hidden to the end of the grid, Excel lists those before them instead. */
function rowsXml(
  { data }: SheetContext,
  contents: ReadonlyMap<number, string>,
  idOf: StyleId,
): { xml: string; endsHidden: boolean } {
  const { heights = {}, rowStyles = {} } = data;
  const hidden = boundsOf(data.hiddenRows);
  const end = hidden.reduce(
    (least, { top, bottom }) => (bottom === MAX_ROWS - 1 ? Math.min(least, top) : least),
    MAX_ROWS,
  );
  const numbers = new Set([...contents.keys(), ...[heights, rowStyles].flatMap(Object.keys).map(Number)]);
  const hiddenNumbers = new Set<number>();
  for (const { top, bottom } of hidden) for (let r = top + 1; r <= Math.min(bottom + 1, end); r++) hiddenNumbers.add(r);
  for (const r of hiddenNumbers) numbers.add(r);
  if (end < MAX_ROWS) for (let r = 1; r <= end; r++) numbers.add(r);
  const rows = [...numbers]
    .sort((a, b) => a - b)
    .map((r) => {
      const [s, height] = [idOf(rowStyles[r]), data.heights?.[r]];
      const written = attributes({
        r,
        s,
        customFormat: flag(s !== undefined),
        ht: height === undefined ? undefined : points(height),
        hidden: flag(r > end || hiddenNumbers.has(r)),
        customHeight: flag(height !== undefined),
      });
      return `<row${written}>${contents.get(r) ?? ''}</row>`;
    });
  return { xml: `<sheetData>${rows.join('')}</sheetData>`, endsHidden: end < MAX_ROWS };
}

/**
 * Returns the amendment to the sheet. To learn the library's numbers for the styles of lines, it adds a last row to
 * `cells` with one cell in each, which the amendment takes out again. `digit` is Excel's unit of width, in pixels.
 */
export function writeLines(
  context: SheetContext,
  columns: Columns,
  digit: number,
  cells: ExcelCells,
): (xml: string) => string {
  const { data, styles } = context;
  const lineStyles = [data.columnStyles, data.rowStyles].flatMap((table) => Object.values(table ?? {}));
  const distinct = [...new Set(lineStyles.map((style) => JSON.stringify(style)))];
  const sampleRow = [...cells.keys()].reduce((last, key) => Math.max(last, parseInt(key, 10) + 1), 0);
  distinct.forEach((json, col) => {
    const style = JSON.parse(json) as CellStyle;
    cells.set(keyOf(sampleRow, col), { value: 0, style: styles.of(style, checkedFormat(style.format)) });
  });

  return (xml) => {
    const contents = new Map([...xml.matchAll(ROW)].map(([, r, content]) => [Number(r), content]));
    const samples = [...(contents.get(sampleRow + 1) ?? '').matchAll(/<c r="\w+"(?: s="(\d+)")?/g)];
    contents.delete(sampleRow + 1);
    const ids = new Map(samples.map((match, i) => [distinct[i], match.at(1) ?? '0']));
    const idOf: StyleId = (style) => style && ids.get(JSON.stringify(style));
    const rows = rowsXml(context, contents, idOf);
    const usual = attributes({
      defaultColWidth: digits(columns.usualWidth, digit),
      defaultRowHeight: points(data.defaults?.height ?? USUAL_HEIGHT),
      zeroHeight: flag(rows.endsHidden),
    });
    return xml
      .replace(/<dimension [^>]*>/, (dimension) => (distinct.length > 0 ? '' : dimension))
      .replace(
        /<sheetFormatPr.*(<\/sheetData>|<sheetData\/>)/s,
        () => `<sheetFormatPr${usual}/>${columnsXml(context, columns, digit, idOf)}${rows.xml}`,
      );
  };
}
