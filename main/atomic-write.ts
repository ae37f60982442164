import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { causeOf } from './file-problems';
import { whenReleased } from './held-files';
import { sweepTemporaries, temporaryFor } from './temporary-files';

/**
 * Writes a new file beside the old one, flushes it to the disk, and only then puts it in place. Links, the owner and
 * permissions stay as they were. Whenever this fails or is killed, the path holds the old content or the new, whole,
 * but for the one case of `overwrite`.
 */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new Error('It is not an ordinary file.');
  // Renaming would replace a read-only file without complaint.
  if (old && (old.mode & 0o222) === 0) throw new Error('It is read-only.');
  if (old) await access(target, constants.W_OK);

  await sweepTemporaries(dirname(target));
  const temporary = temporaryFor(target);
  try {
    const canStandIn = await withFile(temporary, 'wx', async (file) => {
      const isAlike = !old || (await resemble(file, old));
      await file.writeFile(bytes);
      await file.sync();
      return isAlike;
    });
    await (canStandIn ? move(temporary, target) : overwrite(target, bytes, temporary));
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

async function withFile<T>(path: string, flags: string, use: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await open(path, flags);
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

/** Gives a new file the old one's owner and permissions. Returns whether it can then take its place unnoticed. */
async function resemble(file: FileHandle, old: Stats): Promise<boolean> {
  // Only root may give a file away, and some network drives have no permissions to set.
  await file.chown(old.uid, old.gid).catch(() => undefined);
  await file.chmod(old.mode).catch(() => undefined);
  const { uid, gid } = await file.stat();
  return uid === old.uid && gid === old.gid && old.nlink <= 1;
}

async function move(from: string, to: string): Promise<void> {
  await whenReleased(() => rename(from, to));
  // The new name survives a power cut only once its folder is flushed. Windows and some network drives cannot do that.
  await withFile(dirname(to), 'r', (folder) => folder.sync()).catch(() => undefined);
}

/**
 * For a file with a second name, or another's file: only writing into it keeps those. That can be cut off halfway, so
 * meanwhile a whole copy of the new content lies beside it, under a name that the user can see and open.
 */
async function overwrite(target: string, bytes: Uint8Array, copy: string): Promise<void> {
  const { dir, name, ext } = parse(target);
  const rescue = join(dir, `${name.slice(0, 50)}.rescued-${randomBytes(3).toString('hex')}${ext}`);
  const file = await whenReleased(() => open(target, 'r+'));
  let isWhole = true;
  try {
    const before = await file.readFile();
    await move(copy, rescue);
    await fill(file, bytes).catch(async (error: unknown) => {
      isWhole = await fill(file, before).then(
        () => true,
        () => false,
      );
      throw isWhole ? error : new Error(`${causeOf(error)} It may be damaged. A whole copy is in ${rescue}.`);
    });
  } finally {
    await file.close();
    if (isWhole) await rm(rescue, { force: true }).catch(() => undefined);
  }
}

async function fill(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) at += (await file.write(bytes, at, bytes.length - at, at)).bytesWritten;
  await file.truncate(bytes.length);
  await file.sync();
}
