import type * as Electron from 'electron';
import { existsSync } from 'node:fs';
import { addressFor, type Errand } from '../../host/errand';
import type { NativeMenuItem } from '../../host/host';
import type { PickedFiles } from '../picked-files';
import { guardClose } from './close-guard';
import { fileCalls } from './file-calls';
import { openGateway, ORIGIN, tell } from './gateway';
import { BARE_MENUS, menuTemplate } from './menus';
import { PageKeeper } from './page-keeper';
import { printCalls } from './print-calls';
import type { StateFile } from './state-file';
import { confine, placeIn, rememberedSize, rememberSize, windowOptions } from './window';

export type WindowParts = Pick<
  typeof Electron,
  'BrowserWindow' | 'dialog' | 'Menu' | 'nativeTheme' | 'screen' | 'session'
>;

interface Setting {
  readonly built: string;
  readonly isMac: boolean;
  readonly files: PickedFiles;
  readonly sizeFile: StateFile;
  /** Where file dialogs start until a file has been used. */
  readonly firstFolder: string;
  onStarted(): void;
  onFailure(cause: string): void;
}

interface Entry {
  readonly window: Electron.BrowserWindow;
  fileId?: string;
  menu?: Electron.Menu;
}

/** A window for each workbook. */
export class WorkbookWindows {
  /** The one in front comes first. */
  private entries: Entry[] = [];

  constructor(
    private readonly electron: WindowParts,
    private readonly setting: Setting,
  ) {}

  /** Brings forward the window that has a file open, or with no file the front one. False if there is none. */
  raise(fileId?: string, except?: Electron.BrowserWindow): boolean {
    const { window } = this.entries.find((each) => each.window !== except && (!fileId || each.fileId === fileId)) ?? {};
    if (window?.isMinimized()) window.restore();
    window?.focus();
    return window !== undefined;
  }

  open(errand: Errand): void {
    const { dialog, session } = this.electron;
    const { files, sizeFile, onStarted, onFailure } = this.setting;
    const window = this.createWindow();
    const entry: Entry = { window, fileId: errand.open };
    this.putInFront(entry);
    this.showMenus(entry, BARE_MENUS);
    window.on('focus', () => this.putInFront(entry));
    window.on('closed', () => (this.entries = this.entries.filter((other) => other !== entry)));
    confine(window, session.defaultSession);

    // After a crash the page comes back on the file that it had.
    let { recover } = errand;
    const address = (): string => addressFor(`${ORIGIN}/`, { open: entry.fileId, recover });
    const page = new PageKeeper(window, dialog, { address, onFailure });
    const answerClose = guardClose(window, dialog, () => page.canAnswer);
    openGateway(window.webContents, {
      ...fileCalls(dialog, window, files, () => this.startFolder(entry)),
      ...printCalls(window.webContents),
      async started() {
        recover = undefined;
        page.started();
        onStarted();
      },
      openWindow: async (next) => this.open(next),
      raiseWindowOf: async (fileId) => this.raise(fileId, window),
      async showState({ isModified, fileId }) {
        entry.fileId = fileId;
        window.setDocumentEdited(isModified);
      },
      showMenus: async (menus) => this.showMenus(entry, menus),
      async answerClose(mayClose) {
        if (mayClose) await rememberSize(sizeFile, window);
        answerClose(mayClose);
      },
    });
    page.load();
  }

  private createWindow(): Electron.BrowserWindow {
    const { BrowserWindow, nativeTheme, screen } = this.electron;
    const front = this.entries.at(0)?.window.getNormalBounds();
    const { workArea } = front ? screen.getDisplayMatching(front) : screen.getPrimaryDisplay();
    const size = rememberedSize(this.setting.sizeFile);
    const bounds = placeIn(workArea, size, front);
    const window = new BrowserWindow(windowOptions(bounds, this.setting.built, nativeTheme.shouldUseDarkColors));
    if (size.isMaximized) window.maximize();
    return window;
  }

  private startFolder({ fileId }: Entry): string {
    const folder = this.setting.files.folderOf(fileId);
    return folder && existsSync(folder) ? folder : this.setting.firstFolder;
  }

  /** macOS has one menu bar, which follows the window in front. */
  private putInFront(entry: Entry): void {
    this.entries = [entry, ...this.entries.filter((other) => other !== entry)];
    if (this.setting.isMac && entry.menu) this.electron.Menu.setApplicationMenu(entry.menu);
  }

  private showMenus(entry: Entry, menus: readonly NativeMenuItem[]): void {
    const { webContents } = entry.window;
    const template = menuTemplate(menus, (id) => tell(webContents, 'command', id), this.setting.isMac);
    entry.menu = this.electron.Menu.buildFromTemplate(template);
    if (!this.setting.isMac) entry.window.setMenu(entry.menu);
    else if (entry === this.entries[0]) this.putInFront(entry);
  }
}
