import { createSignal, type Accessor } from 'solid-js';

/** A choice about the window that outlives it. Where storage is refused, it lasts until the window closes. */
export function createPreference(key: string, fallback: string): [Accessor<string>, (value: string) => void] {
  const storageKey = `leeway.${key}`;
  const [value, setValue] = createSignal(attempt(() => localStorage.getItem(storageKey)) ?? fallback);
  return [
    value,
    (next) => {
      setValue(next);
      attempt(() => localStorage.setItem(storageKey, next));
    },
  ];
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
