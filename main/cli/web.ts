import { spawn } from 'node:child_process';
import type { Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { addressFor } from '../../host/errand';
import { causeOf, codeOf } from '../file-problems';
import { ServedFiles } from '../served-files';
import { openSite } from '../site';
import { serve } from '../web-server';
import { numberFlag, parseFlags } from './arguments';
import { UsageError } from './usage-error';

const FLAGS = { port: { type: 'string' }, 'no-open': { type: 'boolean' } } as const;
/** The browser keeps unsaved work and the installed app by address, so the same ports are tried in turn each time. */
const USUAL_PORTS = [5339, 5340, 5341, 5342, 5343, 0];
/** On Windows, `explorer` and `start` would both misread the = and & of an address. */
const OPENERS: Partial<Record<string, string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

async function listen(serveOn: (port: number) => Promise<Server>, [port, ...others]: number[]): Promise<Server> {
  try {
    return await serveOn(port);
  } catch (error) {
    // Windows also refuses ports that it has reserved.
    if (others.length > 0) return listen(serveOn, others);
    const cause = codeOf(error) === 'EADDRINUSE' ? 'Another program has it.' : causeOf(error);
    throw new UsageError(`Port ${port} cannot be used. ${cause}`);
  }
}

function openInBrowser(url: string): void {
  const [opener, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(opener, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in a browser.'))
    .unref();
}

export async function run(args: string[]): Promise<number> {
  // It takes any number of workbooks.
  const { files, flags } = parseFlags(args, FLAGS, parseArgs({ args, options: FLAGS, strict: false }).positionals);
  const port = numberFlag(
    'port',
    flags.port,
    'a number from 0 to 65535',
    (x) => Number.isInteger(x) && x >= 0 && x < 2 ** 16,
  );
  const served = new ServedFiles();
  const ids: string[] = [];
  for (const file of files)
    ids.push(
      await served.add(file).catch((error: unknown) => {
        throw new UsageError(`${file}: ${causeOf(error)}`);
      }),
    );

  const built = '../renderer';
  const site = await openSite(fileURLToPath(new URL(built, import.meta.url)));
  const address = (
    await listen((each) => serve(site, each, served), port === undefined ? USUAL_PORTS : [port])
  ).address();
  const home = `http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}/`;
  const urls = ids.length > 0 ? ids.map((open) => addressFor(`${home}?key=${served.key}`, { open })) : [home];
  for (const url of urls) {
    console.log(`Leeway is at ${url} (Ctrl+C stops it)`);
    if (!flags['no-open']) openInBrowser(url);
  }
  return 0;
}
