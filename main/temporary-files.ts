import { createHash, randomBytes } from 'node:crypto';
import { readdir, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './file-problems';

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const TEMPORARY = /^\..*\.leeway-(?<machine>[0-9a-f]{8})-(?<pid>\d+)-[0-9a-f]{8}\.tmp$/;
const LONGEST_SAVE_MS = 60 * 60 * 1000;

/** A hidden name beside the target. It says which process made it, since a folder may be shared. */
export function temporaryFor(target: string): string {
  const maker = `${MACHINE}-${process.pid}-${randomBytes(4).toString('hex')}`;
  return join(dirname(target), `.${basename(target).slice(0, 50)}.leeway-${maker}.tmp`);
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Removes what killed saves have left in a folder, as far as it can. */
export async function sweepTemporaries(folder: string): Promise<void> {
  const sweep = async (name: string): Promise<void> => {
    const maker = TEMPORARY.exec(name)?.groups;
    if (!maker) return;
    const path = join(folder, name);
    const isOrphan = maker.machine === MACHINE && hasEnded(Number(maker.pid));
    if (isOrphan || Date.now() - (await stat(path)).mtimeMs > LONGEST_SAVE_MS) await rm(path);
  };
  await Promise.allSettled((await readdir(folder).catch(() => [])).map(sweep));
}
