// Runs a built command line on some examples, and keeps its bytecode:  node scripts/warm-up.js out/cli
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './project.js';

/** @type {typeof import('../main/cli/code-cache')} */
const { loadCommands, saveCodeCache } = await import(pathToFileURL(join(process.argv[2], 'code-cache.js')).href);
/** They are quick, and between them use units, sweeps, searches and unknowns. */
const EXAMPLES = ['shaft', 'regulator', 'bracket', 'linkage', 'thermal'];
const fileOf = (/** @type {string} */ name) => join(ROOT, 'assets', 'examples', `${name}.leeway`);
const calls = [...EXAMPLES.map((name) => ['solve', fileOf(name)]), ['stats', fileOf('shaft'), '--samples', '100']];

console.log = () => undefined;
for (const call of calls) {
  if ((await loadCommands().run([...call, '--json'])) === 2) process.exit(1);
}
saveCodeCache();
