import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { BUILD_SETTINGS, ROOT } from './project.js';

/**
 * It carries a list and a hash of the built window, so that a browser sees a new worker in every new build.
 * @param {string} site
 */
export function buildServiceWorker(site) {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.includes('.') && path !== 'service-worker.js')
    .map((path) => `/${path.replaceAll('\\', '/')}`)
    .sort();
  const hash = createHash('sha256');
  for (const path of files) hash.update(path).update(readFileSync(join(site, path)));
  return build({
    ...BUILD_SETTINGS,
    root: ROOT,
    define: { BUILD_FILES: JSON.stringify(files), BUILD_ID: JSON.stringify(hash.digest('hex')) },
    build: {
      outDir: site,
      emptyOutDir: false,
      rolldownOptions: {
        input: join(ROOT, 'renderer', 'hosts', 'service-worker.ts'),
        output: { format: 'iife', entryFileNames: '[name].js' },
      },
    },
  });
}
