import type { Engine } from '../../workbook/engine';
import { Deadline } from '../deadline';
import type { Simulation } from './simulation';

/** A spreadsheet would run a heading such as `=Sheet!A1` as a formula. */
function heading(label: string): string {
  return `"${(/^[=+\-@\t\r]/.test(label) ? `'${label}` : label).replaceAll('"', '""')}"`;
}

/** The samples as CSV, a line at a time. A check is 1 where it passes; a sample with no solution leaves blanks. */
export function* rawSamplesCsv(engine: Engine, simulation: Simulation, deadline = Deadline.NEVER): Generator<string> {
  for (let block = 0; ; block++) {
    const table = simulation.rawSamples(block, deadline);
    const columns = [...table.values()];
    if (block === 0) yield `${[...table.keys()].map((cell) => heading(engine.labelOf(cell.ref))).join(',')}\r\n`;
    if (!columns.at(0)?.length) return;
    for (let i = 0; i < columns[0].length && !deadline.isPast; i++)
      yield `${columns.map((column) => (Number.isFinite(column[i]) ? column[i] : '')).join(',')}\r\n`;
  }
}
