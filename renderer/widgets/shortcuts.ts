export const IS_MAC = typeof navigator !== 'undefined' && /Mac|iPad/.test(navigator.userAgent);

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const KEY_NAMES: Record<string, string> = { Plus: '+', Space: ' ' };

/** Whether a keystroke is the shortcut, which is written like `CmdOrCtrl+Shift+S`. */
export function matchesShortcut(event: Keystroke, shortcut: string, mac = IS_MAC): boolean {
  const parts = shortcut.split('+');
  const name = parts.pop() ?? '';
  const key = (KEY_NAMES[name] ?? name).toLowerCase();
  const command = parts.includes('CmdOrCtrl');
  if (event.metaKey !== (command && mac)) return false;
  if (event.ctrlKey !== ((command && !mac) || parts.includes('Ctrl'))) return false;
  if (event.altKey !== parts.includes('Alt')) return false;
  // Whether a sign needs Shift depends on the keyboard's layout.
  const isSign = /^[^a-z0-9 ]$/.test(key);
  if (!isSign && event.shiftKey !== parts.includes('Shift')) return false;
  if (event.key.toLowerCase() === key) return true;
  // Layouts without Latin letters, and Shift on a digit, are matched by the key's place.
  return !/^[a-z0-9]$/i.test(event.key) && /^(?:Key|Digit)(.)$/.exec(event.code)?.[1].toLowerCase() === key;
}

const MAC_SIGNS: Record<string, string> = { CmdOrCtrl: '⌘', Ctrl: '⌃', Shift: '⇧', Alt: '⌥', Plus: '+' };
const PC_NAMES: Record<string, string> = { CmdOrCtrl: 'Ctrl', Plus: '+', Delete: 'Del' };

export function shortcutLabel(shortcut: string, mac = IS_MAC): string {
  const names = mac ? MAC_SIGNS : PC_NAMES;
  return shortcut
    .split('+')
    .map((part) => names[part] ?? part)
    .join(mac ? '' : '+');
}
