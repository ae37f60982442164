import { createStore, get, getMany, keys, promisifyRequest, setMany } from 'idb-keyval';
import { VERSION } from '../../engine/formats/leeway-writer';
import type { WorkbookData } from '../../engine/workbook/data';
import type { SavedFile } from '../../host/host';
import { replay, type Journal } from './journal';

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

/** The journal's own batches are followed by those of so many pages. Release 0.1.0 wrote no pages. */
type StoredJournal = Journal & { readonly pages?: number };
type Page = Pick<Journal, 'batches'>;

const pageKey = (id: string, page: number): string => `page ${id} ${page}`;

/** A lock that the browser lets go of when this page ends, however it ends. Nothing if another page holds it. */
export function claim(id: string): Promise<(() => void) | undefined> {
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
    const [base, journal] = leave ? [await get<Base>(`base ${id}`, store), await readJournal(id)] : [];
    if (!leave || !base || !journal) continue;
    drafts.push({
      id,
      name: base.name,
      file: base.file,
      time: journal.time,
      restore: () => replay(base.bytes, journal),
      leave,
      discard: () => removeDraft(id),
    });
  }
  return drafts.sort((a, b) => b.time - a.time);
}

async function readJournal(id: string): Promise<Journal | undefined> {
  const journal = await get<StoredJournal>(`journal ${id}`, store);
  if (!journal) return undefined;
  const pageKeys = Array.from({ length: journal.pages ?? 0 }, (_, page) => pageKey(id, page));
  const pages = await getMany<Page>(pageKeys, store);
  return { ...journal, batches: [journal, ...pages].flatMap((page) => page?.batches ?? []) };
}

/** Makes this the journal's last page. It is one transaction, so a crash cannot pair a new base with older changes. */
export function storeDraft(id: string, page: number, batches: readonly string[], base?: Base): Promise<void> {
  const journal: StoredJournal = { batches: [], pages: page + 1, time: Date.now(), version: VERSION };
  const entries: [string, StoredJournal | Page | Base][] = [
    [`journal ${id}`, journal],
    [pageKey(id, page), { batches }],
  ];
  return setMany(base ? [...entries, [`base ${id}`, base]] : entries, store);
}

export function removeDraft(id: string): Promise<void> {
  return store('readwrite', (drafts) => {
    drafts.delete(`base ${id}`);
    drafts.delete(`journal ${id}`);
    drafts.delete(IDBKeyRange.bound(`page ${id} `, `page ${id} \uffff`));
    return promisifyRequest(drafts.transaction);
  });
}
