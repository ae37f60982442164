import type { AxisData } from '../../workbook/sheet/chart';
import type { SourceChart, SourceSeries } from '../foreign/charts';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import { readFormula } from './formula';
import type { Links } from './links';
import type { BiffRecord } from './records';

const [CHART, SERIES, POINT_FORMAT, LINE_FORMAT, WORDS, GROUP] = [0x1002, 0x1003, 0x1006, 0x1007, 0x100d, 0x1014];
const [LINE, SCATTER, AXIS, SCALE, LABEL, LABEL_OF] = [0x1018, 0x101b, 0x101d, 0x101f, 0x1025, 0x1027];
const [BEGIN, END, AXES, SERIES_GROUP, TREND, SOURCE, ERROR_BAR] = [
  0x1033, 0x1034, 0x1041, 0x1045, 0x104b, 0x1051, 0x105b,
];
const OTHER_KINDS = new Map([
  [0x1017, 'bar'],
  [0x1019, 'pie'],
  [0x101a, 'area'],
  [0x103e, 'radar'],
  [0x103f, 'surface'],
  [0x1040, 'radar'],
]);
const [OF_CHART, OF_Y, OF_X] = [1, 2, 3];
const [EVERY_POINT, NO_LINE] = [0xffff, 5];

interface Part {
  readonly record: BiffRecord;
  readonly parts: Part[];
}

/** The records between a begin and an end belong to the one before. */
function nested(records: readonly BiffRecord[]): Part[] {
  const open: Part[][] = [[]];
  for (const record of records) {
    const parts = open[open.length - 1];
    if (record.id === BEGIN) open.push(parts[parts.length - 1].parts);
    else if (record.id === END) open.pop();
    else parts.push({ record, parts: [] });
  }
  return open[0];
}

const all = (owner: Part | undefined, id: number): Part[] =>
  owner?.parts.filter(({ record }) => record.id === id) ?? [];
const one = (owner: Part | undefined, id: number): BiffRecord | undefined => all(owner, id).at(0)?.record.from(0);
/** The part of a kind whose first field has this value. */
const numbered = (owner: Part | undefined, id: number, value: number): Part | undefined =>
  all(owner, id).find(({ record }) => record.from(0).short() === value);

function titleOf(owner: Part | undefined, of: number): string | undefined {
  const label = all(owner, LABEL).find((each) => numbered(each, LABEL_OF, of));
  return one(label, WORDS)?.skip(2).shortText().replaceAll('\n', ' ');
}

/** A logarithmic scale keeps its ends as powers of ten. */
function axisOf(axes: Part | undefined, of: number): AxisData {
  const scale = one(numbered(axes, AXIS, of === OF_X ? 0 : 1), SCALE);
  const flags = scale?.from(40).short() ?? 3;
  const log = (flags & 0x20) > 0;
  const [min, max] = [0, 1].map((end) => {
    const value = flags & (1 << end) ? undefined : scale?.from(8 * end).double();
    return log && value !== undefined ? Number(Math.pow(10, value).toPrecision(12)) : value;
  });
  return { title: titleOf(axes, of), log, min, max };
}

function kindOf(group: Part | undefined, series: Part): string {
  const [line, scatter] = [one(group, LINE), one(group, SCATTER)];
  if (line && line.short() & 1) return 'stacked line';
  if (scatter?.left && scatter.skip(4).short() & 1) return 'bubble';
  if (!line && !scatter) return [...OTHER_KINDS].find(([id]) => one(group, id))?.[1] ?? 'other';
  const format =
    one(numbered(series, POINT_FORMAT, EVERY_POINT), LINE_FORMAT) ?? one(all(group, POINT_FORMAT).at(0), LINE_FORMAT);
  return format?.skip(4).short() === NO_LINE ? 'scatter' : 'line';
}

export function chartOf(
  records: readonly BiffRecord[],
  links: Links,
  book: WorkbookDraft,
): Omit<SourceChart, 'anchor'> {
  const chart = nested(records).find(({ record }) => record.id === CHART);
  const [left, right] = [numbered(chart, AXES, 0), numbered(chart, AXES, 1)];
  const series = all(chart, SERIES).flatMap((each): SourceSeries | [] => {
    if (one(each, TREND) ?? one(each, ERROR_BAR)) {
      book.leaveOut(one(each, TREND) ? 'trend lines' : 'error bars');
      return [];
    }
    const [nameCell, y, x] = [0, 1, 2].map((role) => {
      const source = all(each, SOURCE).find(({ record }) => record.bytes[0] === role)?.record;
      const length = source?.from(6).short();
      return source && length
        ? readFormula(source, length, links, { sheet: -1, row: 0, col: 0, kind: 'cell' })
        : undefined;
    });
    const number = one(each, SERIES_GROUP)?.short();
    const [onLeft, onRight] = [left, right].map((axes) =>
      all(axes, GROUP).find(({ record }) => record.from(18).short() === number),
    );
    const name = nameCell ? undefined : one(each, WORDS)?.skip(2).shortText();
    return {
      kind: kindOf(onLeft ?? onRight, each),
      y,
      x,
      name,
      nameCell,
      axis: onRight && !onLeft ? 'right' : undefined,
    };
  });
  const [xAxis, yAxis, rightAxis] = [axisOf(left, OF_X), axisOf(left, OF_Y), axisOf(right, OF_Y)];
  return { title: titleOf(chart, OF_CHART), series, xAxis, yAxis, rightAxis };
}
