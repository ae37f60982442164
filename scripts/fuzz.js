// The property tests at length:  npm run fuzz [-- RUNS [SEED [FILTER]...]]
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT, run } from './project.js';

const [runs = '5000', seed = String(Date.now() % 2 ** 31), ...filters] = process.argv.slice(2);
const folder = join(ROOT, 'out', 'fuzz');
const tests = readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('fuzz.test.ts'),
);

/** @type {import('vite').Plugin} */
const fixturesStayPut = {
  name: 'fixtures-stay-put',
  transform: (code, id) => code.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(id).href)),
};

// The test runner reaches every import through a getter, which makes the solver several times slower than its bundle.
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  root: ROOT,
  plugins: [fixturesStayPut],
  build: {
    ssr: true,
    outDir: folder,
    emptyOutDir: true,
    rolldownOptions: {
      input: tests.map((name) => join(ROOT, 'test', name)),
      output: { chunkFileNames: 'shared/[name]-[hash].js' },
    },
  },
});
const config = join(folder, 'vitest.config.js');
writeFileSync(
  config,
  `export default { test: { testTimeout: 0, server: { deps: { external: [/fuzz.shared/] } } } };\n`,
);

console.log(`${runs} runs, seed ${seed}`);
Object.assign(process.env, { LEEWAY_FUZZ_RUNS: runs, LEEWAY_FUZZ_SEED: seed });
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--root', folder, '--config', config, ...filters]);
