import type { Errand } from './errand';
import type { Host, NativeMenuItem, OpenedFile, WindowState } from './host';

/** What the page may ask of Electron's main process. Every channel, on both sides, derives from these two types. */
export interface DesktopCalls extends Required<
  Pick<Host, 'pickFile' | 'openRecent' | 'recentFiles' | 'save' | 'saveAs' | 'print' | 'makePdf'>
> {
  /** The preload alone gives the path, and only of a file that the user has really dropped. */
  openDroppedPath(path: string): Promise<OpenedFile>;
  started(): Promise<void>;
  openWindow(errand: Errand): Promise<void>;
  raiseWindowOf(fileId: string): Promise<boolean>;
  showState(state: WindowState): Promise<void>;
  showMenus(menus: NativeMenuItem[]): Promise<void>;
  answerClose(mayClose: boolean): Promise<void>;
}

export interface DesktopEvents {
  closeRequested(): void;
  command(id: string): void;
}

/** Errors cross as values, since Electron would wrap their messages in words of its own. */
export type Reply<T> = { value: T } | { problem: string };

export type DesktopBridge = Omit<DesktopCalls, 'openDroppedPath'> & {
  openDropped(file: File): Promise<OpenedFile>;
} & { [Name in keyof DesktopEvents as `on${Capitalize<Name>}`]: (listener: DesktopEvents[Name]) => void };
