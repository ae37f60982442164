import type { Engine } from '../workbook/engine';
import { captionOf } from '../workbook/wording';
import { contributorChart, histogramChart, stackChart, type Look } from './statistics-charts';
import type { CellStats } from './statistics/types';

export interface Picture {
  readonly title: string;
  readonly svg: string;
}

/** Every picture that says something about one cell. Refine it first, for the proved range. */
export function picturesOf(engine: Engine, stats: CellStats, look: Look): Picture[] {
  const result = engine.result(stats.cell);
  if (!result) return [];
  const named = (stats.contributors ?? []).map((each) => ({ ...each, caption: captionOf(engine, each.cell) }));
  const pictures = [
    { title: 'Distribution', svg: histogramChart(stats, result, look) },
    { title: 'Share of variance', svg: contributorChart(named, look) },
    {
      title: 'Stack-up, at the mean sizes',
      svg: stats.isLinear && stats.rss ? stackChart(named, stats.rss.mean, result, look) : undefined,
    },
  ];
  return pictures.flatMap(({ title, svg }) => (svg ? { title, svg } : []));
}
