import { expect, test } from 'vitest';
import { choose, itemsOf, passKeyOnMac } from './fake-menu';
import { launch } from './launch';

const ITEMS = [
  { id: 'rows', label: 'Delete R&D', accelerator: 'CmdOrCtrl+-', enabled: true },
  { id: 'clear', label: 'Clear', accelerator: 'Delete', enabled: true },
  { id: 'dark', label: 'Dark', enabled: true, checked: true },
];

async function withMenus(platform, names = ['File']) {
  const desktop = await launch({ platform });
  const ran = [];
  desktop.bridge.onCommand((id) => ran.push(id));
  await desktop.bridge.showMenus(names.map((label) => ({ label, submenu: ITEMS })));
  return { ran, menu: platform === 'darwin' ? desktop.applicationMenu : desktop.window.menu };
}

test.each([
  ['win32', 'mouse'],
  ['win32', 'Enter'],
  ['darwin', 'mouse'],
  ['darwin', 'Enter'],
  ['linux', 'global menu'],
])('on %s an item runs by %s', async (platform, how) => {
  const { ran, menu } = await withMenus(platform);
  expect(choose(menu, 'Delete R&&D', how).registerAccelerator).toBe(false);
  choose(menu, 'Clear', how);
  expect(ran).toEqual(['rows', 'clear']);
});

test('on macOS a key that the page has let pass runs nothing', async () => {
  const { ran, menu } = await withMenus('darwin');
  for (const key of ['CmdOrCtrl+-', 'Delete']) passKeyOnMac(menu, key);
  expect(ran).toEqual([]);
});

test('choosing a ticked item leaves the tick to the page', async () => {
  const { ran, menu } = await withMenus('linux');
  expect([choose(menu, 'Dark', 'mouse').checked, ran]).toEqual([true, ['dark']]);
});

test('each menu has its own Alt key', async () => {
  const { menu } = await withMenus('win32', ['File', 'Edit', 'Format']);
  expect(menu.items.map(({ label }) => label)).toEqual(['&File', '&Edit', 'F&ormat']);
});

test("macOS's one menu bar belongs to the window in front, even one whose page has failed", async () => {
  const desktop = await launch({ platform: 'darwin', argv: ['a.leeway', 'b.leeway'] });
  const shown = () => itemsOf(desktop.applicationMenu).flatMap(({ id, role }) => id ?? role ?? []);
  await desktop.windows[0].bridge.showMenus([{ label: 'File', submenu: ITEMS }]);
  expect(shown()).toEqual(['appMenu', 'close', 'windowMenu']);
  desktop.windows[0].focus();
  expect(shown()).toContain('clear');
});
