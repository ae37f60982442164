import type { AxisData, ChartData, SeriesData } from '../../workbook/sheet/chart';
import { excelTokens } from './excel-syntax';
import { said } from './said';
import type { SheetDraft } from './sheet-draft';

/** A chart sheet's one chart. */
export const WHOLE_SHEET = { cell: 'A1', x: 8, y: 8, width: 900, height: 560 };

export interface SourceSeries extends Omit<SeriesData, 'y'> {
  /** `line` if its points are joined, `scatter` if they are not, or any other kind in a word: `bar`, `pie`. */
  readonly kind: string;
  readonly y?: string;
}

export interface SourceChart extends Omit<ChartData, 'kind' | 'series'> {
  readonly series: readonly SourceSeries[];
}

function isOneRange(reference: string): boolean {
  const [{ kind, sheet }, ...rest] = excelTokens(reference);
  return rest.length === 0 && (kind === 'reference' || kind === 'name') && (sheet === '[0]' || !sheet?.includes('['));
}

/** Keeps the lines and points that are drawn from this workbook's cells, and names the rest. */
export function addChart(sheet: SheetDraft, { series: all, anchor, title, ...axes }: SourceChart): void {
  const { book } = sheet;
  const drawn = all.filter(({ kind }) => kind === 'line' || kind === 'scatter');
  for (const kind of new Set(all.filter((each) => !drawn.includes(each)).map((each) => each.kind)))
    book.leaveOut(`${kind} charts`);
  const series = drawn.flatMap(({ y, x, name, nameCell, axis }): SeriesData | [] => {
    if (y && isOneRange(y) && (!x || isOneRange(x)))
      return { ...said({ x, name, axis, nameCell: nameCell && isOneRange(nameCell) ? nameCell : undefined }), y };
    const isGone = `${y}${x}`.includes('#REF!');
    book.leaveOut(
      isGone ? 'chart series whose cells were deleted' : 'chart series that are not one range of this workbook',
    );
    return [];
  });
  if (all.length === 0) book.leaveOut('empty charts');
  if (series.length === 0) return;
  const axis = (key: keyof typeof axes): AxisData | undefined => said(axes[key]);
  const rightAxis = series.some((each) => each.axis) ? axis('rightAxis') : undefined;
  (sheet.data.charts ??= []).push({
    kind: drawn.some(({ kind }) => kind === 'line') ? 'line' : 'scatter',
    anchor,
    series,
    ...said({ title, xAxis: axis('xAxis'), yAxis: axis('yAxis'), rightAxis }),
  });
}
