import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { hasBreak, setPrintArea, toggleBreak } from './edits';
import type { Purpose } from './print-dialog';
import './window-on-paper.css';

export function printFeature(app: App): Contribution {
  const { model } = app;
  const opening = (purpose: Purpose) => async (): Promise<void> => {
    const { PrintDialog } = await import('./print-dialog');
    await app.openDialog((close) => <PrintDialog purpose={purpose} close={close} />);
  };
  return {
    commands: [
      {
        id: 'export.pdf',
        label: 'This sheet as PDF…',
        menu: 'File',
        submenu: 'Export',
        group: 'export',
        run: opening('pdf'),
      },
      ...inGroup({ menu: 'File', group: 'print' }, [
        { id: 'print.setup', label: 'Page set-up…', run: opening('setup') },
        ...inGroup({ submenu: 'Print area' }, [
          { id: 'print.area', label: 'Set to the selection', run: () => setPrintArea(model, true) },
          {
            id: 'print.clear-area',
            label: 'Clear',
            enabled() {
              app.revision();
              app.activeCell();
              return model.sheetData.print?.areas !== undefined;
            },
            run: () => setPrintArea(model, false),
          },
        ]),
        { id: 'print.print', label: 'Print…', shortcut: 'CmdOrCtrl+P', run: opening('printer') },
      ]),
      {
        id: 'print.break',
        label: 'Page break',
        menu: 'Insert',
        group: 'print',
        checked() {
          app.revision();
          app.selection();
          return hasBreak(model);
        },
        run: () => toggleBreak(model),
      },
    ],
  };
}
