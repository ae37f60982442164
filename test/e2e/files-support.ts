import { readFileSync } from 'node:fs';
import { expect } from './support';

/** Puts the browser's private file system behind its file dialogs, which no test can reach. */
export async function usePrivateFiles(sheet) {
  await sheet.page.addInitScript(() => {
    const handle = async (create) => (await navigator.storage.getDirectory()).getFileHandle('model.leeway', { create });
    Object.assign(window, {
      showOpenFilePicker: async () => [await handle(false)],
      showSaveFilePicker: () => handle(true),
    });
  });
  await sheet.open();
  const { page } = sheet;
  return {
    read: () => page.evaluate(async () => (await (await window.showOpenFilePicker())[0].getFile()).text()),
    write: (text) =>
      page.evaluate(async (content) => {
        const stream = await (await window.showSaveFilePicker()).createWritable();
        await stream.write(content);
        await stream.close();
      }, text),
  };
}

/** As in a browser with no File System Access API. */
const withoutPickers = (page) =>
  page.evaluate(() => Object.assign(window, { showOpenFilePicker: undefined, showSaveFilePicker: undefined }) && null);

export async function upload(sheet, name, content, command: string | RegExp = /^Open…/) {
  const chooser = sheet.page.waitForEvent('filechooser');
  await withoutPickers(sheet.page);
  await sheet.menu('File', command);
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function downloadOf(sheet, action) {
  await withoutPickers(sheet.page);
  const [download] = await Promise.all([sheet.page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function answer(sheet, question, choice) {
  const dialog = sheet.page.getByRole('dialog', { name: question });
  await dialog.getByRole('button', { name: choice, exact: true }).click();
  await expect(dialog).toBeHidden();
}
