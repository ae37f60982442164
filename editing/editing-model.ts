import { finish, type Work } from '../engine/solver/work';
import type { CellRef } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import type { DocumentEvent, Step, WorkbookDocument } from '../engine/workbook/document/document';
import { EditError } from '../engine/workbook/document/edit-error';
import type { ValueEntry } from '../engine/workbook/excerpts/value-entry';
import { cellCount, positionsIn, type Area } from './area';
import { ALL_LAYERS, checkCellCount, contentOf, copied, erased, lastWrites, type Layer } from './cells';
import { clipOf, isTextOf, withValues, type Clip } from './clip';
import { clearingFormats } from './clip-formats';
import type { Shown } from './clipboard-text';
import { isCovered, mergesOf } from './merges';
import { pasteCopy, pasteCut, pasteText } from './paste';
import { selectionOf, type Selection } from './selection';
import { SheetCursor } from './sheet-cursor';
import { clipOfTable } from './table-clip';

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
/** A table from elsewhere has no notes or locks, and leaves those that it lands on. */
const FOREIGN_LAYERS: readonly Layer[] = ['entry', 'style'];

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

  /** `pace` carries out the edits that can take long. A window does so in slices, as a `Gradual` reader of the document. */
  constructor(
    document: WorkbookDocument,
    private readonly pace: (work: Work<unknown>) => void = finish,
  ) {
    super(document);
    this.#view = this.#currentView();
    document.subscribe((event) => this.#follow(event));
  }

  get copied(): { sheet: number; area: Area; cut: boolean } | undefined {
    return this.#clipIsLive ? this.#clip : undefined;
  }

  /** Carries out an edit as one undo step. */
  perform(edit: Edit): void {
    this.document.finishReaders();
    this.#performing = edit;
    try {
      if (this.document.transact(edit.label, edit.changes, { mergeKey: edit.mergeKey })) return;
    } finally {
      this.#performing = undefined;
    }
    this.#showOutcome(edit);
    this.notify();
  }

  /** One undo step too, which may take a while to appear. Any other edit waits for it. */
  performGradually(label: string, changes: Work<readonly Change[]>): void {
    const { document } = this;
    function* performing(): Work {
      yield* document.transacting(label, yield* changes);
    }
    document.finishReaders();
    this.pace(performing());
  }

  /** False if there is nothing to undo. */
  undo(): boolean {
    return this.#cross('undo');
  }

  redo(): boolean {
    return this.#cross('redo');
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
  copy({ cut = false, shown }: { cut?: boolean; shown?: Shown } = {}): string {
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
   * are pasted, with their formulas and formats. Another spreadsheet's `html` gives the formats of its text.
   */
  paste(text?: string, only?: 'entries' | 'formats', html?: string): void {
    const clip = this.#clip;
    if (!clip || (text !== undefined && !isTextOf(clip, text))) {
      const table = html ? clipOfTable(text ?? '', html) : undefined;
      if (table) this.perform(pasteCopy(this, table, only ? LAYERS[only] : FOREIGN_LAYERS));
      else if (text && only !== 'formats') this.perform(pasteText(this, text));
    } else if (clip.cut && this.#clipIsLive && !only) {
      this.#clipIsLive = false;
      try {
        this.perform(pasteCut(this, clip));
      } catch (error) {
        this.#clipIsLive = true;
        throw error;
      }
    } else this.#pasteCopy(clip, LAYERS[only ?? 'all']);
  }

  /** Whether this text from the system clipboard is what `copy` last gave. */
  hasCopied(text: string): boolean {
    return this.#clip !== undefined && isTextOf(this.#clip, text);
  }

  /** Pastes the outlined cells with no formulas. `values` are what the engine makes of those. */
  pasteValues(values: readonly (CellRef & ValueEntry)[]): void {
    if (!this.#clip || !this.#clipIsLive) return;
    this.#pasteCopy(withValues(this.document.data, this.#clip, values), LAYERS.entries);
  }

  protected override notify(): void {
    this.#view = this.#currentView();
    super.notify();
  }

  #cross(cause: 'undo' | 'redo'): boolean {
    this.document.finishReaders();
    if (this.document[`${cause}Label`] === undefined) return false;
    this.pace(this.document.crossing(cause));
    return true;
  }

  /** The outline stays, so that it can be pasted again. */
  #pasteCopy(clip: Clip, layers: readonly Layer[]): void {
    const outlined = this.#clipIsLive && !clip.cut;
    this.perform(pasteCopy(this, clip, layers));
    this.#clipIsLive = outlined;
    this.notify();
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
