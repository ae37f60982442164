import { defineConfig } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { CHROMIUM } from './test/browsers';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

// Each worker reads this file again, and inherits the port.
const port = (process.env.LEEWAY_PORT ??= await freePort());
const out = process.env.LEEWAY_OUT ?? 'out';

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: join(out, '..', 'test-results'),
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 800 },
    launchOptions: CHROMIUM,
    serviceWorkers: 'block',
  },
  webServer: { command: `node ${out}/cli/leeway.js web --port ${port} --no-open`, url: `http://127.0.0.1:${port}/` },
});
