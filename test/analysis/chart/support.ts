import { drawPlot } from '../../../engine/analysis/chart/draw';
import { layOut } from '../../../engine/analysis/chart/layout';
import { readPlot } from '../../../engine/analysis/chart/read-plot';
import { formatAddress } from '../../../engine/language/address';

export const LOOK = { width: 560, height: 340, isDark: false };

/** Entries by address, from rows that start at A1. A `#` stands for the row's own number. */
export function table(rows, top = 0) {
  const cells = rows.flatMap((row, r) =>
    row.map((entry, col) => [formatAddress(top + r, col), String(entry).replace(/(?<=[A-Z])#/g, `${top + r + 1}`)]),
  );
  return Object.fromEntries(cells.filter(([, entry]) => entry !== ''));
}

export function chartOf({ engine }, series, rest = {}) {
  const plot = readPlot(engine, 0, { kind: 'line', series, ...rest });
  const layout = layOut(plot, LOOK);
  return { plot, layout, points: plot.series[0]?.points, cautions: layout.notes.cautions, svg: drawPlot(plot, LOOK) };
}
