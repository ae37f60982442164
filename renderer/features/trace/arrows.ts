import { areaBetween, formatArea, type Area } from '../../../editing/area';
import type { CellRef } from '../../../engine/workbook/data';
import type { Link } from '../../engine/questions';
import { cellKey } from '../../engine/protocol';

/** From a cell or a block of cells to a formula. An end that is on another sheet is a list of its cells. */
export type Arrow =
  | { from: Area; to: Area; elsewhere?: undefined }
  | { from: Area; to?: undefined; elsewhere: CellRef[] }
  | { from?: undefined; to: Area; elsewhere: CellRef[] };

/** What one sheet shows of some links. Neighbouring cells that feed one formula share an arrow, as a range should. */
export function arrowsOn(sheet: number, links: readonly Link[]): Arrow[] {
  const arriving = groupedBy(
    links.filter(({ to }) => to.sheet === sheet),
    'to',
  );
  const leaving = groupedBy(
    links.filter(({ from, to }) => from.sheet === sheet && to.sheet !== sheet),
    'from',
  );
  return [
    ...arriving.flatMap((group): Arrow[] => {
      const to = areaBetween(group[0].to);
      const sources = group.map(({ from }) => from);
      const elsewhere = sources.filter((cell) => cell.sheet !== sheet);
      const blocks = blocksOf(sources.filter((cell) => cell.sheet === sheet));
      return [...blocks.map((from) => ({ from, to })), ...(elsewhere.length > 0 ? [{ to, elsewhere }] : [])];
    }),
    ...leaving.map((group) => ({ from: areaBetween(group[0].from), elsewhere: group.map(({ to }) => to) })),
  ];
}

export function describeArrow({ from, to }: Arrow, elsewhere: string): string {
  return `${from ? formatArea(from) : elsewhere} feeds ${to ? formatArea(to) : elsewhere}`;
}

function groupedBy(links: readonly Link[], end: keyof Link): Link[][] {
  const groups = new Map<string, Link[]>();
  for (const link of links) {
    const key = cellKey(link[end]);
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(link);
  }
  return [...groups.values()];
}

/** Runs down each column, joined where they stand side by side. */
function blocksOf(cells: readonly CellRef[]): Area[] {
  const runs: Area[] = [];
  for (const cell of cells.toSorted((a, b) => a.col - b.col || a.row - b.row)) {
    const run = runs.at(-1);
    if (run?.left === cell.col && run.bottom === cell.row - 1) run.bottom++;
    else runs.push(areaBetween(cell));
  }
  const blocks: Area[] = [];
  for (const run of runs) {
    const beside = blocks.findLast(
      ({ top, bottom, right }) => top === run.top && bottom === run.bottom && right === run.left - 1,
    );
    if (beside) beside.right++;
    else blocks.push(run);
  }
  return blocks;
}
