import { createContext, useContext, type Accessor, type JSX } from 'solid-js';
import type { Area } from '../../editing/area';
import type { EditingModel } from '../../editing/editing-model';
import type { Selection } from '../../editing/selection';
import type { CellRef } from '../../engine/workbook/data';
import type { WorkbookDocument } from '../../engine/workbook/document/document';
import type { Host } from '../../host/host';
import type { EntryEditor } from '../editor/entry-editor';
import type { EngineClient } from '../engine/client';
import type { FileSession } from '../files/file-session';
import type { Question } from '../widgets/dialog';
import type { Notify } from '../widgets/notices';
import type { CommandRegistry } from './commands';
import type { Contribution } from './feature';

export interface SelectedRange extends Area {
  sheet: number;
}

/** All that a feature can reach of the window. */
export interface App {
  document: WorkbookDocument;
  model: EditingModel;
  engine: EngineClient;
  host: Host;
  files: FileSession;
  commands: CommandRegistry;
  editor: EntryEditor;
  /** What every feature has plugged in. This is how one shows another's part without importing it. */
  contributions: Accessor<readonly Contribution[]>;

  /** Changes whenever the document does: read it to make a computation follow `document.data`. */
  revision: Accessor<number>;
  activeCell: Accessor<CellRef>;
  selection: Accessor<Selection>;
  selectedRange: Accessor<SelectedRange>;

  /** Selects a cell and scrolls to it, showing its sheet. The keyboard focus stays where it is. */
  goTo(cell: CellRef): void;
  /** Gives the keyboard back to the sheet. */
  focusSheet(): void;
  /** Opens the side panel on one of its tabs. */
  showPanel(id: string): void;
  notify: Notify;
  /** Carries out an edit. If it is refused, tells the user why and returns false. */
  attempt(action: () => void): boolean;
  /** Shows a modal `<Dialog>`. Resolves to what `close` was given, or to undefined after Esc. */
  openDialog<T = void>(render: (close: (value?: T) => void) => JSX.Element): Promise<T | undefined>;
  /** A modal question. Resolves to the chosen value, or to undefined if it is cancelled. */
  ask<T>(question: Question<T>): Promise<T | undefined>;
}

export const AppContext = createContext<App>();

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('useApp was called outside the window.');
  return app;
}
