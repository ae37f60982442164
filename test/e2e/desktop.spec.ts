import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { draftsIn } from '../drafts';
import { choose, itemsOf, passKeyOnMac } from '../main/fake-menu';
import { launchDesktop, writeWorkbook } from './desktop-support';
import { answer } from './files-support';
import { expect, test } from './support';

test('type, save by the menu and keyboard, close and reopen', async ({ context }, info) => {
  const [folder, file] = [info.outputDir, join(info.outputDir, 'ohm.leeway')];
  const desktop = await launchDesktop(context, folder);
  const window = await desktop.window(0);
  await window.sheet.type('[1, 2]\n=A1*10\n');
  choose(window.menu, 'Save', 'Enter');
  await desktop.answerDialog({ filePath: file });
  await expect(window.sheet.page).toHaveTitle('ohm.leeway – Leeway');

  await window.sheet.type('=A2+1');
  window.close();
  await answer(window.sheet, 'Save your changes?', 'Cancel');
  await expect(window.sheet.figure('A3')).toHaveText('[11, 21]');
  window.close();
  await window.sheet.page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => desktop.exitStatus).toBe(0);
  expect(readFileSync(file, 'utf8')).toContain('=A2+1');

  const { sheet } = await (await launchDesktop(context, folder, { argv: [file] })).window(0);
  await expect(sheet.figure('A3')).toHaveText('[11, 21]');
  await expect(sheet.page.getByRole('dialog')).toBeHidden();
});

test('each workbook gets one window', async ({ context }, info) => {
  const [a, b] = ['a', 'b'].map((name) => writeWorkbook(info.outputDir, `${name}.leeway`, { A1: name }));
  const desktop = await launchDesktop(context, info.outputDir);
  const open = async (window, file) => {
    choose(window.menu, 'Open…', 'mouse');
    await desktop.answerDialog({ filePaths: [file] });
  };
  const first = await desktop.window(0);
  await open(first, a);
  await expect(first.sheet.cell('A1')).toHaveText('a');
  await open(first, b);
  const second = await desktop.window(1);
  await expect(second.sheet.cell('A1')).toHaveText('b');
  await open(second, a);
  await expect.poll(() => desktop.windows.indexOf(desktop.front)).toBe(0);

  await first.sheet.press('ControlOrMeta+n');
  await expect((await desktop.window(2)).sheet.page).toHaveTitle('Untitled – Leeway');
  expect(await Promise.all(desktop.windows.map(({ sheet }) => sheet.cell('A1').innerText()))).toEqual(['a', 'b', '']);
});

test('after a crash, the work of each window comes back in its own', async ({ context }, info) => {
  const argv = ['a', 'b'].map((name) => writeWorkbook(info.outputDir, `${name}.leeway`, { A1: name }));
  const before = await launchDesktop(context, info.outputDir, { argv });
  for (const [index, name] of ['a', 'b'].entries()) {
    const { sheet } = await before.window(index);
    await expect(sheet.cell('A1')).toHaveText(name);
    await sheet.enter({ A2: `more ${name}` });
    await expect.poll(() => draftsIn(sheet.page)).toContain(`more ${name}`);
  }
  for (const { sheet } of before.windows) await sheet.page.close();

  const after = await launchDesktop(context, info.outputDir, { argv: [argv[0]] });
  const first = await after.window(0);
  for (const name of ['b', 'a']) {
    const question = first.sheet.page.getByRole('dialog').filter({ hasText: `${name}.leeway had unsaved changes` });
    await question.getByRole('button', { name: 'Recover' }).click();
  }
  for (const [index, name] of ['a', 'b'].entries()) {
    const { sheet } = await after.window(index);
    await expect(sheet.cell('A2')).toHaveText(`more ${name}`);
    await sheet.press('ControlOrMeta+s');
    await expect.poll(() => readFileSync(argv[index], 'utf8')).toContain(`more ${name}`);
  }
  await expect.poll(() => draftsIn(first.sheet.page)).toBe('[]');
});

test.describe('on macOS', () => {
  test.use({ userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 Chrome/140.0.0.0' });

  test("undo and redo are a plain text box's while it has the keyboard", async ({ context }, info) => {
    const desktop = await launchDesktop(context, info.outputDir, { platform: 'darwin' });
    const { sheet } = await desktop.window(0);
    const roles = () => ['Z', 'Shift+Z'].map((key) => passKeyOnMac(desktop.applicationMenu, `CmdOrCtrl+${key}`)?.role);
    await sheet.nameBox.click();
    await expect.poll(roles).toEqual(['undo', 'redo']);
    await sheet.cell('B2').click();
    await expect.poll(roles).toEqual([undefined, undefined]);
  });
});

test('one theme is ticked, however often it is chosen', async ({ context }, info) => {
  const window = await (await launchDesktop(context, info.outputDir)).window(0);
  const ticked = () => itemsOf(window.menu).flatMap(({ id, checked }) => (checked && id.includes('theme') ? id : []));
  for (let times = 0; times < 2; times++) {
    choose(window.menu, 'Dark', 'mouse');
    await expect(window.sheet.page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect.poll(ticked).toEqual(['view.theme.dark']);
  }
});

test('a page whose script fails says so, and its window closes', async ({ context }, info) => {
  await context.addInitScript(() => (globalThis.matchMedia = undefined));
  const { windows } = await launchDesktop(context, info.outputDir);
  await expect.poll(() => windows[0].sheet?.page.locator('body').innerText()).toContain('Leeway could not start');
  windows[0].close();
  expect(windows[0].isClosed).toBe(true);
});
