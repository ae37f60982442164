import { expect, test } from 'vitest';
import { launch } from './launch';

const A4 = { width: 210, height: 297, isLandscape: true };

test('printing asks for the paper of the page, and only a failure is an error', async () => {
  const { bridge, window } = await launch();
  const ending = (...outcome) => {
    const job = bridge.print(A4);
    window.webContents.printed.at(-1).finish(...outcome);
    return job;
  };
  await expect(ending(true, '')).resolves.toBeUndefined();
  await expect(ending(false, 'Print job canceled')).resolves.toBeUndefined();
  await expect(ending(false, 'Invalid printer settings')).rejects.toThrow('Invalid printer settings');
  expect(window.webContents.printed[0]).toMatchObject({
    pageSize: { width: 210_000, height: 297_000 },
    landscape: true,
  });
});

test('a PDF has the size that the page names, and can be saved', async () => {
  const { bridge, saveAs } = await launch();
  expect(new TextDecoder().decode(await bridge.makePdf())).toContain('"preferCSSPageSize":true');
  expect((await saveAs('model.pdf', 'model')).name).toBe('model.pdf');
});
