import type { AxisData } from '../../workbook/sheet/chart';
import type { SourceChart, SourceSeries } from '../foreign/charts';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import type { XmlElement } from '../foreign/xml-element';

/** The paragraphs of a shape or a title. */
export const textIn = (owner: XmlElement): string =>
  owner
    .all('p')
    .map((paragraph) => paragraph.all('t').reduce((line, run) => line + run.text, ''))
    .join('\n');

const titleOf = (owner: XmlElement): string =>
  textIn(owner.child('title', 'tx')).replaceAll('\n', ' ').trim() || owner.child('title', 'tx').first('v').text;

function axisOf(axis: XmlElement | undefined): AxisData | undefined {
  const limit = (name: string): number | undefined => axis?.child('scaling', name).number('val');
  return axis && { title: titleOf(axis), log: limit('logBase') !== undefined, min: limit('min'), max: limit('max') };
}

function kindOf(group: XmlElement, series: XmlElement): string {
  const kind = group.name.replace(/(3D)?Chart$/, '').replace('ofPie', 'pie');
  if (kind !== 'line' && kind !== 'scatter') return kind;
  if (/stacked/i.test(group.child('grouping').get('val') ?? '')) return 'stacked line';
  return series.child('spPr', 'ln', 'noFill').exists ? 'scatter' : 'line';
}

export function chartOf(space: XmlElement, book: WorkbookDraft): Omit<SourceChart, 'anchor'> {
  const chart = space.child('chart');
  const parts = chart.child('plotArea').children();
  const groups = parts.filter(({ name }) => name.endsWith('Chart'));
  const axesOf = (group: XmlElement | undefined): (XmlElement | undefined)[] =>
    (group?.children('axId') ?? []).map((id) =>
      parts.find((axis) => axis.name.endsWith('Ax') && axis.child('axId').get('val') === id.get('val')),
    );
  const drawn = groups.filter(({ name }) => /^(line|scatter)/.test(name));
  const [x, y] = axesOf(drawn.at(0));
  const right = drawn.map((group) => axesOf(group)[1]).find((axis) => axis !== y);
  const series = groups.flatMap((group) =>
    group.children('ser').map((each): SourceSeries => {
      const range = (...names: string[]): string =>
        names.map((name) => each.child(name).children().at(0)?.child('f').text ?? '').join('');
      if (each.child('trendline').exists) book.leaveOut('trend lines');
      if (each.child('errBars').exists) book.leaveOut('error bars');
      return {
        kind: kindOf(group, each),
        y: range('val', 'yVal'),
        x: range('cat', 'xVal'),
        name: each.child('tx', 'v').text || /^"(.*)"$/.exec(range('tx'))?.[1],
        nameCell: range('tx'),
        axis: right && axesOf(group)[1] === right ? 'right' : undefined,
      };
    }),
  );
  return { title: titleOf(chart), series, xAxis: axisOf(x), yAxis: axisOf(y), rightAxis: axisOf(right) };
}
