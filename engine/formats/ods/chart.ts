import type { AxisData } from '../../workbook/sheet/chart';
import type { SourceChart, SourceSeries } from '../foreign/charts';
import type { WorkbookDraft } from '../foreign/workbook-draft';
import { XmlElement } from '../foreign/xml-element';
import { excelReferences } from './references';
import { textOf } from './text';

const KINDS = new Map(Object.entries({ circle: 'pie', ring: 'doughnut', 'filled-radar': 'radar' }));

const titleOf = (owner: XmlElement): string => textOf(owner.child('title').all('p')).text.replaceAll('\n', ' ');

/** A range of the chart's own small table is none of the workbook's. */
function rangeOf(owner: XmlElement, attribute = 'cell-range-address'): string {
  const list = owner.get(attribute);
  return list?.includes('local-table') ? '{}' : excelReferences(list).join();
}

/** `document` is the chart's own content.xml. */
export function chartOf(document: XmlElement, book: WorkbookDraft): Omit<SourceChart, 'anchor'> {
  const chart = document.child('body', 'chart', 'chart');
  const plot = chart.child('plot-area');
  const styles = new Map(document.all('style').map((style) => [style.get('name'), style]));
  const styleOf = (owner: XmlElement, group: string): XmlElement =>
    styles.get(owner.get('style-name'))?.child(`${group}-properties`) ?? XmlElement.NONE;
  const axisNamed = (name: string): XmlElement =>
    plot.children('axis').find((axis) => axis.get('name') === name) ?? XmlElement.NONE;

  function axisOf(name: string): AxisData {
    const scale = styleOf(axisNamed(name), 'chart');
    const title = titleOf(axisNamed(name));
    return { title, log: scale.flag('logarithmic'), min: scale.number('minimum'), max: scale.number('maximum') };
  }

  function kindOf(series: XmlElement): string {
    const kind = (series.get('class') ?? chart.get('class') ?? 'other').replace(/.*:/, '');
    if (kind !== 'line' && kind !== 'scatter') return KINDS.get(kind) ?? kind;
    if (styleOf(plot, 'chart').flag('stacked') || styleOf(plot, 'chart').flag('percentage')) return 'stacked line';
    return styleOf(series, 'graphic').get('stroke') === 'none' ? 'scatter' : 'line';
  }

  // A series with no x of its own has that of the first.
  const sharedX = rangeOf(plot.first('domain')) || rangeOf(plot.first('categories'));
  const series = plot.children('series').map((each): SourceSeries => {
    if (each.child('regression-curve').exists) book.leaveOut('trend lines');
    if (each.child('error-indicator').exists) book.leaveOut('error bars');
    return {
      kind: kindOf(each),
      y: rangeOf(each, 'values-cell-range-address'),
      x: rangeOf(each.child('domain')) || sharedX,
      name: /^"(.*)"$/.exec(each.get('label-string') ?? '')?.[1],
      nameCell: rangeOf(each, 'label-cell-address'),
      axis: each.get('attached-axis') === 'secondary-y' ? 'right' : undefined,
    };
  });
  const [xAxis, yAxis, rightAxis] = ['primary-x', 'primary-y', 'secondary-y'].map(axisOf);
  return { title: titleOf(chart), series, xAxis, yAxis, rightAxis };
}
