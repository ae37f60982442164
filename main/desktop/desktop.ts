import type * as Electron from 'electron';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isWorkbookPath, PickedFiles } from '../picked-files';
import { openSite } from '../site';
import { ORIGIN, SCHEME } from './gateway';
import { workbooksIn } from './named-files';
import { StateFile } from './state-file';
import { WorkbookWindows, type WindowParts } from './workbook-windows';

/** `npm start` listens for this, and opens the browser if Electron fails without it. */
export const STARTED = 'Leeway is running.';

type Parts = WindowParts & Pick<typeof Electron, 'app' | 'protocol'>;

export interface Launch {
  /** The folder that holds the built `main` and `renderer`. */
  readonly built: string;
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly platform: string;
}

function rememberedFiles(state: StateFile, app: Electron.App): PickedFiles {
  const stored = state.read();
  return new PickedFiles(Array.isArray(stored) ? stored.filter((path) => typeof path === 'string') : [], (recent) => {
    app.addRecentDocument(recent[0]);
    return state.write(recent);
  });
}

/** Electron throws where that folder is on a network drive that is away. */
function documentsFolder(app: Electron.App): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The whole desktop application. It takes Electron as an argument, so that it can be tested without it. */
export async function startDesktop(electron: Parts, { built, argv, cwd, platform }: Launch): Promise<void> {
  const { app, Menu, protocol } = electron;
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  Menu.setApplicationMenu(null);

  const stateFile = (name: string): StateFile => new StateFile(join(app.getPath('userData'), name));
  const files = rememberedFiles(stateFile('recent-files.json'), app);
  let [hasStarted, hasFailed] = [false, false];
  const windows = new WorkbookWindows(electron, {
    built,
    files,
    isMac: platform === 'darwin',
    sizeFile: stateFile('window.json'),
    firstFolder: documentsFolder(app),
    onStarted() {
      if (!hasStarted && !app.isPackaged) console.log(STARTED);
      hasStarted = true;
    },
    onFailure(cause) {
      if (!app.isPackaged) console.error(cause);
      hasFailed = true;
    },
  });
  app.on('window-all-closed', () => (hasFailed && !hasStarted ? app.exit(1) : app.quit()));

  function show(paths: readonly string[]): void {
    for (const { id } of paths.map((path) => files.admit(path))) if (!windows.raise(id)) windows.open({ open: id });
    if (paths.length === 0 && !windows.raise()) windows.open({});
  }
  // macOS sends a double-clicked file before the application is ready.
  const early = workbooksIn(argv, cwd);
  let request = (paths: readonly string[]): void => void early.push(...paths);
  app.on('second-instance', (_event, args, folder) => request(workbooksIn(args, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    request([path].filter(isWorkbookPath));
  });

  const [site] = await Promise.all([openSite(join(built, 'renderer')), app.whenReady()]);
  protocol.handle(SCHEME, async ({ url }) => {
    const { status, headers, body } = await site(url.startsWith(`${ORIGIN}/`) ? new URL(url).pathname : '');
    return new Response(body, { status, headers });
  });
  request = show;
  show(early);
}
