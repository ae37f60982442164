import type { BrowserWindow, Dialog } from 'electron';
import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { DesktopCalls } from '../../host/desktop-api';
import { OPENABLE_EXTENSIONS } from '../../host/host';
import type { PickedFiles } from '../picked-files';

type FileCalls = Pick<DesktopCalls, 'pickFile' | 'openDroppedPath' | 'openRecent' | 'recentFiles' | 'save' | 'saveAs'>;

const SAVED_TYPES = new Map(
  Object.entries({
    leeway: 'Leeway workbook',
    xlsx: 'Excel workbook',
    csv: 'Comma-separated values',
    html: 'Web page',
    pdf: 'PDF document',
  }),
);

/** Electron's dialogs remember no folder, so `startFolder` gives one each time. */
export function fileCalls(
  dialog: Dialog,
  window: BrowserWindow,
  files: PickedFiles,
  startFolder: () => string,
): FileCalls {
  return {
    async pickFile() {
      const filters = [{ name: 'Workbooks', extensions: OPENABLE_EXTENSIONS }];
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: startFolder(),
        filters,
        properties: ['openFile'],
      });
      return canceled ? undefined : files.open(files.admit(filePaths[0]).id);
    },
    openDroppedPath: async (path) => files.open(files.admit(path).id),
    openRecent: (id) => files.open(id),
    recentFiles: async () => files.recentFiles(),
    save: (file, bytes, force) => files.save(file, bytes, force),
    async saveAs(suggestedName, bytes) {
      const extension = extname(suggestedName).slice(1);
      const type = SAVED_TYPES.get(extension);
      if (!type) throw new Error('Leeway does not write that kind of file.');
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(startFolder(), basename(suggestedName)),
        filters: [{ name: type, extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return undefined;
      // Linux's dialog adds no ending, and so has not asked about the file that has one.
      const path = extname(filePath).toLowerCase() === `.${extension}` ? filePath : `${filePath}.${extension}`;
      if (path !== filePath && existsSync(path))
        throw new Error(`${basename(path)} exists. To replace it, give its whole name.`);
      return { name: basename(path), file: await files.saveAs(path, bytes) };
    },
  };
}
