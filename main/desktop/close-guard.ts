import type { BrowserWindow, Dialog } from 'electron';
import { tell } from './gateway';

/**
 * Closing waits for the page to ask about unsaved work. A page that cannot answer must not hold the window open: its
 * work has been kept, and is offered back. Returns the way for the page to answer.
 */
export function guardClose(
  window: BrowserWindow,
  dialog: Dialog,
  canAnswer: () => boolean,
): (mayClose: boolean) => void {
  let state: 'open' | 'asked' | 'insisting' | 'allowed' = 'open';

  async function insist(): Promise<void> {
    state = 'insisting';
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Close this window without waiting?',
      detail: 'It is busy, or waiting for your answer. Unsaved work will be offered back at the next start.',
      buttons: ['Wait', 'Close'],
      cancelId: 0,
    });
    if (state === 'insisting') state = 'asked';
    if (response === 1 && !window.isDestroyed()) window.destroy();
  }

  window.on('close', (event) => {
    if (state === 'allowed' || !canAnswer()) return;
    event.preventDefault();
    if (state === 'asked') void insist();
    else if (state === 'open') {
      state = 'asked';
      tell(window.webContents, 'closeRequested');
    }
  });
  // The page that was asked is gone.
  window.webContents.on('render-process-gone', () => (state = 'open'));
  // Without its preload the page thinks it is in a browser, and its objection would block closing in silence.
  window.webContents.on('will-prevent-unload', (event) => event.preventDefault());

  return (mayClose) => {
    state = mayClose ? 'allowed' : 'open';
    if (mayClose && !window.isDestroyed()) window.close();
  };
}
