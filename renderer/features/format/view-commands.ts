import { partChanges } from '../../../editing/relocation';
import type { SheetData } from '../../../engine/workbook/data';
import { floatingEdits, floatingKinds } from '../../grid/floating/edits';
import { setZoom, stepZoom, ZOOM_STEPS, zoomPercent } from '../../grid/zoom';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';

export function viewCommands(app: App): Command[] {
  const { model } = app;
  function sheet(): SheetData {
    app.revision();
    app.activeCell();
    return model.sheetData;
  }
  return [
    ...inGroup({ menu: 'View', group: 'panes', submenu: 'Zoom' }, [
      { id: 'zoom.in', label: 'Zoom in', shortcut: 'CmdOrCtrl+Alt+=', run: () => stepZoom(1) },
      { id: 'zoom.out', label: 'Zoom out', shortcut: 'CmdOrCtrl+Alt+-', run: () => stepZoom(-1) },
      ...ZOOM_STEPS.map((percent) => ({
        id: `zoom.${percent}`,
        label: `${percent}%`,
        checked: () => zoomPercent() === percent,
        run: () => setZoom(percent),
      })),
    ]),
    {
      id: 'view.gridlines',
      label: 'Gridlines',
      menu: 'View',
      group: 'panes',
      checked: () => sheet().gridlines !== false,
      run: () =>
        model.perform({
          label: 'Gridlines',
          changes: partChanges(model.sheet, { gridlines: sheet().gridlines === false }),
        }),
    },
    {
      id: 'view.floating',
      label: 'Select next chart or picture',
      menu: 'View',
      group: 'sheet',
      shortcut: 'Shift+F4',
      sheetOnly: true,
      enabled: () => floatingKinds(app).some(({ key }) => sheet()[key]),
      run: () => floatingEdits(app).selectNext(1),
    },
  ];
}
