import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './file-problems';

/** Windows reports a file that a virus scanner or a sync client has open by any of these. */
const HELD = ['EBUSY', 'EPERM', 'EACCES'];
const WAITS_MS = [20, 50, 100, 200, 400, 800, 1600];

/** Tries again, for about three seconds, while another program holds the file. */
export async function whenReleased<T>(action: () => Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await action();
    } catch (error) {
      if (!HELD.includes(codeOf(error))) throw error;
      if (tries === WAITS_MS.length)
        throw new Error('Another program has it open, or you have no permission for it.', { cause: error });
      await sleep(WAITS_MS[tries]);
    }
  }
}
