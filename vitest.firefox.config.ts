import { defineBrowserProvider } from '@vitest/browser';
import { launch } from 'puppeteer-core';
import { defineConfig } from 'vitest/config';
import { FIREFOX } from './test/browsers.ts';

const provider = defineBrowserProvider({
  name: 'puppeteer',
  providerFactory() {
    let browser;
    return {
      name: 'puppeteer',
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      async openPage(_session, url) {
        browser ??= await launch(FIREFOX);
        await (await browser.newPage()).goto(url);
      },
      close: () => browser?.close(),
    };
  },
});

/** These run inside Firefox, whose `Math` is not Node's. */
const arithmetic = {
  define: Object.fromEntries(
    ['LEEWAY_FUZZ_SEED', 'LEEWAY_FUZZ_RUNS'].map((name) => [
      `process.env.${name}`,
      JSON.stringify(process.env[name] ?? null),
    ]),
  ),
  // Found late, these would reload the page in the middle of a test.
  optimizeDeps: { include: ['decimal.js', 'fast-check'] },
  test: {
    name: 'arithmetic',
    include: ['test/interval/*.test.ts', 'test/solver/operations-fuzz.test.ts'],
    testTimeout: 120_000,
    browser: { enabled: true, ui: false, screenshotFailures: false, provider, instances: [{ browser: 'firefox' }] },
  },
};

/** This works the built window from outside, so it needs `npm run build` first. */
const story = {
  test: {
    name: 'window',
    include: ['test/firefox/*.story.ts'],
    testTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
  },
};

export default defineConfig({ test: { projects: [arithmetic, story] } });
