/** What a chart must say in words, so that its picture does not mislead. */
import { crossingsOf } from './crossings';
import { hasWidth, isLimit, type Plot, type PlotPoint, type Side } from './plot';
import { sideOfScale, type Scale } from './scale';

export type Scales = Record<'x' | Side, Scale>;

export interface Notes {
  /** What is left out, cut off or in doubt. */
  readonly cautions: readonly string[];
  /** What the band proves. Nothing if there is no band. */
  readonly meaning?: string;
}

interface Caution {
  applies(point: PlotPoint, x: Scale, y: Scale): boolean;
  /** The verb for one point and for several, and what follows it. */
  readonly words: readonly [one: string, several: string, rest: string];
  detail?(point: PlotPoint): string | undefined;
}

const isBelowLog = (scale: Scale, value: number | undefined): boolean =>
  scale.isLog && value !== undefined && value <= 0;

/** A point counts under the first of these that applies to it. */
const PLACEMENT: readonly Caution[] = [
  { applies: ({ fault }) => fault !== undefined, words: ['is', 'are', 'not drawn'], detail: ({ fault }) => fault },
  {
    applies: ({ x: at, range }, x, y) => range !== undefined && (isBelowLog(x, at) || isBelowLog(y, range[1])),
    words: ['is', 'are', 'zero or less, which a log axis cannot show'],
  },
  {
    applies: ({ range }) => range?.some((end) => Math.abs(end) === Infinity) === true,
    words: ['is', 'are', 'unbounded'],
  },
  {
    applies: ({ range, across }, x, y) => isBelowLog(y, range?.[0]) || isBelowLog(x, across?.[0]),
    words: ['reaches', 'reach', 'zero or less, off the log axis'],
  },
  {
    applies: ({ x: at, across, range }, x, y) =>
      range !== undefined &&
      (range.some((end) => sideOfScale(y, end)) || (across ?? [at ?? x.min]).some((end) => sideOfScale(x, end))),
    words: ['reaches', 'reach', 'beyond the axes'],
  },
];

const DOUBTS: readonly Caution[] = [
  { applies: ({ fails }) => fails === true, words: ['fails', 'fail', 'a check'] },
  { applies: ({ isLoose }) => isLoose === true, words: ['is', 'are', 'not tight, so the band may be too wide there'] },
  { applies: ({ warning }) => warning !== undefined, words: ['has', 'have', 'a warning'] },
];

function meaningOf({ series }: Plot): string | undefined {
  const banded = series.filter((each) => !isLimit(each) && each.points.some(({ range }) => range && hasWidth(range)));
  if (banded.some(({ mark }) => mark === 'line'))
    return 'Lines are nominal. Bands are proved at the points, not between them.';
  if (banded.some(({ mark }) => mark === 'steps'))
    return 'Lines are nominal. Bands are proved all along, between the steps too.';
  return banded.length > 0 ? 'Markers are nominal. Bars are proved ranges.' : undefined;
}

export function notesOf(plot: Plot, scales: Scales): Notes {
  const found = new Map<Caution, PlotPoint[]>([...PLACEMENT, ...DOUBTS].map((caution) => [caution, []]));
  for (const { points, side } of plot.series) {
    for (const point of points) {
      const applies = (caution: Caution): boolean => caution.applies(point, scales.x, scales[side]);
      for (const caution of [PLACEMENT.find(applies) ?? [], DOUBTS.filter(applies)].flat())
        found.get(caution)?.push(point);
    }
  }
  const noun = plot.series.some(({ mark }) => mark === 'steps') ? 'step' : 'point';
  const cautions = [...found].flatMap(([{ words, detail }, points]) => {
    if (points.length === 0) return [];
    const [one, several, rest] = words;
    const example = [points[0].label, detail?.(points[0])].filter(Boolean).join(': ');
    return points.length === 1
      ? `1 ${noun} ${one} ${rest} (${example}).`
      : `${points.length} ${noun}s ${several} ${rest} (first ${example}).`;
  });
  const isEmpty = plot.series.every(({ points }) => points.every(({ range }) => !range));
  const all = [...plot.problems, ...cautions, ...crossingsOf(plot, noun)];
  return { cautions: isEmpty && all.length === 0 ? ['Its cells hold no numbers.'] : all, meaning: meaningOf(plot) };
}
