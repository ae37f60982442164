import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { STARTED } from '../../main/desktop/desktop';
import { fileOf, launch } from './launch';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

async function working(options) {
  const desktop = await launch(options);
  const asked = vi.fn();
  desktop.bridge.onCloseRequested(asked);
  await desktop.bridge.started();
  return Object.assign(desktop, { asked });
}

async function crash(window) {
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await vi.advanceTimersByTimeAsync(1);
}

async function press(dialog, button) {
  const { buttons, answer } = dialog.shown.at(-1);
  answer({ response: buttons.indexOf(button) });
  await vi.advanceTimersByTimeAsync(1);
}

describe('showing', () => {
  test('it is shown though it is never ready to show', async () => {
    expect((await launch()).window.isVisible).toBe(true);
  });

  test.each([
    ['1080p at 150%', { x: 0, y: 0, width: 1280, height: 672 }],
    ['768p at 125%', { x: 0, y: 0, width: 1092, height: 566 }],
    ['1080p at 250%, beside a dock', { x: 60, y: 24, width: 708, height: 408 }],
  ])('every window fits the work area of %s', async (_screen, workArea) => {
    const { windows } = await launch({ argv: ['a.leeway', 'b.leeway'], prepare: (fake) => (fake.workArea = workArea) });
    expect(windows.map(({ bounds }) => bounds)).toEqual([workArea, workArea]);
  });

  test('a second window does not hide the first', async () => {
    const { windows } = await launch({ argv: ['a.leeway', 'b.leeway'] });
    expect(windows.map(({ bounds: { x, y } }) => `${x} ${y}`)).toEqual(['280 90', '308 118']);
  });
});

describe('closing', () => {
  test('waits for the page each time, and the size is there at the next start', async () => {
    const { window, bridge, folder, asked } = await working();
    Object.assign(window.bounds, { width: 1500, height: 900 });
    window.close();
    await bridge.answerClose(false);
    window.close();
    expect([window.isClosed, asked.mock.calls.length]).toEqual([false, 2]);
    await bridge.answerClose(true);
    expect(window.isClosed).toBe(true);
    expect((await launch({ folder })).window.bounds).toMatchObject({ width: 1500, height: 900 });
  });

  test('a page whose script has failed does not hold the window open', async () => {
    const { window } = await launch();
    window.close();
    expect(window.isClosed).toBe(true);
  });

  test('nor does one that hangs', async () => {
    const { window } = await working();
    window.emit('unresponsive');
    window.close();
    expect(window.isClosed).toBe(true);
  });

  test('nor one that never answers, if the user insists', async () => {
    const { window, dialog } = await working();
    window.close();
    window.close();
    await press(dialog, 'Wait');
    expect(window.isClosed).toBe(false);
    window.close();
    await press(dialog, 'Close');
    expect(window.isClosed).toBe(true);
  });

  test('the app ends with its last window', async () => {
    const desktop = await launch({ argv: ['a.leeway', 'b.leeway'] });
    const statuses = desktop.windows.map((window) => window.close() ?? desktop.exitStatus);
    expect(statuses).toEqual([undefined, 0]);
  });
});

describe('a page that fails', () => {
  test('to start is named with its error, can be tried again, and ends the app with a failure', async () => {
    const desktop = await launch();
    const { window, dialog } = desktop;
    window.webContents.emit('console-message', { level: 'error', message: 'Uncaught TypeError' });
    await vi.runAllTimersAsync();
    expect(dialog.shown[0].detail).toContain('Uncaught TypeError');
    await press(dialog, 'Try again');
    await vi.runAllTimersAsync();
    await press(dialog, 'Close');
    expect([window.loads, window.isClosed, desktop.exitStatus]).toEqual([2, true, 1]);
  });

  test('is not one that has started, which npm start is told of', async () => {
    const log = vi.spyOn(console, 'log').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    const { dialog } = await working({ prepare: ({ app }) => (app.isPackaged = false) });
    await vi.runAllTimersAsync();
    expect([dialog.shown, log.mock.calls]).toEqual([[], [[STARTED]]]);
  });

  test('by a crash comes back on its file, and does not hold the window open', async () => {
    const { window, bridge, pick } = await working();
    await bridge.showState({ title: '', isModified: false, fileId: (await pick('b.leeway')).file.id });
    await crash(window);
    expect([window.loads, await fileOf(window)]).toEqual([2, 'b.leeway']);
    window.close();
    expect(window.isClosed).toBe(true);
  });

  test('again and again is given up, with the reason', async () => {
    const { window, dialog } = await working();
    for (let i = 0; i < 4; i++) await crash(window);
    expect([window.loads, dialog.shown[0].detail]).toEqual([4, expect.stringContaining('oom')]);
  });
});
