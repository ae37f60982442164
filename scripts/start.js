// Opens the desktop app, or else says why not and opens the browser:  npm start -- [FILE]... [flags]
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { obtainElectron } from './electron-binary.js';
import { ROOT, run } from './project.js';
import { watch } from './watched-process.js';

/** What main/desktop/desktop.ts prints once a window works. */
const STARTED = 'Leeway is running.';

/** The flags of `leeway web`. Any other is Electron's. */
const WEB_FLAGS = /** @type {const} */ ({ port: { type: 'string' }, 'no-open': { type: 'boolean' } });

const args = process.argv.slice(2);
const { positionals, tokens } = parseArgs({ args, options: WEB_FLAGS, strict: false, tokens: true });
// npm runs scripts in the project's folder, and not in the user's.
const files = positionals.map((file) => resolve(process.env.INIT_CWD ?? '.', file));

/** @param {boolean} isForWeb */
function flags(isForWeb) {
  return tokens.flatMap((token) =>
    token.kind === 'option' && token.name in WEB_FLAGS === isForWeb
      ? [token.value === undefined ? token.rawName : `${token.rawName}=${token.value}`]
      : [],
  );
}

/** @param {string} binary */
function sandboxAdvice(binary) {
  const helper = join(dirname(binary), 'chrome-sandbox');
  return `This system, like Ubuntu 24.04, allows Electron's sandbox only through a helper that root owns. To set that up:
  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`;
}

/**
 * Resolves when the app has ended, to the reason if it never had a window.
 * @param {string} binary
 * @returns {Promise<string | undefined>}
 */
async function runDesktop(binary) {
  // An editor's terminal may have set this, and Electron would then be plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { failure, stdout, stderr } = await watch(binary, [ROOT, ...flags(false), ...files], { env });
  if (!failure) return undefined;
  if (stdout.includes(STARTED)) {
    console.error(`Leeway has stopped. ${failure} Unsaved work is offered back at the next start.`);
    process.exitCode = 1;
    return undefined;
  }
  const advice = /SUID sandbox|No usable sandbox/.test(stderr) ? `\n${sandboxAdvice(binary)}` : '';
  return `Electron did not open a window. ${failure}${advice}`;
}

const electron = await obtainElectron(ROOT, process.env);
const problem = 'binary' in electron ? await runDesktop(electron.binary) : electron.problem;
if (problem) {
  console.log(`${problem}\nSo Leeway opens in your browser.`);
  run(process.execPath, ['out/cli/leeway.js', 'web', ...flags(true), ...files]);
}
