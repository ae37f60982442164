import { limitsTable } from '../../../editing/clipboard-text';
import { parseEntry } from '../../../engine/language/entry';
import { EditError } from '../../../engine/workbook/document/edit-error';
import { countText } from '../../display/wording';
import { inGroup, ON_CELLS } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { askAbout } from '../../kit/results';
import { shortcutLabel } from '../../widgets/shortcuts';
import { copyFromMenu, listenToClipboard, pasteFromMenu, readClipboard } from './system-clipboard';

export function clipboardFeature(app: App): Contribution {
  listenToClipboard(app);
  return {
    commands: inGroup({ menu: 'Edit', group: 'clipboard', context: ON_CELLS }, [
      ...inGroup({ viaClipboard: true }, [
        { id: 'edit.cut', label: 'Cut', shortcut: 'CmdOrCtrl+X', run: () => copyFromMenu(app, true) },
        { id: 'edit.copy', label: 'Copy', shortcut: 'CmdOrCtrl+C', run: () => copyFromMenu(app, false) },
      ]),
      { id: 'edit.copy-limits', label: 'Copy as low, nominal, high', run: () => copyLimits(app) },
      { id: 'edit.paste', label: 'Paste', shortcut: 'CmdOrCtrl+V', viaClipboard: true, run: () => pasteFromMenu(app) },
      ...inGroup({ submenu: 'Paste special' }, [
        {
          id: 'edit.paste-values',
          label: 'Values',
          shortcut: 'CmdOrCtrl+Shift+V',
          sheetOnly: true,
          run: () => pasteValues(app),
        },
        { id: 'edit.paste-entries', label: 'Entries only', run: () => pasteFromMenu(app, 'entries') },
        { id: 'edit.paste-formats', label: 'Formats only', run: () => pasteFromMenu(app, 'formats') },
      ]),
    ]),
  };
}

async function pasteValues(app: App): Promise<void> {
  const { model } = app;
  const { selection } = model;
  const { text, html } = (await readClipboard()) ?? {};
  if (text !== undefined && !model.hasCopied(text)) return model.paste(text, 'entries', html);
  const { copied } = model;
  if (!copied) throw new EditError('Copy the cells first. Their values can be pasted until the next edit.');
  const values = await askAbout(app, 'values', { sheet: copied.sheet, ...copied.area });
  if (model.selection !== selection) throw new EditError('Nothing was pasted, since the selection moved meanwhile.');
  model.pasteValues(values);
  const inputs = values.filter((value) => 'entry' in value && parseEntry(value.entry).kind === 'input').length;
  if (inputs > 0)
    app.notify(
      `Pasted ${countText(inputs, 'range')} as ${inputs > 1 ? 'independent inputs' : 'an independent input'}.`,
    );
}

async function copyLimits(app: App): Promise<void> {
  const { model } = app;
  if (model.selection.others.length > 0) throw new EditError('Select a single range to copy.');
  const area = model.bounded(model.selection.area);
  const text = limitsTable(area, await askAbout(app, 'limits', { sheet: model.sheet, ...area }));
  await navigator.clipboard.writeText(text).catch((error: unknown) => {
    throw new Error(`The browser would not let the menu copy. ${shortcutLabel('CmdOrCtrl+C')} still does.`, {
      cause: error,
    });
  });
  model.cancelCopy();
  app.notify('Copied as low, nominal and high.');
}
