import type { CellRef } from '../../engine/workbook/data';
import { valueText } from '../display/wording';
import type { App } from '../kit/context';
import { shortcutLabel } from '../widgets/shortcuts';

/** What other programs get for a formula: its result, where that is on screen. */
function copyText({ model, engine }: App, cut: boolean): string {
  const shown = (cell: CellRef): string | undefined => {
    const result = engine.resultAt(cell);
    if (!result || result.stale) return undefined;
    const isBareNumber = result.plain && result.nominal !== undefined && !result.logical && !result.unit;
    return isBareNumber ? String(Number(result.nominal?.toPrecision(15))) : valueText(result);
  };
  return model.copy({ cut, shown });
}

/** The clipboard's keys reach the page as these events, which need no permission. */
export function listenToClipboard(sheet: HTMLElement, app: App): void {
  const listen = (type: 'copy' | 'cut' | 'paste', act: (data: DataTransfer) => void): void => {
    const listener = (event: ClipboardEvent): void => {
      const data = event.clipboardData;
      if (!data || app.editor.edit()) return;
      event.preventDefault();
      app.attempt(() => act(data));
    };
    sheet.addEventListener(type, listener, true);
  };
  listen('copy', (data) => data.setData('text/plain', copyText(app, false)));
  listen('cut', (data) => data.setData('text/plain', copyText(app, true)));
  listen('paste', (data) => app.model.paste(data.getData('text/plain')));
}

export async function copyFromMenu(app: App, cut: boolean): Promise<void> {
  const text = copyText(app, cut);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    app.notify(`Copied for use in Leeway only. For other programs, press ${shortcutLabel('CmdOrCtrl+C')}.`);
  }
}

export async function pasteFromMenu(app: App, only?: 'entries' | 'formats'): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => undefined);
  if (text === undefined && !app.model.copied) {
    app.notify(`The menu may not read the clipboard. Press ${shortcutLabel('CmdOrCtrl+V')} to paste.`);
  } else app.model.paste(text, only);
}
