import { createEffect, createSignal, type Accessor } from 'solid-js';
import { Gradual } from '../../editing/gradual';
import { finish } from '../../engine/solver/work';
import type { WorkbookData } from '../../engine/workbook/data';
import { emptyWorkbook, type WorkbookDocument } from '../../engine/workbook/document/document';
import type { FileRef, Host, OpenedFile, SavedFile } from '../../host/host';
import { causeOf } from '../widgets/cause';
import type { Notify } from '../widgets/notices';
import type { Question } from '../widgets/dialog';
import { DraftKeeper } from './draft-keeper';
import { abandonedDrafts, type Draft } from './drafts';
import { listenForDrops } from './drops';
import { encoding } from './encoding';

const UNTITLED = 'Untitled';
const nameFromTitle = ({ about }: WorkbookData): string | undefined =>
  about?.title
    ?.replaceAll(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .slice(0, 80)
    .replaceAll(/^[ .]+|[ .]+$/g, '');
/** Topics of messages. Each attempt takes down what was said of the last. */
const [OPENING, SAVING] = ['opening', 'saving'];

export interface Prompts {
  ask<T>(question: Question<T>): Promise<T | undefined>;
  notify: Notify;
  /** Takes down the message on a topic. */
  dismiss(topic: string): void;
  /** Commits a cell that is being edited. False if that is refused. */
  commitEdit(): boolean;
  /** Reads any kind of workbook. Nothing if the user cancels. */
  read(opened: OpenedFile): Promise<WorkbookData | undefined>;
}

/** The document's life as a file. Each action reports its own failure, and resolves to whether it was done. */
export interface FileSession {
  /** With no ending. */
  readonly name: Accessor<string>;
  readonly title: Accessor<string>;
  readonly recent: Accessor<readonly FileRef[]>;
  /** In a new window, where each workbook gets one. */
  create(): Promise<boolean>;
  open(): Promise<boolean>;
  openRecent(id: string): Promise<boolean>;
  /** For a workbook with no file behind it, such as an example. */
  openUntitled(name: string, data: WorkbookData): Promise<boolean>;
  save(): Promise<boolean>;
  saveAs(): Promise<boolean>;
  /** Writes something made from the workbook, under its name with this ending. */
  exportAs(ending: string, bytes: Uint8Array): Promise<boolean>;
}

const encode = (data: WorkbookData): Uint8Array => finish(encoding(data));
const isOwnFormat = (name: string): boolean => /\.leeway$/i.test(name);
const withoutEnding = (name: string): string => name.replace(/\.[a-z]{3,6}$/i, '');

export function createFileSession(host: Host, document: WorkbookDocument, prompts: Prompts): FileSession {
  const [current, setCurrent] = createSignal<SavedFile>({ name: UNTITLED });
  const [isModified, setModified] = createSignal(false);
  const [recent, setRecent] = createSignal<readonly FileRef[]>([]);
  const name = (): string => withoutEnding(current().name);
  const proposedName = (): string => (current().name === UNTITLED && nameFromTitle(document.data)) || name();
  const title = (): string => `${isModified() ? '● ' : ''}${current().name}`;
  let hasWarned = false;
  const keeper = new DraftKeeper(document, { name: UNTITLED, bytes: encode(document.data) }, () => {
    if (!hasWarned)
      prompts.notify('Unsaved work cannot be kept for recovery: storage is full or switched off. Save often.', 'error');
    hasWarned = true;
  });
  let queue = Promise.resolve(true);

  const reportAs =
    (what: string) =>
    (error: unknown): false => {
      prompts.notify(`${what} ${causeOf(error)}`, 'error');
      return false;
    };

  /** One action at a time, so that a second Ctrl+S does not take the first one's file for someone else's. */
  function guarded(what: string, action: () => Promise<boolean>): Promise<boolean> {
    return (queue = queue.then(action).catch(reportAs(what)));
  }

  function adopt(file: SavedFile, bytes: Uint8Array, mark?: number): Promise<boolean> {
    setCurrent({ name: file.name, file: file.file });
    setModified(document.isModified);
    void host.recentFiles().then(setRecent);
    return keeper.rebase({ ...current(), bytes }, mark);
  }

  function replaceWith(data: WorkbookData, file: SavedFile, modified: boolean, bytes = encode(data)): Promise<boolean> {
    document.reset(data, { modified });
    return adopt(file, bytes);
  }

  async function writeTo(choose: (bytes: Uint8Array) => Promise<SavedFile | undefined>): Promise<boolean> {
    document.finishReaders();
    const [version, mark] = [document.version, keeper.mark];
    const bytes = await new Gradual(encoding(document.data), document).result;
    const saved = await choose(bytes).catch((error: unknown) => {
      prompts.notify(`${current().name} was not saved. ${causeOf(error)} Your edits are still here.`, 'error', SAVING);
      return undefined;
    });
    if (!saved) return false;
    prompts.dismiss(SAVING);
    document.markSaved(version);
    await adopt(saved, bytes, mark);
    return true;
  }

  const elsewhere = (bytes: Uint8Array): Promise<SavedFile | undefined> =>
    host.saveAs(`${proposedName()}.leeway`, bytes);

  async function inPlace(bytes: Uint8Array, force = false): Promise<SavedFile | undefined> {
    const { file } = current();
    if (!file) return elsewhere(bytes);
    const outcome = await host.save(file, bytes, force);
    if (outcome !== 'changed') return { name: outcome.name, file: outcome };
    const choice = await prompts.ask({
      title: 'The file has changed',
      message: `${file.name} has been changed by someone else since you opened or saved it. Overwriting it would lose their changes.`,
      choices: [
        { label: 'Save as…', value: 'elsewhere' },
        { label: 'Overwrite', value: 'overwrite', danger: true },
      ],
    });
    if (choice === undefined) return undefined;
    return choice === 'overwrite' ? inPlace(bytes, true) : elsewhere(bytes);
  }

  async function mayLeave(): Promise<boolean> {
    if (!prompts.commitEdit()) return false;
    if (!document.isModified) return true;
    const choice = await prompts.ask({
      title: 'Save your changes?',
      message: `${current().name} has changes that are not saved.`,
      choices: [
        { label: 'Save', value: 'save' },
        { label: 'Don’t save', value: 'discard', danger: true },
      ],
    });
    return choice === 'discard' || (choice === 'save' && (await writeTo(inPlace)) && mayLeave());
  }

  /** Whether this window can take a workbook without putting another out. */
  function hasRoomFor(wanted?: FileRef): boolean {
    const { file } = current();
    return file ? file.id === wanted?.id : !document.isModified;
  }

  /** Where each workbook gets a window, sends a file to its own. False if that is this one. */
  async function sendAway({ file }: OpenedFile): Promise<boolean> {
    if (!file || !host.raiseWindowOf) return false;
    if (await host.raiseWindowOf(file.id)) return true;
    if (hasRoomFor(file)) return false;
    host.openWindow({ open: file.id });
    return true;
  }

  /** The file is read before anything is asked, so a damaged one leaves the workbook alone. An import is never saved over. */
  async function take(opened: OpenedFile): Promise<boolean> {
    if (await sendAway(opened)) return true;
    const data = await prompts.read(opened);
    const [before, wasModified] = [current(), document.isModified];
    if (!data || !(await mayLeave())) return false;
    const { file } = current();
    // Saving first has just rewritten the very file that was read.
    if (wasModified && file && file.id === opened.file?.id && current() !== before) return true;
    if (isOwnFormat(opened.name)) await replaceWith(data, opened, false, opened.bytes);
    else await replaceWith(data, { name: `${withoutEnding(opened.name)}.leeway` }, true);
    return true;
  }

  function openFrom(source: () => Promise<OpenedFile | undefined>, knownName = 'The file'): Promise<boolean> {
    return guarded('', async () => {
      let opened: OpenedFile | undefined;
      try {
        opened = await source();
        if (opened) prompts.dismiss(OPENING);
        return opened !== undefined && (await take(opened));
      } catch (error) {
        prompts.notify(`${opened?.name ?? knownName} was not opened. ${causeOf(error)}`, 'error', OPENING);
        return false;
      }
    });
  }

  function openUntitled(untitled: string, data: WorkbookData): Promise<boolean> {
    return guarded('', async () => (await mayLeave()) && replaceWith(data, { name: untitled }, false).then(() => true));
  }

  async function create(): Promise<boolean> {
    if (!host.raiseWindowOf) return openUntitled(UNTITLED, emptyWorkbook());
    host.openWindow({});
    return true;
  }

  async function recover(draft: Draft): Promise<void> {
    if (!prompts.commitEdit() || document.isModified || !hasRoomFor(draft.file)) {
      draft.leave();
      host.openWindow({ recover: draft.id });
    }
    // The old draft goes only once the new one is stored.
    else if (await replaceWith(draft.restore(), draft, true)) await draft.discard();
  }

  async function offer(draft: Draft): Promise<void> {
    const choice = await prompts.ask({
      title: 'Recover unsaved work?',
      message: `${draft.name} had unsaved changes when Leeway last closed (${new Date(draft.time).toLocaleString()}).`,
      choices: [
        { label: 'Recover', value: 'recover' },
        { label: 'Discard', value: 'discard', danger: true },
      ],
      cancel: 'Later',
    });
    if (choice === 'recover') await recover(draft);
    else if (choice === 'discard') await draft.discard();
  }

  document.subscribe(() => setModified(document.isModified));
  createEffect(() =>
    host.showState({ title: `${title()} – Leeway`, isModified: isModified(), fileId: current().file?.id }),
  );
  host.guardClose({
    ask: () => guarded('', async () => (await mayLeave()) && keeper.flush(false).then(() => true)),
    isSafe() {
      const isCommitted = prompts.commitEdit();
      void keeper.flush();
      return isCommitted && !document.isModified;
    },
  });
  const { open: wantedFile, recover: wantedDraft } = host.errand;
  if (wantedFile) void openFrom(() => host.openRecent(wantedFile));
  host.onOpenRequest?.((read) => void openFrom(read));
  void guarded('', async () => {
    for (const draft of await abandonedDrafts(wantedDraft).catch(() => []))
      await (wantedDraft ? recover(draft) : offer(draft)).catch(reportAs(`${draft.name} could not be recovered.`));
    return true;
  });
  listenForDrops((item) => {
    const dropped = host.openDropped(item);
    void openFrom(() => dropped);
  });
  void host.recentFiles().then(setRecent);

  return {
    name,
    title,
    recent,
    create,
    open: () => openFrom(() => host.pickFile()),
    openRecent: (id) => openFrom(() => host.openRecent(id), recent().find((file) => file.id === id)?.name),
    openUntitled,
    save: () => guarded('', () => writeTo(inPlace)),
    saveAs: () => guarded('', () => writeTo(elsewhere)),
    exportAs: (ending, bytes) =>
      guarded(
        'The file was not written.',
        async () => (await host.saveAs(proposedName() + ending, bytes)) !== undefined,
      ),
  };
}
