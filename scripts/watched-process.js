import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const KEPT_CHARACTERS = 20_000;
const LAST_WORDS_MS = 1000;

/**
 * Runs a program to its end, and shows its output. `failure` says how it ended, unless that was well.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptionsWithoutStdio} options
 * @returns {Promise<{ failure?: string, stdout: string, stderr: string }>}
 */
export async function watch(command, args, options) {
  const heard = { stdout: '', stderr: '' };
  try {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const name of /** @type {const} */ (['stdout', 'stderr']))
      child[name].setEncoding('utf8').on('data', (/** @type {string} */ text) => {
        process[name].write(text);
        if (heard[name].length < KEPT_CHARACTERS) heard[name] += text;
      });
    const closed = new Promise((resolve) => child.on('close', resolve));
    const [status, signal] = await once(child, 'exit');
    // A helper process that outlives it may keep the pipes open.
    await Promise.race([closed, sleep(LAST_WORDS_MS, undefined, { ref: false })]);
    for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    if (status === 0) return heard;
    return { ...heard, failure: signal ? `It was stopped by ${signal}.` : `It ended with status ${status}.` };
  } catch (error) {
    return { ...heard, failure: `It could not be run: ${String(error)}` };
  }
}
