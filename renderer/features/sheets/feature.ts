import { isWholeColumns, isWholeRows, type Axis } from '../../../editing/area';
import { freeze } from '../../../editing/formatting';
import { addSheet, deleteSheet, duplicateSheet, moveSheet, renameSheet, setSheetHidden } from '../../../editing/sheets';
import { deleteLines, insertLines } from '../../../editing/structure';
import { sheetNameProblem } from '../../../engine/language/names';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { promptForText } from '../../kit/prompt-dialog';

/** Rows, columns, frozen panes and whole sheets. */
export function sheetsFeature(app: App): Contribution {
  return { commands: () => [...lineCommands(app), ...freezeCommands(app), ...tabCommands(app)] };
}

function lineCommands({ model }: App): Command[] {
  const selectedAxis = (): Axis =>
    isWholeColumns(model.selection.area) && !isWholeRows(model.selection.area) ? 'col' : 'row';
  return inGroup({ group: 'lines' }, [
    {
      id: 'insert.rows',
      label: 'Insert rows above',
      menu: 'Insert',
      context: ['cell', 'row'],
      run: () => insertLines(model, 'row'),
    },
    {
      id: 'insert.columns',
      label: 'Insert columns to the left',
      menu: 'Insert',
      context: ['cell', 'column'],
      run: () => insertLines(model, 'col'),
    },
    {
      id: 'delete.rows',
      label: 'Delete rows',
      menu: 'Edit',
      context: ['cell', 'row'],
      run: () => deleteLines(model, 'row'),
    },
    {
      id: 'delete.columns',
      label: 'Delete columns',
      menu: 'Edit',
      context: ['cell', 'column'],
      run: () => deleteLines(model, 'col'),
    },
    {
      id: 'insert.lines',
      label: 'Insert',
      shortcut: 'CmdOrCtrl+Plus',
      sheetOnly: true,
      enabled: () => model.selection.spans.length > 0,
      run: () => insertLines(model, selectedAxis()),
    },
    {
      id: 'delete.lines',
      label: 'Delete',
      shortcut: 'CmdOrCtrl+-',
      sheetOnly: true,
      enabled: () => model.selection.spans.length > 0,
      run: () => deleteLines(model, selectedAxis()),
    },
  ]);
}

/** More than this would leave no room to scroll in the smallest window. */
const MOST_FROZEN = { rows: 18, columns: 6 };

function freezeCommands(app: App): Command[] {
  const { model } = app;
  function freezeAtActiveCell(): void {
    const { row: rows, col: columns } = model.activeCell;
    if (rows <= MOST_FROZEN.rows && columns <= MOST_FROZEN.columns) freeze(model, { rows, columns });
    else app.notify(`At most ${MOST_FROZEN.rows} rows and ${MOST_FROZEN.columns} columns can be frozen.`);
  }
  return inGroup({ menu: 'View', submenu: 'Freeze', group: 'panes' }, [
    {
      id: 'freeze.row',
      label: 'Top row',
      run: () => freeze(model, { columns: 0, ...model.sheetData.frozen, rows: 1 }),
    },
    {
      id: 'freeze.column',
      label: 'First column',
      run: () => freeze(model, { rows: 0, ...model.sheetData.frozen, columns: 1 }),
    },
    { id: 'freeze.here', label: 'Above and left of this cell', run: freezeAtActiveCell },
    { id: 'freeze.none', label: 'Unfreeze', run: () => freeze(model, { rows: 0, columns: 0 }) },
  ]);
}

function tabCommands(app: App): Command[] {
  const { model, document } = app;

  async function rename(): Promise<void> {
    const value = model.sheetData.name;
    const name = await promptForText(app, { title: 'Rename sheet', label: 'Name', value, problem: sheetNameProblem });
    if (name !== undefined) renameSheet(model, model.sheet, name);
  }

  function remove(): void {
    const { name } = model.sheetData;
    deleteSheet(model, model.sheet);
    app.notify(`Deleted “${name}”. Undo brings it back.`);
  }

  function shift(step: 1 | -1): void {
    let to = model.sheet + step;
    while (document.data.sheets[to]?.hidden) to += step;
    if (document.data.sheets[to]) moveSheet(model, model.sheet, to);
  }

  app.revision();
  return [
    {
      id: 'sheet.add',
      label: 'New sheet',
      menu: 'Insert',
      group: 'sheet',
      shortcut: 'Shift+F11',
      context: ['tab'],
      run: () => addSheet(model),
    },
    ...inGroup({ menu: 'Edit', submenu: 'Sheet', group: 'sheet', context: ['tab'] }, [
      { id: 'sheet.rename', label: 'Rename…', run: rename },
      { id: 'sheet.duplicate', label: 'Duplicate', run: () => duplicateSheet(model, model.sheet) },
      { id: 'sheet.left', label: 'Move left', run: () => shift(-1) },
      { id: 'sheet.right', label: 'Move right', run: () => shift(1) },
      { id: 'sheet.hide', label: 'Hide', run: () => setSheetHidden(model, model.sheet, true) },
      ...document.data.sheets.flatMap(({ name, hidden }, sheet) =>
        hidden
          ? { id: `sheet.unhide.${sheet}`, label: `Unhide “${name}”`, run: () => setSheetHidden(model, sheet, false) }
          : [],
      ),
      { id: 'sheet.delete', label: 'Delete', run: remove },
    ]),
    // Browsers keep Ctrl+Page for their own tabs.
    ...inGroup({ menu: 'View', group: 'sheet' }, [
      {
        id: 'sheet.next',
        label: 'Next sheet',
        shortcut: ['Alt+PageDown', 'CmdOrCtrl+PageDown'],
        run: () => model.stepSheet(1),
      },
      {
        id: 'sheet.previous',
        label: 'Previous sheet',
        shortcut: ['Alt+PageUp', 'CmdOrCtrl+PageUp'],
        run: () => model.stepSheet(-1),
      },
    ]),
  ];
}
