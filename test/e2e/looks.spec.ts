import { downloadOf } from './files-support';
import { expect, test } from './support';

/** A PNG of 40 by 20 pixels. */
const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAACgAAAAUCAAAAADaLSBnAAAAFElEQVR42mNoIBIwjCocVTiqEAQAyLSQEPyvsU8AAAAASUVORK5CYII=',
  'base64',
);

const boxOf = async (locator) => (await locator.boundingBox())!;
const saved = async (sheet) =>
  JSON.parse((await downloadOf(sheet, () => sheet.press('ControlOrMeta+s'))).bytes).sheets[0];

async function dragBy(page, locator, dx: number, dy: number) {
  const { x, y, width, height } = await boxOf(locator);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test('text is wrapped, sized, coloured and boxed, and its row is fitted, dragged, hidden and zoomed', async ({
  sheet,
  page,
}) => {
  const heightOf = (address: string) => expect.poll(async () => (await boxOf(sheet.cell(address))).height);
  const text = (address: string) => sheet.cell(address).locator('.result');
  await sheet.type('A remark that is far too long for one line\nVout\n10 +-1\n=A3<10.5\n');
  await sheet.goTo('A1');
  await page.getByRole('button', { name: 'Wrap text' }).click();
  await heightOf('A1').toBeGreaterThan(36);
  expect(await text('A1').evaluate((cell) => cell.scrollHeight - cell.clientHeight)).toBe(0);

  await sheet.press('ArrowDown', 'ControlOrMeta+u');
  await sheet.menu('Format', 'Font size', '18');
  await sheet.menu('Format', 'Font colour', 'Red');
  await sheet.menu('Format', 'Borders', 'Thick outside');
  await sheet.menu('Format', 'Subscript and superscript…');
  await sheet.type('V_{out}\n');
  await expect(text('A2')).toHaveCSS('font-size', '24px');
  await expect(text('A2')).toHaveCSS('color', 'rgb(192, 0, 0)');
  await expect(text('A2').getByText('out', { exact: true })).toHaveCSS('vertical-align', 'sub');
  await expect(sheet.cell('A1').locator('.cell-edges')).toHaveCSS('border-bottom-width', '2px');
  await heightOf('A2').toBeGreaterThan(30);

  await dragBy(page, sheet.heading('3').locator('.line-edge'), 0, 30);
  await heightOf('A3').toBe(54);
  await sheet.press('ControlOrMeta+z');
  await heightOf('A3').toBe(24);

  await sheet.goTo('4:4');
  await sheet.press('ControlOrMeta+9');
  await expect(sheet.cell('A4')).toHaveCount(0);
  await expect(sheet.heading('5')).toHaveAttribute('title', /Hidden: 4:4.*problem/);
  await sheet.goTo('A4');
  await expect(sheet.cell('A4')).toContainText('Fail');
  await sheet.press('ArrowUp');
  await expect(sheet.cell('A4')).toHaveCount(0);
  await sheet.heading('5').click({ button: 'right' });
  await sheet.choose(/^Unhide rows/);
  await expect(sheet.cell('A4')).toContainText('Fail');
  await sheet.heading('B').click({ button: 'right' });
  await sheet.choose('Hide columns');
  await expect(sheet.cell('B1')).toHaveCount(0);

  await sheet.menu('View', 'Zoom', '150%');
  await heightOf('A3').toBe(36);
  await sheet.press('ControlOrMeta+Alt+-');
  await heightOf('A3').toBe(30);
  await sheet.cell('C3').click();
  await expect(sheet.nameBox).toHaveValue('C3');
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -120);
  await page.keyboard.up('Control');
  await heightOf('A3').toBe(36);
  await sheet.press('ControlOrMeta+ArrowDown');
  await expect(sheet.cell('C1048576')).toBeInViewport();
  expect(await saved(sheet)).toMatchObject({ hiddenColumns: ['B:B'], styles: { A2: { size: 18, underline: true } } });
});

test('a value is chosen from a list, and a conditional format follows it but never hides a failure', async ({
  sheet,
  page,
}) => {
  await sheet.type('\t=A1*2\t=B1<30\n');
  await sheet.goTo('A1');
  await sheet.menu('Insert', 'Drop-down list…');
  await sheet.type('10 +-1\n20 +-1');
  await sheet.press('ControlOrMeta+Enter');
  await page.locator('.mark.chooser').click();
  await sheet.choose('10 +-1');
  await expect(sheet.cell('C1')).toContainText('Pass');

  await sheet.goTo('B1:C1');
  await sheet.menu('Format', 'Conditional formats…');
  await page.getByLabel('Test').selectOption('where a formula holds');
  await page.getByLabel('Look').selectOption('Green');
  await sheet.expectAccessible();
  await page.getByLabel('Value', { exact: true }).fill('=$B1>25');
  await sheet.press('Enter');
  await sheet.goTo('A1');
  await expect(sheet.cell('B1')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await sheet.press('Alt+ArrowDown');
  await expect(page.getByRole('menu', { name: 'Choices' })).toBeVisible();
  await sheet.press('ArrowDown', 'Enter');
  await expect(sheet.cell('B1')).toHaveCSS('background-color', 'rgb(198, 239, 206)');
  await expect(sheet.cell('C1').locator('.result')).toHaveCSS('background-color', 'rgb(253, 234, 232)');
  await expect(sheet.cell('C1').getByText('Fail')).toHaveCSS('color', 'rgb(180, 35, 24)');
});

test('a picture is inserted, moved, resized and deleted, each in one undo step', async ({ sheet, page }) => {
  const picture = page.getByRole('group', { name: 'Picture' });
  async function insert(name: string, buffer: Buffer) {
    const chooser = page.waitForEvent('filechooser');
    await sheet.menu('Insert', 'Picture…');
    await (await chooser).setFiles({ name, mimeType: 'image/png', buffer });
  }
  await insert('script.png', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'));
  await expect(page.getByText('“script.png” is not a PNG, JPEG or GIF picture')).toBeVisible();
  await sheet.goTo('B2');
  await insert('schematic.png', PICTURE);
  await expect(picture).toBeFocused();
  const start = await boxOf(sheet.cell('B2'));
  const expectBox = (dx: number, dy: number, width: number, height: number) =>
    expect.poll(() => boxOf(picture)).toEqual({ x: start.x + dx, y: start.y + dy, width, height });
  await expectBox(0, 0, 40, 20);
  await sheet.expectAccessible();

  await dragBy(page, picture, 160, 30);
  await dragBy(page, picture.locator('[data-grip=se]'), 40, 0);
  await sheet.press('ArrowRight', 'Shift+ArrowRight');
  await expectBox(168, 30, 88, 44);
  await sheet.press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
  await expectBox(160, 30, 40, 20);

  await sheet.press('Escape');
  await sheet.menu('Insert', 'Insert rows above');
  await expectBox(160, 54, 40, 20);
  expect((await saved(sheet)).images).toEqual([
    { anchor: { cell: 'C4', x: 10, y: 6, width: 40, height: 20 }, media: 'image1' },
  ]);
  await sheet.press('Shift+F4');
  await expect(picture).toBeFocused();
  await sheet.press('Delete');
  await expect(picture).toHaveCount(0);
  await expect(sheet.editor).toBeFocused();
  await sheet.press('ControlOrMeta+z');
  await expect(picture.locator('img')).toHaveJSProperty('naturalWidth', 40);
});
