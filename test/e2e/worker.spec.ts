import { HARD_MODEL } from '../renderer/engine/hard-model';
import { upload } from './files-support';
import { inspector, marks, status } from './results-support';
import { expect, test, type Sheet } from './support';

async function engineWorker({ page }: Sheet) {
  await expect.poll(() => page.workers().length).toBe(1);
  return page.workers()[0];
}

async function crash(sheet: Sheet) {
  const worker = await engineWorker(sheet);
  const closed = worker.waitForEvent('close');
  // The engine throws on a request that it cannot carry out.
  await worker.evaluate(() => void setTimeout(() => dispatchEvent(new MessageEvent('message', { data: null }))));
  await closed;
}

test('typing is answered while a hard model refines, which then pauses and can go on', async ({ sheet, page }) => {
  test.slow();
  const { B1, ...inputs } = HARD_MODEL;
  await sheet.type(`${Object.values(inputs).join('\n')}\n`);
  await sheet.goTo('B1');
  await sheet.press('F2');
  await page.keyboard.insertText(B1);
  await sheet.press('Enter');
  const progress = status(sheet).getByRole('progressbar', { name: 'Refinement' });
  await expect(progress).toBeVisible();
  await expect(marks(sheet, 'B1')).toHaveAttribute('data-marks', 'formula loose');

  // The answers come between two sightings of the same unfinished search.
  await sheet.type('[2, 3]\n=B2*B2-4*B2\n=B2+1\n');
  await expect(sheet.figure('B4')).toHaveText('[3, 4]');
  await expect(marks(sheet, 'B3')).toHaveAttribute('data-marks', 'formula');
  await expect(progress).toBeVisible();
  await expect(marks(sheet, 'B1')).toHaveAttribute('data-marks', 'formula loose');

  await sheet.cell('B1').click();
  await expect(status(sheet)).toContainText('not tight', { timeout: 30_000 });
  await expect(inspector(sheet)).toContainText(/Attained.*Not tight/);
  await status(sheet).getByRole('button', { name: 'Refine more' }).click();
  await expect(progress).toBeVisible();
  await status(sheet).getByRole('button', { name: 'Stop' }).click();
  await expect(progress).toBeHidden();
});

test('a crashed worker is replaced, and after three crashes waits to be asked', async ({ sheet, page }) => {
  await sheet.type('[1, 2]\n=A1*2\n');
  await expect(sheet.figure('A2')).toHaveText('[2, 4]');
  await crash(sheet);
  await expect(page.getByText('Calculation was restarted')).toBeVisible();
  await sheet.type('=A2+1\n');
  await expect(sheet.figure('A3')).toHaveText('[3, 5]');

  await crash(sheet);
  await crash(sheet);
  await expect(page.getByText('Calculation has stopped.')).toBeVisible();
  expect(page.workers()).toHaveLength(0);
  await expect(sheet.cell('A3')).toHaveText('=A2+1');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(sheet.figure('A3')).toHaveText('[3, 5]');
  await sheet.press('ControlOrMeta+z');
  await expect(sheet.cell('A3')).toHaveText('');
});

test('while a worker is stuck old results are marked stale, until it is replaced', async ({ sheet, page }) => {
  await page.clock.install();
  await sheet.open();
  await sheet.type('[1, 2]\n=A1*2\n');
  await expect(sheet.figure('A2')).toHaveText('[2, 4]');
  const worker = await engineWorker(sheet);
  await worker.evaluate(() =>
    addEventListener('message', ({ data }) => {
      while (data.type === 'edit');
    }),
  );
  await sheet.enter({ A1: '[1, 3]' });
  await expect(page.locator('.sheet-grid')).toHaveAttribute('aria-busy', 'true');
  await expect(status(sheet)).toContainText('Calculating…');
  await page.clock.runFor(21_000);
  await expect(sheet.figure('A2')).toHaveText('[2, 6]');
  await expect(page.locator('.sheet-grid')).toHaveAttribute('aria-busy', 'false');
});

test('a second hard cell is refined on a spare core', async ({ sheet, page }) => {
  await page.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    const cores = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 });";
    await route.fulfill({ response, body: cores + (await response.text()) });
  });
  await sheet.open();
  const wave = '=SIN(A1*3)^2+COS(A1*3)^2+SIN(A1*A2)';
  await upload(sheet, 'hard.csv', ['"[-3, 3]"', '"[-2, 2]"', wave, wave].join('\n'));
  const urls = () =>
    page
      .workers()
      .map((worker) => worker.url())
      .join();
  await expect.poll(urls).toContain('spare-core');
  for (const cell of ['A3', 'A4']) await expect(marks(sheet, cell)).toHaveAttribute('data-marks', 'formula');
  expect(await sheet.figure('A3').textContent()).toBe(await sheet.figure('A4').textContent());
});

test('a row that is only just in sight loses its old Pass with the others', async ({ sheet, page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await sheet.enter({ A1: '5 ±1' });
  await sheet.goTo('B1:C600');
  await sheet.type('=SPEC($A$1*2,0,15)');
  await sheet.press('ControlOrMeta+Enter');
  await sheet.goTo('A1');
  const sliver = sheet.cell('C27');
  await expect(sliver).toContainText('Pass');
  await expect(sliver).toBeInViewport();
  await expect(sliver).not.toBeInViewport({ ratio: 0.5 });
  await expect(status(sheet)).toContainText('1,200 passed');

  const seen = await page.evaluateHandle(() => {
    const [first, last] = ['B1', 'C27'].map((address) => document.querySelector(`[data-cell="${address}"]`));
    const texts = [];
    new MutationObserver(() => texts.push(last.textContent)).observe(first, { subtree: true, characterData: true });
    return texts;
  });
  await sheet.type('9 ±1\n');
  await expect(sheet.cell('B1')).toContainText('Fail');
  expect((await seen.jsonValue())[0]).toContain('Fail');
});
