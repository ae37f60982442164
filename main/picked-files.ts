import { createHash } from 'node:crypto';
import { basename, dirname, extname, resolve } from 'node:path';
import { OPENABLE_EXTENSIONS, type FileRef, type OpenedFile, type StampedFile } from '../host/host';
import { writeAtomically } from './atomic-write';
import { codeOf } from './file-problems';
import { whenReleased } from './held-files';
import { readLimited } from './read-limited';

const MOST_RECENT = 10;

const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');
const refOf = (path: string): FileRef => ({ id: hashOf(path), name: basename(path) });
const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();

export const isWorkbookPath = (path: string): boolean => OPENABLE_EXTENSIONS.includes(extensionOf(path));

/** The only files that the page can reach: those the user has picked, now or lately. It knows them by id alone. */
export class PickedFiles {
  private readonly paths: Map<string, string>;
  private lastUsed?: string;

  /** `recent` lists paths, the latest first. */
  constructor(
    private recent: readonly string[] = [],
    private readonly onUse?: (recent: readonly string[]) => Promise<void>,
  ) {
    this.paths = new Map(recent.map((path) => [refOf(path).id, path]));
    this.lastUsed = recent.at(0);
  }

  /** The folder of this file, or else of the one that was last read or written. */
  folderOf(id = ''): string | undefined {
    const path = this.paths.get(id) ?? this.lastUsed;
    return path && dirname(path);
  }

  recentFiles(): FileRef[] {
    return this.recent.map(refOf);
  }

  /** For a path that has come from the user. */
  admit(picked: string): FileRef {
    if (!isWorkbookPath(picked))
      throw new Error(`Leeway opens only these kinds of file: ${OPENABLE_EXTENSIONS.join(', ')}.`);
    const path = resolve(picked);
    this.paths.set(refOf(path).id, path);
    return refOf(path);
  }

  async open(id: string): Promise<OpenedFile> {
    const path = this.pathOf(id);
    const bytes = await readLimited(path);
    await this.use(path);
    return { name: basename(path), bytes, file: { ...refOf(path), stamp: hashOf(bytes) } };
  }

  async save({ id, stamp }: StampedFile, bytes: Uint8Array, force: boolean): Promise<StampedFile | 'changed'> {
    const path = this.pathOf(id);
    if (extensionOf(path) !== 'leeway') throw new Error('An imported file is never written over.');
    const present = await whenReleased(() => readLimited(path)).catch((error: unknown) =>
      codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error as Error),
    );
    return !force && present && hashOf(present) !== stamp ? 'changed' : this.write(path, bytes);
  }

  /** For a path that the user has just chosen. Nothing for an export, which is not the workbook's own file. */
  async saveAs(path: string, bytes: Uint8Array): Promise<StampedFile | undefined> {
    if (extensionOf(path) === 'leeway') return this.write(this.pathOf(this.admit(path).id), bytes);
    if (this.paths.has(refOf(resolve(path)).id))
      throw new Error('An imported file is never written over. Choose another name.');
    await writeAtomically(path, bytes);
    this.lastUsed = path;
    return undefined;
  }

  private async write(path: string, bytes: Uint8Array): Promise<StampedFile> {
    await writeAtomically(path, bytes);
    await this.use(path);
    return { ...refOf(path), stamp: hashOf(bytes) };
  }

  private pathOf(id: string): string {
    const path = this.paths.get(id);
    if (path === undefined) throw new Error('That file has not been picked. Use Open or Save As.');
    return path;
  }

  private async use(path: string): Promise<void> {
    this.recent = [path, ...this.recent.filter((other) => other !== path)].slice(0, MOST_RECENT);
    this.lastUsed = path;
    await this.onUse?.(this.recent);
  }
}
