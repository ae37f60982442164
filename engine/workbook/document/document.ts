import { formatAddress } from '../../language/address';
import type { CellRef, WorkbookData } from '../data';
import { applyChange, normalise, type Change } from './change';
import { changeProblem, weighChange } from './check-change';
import { EditError } from './edit-error';
import { lapsesAfter } from './lapses';
import { brokenLimit, footprintOf, type Footprint } from './limits';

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

interface RecordedStep extends Step {
  mergeKey?: unknown;
  /** These changes lead across the step, from whichever side the document is on, to this version. */
  crossing: Change[];
  version: number;
}

const MAX_UNDO_STEPS = 1000;

export function emptyWorkbook(): WorkbookData {
  return { sheets: [{ name: 'Sheet1', cells: {} }], names: {} };
}

/** A workbook with its history. It takes over the data that it is given. */
export class WorkbookDocument {
  #data: WorkbookData;
  #footprint: Footprint;
  #done: RecordedStep[] = [];
  #undone: RecordedStep[] = [];
  #listeners = new Set<(event: DocumentEvent) => void>();
  #version = 0;
  #firstVersion = 0;
  #lastVersion = 0;
  #savedVersion: number | undefined = 0;

  constructor(data: WorkbookData = emptyWorkbook()) {
    this.#data = data;
    this.#footprint = footprintOf(data);
  }

  /** Live, and for reading only. */
  get data(): WorkbookData {
    return this.#data;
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
    return this.#data.sheets[sheet]?.cells[formatAddress(row, col)] ?? '';
  }

  subscribe(listener: (event: DocumentEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Pass the version that was read along with the data, since the user may edit while a save is under way. */
  markSaved(version: number = this.#version): void {
    if (version >= this.#firstVersion) this.#savedVersion = version;
  }

  /** Starts afresh with other data and no history. */
  reset(data: WorkbookData, { modified = false }: { modified?: boolean } = {}): void {
    this.#data = data;
    this.#footprint = footprintOf(data);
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
  transact(label: string, changes: readonly Change[], { mergeKey }: TransactOptions = {}): Step | undefined {
    const { applied, inverses } = this.#applyAllOrNone(changes);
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

  undo(): boolean {
    return this.#cross(this.#done, this.#undone, 'undo');
  }

  redo(): boolean {
    return this.#cross(this.#undone, this.#done, 'redo');
  }

  #cross(from: RecordedStep[], to: RecordedStep[], cause: 'undo' | 'redo'): boolean {
    const step = from.pop();
    if (!step) return false;
    const changes = step.crossing;
    step.crossing = changes.map((change) => this.#apply(change)).reverse();
    [step.version, this.#version] = [this.#version, step.version];
    to.push(step);
    const latest = this.#done.at(-1);
    if (latest) latest.mergeKey = undefined;
    this.#emit({ changes, cause, step });
    return true;
  }

  /** `inverses` are in the order that undoes `applied`. */
  #applyAllOrNone(changes: readonly Change[]): { applied: Change[]; inverses: Change[] } {
    const before = { ...this.#footprint };
    const applied: Change[] = [];
    const inverses: Change[] = [];
    const apply = (change: Change): void => {
      const problem = changeProblem(this.#data, change);
      if (problem) throw new EditError(problem);
      const inverse = this.#apply(change);
      if (altersNothing(change, inverse)) return;
      applied.push(change);
      inverses.push(inverse);
    };
    try {
      changes.map(normalise).forEach(apply);
      lapsesAfter(this.#data, applied).forEach(apply);
      const limit = brokenLimit(grownParts(before, this.#footprint));
      if (limit) throw new EditError(`The workbook would have ${limit}.`);
    } catch (error) {
      for (const inverse of inverses.reverse()) this.#apply(inverse);
      throw error;
    }
    return { applied, inverses: inverses.reverse() };
  }

  #apply(change: Change): Change {
    const inverse = applyChange(this.#data, change);
    weighChange(this.#footprint, change, 1);
    weighChange(this.#footprint, inverse, -1);
    return inverse;
  }

  #emit(event: DocumentEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}

/** A workbook that is already past a limit may still be cut down. */
function grownParts(before: Footprint, after: Footprint): Partial<Footprint> {
  const parts = (['cells', 'values', 'bytes'] as const).filter((part) => after[part] > before[part]);
  return Object.fromEntries(parts.map((part) => [part, after[part]]));
}

function altersNothing(change: Change, inverse: Change): boolean {
  if (change.kind !== inverse.kind) return false;
  if (change.kind === 'entry' && inverse.kind === 'entry') return change.entry === inverse.entry;
  return JSON.stringify(change) === JSON.stringify(inverse);
}
