import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDesktop } from '../../main/desktop/desktop';
import { scratchFolder } from '../package/support';
import { fakeElectron } from './fake-electron';

export const bytes = (text) => new TextEncoder().encode(text);

/** Starts the desktop app on the stand-in, in a folder of files that each hold their own name. */
export async function launch({ folder = scratchFolder(), argv = [], platform = 'linux', prepare } = {}) {
  for (const name of ['renderer', 'project']) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ['renderer/index.html', 'a.leeway', 'b.leeway', 'project/Ω 1.leeway', 'parts.csv', 'private.key'])
    writeFileSync(join(folder, name), name);
  const electron = fakeElectron(folder);
  electron.app.switches = argv.filter((arg) => arg.startsWith('--'));
  prepare?.(electron);
  await startDesktop(electron, { built: folder, argv: ['leeway', ...argv], cwd: folder, platform });
  const [window] = electron.windows;
  const answering = (call, answer) => {
    electron.dialog.shown.at(-1).answer({ canceled: false, ...answer });
    return call;
  };
  return Object.assign(electron, {
    folder,
    window,
    bridge: window?.bridge,
    pick: (name) => answering(window.bridge.pickFile(), { filePaths: [join(folder, name)] }),
    saveAs: (suggested, name) =>
      answering(window.bridge.saveAs(suggested, bytes('new')), { filePath: join(folder, name) }),
    contentOf: (name) => readFileSync(join(folder, name), 'utf8'),
  });
}

/** The name of the file that a window was sent to open. */
export async function fileOf({ webContents, bridge }) {
  const id = new URL(webContents.mainFrame.url).searchParams.get('open');
  return id && (await bridge.openRecent(id)).name;
}
