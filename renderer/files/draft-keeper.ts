import { Gradual } from '../../editing/gradual';
import { chunksOf, finish, type Work } from '../../engine/solver/work';
import type { Change } from '../../engine/workbook/document/change';
import type { WorkbookDocument } from '../../engine/workbook/document/document';
import { claim, removeDraft, storeDraft, type Base } from './drafts';

const DELAY_MS = 250;

/**
 * Keeps this window's unsaved work in the browser's storage: the base, and a journal of the changes since. Each write
 * adds a page to the journal, so an edit costs little however large the workbook is, and whatever came before.
 */
export class DraftKeeper {
  private readonly id = crypto.randomUUID();
  /** The changes since the base, as JSON, and those that are still to be turned into it. */
  private batches: string[] = [];
  private waiting: (readonly Change[])[] = [];
  private stored?: { base: Base; batches: number; pages: number };
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<unknown>;

  constructor(
    private readonly document: WorkbookDocument,
    private base: Base,
    private readonly onFailure: () => void,
  ) {
    this.writing = claim(this.id);
    document.subscribe((event) => {
      if ('changes' in event) this.waiting.push(...chunksOf(event.changes));
      this.timer ??= setTimeout(() => void new Gradual(this.serialise()).result.then(() => this.flush()), DELAY_MS);
    });
  }

  /** The point in the journal that the document has reached. */
  get mark(): number {
    return this.batches.length + this.waiting.length;
  }

  /** `base` holds the document as it was at `mark`. */
  rebase(base: Base, mark = this.mark): Promise<boolean> {
    this.base = base;
    this.waiting.splice(0, mark - this.batches.length);
    this.batches = this.batches.slice(mark);
    return this.flush();
  }

  /** Resolves to whether the work is safe. */
  flush(isWanted = this.document.isModified): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (isWanted) finish(this.serialise());
    const [base, batches] = [this.base, [...this.batches]];
    const written = this.writing
      .then(() => (isWanted ? this.write(base, batches) : this.remove()))
      .then(
        () => true,
        () => {
          if (isWanted) this.onFailure();
          return false;
        },
      );
    return (this.writing = written);
  }

  private *serialise(): Work {
    for (let changes = this.waiting.shift(); changes; changes = this.waiting.shift()) {
      this.batches.push(JSON.stringify(changes));
      yield;
    }
  }

  private async write(base: Base, batches: readonly string[]): Promise<void> {
    const known = this.stored?.base === base ? this.stored : undefined;
    const page = known?.pages ?? 0;
    await storeDraft(this.id, page, batches.slice(known?.batches), known ? undefined : base);
    this.stored = { base, batches: batches.length, pages: page + 1 };
  }

  private async remove(): Promise<void> {
    if (this.stored) await removeDraft(this.id);
    this.stored = undefined;
  }
}
