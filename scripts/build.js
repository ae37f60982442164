// Builds the window, Electron's two scripts and the command line:  node scripts/build.js [renderer|main|cli]...
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import solid from 'vite-plugin-solid';
import { Notices } from './notices.js';
import { BUILD_SETTINGS, ROOT, run } from './project.js';
import { buildServiceWorker } from './service-worker.js';

// Under a test runner's NODE_ENV the libraries would be built with their debugging code, some of which fails in a worker.
process.env.NODE_ENV = 'production';

const out = resolve(ROOT, process.env.LEEWAY_OUT ?? 'out');
const notices = new Notices();

/**
 * @param {string[]} entries
 * @param {string} folder
 * @param {'es' | 'cjs'} format
 * @param {boolean} emptyOutDir
 */
function buildForNode(entries, folder, format, emptyOutDir) {
  const ending = format === 'es' ? 'js' : 'cjs';
  /** @param {{ name: string }} chunk */
  const banner = ({ name }) => (name === 'leeway' && format === 'es' ? '#!/usr/bin/env node' : '');
  return build({
    ...BUILD_SETTINGS,
    root: ROOT,
    plugins: [notices.plugin()],
    ssr: { noExternal: true, external: ['electron'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      ssr: true,
      outDir: join(out, folder),
      emptyOutDir,
      target: 'node20',
      rolldownOptions: {
        input: entries.map((entry) => join(ROOT, entry)),
        output: {
          format,
          banner,
          strict: true,
          dynamicImportInCjs: false,
          entryFileNames: `[name].${ending}`,
          chunkFileNames: `[name]-[hash].${ending}`,
        },
      },
    },
  });
}

/** @type {Record<string, () => Promise<void>>} */
const PARTS = {
  async renderer() {
    await build({
      ...BUILD_SETTINGS,
      root: join(ROOT, 'renderer'),
      plugins: [solid(), notices.plugin()],
      html: { cspNonce: 'LEEWAY_NONCE' },
      worker: { format: 'es', plugins: () => [notices.plugin()] },
      build: {
        outDir: join(out, 'renderer'),
        emptyOutDir: true,
        target: 'es2023',
        chunkSizeWarningLimit: 2000,
        reportCompressedSize: false,
        rolldownOptions: { checks: { bundlerTimings: false } },
      },
    });
    for (const name of ['icon.png', 'leeway.webmanifest'])
      copyFileSync(join(ROOT, 'assets', name), join(out, 'renderer', name));
    await buildServiceWorker(join(out, 'renderer'));
  },
  async main() {
    await buildForNode(['main/desktop/main.ts'], 'main', 'cjs', true);
    // A sandboxed preload must be CommonJS, and one file.
    await buildForNode(['main/desktop/preload.ts'], 'main', 'cjs', false);
  },
  async cli() {
    await buildForNode(['main/cli/commands.ts', 'main/cli/spare-core.ts'], 'cli', 'cjs', true);
    await buildForNode(['main/cli/leeway.ts', 'main/cli/code-cache.ts'], 'cli', 'es', false);
    run(process.execPath, ['scripts/warm-up.js', join(out, 'cli')]);
    chmodSync(join(out, 'cli', 'leeway.js'), 0o755);
  },
};

const asked = process.argv.slice(2);
for (const [name, buildPart] of Object.entries(PARTS))
  if (asked.length === 0 || asked.includes(name)) await buildPart();
if (asked.length === 0) writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), notices.text());
