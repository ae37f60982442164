import { onCleanup } from 'solid-js';
import type { CellRef } from '../../../engine/workbook/data';
import { valueText } from '../../display/wording';
import type { App } from '../../kit/context';
import { shortcutLabel } from '../../widgets/shortcuts';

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
export function listenToClipboard(app: App): void {
  const listen = (type: 'copy' | 'cut' | 'paste', act: (data: DataTransfer) => void): void => {
    const listener = (event: ClipboardEvent): void => {
      const data = event.clipboardData;
      const isOnSheet = event.target instanceof Element && event.target.closest('.sheet');
      if (!data || !isOnSheet || event.defaultPrevented || app.editor.edit()) return;
      event.preventDefault();
      app.attempt(() => act(data));
    };
    // On the body, so that what floats over the sheet can take the event first, from the window.
    document.body.addEventListener(type, listener, true);
    onCleanup(() => document.body.removeEventListener(type, listener, true));
  };
  listen('copy', (data) => data.setData('text/plain', copyText(app, false)));
  listen('cut', (data) => data.setData('text/plain', copyText(app, true)));
  listen('paste', (data) => app.model.paste(data.getData('text/plain'), undefined, data.getData('text/html')));
}

export async function copyFromMenu(app: App, cut: boolean): Promise<void> {
  const text = copyText(app, cut);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    app.notify(`Copied for use in Leeway only. For other programs, press ${shortcutLabel('CmdOrCtrl+C')}.`);
  }
}

/** Nothing if the browser does not allow it. */
export async function readClipboard(): Promise<{ text: string; html: string } | undefined> {
  // Chromium would otherwise clean the HTML of all that Excel says about its cells.
  const read = navigator.clipboard.read.bind(navigator.clipboard) as (options: object) => Promise<ClipboardItems>;
  try {
    const item = (await read({ unsanitized: ['text/html'] })).at(0);
    const part = async (type: string): Promise<string> =>
      item?.types.includes(type) ? (await item.getType(type)).text() : '';
    return { text: await part('text/plain'), html: await part('text/html') };
  } catch {
    return undefined;
  }
}

export async function pasteFromMenu(app: App, only?: 'entries' | 'formats'): Promise<void> {
  const clipboard = await readClipboard();
  if (!clipboard && !app.model.copied) {
    app.notify(`The menu may not read the clipboard. Press ${shortcutLabel('CmdOrCtrl+V')} to paste.`);
  } else app.attempt(() => app.model.paste(clipboard?.text, only, clipboard?.html));
}
