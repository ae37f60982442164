import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (...names: string[]) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** How to launch the system's Chromium. With none, Playwright uses its own. */
export const CHROMIUM = { executablePath: onPath('chromium', 'chromium-browser', 'google-chrome') };

/** How Puppeteer launches the system's Firefox. Playwright cannot drive the one that Debian ships. */
export const FIREFOX = { browser: 'firefox', executablePath: onPath('firefox-esr', 'firefox') } as const;
