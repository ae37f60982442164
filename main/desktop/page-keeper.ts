import type { BrowserWindow, Dialog } from 'electron';
import { causeOf } from '../file-problems';

const MOST_RELOADS = 3;
const START_MS = 20_000;

interface PageHooks {
  address(): string;
  onFailure(cause: string): void;
}

/** Loads a window's page, and loads it again after a crash. If it does not come to work, the user is told why. */
export class PageKeeper {
  private hasStarted = false;
  private isHung = false;
  private reloads = 0;
  private firstError?: string;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly window: BrowserWindow,
    private readonly dialog: Dialog,
    private readonly hooks: PageHooks,
  ) {
    const { webContents } = window;
    window.on('unresponsive', () => (this.isHung = true));
    window.on('responsive', () => (this.isHung = false));
    window.on('closed', () => clearTimeout(this.timer));
    webContents.on('preload-error', (_event, _path, error) => (this.firstError ??= error.message));
    webContents.on('console-message', ({ level, message }) => {
      if (level === 'error') this.firstError ??= message;
    });
    webContents.on('render-process-gone', (_event, { reason }) => {
      this.hasStarted = false;
      if (this.reloads++ < MOST_RELOADS) this.after(0, () => this.load());
      else this.after(0, () => void this.fail(`Its page has stopped several times (${reason}).`));
    });
  }

  get canAnswer(): boolean {
    return this.hasStarted && !this.isHung;
  }

  load(): void {
    [this.hasStarted, this.isHung, this.firstError] = [false, false, undefined];
    this.after(START_MS, () => void this.fail(this.firstError ?? 'Its page has not started.'));
    this.window.loadURL(this.hooks.address()).catch((error: unknown) => (this.firstError ??= causeOf(error)));
  }

  /** The page says so itself, since it counts as loaded even when its script has failed. */
  started(): void {
    this.hasStarted = true;
    clearTimeout(this.timer);
  }

  private after(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    if (!this.window.isDestroyed()) this.timer = setTimeout(action, ms);
  }

  private async fail(cause: string): Promise<void> {
    this.hooks.onFailure(cause);
    const { response } = await this.dialog.showMessageBox(this.window, {
      type: 'error',
      message: 'This Leeway window is not working.',
      detail: `${cause}\n\nYour files are as they were, and unsaved work is kept.`,
      buttons: ['Try again', 'Close'],
      cancelId: 1,
    });
    // On a very slow machine it may have started meanwhile.
    if (this.window.isDestroyed() || this.hasStarted) return;
    if (response === 0) this.load();
    else this.window.destroy();
  }
}
