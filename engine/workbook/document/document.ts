import { formatAddress } from '../../language/address';
import { finish, type Work } from '../../solver/work';
import type { CellRef, WorkbookData } from '../data';
import type { Change } from './change';
import { Content, type Applied } from './content';

/** One undo step. Its identity lasts through undo and redo, so a view can key its own state on it. */
export interface Step {
  readonly label: string;
}

/** `changes` are those just applied, in order, whatever the cause. */
export type DocumentEvent =
  { changes: readonly Change[]; cause: 'edit' | 'undo' | 'redo'; step: Step } | { reset: true };

export interface TransactOptions {
  /** Consecutive transactions with one key, such as the moves of one slider drag, are a single undo step. */
  mergeKey?: unknown;
}

/** Work that reads the document over several turns. */
interface Reader {
  finish(): void;
}

interface RecordedStep extends Step {
  mergeKey?: unknown;
  /** These changes lead across the step, from whichever side the document is on, to this version. */
  crossing: Change[];
  version: number;
}

const MAX_UNDO_STEPS = 1000;
/** Up to this many changes are applied in one go, which is quicker than copying a large workbook. */
const FEW_CHANGES = 2000;

export function emptyWorkbook(): WorkbookData {
  return { sheets: [{ name: 'Sheet1', cells: {} }], names: {} };
}

/** A workbook with its history. It takes over the data that it is given. */
export class WorkbookDocument {
  #content: Content;
  #done: RecordedStep[] = [];
  #undone: RecordedStep[] = [];
  #listeners = new Set<(event: DocumentEvent) => void>();
  #readers = new Set<Reader>();
  #version = 0;
  #firstVersion = 0;
  #lastVersion = 0;
  #savedVersion: number | undefined = 0;

  constructor(data: WorkbookData = emptyWorkbook()) {
    this.#content = new Content(data);
  }

  /** Live, and for reading only. */
  get data(): WorkbookData {
    return this.#content.data;
  }

  /** Identifies the present content: undo and redo return to earlier versions. */
  get version(): number {
    return this.#version;
  }

  get isModified(): boolean {
    return this.#version !== this.#savedVersion;
  }

  /** Undefined when there is nothing to undo. */
  get undoLabel(): string | undefined {
    return this.#done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label;
  }

  entry({ sheet, row, col }: CellRef): string {
    return this.data.sheets[sheet]?.cells[formatAddress(row, col)] ?? '';
  }

  subscribe(listener: (event: DocumentEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** The reader is made to finish before anything changes. Returns a way to withdraw it. */
  addReader(reader: Reader): () => void {
    this.#readers.add(reader);
    return () => this.#readers.delete(reader);
  }

  finishReaders(): void {
    for (const reader of this.#readers) reader.finish();
  }

  /** Pass the version that was read along with the data, since the user may edit while a save is under way. */
  markSaved(version: number = this.#version): void {
    if (version >= this.#firstVersion) this.#savedVersion = version;
  }

  /** Starts afresh with other data and no history. */
  reset(data: WorkbookData, { modified = false }: { modified?: boolean } = {}): void {
    this.finishReaders();
    this.#content = new Content(data);
    this.#done = [];
    this.#undone = [];
    this.#version = this.#firstVersion = ++this.#lastVersion;
    this.#savedVersion = modified ? undefined : this.#version;
    this.#emit({ reset: true });
  }

  /**
   * Applies all the changes as one undo step, or throws `EditError` and applies none.
   * Changes that alter nothing are dropped; if that is all of them there is no step.
   */
  transact(label: string, changes: readonly Change[], options: TransactOptions = {}): Step | undefined {
    this.finishReaders();
    return this.#record(label, finish(this.#content.applyAllOrNone(changes)), options);
  }

  undo(): boolean {
    return finish(this.crossing('undo'));
  }

  redo(): boolean {
    return finish(this.crossing('redo'));
  }

  /** `transact` as work, which shows nothing until its last step. Whoever pauses it must list it as a reader. */
  *transacting(label: string, changes: readonly Change[], options: TransactOptions = {}): Work<Step | undefined> {
    this.finishReaders();
    const outcome = yield* this.#atOnce(changes.length, (content) => content.applyAllOrNone(changes));
    return this.#record(label, outcome, options);
  }

  /** Undo and redo as such work. */
  *crossing(cause: 'undo' | 'redo'): Work<boolean> {
    this.finishReaders();
    const [from, to] = cause === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.at(-1);
    if (!step) return false;
    const changes = step.crossing;
    step.crossing = (yield* this.#atOnce(changes.length, (content) => content.replay(changes))).inverses;
    [step.version, this.#version] = [this.#version, step.version];
    from.pop();
    to.push(step);
    const latest = this.#done.at(-1);
    if (latest) latest.mergeKey = undefined;
    this.#emit({ changes, cause, step });
    return true;
  }

  /** However long the work takes, the data changes within one step. */
  *#atOnce(count: number, work: (content: Content) => Work<Applied>): Work<Applied> {
    if (count <= FEW_CHANGES) return finish(work(this.#content));
    const finishReaders = (): void => this.finishReaders();
    return yield* this.#content.aside(function* (copy) {
      const outcome = yield* work(copy);
      // The last step is to be short. Others may have begun to read meanwhile.
      yield;
      finishReaders();
      return outcome;
    });
  }

  #record(label: string, { applied, inverses }: Applied, { mergeKey }: TransactOptions): Step | undefined {
    if (applied.length === 0) return undefined;
    let step = this.#done.at(-1);
    if (step && mergeKey !== undefined && step.mergeKey === mergeKey) {
      step.crossing = inverses.concat(step.crossing);
    } else {
      step = { label, mergeKey, crossing: inverses, version: this.#version };
      if (this.#done.push(step) > MAX_UNDO_STEPS) this.#done.shift();
    }
    this.#undone = [];
    this.#version = ++this.#lastVersion;
    this.#emit({ changes: applied, cause: 'edit', step });
    return step;
  }

  #emit(event: DocumentEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
