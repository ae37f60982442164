import { createStore, delMany, get, keys, set, setMany } from 'idb-keyval';
import { VERSION } from '../../engine/formats/leeway-writer';
import type { WorkbookData } from '../../engine/workbook/data';
import type { WorkbookDocument } from '../../engine/workbook/document/document';
import type { SavedFile } from '../../host/host';
import { replay, type Journal } from './journal';

const DELAY_MS = 250;
const store = createStore('leeway-drafts', 'drafts');

/** The workbook as it was last opened or saved. */
export interface Base extends SavedFile {
  readonly bytes: Uint8Array;
}

export interface Draft extends SavedFile {
  readonly id: string;
  readonly time: number;
  restore(): WorkbookData;
  discard(): Promise<void>;
  /** Lets another window offer it. */
  leave(): void;
}

const keysOf = (id: string): [string, string] => [`base ${id}`, `journal ${id}`];

/** A lock that the browser lets go of when this page ends, however it ends. Nothing if another page holds it. */
function claim(id: string): Promise<(() => void) | undefined> {
  return new Promise((resolve) => {
    void navigator.locks.request(`draft ${id}`, { ifAvailable: true }, (lock) =>
      lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
    );
  });
}

/** Unsaved work that windows no longer open have left behind, newest first. No other window offers it meanwhile. */
export async function abandonedDrafts(onlyId?: string): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const key of (await keys<string>(store)).filter((each) => each.startsWith('journal '))) {
    const id = key.slice('journal '.length);
    if (onlyId !== undefined && id !== onlyId) continue;
    const leave = await claim(id);
    const [base, journal] = leave ? [await get<Base>(keysOf(id)[0], store), await get<Journal>(key, store)] : [];
    if (!leave || !base || !journal) continue;
    drafts.push({
      id,
      name: base.name,
      file: base.file,
      time: journal.time,
      restore: () => replay(base.bytes, journal),
      leave,
      discard: () => delMany(keysOf(id), store),
    });
  }
  return drafts.sort((a, b) => b.time - a.time);
}

/**
 * Keeps this window's unsaved work in the browser's storage: the base, and a journal of the changes since. So an edit
 * costs a small write however large the workbook is.
 */
export class DraftKeeper {
  private readonly id = crypto.randomUUID();
  private batches: string[] = [];
  private storedBase?: Base;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<unknown>;

  constructor(
    private readonly document: WorkbookDocument,
    private base: Base,
    private readonly onFailure: () => void,
  ) {
    this.writing = claim(this.id);
    document.subscribe((event) => {
      if ('changes' in event) this.batches.push(JSON.stringify(event.changes));
      this.timer ??= setTimeout(() => void this.flush(), DELAY_MS);
    });
  }

  /** The point in the journal that the document has reached. */
  get mark(): number {
    return this.batches.length;
  }

  /** `base` holds the document as it was at `mark`. */
  rebase(base: Base, mark = this.mark): Promise<boolean> {
    this.base = base;
    this.batches = this.batches.slice(mark);
    return this.flush();
  }

  /** Resolves to whether the work is safe. */
  flush(isWanted = this.document.isModified): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const base = this.base;
    const journal = { batches: [...this.batches], time: Date.now(), version: VERSION };
    const written = this.writing
      .then(() => (isWanted ? this.write(base, journal) : this.remove()))
      .then(
        () => true,
        () => {
          if (isWanted) this.onFailure();
          return false;
        },
      );
    return (this.writing = written);
  }

  private async write(base: Base, journal: Journal): Promise<void> {
    const [baseKey, journalKey] = keysOf(this.id);
    // A new base and its journal go in one transaction, so that a crash cannot pair one with the other's elder.
    await (this.storedBase === base
      ? set(journalKey, journal, store)
      : setMany(
          [
            [baseKey, base],
            [journalKey, journal],
          ],
          store,
        ));
    this.storedBase = base;
  }

  private async remove(): Promise<void> {
    if (this.storedBase) await delMany(keysOf(this.id), store);
    this.storedBase = undefined;
  }
}
