import { createEffect } from 'solid-js';
import type { WorkbookSettings } from '../../../engine/workbook/data';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { Banner } from './banner';
import { CATEGORIES } from './categories';
import { FindingsPanel } from './findings-panel';
import { Inspector } from './inspector/inspector';
import { SettingsDialog } from './settings-dialog';
import { StatusBar } from './status-bar';
import '../../display/cell.css';
import './panels.css';

async function editSettings(app: App): Promise<void> {
  const settings = await app.openDialog<WorkbookSettings>((close) => (
    <SettingsDialog settings={app.document.data.settings ?? {}} close={close} />
  ));
  if (settings) app.document.transact('Workbook settings', [{ kind: 'settings', settings }]);
}

export function resultsFeature(app: App): Contribution {
  const { engine } = app;
  createEffect(() => {
    const trouble = engine.trouble();
    if (trouble?.isReplaced) app.notify(`Calculation was restarted. Your workbook is intact. ${trouble.cause}`);
  });
  const problemCount = (): number => {
    const counts = engine.findings()?.value.counts;
    return CATEGORIES.reduce((sum, { id }) => sum + (id === 'pass' ? 0 : (counts?.[id] ?? 0)), 0);
  };
  return {
    panels: [
      { id: 'inspector', title: 'Inspector', component: Inspector },
      { id: 'checks', title: 'Checks', component: FindingsPanel, badge: problemCount },
    ],
    banner: Banner,
    statusBar: StatusBar,
    commands: [
      {
        id: 'refine-more',
        label: 'Refine more',
        menu: 'Analysis',
        group: 'ranges',
        shortcut: 'F9',
        enabled: () => engine.progress().state === 'paused',
        run: () => engine.refineMore(),
      },
      {
        id: 'back-to-ranges',
        label: 'Back to ranges',
        menu: 'Analysis',
        group: 'ranges',
        shortcut: 'Escape',
        sheetOnly: true,
        enabled: () => engine.shownCase() !== undefined,
        run: () => engine.showCase(undefined),
      },
      {
        id: 'workbook-settings',
        label: 'Workbook settings…',
        menu: 'Analysis',
        group: 'ranges',
        shortcut: 'CmdOrCtrl+,',
        run: () => editSettings(app),
      },
    ],
  };
}
