import { createSignal, onCleanup, type Accessor } from 'solid-js';

/** Whether the theme is dark, for a picture that the style sheet cannot reach. */
export function followDark(): Accessor<boolean> {
  const root = document.documentElement;
  const [isDark, setDark] = createSignal(root.dataset.theme === 'dark');
  const observer = new MutationObserver(() => setDark(root.dataset.theme === 'dark'));
  observer.observe(root, { attributeFilter: ['data-theme'] });
  onCleanup(() => observer.disconnect());
  return isDark;
}
