import ArrowDownAZ from 'lucide-solid/icons/arrow-down-a-z';
import { formatArea, lengthOf, sameArea } from '../../../editing/area';
import { isOneCell } from '../../../editing/selection';
import { disturbedBy } from '../../../editing/sort/disturbed';
import { shuffleBy, shuffling, type SortLevel } from '../../../editing/sort/sort';
import { bodyOf, tableAround, tableOf, withNeighbours, type Table } from '../../../editing/sort/table';
import { listed } from '../../../engine/formats/summary/listed';
import { formatAddress } from '../../../engine/language/address';
import type { CellRef } from '../../../engine/workbook/data';
import { EditError } from '../../../engine/workbook/document/edit-error';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { askAbout } from '../../kit/results';
import { SortDialog, type SortChoice } from './sort-dialog';

const MOST_NAMED = 6;

export function sortFeature(app: App): Contribution {
  const byActiveColumn = (descending: boolean) => async (): Promise<void> => {
    const table = await chooseTable(app);
    if (table) await sort(app, table, [{ col: app.model.activeCell.col, descending }]);
  };
  async function bySeveralColumns(): Promise<void> {
    const table = await chooseTable(app);
    const choice = table && (await app.openDialog<SortChoice>((close) => <SortDialog table={table} close={close} />));
    if (choice) await sort(app, choice.table, choice.levels);
  }
  return {
    commands: inGroup({ menu: 'Edit', group: 'find', submenu: 'Sort', context: ['cell', 'column'] }, [
      { id: 'sort.ascending', label: 'Ascending', toolbar: { icon: ArrowDownAZ }, run: byActiveColumn(false) },
      { id: 'sort.descending', label: 'Descending', run: byActiveColumn(true) },
      { id: 'sort.custom', label: 'By several columns…', run: bySeveralColumns },
    ]),
  };
}

/** Nothing if the user cancels. */
async function chooseTable({ model, ask }: App): Promise<Table | undefined> {
  const { sheetData, selection } = model;
  if (selection.others.length > 0) throw new EditError('Select a single range to sort.');
  if (isOneCell(sheetData, selection)) return tableAround(sheetData, selection.active);
  const selected = model.bounded(selection.area);
  const whole = withNeighbours(sheetData, selected);
  if (sameArea(whole, selected)) return tableOf(sheetData, selected);
  const area = await ask({
    title: 'Sort whole rows?',
    message: 'There are entries beside the selection. Left where they are, they would end up beside other rows.',
    choices: [
      { label: `Sort ${formatArea(whole)}`, value: whole },
      { label: `Only ${formatArea(selected)}`, value: selected },
    ],
  });
  return area && tableOf(sheetData, area);
}

async function sort(app: App, table: Table, levels: readonly SortLevel[]): Promise<void> {
  const { model, document } = app;
  const [sheet, area] = [model.sheet, bodyOf(table)];
  if (lengthOf(area, 'row') < 2) throw new EditError('Select a cell in a table, or the rows to sort.');
  const columns = levels.map(({ col }) => ({ ...area, sheet, left: col, right: col }));
  const [keys, [spilled]] = await Promise.all([
    askAbout(app, 'sortKeys', ...columns),
    askAbout(app, 'spilled', { ...area, sheet }),
  ]);
  if (spilled)
    throw new EditError(`${cellsText(app, [spilled])} is part of an array, which cannot be sorted in place.`);

  const shuffle = shuffleBy(document.data, { sheet, area }, levels, keys);
  if (shuffle.movesNothing) return app.notify(`${formatArea(area)} is in that order already.`);
  const edit = shuffling(document.data, shuffle);
  const disturbed = disturbedBy(document.data, shuffle);
  if (disturbed.length === 0 || (await mayDisturb(app, disturbed))) model.perform(edit);
}

function mayDisturb(app: App, cells: readonly CellRef[]): Promise<boolean | undefined> {
  const [reads, its] = cells.length > 1 ? ['read', 'their results'] : ['reads', 'its result'];
  return app.ask({
    title: 'Sorting may change results',
    message: `${cellsText(app, cells)} ${reads} these rows by their position, or only some of them, so ${its} may change. Every other reference follows its cell.`,
    choices: [{ label: 'Sort anyway', value: true, danger: true }],
  });
}

function cellsText({ document, model }: App, cells: readonly CellRef[]): string {
  const places = cells.map(
    ({ sheet, row, col }) =>
      (sheet === model.sheet ? '' : `${document.data.sheets[sheet].name}!`) + formatAddress(row, col),
  );
  return listed(places, MOST_NAMED);
}
