import type { Errand } from './errand';

/** A file that the user has picked. The id means something to the host alone, and is not a path. */
export interface FileRef {
  readonly id: string;
  readonly name: string;
}

/** A file and the state in which it was last read or written, so that another's changes to it can be noticed. */
export interface StampedFile extends FileRef {
  readonly stamp: string;
}

export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Missing where the host cannot write to it again. */
  readonly file?: StampedFile;
}

export interface SavedFile {
  readonly name: string;
  readonly file?: StampedFile;
}

export interface WindowState {
  readonly title: string;
  readonly isModified: boolean;
  readonly fileId?: string;
}

/** The paper that the page has laid itself out for. Its sides are in millimetres, upright. */
export interface PaperChoice {
  readonly width: number;
  readonly height: number;
  readonly isLandscape: boolean;
}

export const NATIVE_ROLES = ['cut', 'copy', 'paste', 'undo', 'redo', 'selectAll'] as const;
export type NativeRole = (typeof NATIVE_ROLES)[number];

export type NativeMenuItem =
  | 'separator'
  | { label: string; submenu: NativeMenuItem[] }
  /** The page acts on shortcuts itself, so `accelerator` is only shown. With a `role`, the system does the work. */
  | {
      id: string;
      label: string;
      accelerator?: string;
      enabled: boolean;
      checked?: boolean;
      role?: NativeRole;
    };

export const OPENABLE_EXTENSIONS = ['leeway', 'xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'];

/** All that the window needs from outside. Whatever fails rejects with an error whose message is for the user. */
export interface Host {
  readonly errand: Errand;
  /** To be called once the whole window is drawn. */
  started(): void;
  openWindow(errand: Errand): void;
  /** Where each workbook gets a window. Brings forward another window that has this file open, if there is one. */
  raiseWindowOf?(fileId: string): Promise<boolean>;
  /** Nothing if the user cancels. */
  pickFile(): Promise<OpenedFile | undefined>;
  /** Must be called while the drop event is being handled. */
  openDropped(item: DataTransferItem): Promise<OpenedFile | undefined>;
  openRecent(id: string): Promise<OpenedFile>;
  recentFiles(): Promise<FileRef[]>;
  /** All or nothing. Unless forced, it leaves a file that is no longer as stamped alone, and says 'changed'. */
  save(file: StampedFile, bytes: Uint8Array, force: boolean): Promise<StampedFile | 'changed'>;
  /** Asks where. The ending of the name gives the type of file. Nothing if the user cancels. */
  saveAs(suggestedName: string, bytes: Uint8Array): Promise<SavedFile | undefined>;
  /** Shows the system's dialog for printing the page. Resolves once the page is no longer needed, printed or not. */
  print(paper: PaperChoice): Promise<void>;
  /** The page as it would be printed. A browser has no such call: there the print dialog saves a PDF. */
  makePdf?(): Promise<Uint8Array>;
  showState(state: WindowState): void;
  /** For files that the system hands to this window after it has started. */
  onOpenRequest?(listener: (read: () => Promise<OpenedFile>) => void): void;
  /** A host that can wait calls `ask`. One that cannot, a browser, calls `isSafe` and puts its own question. */
  guardClose(guard: { ask(): Promise<boolean>; isSafe(): boolean }): void;
  readonly nativeMenus?: {
    show(menus: NativeMenuItem[]): void;
    onCommand(listener: (id: string) => void): void;
  };
}
