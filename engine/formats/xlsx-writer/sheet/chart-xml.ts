/** The library's charts have no second axis, no points without lines, and no stored values. */
import { paletteOf } from '../../../analysis/chart/palette';
import type { AxisData } from '../../../workbook/sheet/chart';
import { escaped, PROLOGUE, SCHEMAS } from '../xml';
import type { Plot, Points, Series } from './chart-series';

const PALETTE = paletteOf({ isDark: false });
const LINE_WIDTH = 22_225;

/** The ids of a pair of axes, and the side of the upright one. */
const SIDES = { left: { x: 1, y: 2, at: 'l' }, right: { x: 3, y: 4, at: 'r' } } as const;
type Side = (typeof SIDES)[keyof typeof SIDES];

const element = (name: string, ...children: (string | false | undefined)[]): string =>
  `<c:${name}>${children.filter(Boolean).join('')}</c:${name}>`;

/** Each is an element with only a value. Their order is the schema's. */
const settings = (values: Record<string, string | number | undefined>): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : `<c:${name} val="${value}"/>`))
    .join('');

const solid = (color: string): string =>
  `<a:solidFill><a:srgbClr val="${color.slice(1).toUpperCase()}"/></a:solidFill>`;

function titleXml(title: string | undefined, size: number): string | undefined {
  if (!title) return undefined;
  const run = `<a:r><a:rPr sz="${100 * size}" b="0"/><a:t>${escaped(title)}</a:t></a:r>`;
  return element('title', element('tx', element('rich', `<a:bodyPr/><a:p>${run}</a:p>`)), settings({ overlay: 0 }));
}

function pointsXml({ reference, values }: Points, kind: 'num' | 'str'): string {
  const points = values.map((value, i) =>
    value === undefined || (kind === 'num' && typeof value !== 'number')
      ? ''
      : `<c:pt idx="${i}">${element('v', escaped(String(value)))}</c:pt>`,
  );
  const stored = settings({ ptCount: values.length }) + points.join('');
  return reference === undefined
    ? element(`${kind}Lit`, stored)
    : element(`${kind}Ref`, element('f', escaped(reference)), element(`${kind}Cache`, stored));
}

function seriesXml(plot: Plot, series: Series): string {
  const { name, x, y, role } = series;
  const index = plot.series.indexOf(series);
  const isLimit = role === 'limit';
  const isJoined = plot.kind === 'line' || isLimit;
  const color = solid(isLimit ? PALETTE.limit : PALETTE.series[index % PALETTE.series.length]);
  const line = isJoined ? `${color}${isLimit ? '<a:prstDash val="dash"/>' : ''}` : '<a:noFill/>';
  return element(
    'ser',
    settings({ idx: index, order: index }),
    name && element('tx', name.reference ? pointsXml(name, 'str') : element('v', escaped(String(name.values[0])))),
    element('spPr', `<a:ln w="${LINE_WIDTH}">${line}</a:ln>`),
    element(
      'marker',
      isJoined ? settings({ symbol: 'none' }) : settings({ symbol: 'circle', size: 5 }) + element('spPr', color),
    ),
    x && (plot.hasCategories ? element('cat', pointsXml(x, 'str')) : element('xVal', pointsXml(x, 'num'))),
    element(plot.hasCategories ? 'val' : 'yVal', pointsXml(y, 'num')),
    settings({ smooth: 0 }),
  );
}

function groupXml(plot: Plot, series: readonly Series[], side: Side): string {
  const { hasCategories } = plot;
  return element(
    hasCategories ? 'lineChart' : 'scatterChart',
    settings({
      [hasCategories ? 'grouping' : 'scatterStyle']: hasCategories ? 'standard' : 'lineMarker',
      varyColors: 0,
    }),
    ...series.map((each) => seriesXml(plot, each)),
    hasCategories && settings({ marker: 1 }),
    settings({ axId: side.x }),
    settings({ axId: side.y }),
  );
}

function axisXml(plot: Plot, side: Side, which: 'x' | 'y', { title, log, min, max }: AxisData = {}): string {
  const isSecond = side === SIDES.right;
  const isCategories = which === 'x' && plot.hasCategories;
  const end = (value: number | undefined): number | undefined => (log && (value ?? 0) <= 0 ? undefined : value);
  const scaling = isCategories
    ? {}
    : { logBase: log ? 10 : undefined, orientation: 'minMax', max: end(max), min: end(min) };
  return element(
    isCategories ? 'catAx' : 'valAx',
    settings({ axId: side[which] }),
    element('scaling', settings(scaling)),
    settings({ delete: Number(isSecond && which === 'x'), axPos: which === 'x' ? 'b' : side.at }),
    !isSecond &&
      !isCategories &&
      element('majorGridlines', element('spPr', `<a:ln w="6350">${solid(PALETTE.rule)}</a:ln>`)),
    titleXml(title, 10),
    '<c:numFmt formatCode="General" sourceLinked="0"/>',
    settings({
      majorTickMark: 'out',
      minorTickMark: 'none',
      tickLblPos: 'nextTo',
      crossAx: side[which === 'x' ? 'y' : 'x'],
    }),
    settings({ crosses: isSecond && which === 'y' ? 'max' : 'min' }),
    !isCategories && settings({ crossBetween: plot.hasCategories ? 'between' : 'midCat' }),
  );
}

export function chartXml(plot: Plot): string {
  const { title, series, xAxis, yAxis, rightAxis } = plot;
  const onRight = series.filter(({ axis }) => axis === 'right');
  const onLeft = series.filter(({ axis }) => axis !== 'right');
  // A second pair of axes needs a first.
  const groups = [
    { members: onLeft, axis: yAxis },
    { members: onRight, axis: rightAxis },
  ]
    .filter(({ members }) => members.length > 0)
    .map((group, i) => ({ ...group, side: i === 0 ? SIDES.left : SIDES.right }));
  const plotArea = element(
    'plotArea',
    '<c:layout/>',
    ...groups.map(({ members, side }) => groupXml(plot, members, side)),
    ...groups.map(
      ({ axis, side }, i) =>
        axisXml(plot, side, 'x', i === 0 ? xAxis : { ...xAxis, title: undefined }) + axisXml(plot, side, 'y', axis),
    ),
  );
  const chart = element(
    'chart',
    titleXml(title, 12),
    settings({ autoTitleDeleted: Number(!title) }),
    plotArea,
    series.length > 1 && element('legend', settings({ legendPos: 'b', overlay: 0 })),
    settings({ plotVisOnly: 0, dispBlanksAs: 'gap' }),
  );
  const spaces = `xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:a="${SCHEMAS}/drawingml/2006/main"`;
  return `${PROLOGUE}<c:chartSpace ${spaces}>${settings({ roundedCorners: 0 })}${chart}${element('spPr', solid(PALETTE.paper))}</c:chartSpace>`;
}
