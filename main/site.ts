import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** The build writes this wherever the page needs its nonce. */
const NONCE_PLACEHOLDER = 'LEEWAY_NONCE';

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.webmanifest': 'application/manifest+json',
    '.woff2': 'font/woff2',
  }),
);

export interface Page {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

export type Site = (pathname: string) => Promise<Page>;

function policyWith(nonce: string): string {
  const allowed = [
    "script-src 'self'",
    "worker-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "manifest-src 'self'",
    "connect-src 'self'",
  ];
  return ["default-src 'none'", ...allowed, "base-uri 'none'", "form-action 'none'", "frame-ancestors 'none'"].join(
    '; ',
  );
}

async function filesUnder(root: string, folder: string): Promise<string[]> {
  const entries = await readdir(join(root, folder), { withFileTypes: true });
  const lists = entries.map(async (entry) =>
    entry.isDirectory() ? filesUnder(root, `${folder}${entry.name}/`) : entry.isFile() ? [folder + entry.name] : [],
  );
  return (await Promise.all(lists)).flat();
}

/** The built window, for Electron's protocol and for `leeway web` alike. A path is served only if it is on the list of built files. */
export async function openSite(root: string): Promise<Site> {
  let files = new Set(await filesUnder(root, '/'));
  return async (pathname) => {
    const path = pathname === '/' ? '/index.html' : pathname;
    const type = TYPES.get(extname(path));
    const nonce = randomBytes(16).toString('base64');
    const headers = {
      'Content-Security-Policy': policyWith(nonce),
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    };
    // A new build may have been made since the list was.
    if (type && !files.has(path)) files = new Set(await filesUnder(root, '/'));
    if (!type || !files.has(path)) return { status: 404, headers, body: 'Not found' };
    const bytes = await readFile(join(root, path));
    const body = path.endsWith('.html') ? bytes.toString().replaceAll(NONCE_PLACEHOLDER, nonce) : bytes;
    return { status: 200, headers: { ...headers, 'Content-Type': type }, body };
  };
}
