import { createRenderEffect, createSignal } from 'solid-js';
import type { Contribution } from '../../kit/feature';
import { createPreference } from '../../widgets/preferences';

const THEMES = { system: 'Follow the system', light: 'Light', dark: 'Dark' };

export function themeFeature(): Contribution {
  const [theme, setTheme] = createPreference('theme', 'system');
  const query = matchMedia('(prefers-color-scheme: dark)');
  const [systemIsDark, setSystemIsDark] = createSignal(query.matches);
  query.addEventListener('change', () => setSystemIsDark(query.matches));
  createRenderEffect(() => {
    const dark = theme() === 'dark' || (theme() !== 'light' && systemIsDark());
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  });
  return {
    commands: Object.entries(THEMES).map(([value, label]) => ({
      id: `view.theme.${value}`,
      label,
      menu: 'View',
      submenu: 'Theme',
      group: 'window',
      checked: () => theme() === value,
      run: () => setTheme(value),
    })),
  };
}
