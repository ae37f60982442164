import type { CellRef } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import type { DocumentEvent, Step, WorkbookDocument } from '../engine/workbook/document/document';
import { EditError } from '../engine/workbook/document/edit-error';
import { cellCount, positionsIn, type Area } from './area';
import { ALL_LAYERS, checkCellCount, contentOf, copied, erased, lastWrites, type Layer } from './cells';
import { clipOf, isTextOf, type Clip } from './clip';
import { clearingFormats } from './clip-formats';
import { isCovered, mergesOf } from './merges';
import { pasteCopy, pasteCut, pasteText } from './paste';
import { selectionOf, type Selection } from './selection';
import { SheetCursor } from './sheet-cursor';

/** What one user action does: its changes, and the sheet and area to show afterwards. */
export interface Edit {
  label: string;
  changes: readonly Change[];
  sheet?: number;
  area?: Area;
  mergeKey?: unknown;
}

interface View {
  sheet: number;
  selection: Selection;
}

const LAYERS: Record<'entries' | 'formats' | 'all', readonly Layer[]> = {
  entries: ['entry', 'runs', 'lock'],
  formats: ['style'],
  all: ALL_LAYERS,
};

/**
 * A user's place in a document: the selection, the clipboard, and the selection that goes with each undo step.
 * Its neighbours in this folder hold the other edits. Any of them may refuse by throwing `EditError`.
 */
export class EditingModel extends SheetCursor {
  #views = new WeakMap<Step, { before: View; after: View }>();
  #view: View;
  #performing: Edit | undefined;
  #clip: Clip | undefined;
  /** The clip's source is as it was when copied: it is outlined, and a cut can still be carried out. */
  #clipIsLive = false;

  constructor(document: WorkbookDocument) {
    super(document);
    this.#view = this.#currentView();
    document.subscribe((event) => this.#follow(event));
  }

  get copied(): { sheet: number; area: Area; cut: boolean } | undefined {
    return this.#clipIsLive ? this.#clip : undefined;
  }

  /** Carries out an edit as one undo step. */
  perform(edit: Edit): void {
    this.#performing = edit;
    try {
      if (this.document.transact(edit.label, edit.changes, { mergeKey: edit.mergeKey })) return;
    } finally {
      this.#performing = undefined;
    }
    this.#showOutcome(edit);
    this.notify();
  }

  undo(): boolean {
    return this.document.undo();
  }

  redo(): boolean {
    return this.document.redo();
  }

  /** Puts an entry in the active cell, and stays there. */
  commit(entry: string): void {
    this.perform({ label: 'Typing', changes: [{ kind: 'entry', ...this.activeCell, entry }] });
  }

  /** Ctrl+Enter: as if typed in the active cell and copied to the rest of the selection. */
  commitToSelection(entry: string): void {
    if (entry === '') return this.clear();
    const typed = { kind: 'entry', ...this.activeCell, entry } as const;
    const areas = this.selectedAreas.map((area) => this.bounded(area));
    checkCellCount(areas.reduce((sum, area) => sum + cellCount(area), 0));
    const merges = mergesOf(this.sheetData);
    const copies = areas.flatMap((area) =>
      Array.from(positionsIn(area), (at) =>
        copied(typed, this.sheet, { row: at.row - typed.row, col: at.col - typed.col }),
      ),
    );
    this.perform({ label: 'Typing', changes: lastWrites([typed, ...copies.filter((at) => !isCovered(merges, at))]) });
  }

  clear(what: keyof typeof LAYERS = 'entries'): void {
    const content = this.selectedAreas.flatMap((area) => contentOf(this.document.data, this.sheet, area, LAYERS[what]));
    const formats =
      what === 'entries' ? [] : clearingFormats(this.sheetData, this.sheet, this.selectedAreas, what === 'all');
    this.perform({ label: 'Clear', changes: [...content.map(erased), ...formats] });
  }

  /** Returns the text for the system clipboard. `shown` gives a formula's result, which is what other programs want. */
  copy({ cut = false, shown }: { cut?: boolean; shown?: (cell: CellRef) => string | undefined } = {}): string {
    if (this.selection.others.length > 0) throw new EditError('Select a single range to cut or copy.');
    this.#clip = clipOf(this, cut, shown);
    this.#clipIsLive = true;
    this.notify();
    return this.#clip.text;
  }

  cancelCopy(): void {
    this.#clipIsLive = false;
    this.notify();
  }

  /**
   * Pastes the system clipboard's text. If that is what `copy` gave, or if it cannot be had, the copied cells themselves
   * are pasted, with their formulas and formats.
   */
  paste(text?: string, only?: 'entries' | 'formats'): void {
    const clip = this.#clip;
    if (!clip || (text !== undefined && !isTextOf(clip, text))) {
      if (text && only !== 'formats') this.perform(pasteText(this, text));
    } else if (clip.cut && this.#clipIsLive && !only) {
      this.#clipIsLive = false;
      try {
        this.perform(pasteCut(this, clip));
      } catch (error) {
        this.#clipIsLive = true;
        throw error;
      }
    } else {
      const outlined = this.#clipIsLive && !clip.cut;
      this.perform(pasteCopy(this, clip, LAYERS[only ?? 'all']));
      this.#clipIsLive = outlined;
      this.notify();
    }
  }

  protected override notify(): void {
    this.#view = this.#currentView();
    super.notify();
  }

  #currentView(): View {
    return { sheet: this.sheet, selection: this.selection };
  }

  #showOutcome({ sheet = this.sheet, area }: Edit): void {
    if (area || sheet !== this.sheet) this.place(sheet, area && selectionOf(this.document.data.sheets[sheet], area));
  }

  #follow(event: DocumentEvent): void {
    this.#clipIsLive = false;
    if ('reset' in event) {
      this.startAfresh();
      return this.notify();
    }
    this.follow(event.changes);
    const views = this.#views.get(event.step);
    if (event.cause === 'edit') {
      if (this.#performing) this.#showOutcome(this.#performing);
      this.#views.set(event.step, { before: views?.before ?? this.#view, after: this.#currentView() });
    } else if (views) {
      const { sheet, selection } = event.cause === 'undo' ? views.before : views.after;
      this.place(sheet, selection);
    }
    this.notify();
  }
}
