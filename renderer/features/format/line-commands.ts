import { extentOf, type Axis } from '../../../editing/area';
import { setLineSize } from '../../../editing/formatting';
import { hideLines, linesToUnhide, unhideLines } from '../../../editing/hiding';
import { LINES } from '../../../editing/lines';
import { columnWidth } from '../../grid/column-widths';
import { fitColumns } from '../../grid/fit-column';
import { rowHeight } from '../../grid/row-heights';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import { promptForText } from '../../kit/prompt-dialog';

const TITLES = { row: 'Row height', col: 'Column width' };

/** The sizes of rows and columns, and hiding them. */
export function lineCommands(app: App): Command[] {
  const { model } = app;

  /** A heading's menu has them as they are, and the Format menu in a submenu. */
  function of(axis: Axis, fit: () => void, shortcuts: [hide?: string, unhide?: string]): Command[] {
    const lines = LINES[axis];
    const commands: Command[] = [
      { id: `${lines}.size`, label: `${TITLES[axis]}…`, run: () => askForSize(app, axis) },
      { id: `${lines}.fit`, label: 'Fit to contents', run: fit },
      {
        id: `${lines}.hide`,
        label: `Hide ${lines}`,
        shortcut: shortcuts[0],
        sheetOnly: true,
        run: () => hideLines(model, axis),
      },
      {
        id: `${lines}.unhide`,
        label: `Unhide ${lines}`,
        shortcut: shortcuts[1],
        sheetOnly: true,
        enabled() {
          app.revision();
          app.selection();
          return linesToUnhide(model, axis).length > 0;
        },
        run: () => unhideLines(model, axis),
      },
    ];
    return [
      ...inGroup({ menu: 'Format', group: 'sizes', submenu: axis === 'row' ? 'Rows' : 'Columns' }, commands),
      ...commands.map((command): Command => ({
        ...command,
        id: `${command.id}.here`,
        group: 'sizes',
        context: [axis === 'row' ? 'row' : 'column'],
      })),
    ];
  }

  return [
    ...of('row', () => setSelectedSize(app, 'row', undefined), ['CmdOrCtrl+9', 'CmdOrCtrl+Shift+9']),
    // Ctrl+0, which Excel has here, resets a browser's zoom.
    ...of('col', () => fitColumns(app, model.bounded(model.selection.area)), []),
  ];
}

function setSelectedSize({ model }: App, axis: Axis, pixels: number | undefined): void {
  const runs = model.selectedAreas.map((area) => extentOf(model.bounded(area), axis));
  setLineSize(model, axis, runs, pixels);
}

async function askForSize(app: App, axis: Axis): Promise<void> {
  const { sheetData, activeCell } = app.model;
  const typed = await promptForText(app, {
    title: TITLES[axis],
    label: 'Pixels',
    value: String((axis === 'row' ? rowHeight : columnWidth)(sheetData, activeCell[axis])),
    problem: (text) => (/^\s*\d*\s*$/.test(text) ? undefined : 'Type a whole number.'),
    hint: () => 'Leave it empty to let it grow to fit.',
  });
  if (typed !== undefined) setSelectedSize(app, axis, typed.trim() === '' ? undefined : Number(typed));
}
