import { createStore, get, set } from 'idb-keyval';
import { MAX_FILE_BYTES } from '../../engine/workbook/document/limits';
import { addressFor } from '../../host/errand';
import { OPENABLE_EXTENSIONS, type FileRef, type Host, type OpenedFile, type StampedFile } from '../../host/host';
import { chooseFile } from '../widgets/choose-file';
import { makeInstallable } from './installable';
import { isServed, openServed, saveServed } from './served-files';
import { takeErrand } from './take-errand';

const MOST_RECENT = 10;

/** The File System Access and File Handling APIs, which only some browsers have. */
type Handle = FileSystemFileHandle & { requestPermission?(options: { mode: 'read' | 'readwrite' }): Promise<string> };
interface PickerOptions {
  suggestedName?: string;
  types: { accept: Record<string, string[]> }[];
}
interface Pickers {
  showOpenFilePicker?(options: PickerOptions): Promise<Handle[]>;
  showSaveFilePicker?(options: PickerOptions): Promise<Handle>;
  launchQueue?: { setConsumer(consumer: (launch: { files: Handle[] }) => void): void };
}

interface Known extends FileRef {
  readonly handle: Handle;
}

const stampOf = (file: File): string => `${file.lastModified} ${file.size}`;
const endingsOf = (extensions: readonly string[]): string[] => extensions.map((each) => `.${each}`);
const typesOf = (extensions: readonly string[]): PickerOptions['types'] => [
  { accept: { 'application/x-leeway': endingsOf(extensions) } },
];
const isNamed = (error: unknown, name: string): boolean => error instanceof DOMException && error.name === name;

async function unlessCancelled<T>(picking: Promise<T>): Promise<T | undefined> {
  try {
    return await picking;
  } catch (error) {
    if (isNamed(error, 'AbortError')) return undefined;
    throw error;
  }
}

async function read(file: File): Promise<OpenedFile> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is larger than the limit of 200 MB.`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** The browser writes to a copy, and puts it in the file's place only when it is complete. */
async function write(handle: Handle, bytes: Uint8Array): Promise<string> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await handle.createWritable();
    await stream.write(bytes.slice());
    await stream.close();
  } catch (error) {
    await stream?.abort().catch(() => undefined);
    if (isNamed(error, 'QuotaExceededError')) throw new Error('The disk is full.', { cause: error });
    if (isNamed(error, 'NoModificationAllowedError') || isNamed(error, 'NotAllowedError'))
      throw new Error('It is read-only.', { cause: error });
    throw error;
  }
  return stampOf(await handle.getFile());
}

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves in place where the browser allows it, and otherwise by download. */
export function createBrowserHost(): Host {
  const pickers: Pickers & Window = window;
  const store = createStore('leeway-files', 'files');
  const inUse = new Map<string, Handle>();
  // A private window may have no storage. That loses only the list of recent files.
  const recent = async (): Promise<Known[]> => (await get<Known[]>('recent', store).catch(() => undefined)) ?? [];

  async function remember(handle: Handle): Promise<FileRef> {
    const known = await recent();
    const same = await Promise.all(known.map((each) => each.handle.isSameEntry(handle)));
    const entry = { id: known[same.indexOf(true)]?.id ?? crypto.randomUUID(), name: handle.name, handle };
    inUse.set(entry.id, handle);
    await set('recent', [entry, ...known.filter((_, i) => !same[i])].slice(0, MOST_RECENT), store).catch(
      () => undefined,
    );
    return { id: entry.id, name: entry.name };
  }

  async function handleOf(id: string, mode: 'read' | 'readwrite'): Promise<Handle> {
    const handle = inUse.get(id) ?? (await recent()).find((each) => each.id === id)?.handle;
    if (!handle || (await handle.requestPermission?.({ mode })) === 'denied')
      throw new Error('The browser does not allow access to that file.');
    return handle;
  }

  async function open(handle: Handle): Promise<OpenedFile> {
    const file = await handle.getFile();
    return { ...(await read(file)), file: { ...(await remember(handle)), stamp: stampOf(file) } };
  }

  return {
    errand: takeErrand(),
    started: makeInstallable,
    openWindow: (errand) => void window.open(addressFor(location.href, errand), '_blank', 'noopener'),
    async pickFile() {
      if (!pickers.showOpenFilePicker)
        return chooseFile(endingsOf(OPENABLE_EXTENSIONS)).then((file) => file && read(file));
      const handles = await unlessCancelled(pickers.showOpenFilePicker({ types: typesOf(OPENABLE_EXTENSIONS) }));
      return handles && open(handles[0]);
    },
    async openDropped(item: DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> }) {
      const file = item.getAsFile();
      const handle = await item.getAsFileSystemHandle?.().catch(() => undefined);
      if (handle instanceof FileSystemFileHandle) return open(handle);
      return file ? read(file) : undefined;
    },
    openRecent: async (id) => (isServed(id) ? openServed(id) : open(await handleOf(id, 'read'))),
    recentFiles: async () => (await recent()).map(({ id, name }) => ({ id, name })),
    async save(file, bytes, force): Promise<StampedFile | 'changed'> {
      if (isServed(file.id)) return saveServed(file, bytes, force);
      const handle = await handleOf(file.id, 'readwrite');
      const current = await handle.getFile().catch(() => undefined);
      if (!force && current && stampOf(current) !== file.stamp) return 'changed';
      return { ...file, stamp: await write(handle, bytes) };
    },
    async saveAs(suggestedName, bytes) {
      // After a long export the click has expired, and the browser would refuse to show its dialog.
      if (!pickers.showSaveFilePicker || !navigator.userActivation.isActive) {
        download(suggestedName, bytes);
        return { name: suggestedName };
      }
      const extension = suggestedName.slice(suggestedName.lastIndexOf('.') + 1);
      const handle = await unlessCancelled(pickers.showSaveFilePicker({ suggestedName, types: typesOf([extension]) }));
      if (!handle) return undefined;
      const stamp = await write(handle, bytes);
      return { name: handle.name, file: extension === 'leeway' ? { ...(await remember(handle)), stamp } : undefined };
    },
    // Some browsers return from `print` at once, and lay the page out later.
    print: () =>
      new Promise((resolve) => {
        addEventListener('afterprint', () => resolve(), { once: true });
        window.print();
      }),
    showState: ({ title }) => void (document.title = title),
    onOpenRequest: (listener) =>
      pickers.launchQueue?.setConsumer(({ files }) => files.forEach((handle) => listener(() => open(handle)))),
    guardClose(guard) {
      addEventListener('beforeunload', (event) => {
        if (!guard.isSafe()) event.preventDefault();
      });
    },
  };
}
