import { downloadOf } from './files-support';
import { expect, test } from './support';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const expectAt = (sheet, place) => expect(sheet.nameBox).toHaveValue(place);

test("Excel's keys move about the sheet", async ({ sheet }) => {
  await sheet.type('1\t2\t3\n4\t5\t6\n');
  const moves = [
    ['ArrowUp', 'A2'],
    ['ControlOrMeta+ArrowRight', 'C2'],
    ['Shift+Tab', 'B2'],
    ['Shift+Enter', 'B1'],
    ['Home', 'A1'],
    ['ControlOrMeta+End', 'C2'],
    ['ControlOrMeta+ArrowDown', 'C1048576'],
    ['ControlOrMeta+Home', 'A1'],
    ['PageDown', /^A[2-3]\d$/],
    ['PageUp', 'A1'],
  ];
  await expectAt(sheet, 'A3');
  for (const [key, place] of moves) {
    await sheet.press(key);
    await expectAt(sheet, place);
    await expect(sheet.cell(await sheet.nameBox.inputValue())).toBeInViewport();
  }
});

test('F2 edits, Esc gives up, Delete clears, and each change is one undo step', async ({ sheet }) => {
  await sheet.type('12\n');
  await sheet.press('ArrowUp', 'F2');
  await sheet.type('3\n');
  await sheet.press('ArrowUp');
  await sheet.type('wrong');
  await sheet.press('Escape');
  await expect(sheet.cell('A1')).toHaveText('123');
  for (const [key, shown] of [
    ['Delete', ''],
    ['ControlOrMeta+z', '123'],
    ['ControlOrMeta+z', '12'],
    ['ControlOrMeta+y', '123'],
  ]) {
    await sheet.press(key);
    await expect(sheet.cell('A1')).toHaveText(shown);
  }
});

test('ranges, rows and columns are selected by mouse and Shift', async ({ sheet }) => {
  await sheet.type('1\t2\t3\n4\t5\t6\n7\t8\t9\n');
  const clearing = async (select, cleared, kept) => {
    await select();
    await sheet.press('Delete');
    for (const cell of cleared) await expect(sheet.cell(cell)).toHaveText('');
    for (const cell of kept) await expect(sheet.cell(cell)).toHaveText(/\d/);
    await sheet.press('ControlOrMeta+z');
  };
  await clearing(() => sheet.drag(sheet.cell('B2'), sheet.cell('C3')), ['B2', 'C3'], ['A2', 'B1']);
  await clearing(() => sheet.heading('B').click(), ['B1', 'B3'], ['A1', 'C3']);
  await clearing(() => sheet.drag(sheet.heading('1'), sheet.heading('2')), ['A1', 'C2'], ['A3']);
  await clearing(
    () => sheet.goTo('A1').then(() => sheet.cell('B2').click({ modifiers: ['Shift'] })),
    ['A1', 'B2'],
    ['C2'],
  );
  await clearing(() => sheet.goTo('A1').then(() => sheet.press('Shift+ArrowDown')), ['A1', 'A2'], ['A3', 'B1']);
});

test('copy adjusts references, cut takes them along, and other spreadsheets get and give text', async ({
  sheet,
  page,
}) => {
  await sheet.type('2\t=A1*$A$1\n3\n');
  await sheet.goTo('B1');
  await sheet.press('ControlOrMeta+c', 'ArrowDown', 'ControlOrMeta+v');
  await sheet.goTo('A1');
  await sheet.press('ControlOrMeta+x');
  await sheet.goTo('D4');
  await sheet.press('ControlOrMeta+v');
  await sheet.expectEntries({ B1: '=D4*$D$4', B2: '=A2*$D$4' });
  await expect(sheet.cell('B2')).toHaveText('6');

  await sheet.goTo('A2:B2');
  await sheet.press('ControlOrMeta+c');
  expect((await page.evaluate(() => navigator.clipboard.readText())).trim()).toBe('3\t6');
  await page.evaluate(() => navigator.clipboard.writeText('Part\t25,4\r\nShim\t0,5 ±0,1\r\n'));
  await sheet.goTo('A6');
  await sheet.press('ControlOrMeta+v');
  await sheet.expectEntries({ A6: 'Part', B6: '25.4', B7: '0.5 ±0.1' });
});

test('the fill handle, Ctrl+D and Ctrl+R', async ({ sheet, page }) => {
  await sheet.type('1\t=A1*2\n2\n');
  await sheet.goTo('A1:A2');
  await sheet.drag(page.locator('.mark.handle'), sheet.cell('A5'));
  await sheet.goTo('B1:B5');
  await sheet.press('ControlOrMeta+d');
  await sheet.goTo('B5:C5');
  await sheet.press('ControlOrMeta+r');
  await sheet.expectEntries({ A5: '5', B4: '=A4*2', C5: '=B5*2' });
  await expect(sheet.cell('C5')).toHaveText('20');
});

test('references and names follow inserted rows, and become #REF! where they cannot', async ({ sheet }) => {
  await sheet.type('bore\t10\n\t=B1+bore\n');
  await sheet.goTo('B1');
  await sheet.menu('Insert', /^Name from the label/);
  await sheet.heading('1').click({ button: 'right' });
  await sheet.choose('Insert rows above');
  await sheet.expectEntries({ B3: '=B2+bore' });
  await expect(sheet.cell('B3')).toHaveText('20');
  await sheet.heading('A').click({ button: 'right' });
  await sheet.choose('Delete columns');
  await sheet.cell('B2').click({ button: 'right' });
  await sheet.choose('Delete rows');
  await expect(sheet.cell('A2')).toContainText('#REF!');
});

test('sheets are added, renamed, reordered and deleted', async ({ sheet, page }) => {
  await sheet.type('7\n');
  await page.getByRole('button', { name: 'New sheet' }).click();
  await sheet.type('=Sheet1!A1*2\n');
  await sheet.tab('Sheet1').dblclick();
  await sheet.type('Bought parts\n');
  await sheet.drag(sheet.tab('Sheet2'), sheet.tab('Bought parts'));
  await expect(page.getByRole('tablist', { name: 'Sheets' }).getByRole('tab')).toHaveText(['Sheet2', 'Bought parts']);
  await sheet.tab('Sheet2').click();
  await sheet.expectEntries({ A1: "='Bought parts'!A1*2" });
  await expect(sheet.cell('A1')).toHaveText('14');
  await sheet.tab('Bought parts').click({ button: 'right' });
  await sheet.choose('Delete');
  await expect(sheet.cell('A1')).toContainText('#REF!');
});

test('the name box defines a name, and the name manager renames it in formulas', async ({ sheet, page }) => {
  await sheet.type('4\n=gain*2\n');
  await sheet.goTo('A1');
  await sheet.goTo('gain');
  await expect(sheet.cell('A2')).toHaveText('8');
  await sheet.menu('Insert', /^Names…/);
  await page.getByLabel('New name').fill('R1');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('R_1');
  await sheet.expectAccessible();
  await page.getByLabel(/^Spelling/).fill('boost');
  await page.getByRole('button', { name: 'Done' }).click();
  await sheet.expectEntries({ A2: '=boost*2' });
});

test('find and replace', async ({ sheet, page }) => {
  await sheet.type('shim\nring\nthin shim\n');
  await sheet.goTo('A2');
  await sheet.press('Control+h');
  await page.getByPlaceholder('Find in entries').fill('shim');
  await page.getByRole('button', { name: 'Next match' }).click();
  await expectAt(sheet, 'A3');
  await page.getByPlaceholder('Replace with').fill('washer');
  await page.getByRole('button', { name: 'Replace all' }).click();
  await sheet.expectEntries({ A1: 'washer', A3: 'thin washer' });
});

test('keys that change cells do nothing in the find box or the name box', async ({ sheet, page }) => {
  await sheet.type('shim\nring\n');
  await sheet.press('ArrowUp', 'ControlOrMeta+f');
  await expect(page.getByPlaceholder('Find in entries')).toBeFocused();
  await sheet.press('ControlOrMeta+d', 'Escape');
  await sheet.nameBox.click();
  await sheet.press('ControlOrMeta+d', 'Escape');
  await expect(sheet.formulaBar).toHaveText('ring');
  await sheet.press('ControlOrMeta+d');
  await expect(sheet.formulaBar).toHaveText('shim');
});

test('undo within an edit never brings back the text of another cell', async ({ sheet }) => {
  await sheet.type('shim');
  await sheet.press('Backspace', 'Enter');
  await sheet.type('r');
  await sheet.press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
  await sheet.type('ring\n');
  await sheet.expectEntries({ A1: 'shi', A2: 'ring' });
});

test('formats, notes, widths and frozen headers are shown and saved', async ({ sheet, page }) => {
  await sheet.type('1.5\n');
  await sheet.press('ArrowUp', 'ControlOrMeta+b', 'ControlOrMeta+1');
  await sheet.type('0.000\n');
  await expect(sheet.cell('A1')).toHaveText('1.500');
  await sheet.menu('Format', 'Fill', 'Yellow');
  await sheet.menu('Format', /^Align left/);
  await sheet.menu('Insert', /^Note…/);
  await page.getByRole('dialog').getByLabel('Note').fill('<i>measured</i>');
  await page.getByRole('dialog').locator('button.primary').click();
  await sheet.drag(sheet.heading('A').locator('.line-edge'), sheet.heading('B'));
  await sheet.menu('View', 'Freeze', 'Top row');
  await sheet.cell('A1').hover();
  await expect(page.getByRole('note')).toHaveText('<i>measured</i>');
  await sheet.goTo('A500');
  await expect(sheet.cell('A1')).toBeInViewport();

  const [saved] = JSON.parse((await downloadOf(sheet, () => sheet.press('ControlOrMeta+s'))).bytes).sheets;
  expect(saved).toMatchObject({
    styles: { A1: { bold: true, format: '0.000', align: 'left', fill: expect.stringMatching(/^#/) } },
    notes: { A1: '<i>measured</i>' },
    frozen: { rows: 1, columns: 0 },
  });
  expect(saved.widths.A).toBeGreaterThan(180);
});

test('the sheet grows as one scrolls', async ({ sheet, page }) => {
  await sheet.cell('B2').hover();
  await expect(async () => {
    await page.mouse.wheel(0, 20_000);
    expect(Number(await page.locator('.heading').getByText(/^\d+$/).last().textContent())).toBeGreaterThan(3000);
  }).toPass({ intervals: [50] });
});

test('a formula is written by pointing, with colours, F4, completion and help', async ({ sheet, page }) => {
  await sheet.type('3\t4\n=SQ');
  await expect(page.getByRole('option', { name: /^SQRT\b/ })).toBeVisible();
  await expect(async () => {
    await sheet.press('Tab');
    await expect(sheet.editor).toHaveText('=SQRT(', { timeout: 500 });
  }).toPass();
  await sheet.type('SUMSQ(');
  await expect(page.locator('.entry-hint')).toContainText('SUMSQ(number');
  await sheet.press('ArrowUp', 'F4');
  await sheet.type(',');
  await sheet.cell('B1').click();
  await expect(sheet.editor).toHaveText('=SQRT(SUMSQ($A$1,B1');
  await expect(sheet.editor.locator('.entry-reference')).toHaveCount(2);
  await expect(sheet.cell('B1').locator('.series-1')).toBeVisible();
  await sheet.type('))\n');
  await expect(sheet.cell('A2')).toHaveText('5');
});

test('an error is marked in place, and the typed text is kept', async ({ sheet }) => {
  await sheet.type('=1+oops*2\n');
  await expect(sheet.cell('A1')).toContainText('#NAME?');
  await sheet.press('ArrowUp');
  await expect(sheet.formulaBar).toHaveText('=1+oops*2');
  await expect(sheet.formulaBar.locator('.entry-error')).toHaveText('oops');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`at 1024×700 in ${colorScheme}, it fits and has no serious accessibility fault`, async ({ sheet, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 1024, height: 700 });
    await sheet.type('A label long enough to run over its neighbour\n10 +-1\t=A2>9.5\n');
    await expect(sheet.cell('B2')).toContainText('Fail');
    await sheet.expectAccessible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1024);
    await sheet.press('F6');
    await expect(sheet.editor).not.toBeFocused();
    await sheet.press('Escape');
    await expect(sheet.editor).toBeFocused();
  });
}
