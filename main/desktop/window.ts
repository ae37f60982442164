import type { BrowserWindow, BrowserWindowConstructorOptions, Rectangle, Session, Size } from 'electron';
import { join } from 'node:path';
import { ORIGIN } from './gateway';
import type { StateFile } from './state-file';

const LEAST = { width: 900, height: 480 };
const USUAL = { width: 1360, height: 860 };
const CASCADE = 28;
/** For Copy and Paste in the menus. */
const PERMISSIONS = ['clipboard-read', 'clipboard-sanitized-write'];

export function rememberedSize(state: StateFile): Size & { isMaximized: boolean } {
  const stored: Partial<Record<string, unknown>> = Object(state.read());
  const side = (name: keyof Size): number =>
    typeof stored[name] === 'number' ? Math.max(LEAST[name], Math.round(stored[name])) : USUAL[name];
  return { width: side('width'), height: side('height'), isMaximized: stored.isMaximized === true };
}

export function rememberSize(state: StateFile, window: BrowserWindow): Promise<void> {
  const { width, height } = window.getNormalBounds();
  return state.write({ width, height, isMaximized: window.isMaximized() });
}

/** Within the work area, however small: in its middle, or else a step down from the window in front. */
export function placeIn(area: Rectangle, size: Size, front?: Rectangle): Rectangle {
  const [width, height] = [Math.min(size.width, area.width), Math.min(size.height, area.height)];
  const along = (axis: 'x' | 'y', room: number): number => {
    const offset = front ? front[axis] - area[axis] + CASCADE : Math.floor(room / 2);
    return area[axis] + (offset >= 0 && offset <= room ? offset : 0);
  };
  return { x: along('x', area.width - width), y: along('y', area.height - height), width, height };
}

/** The window is shown at once, in the page's colour, since on Wayland a hidden one may never be ready to show. */
export function windowOptions(bounds: Rectangle, built: string, isDark: boolean): BrowserWindowConstructorOptions {
  return {
    ...bounds,
    minWidth: Math.min(LEAST.width, bounds.width),
    minHeight: Math.min(LEAST.height, bounds.height),
    icon: join(built, 'renderer', 'icon.png'),
    title: 'Leeway',
    backgroundColor: isDark ? '#16191e' : '#ffffff',
    webPreferences: {
      preload: join(built, 'main', 'preload.cjs'),
      // `app.enableSandbox()` would also strip the --no-sandbox without which an AppImage cannot start on Ubuntu.
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  };
}

/** The page goes nowhere else, opens nothing else, and is granted nothing but the clipboard. */
export function confine({ webContents }: BrowserWindow, session: Session): void {
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  const isAllowed = (permission: string, url: string): boolean =>
    PERMISSIONS.includes(permission) && `${url}/`.startsWith(`${ORIGIN}/`);
  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isAllowed(permission, requestingUrl)),
  );
  session.setPermissionCheckHandler((_contents, permission, origin) => isAllowed(permission, origin));
}
