/**
 * A stand-in for the parts of Electron that Leeway calls. It checks our logic, and nothing of Electron's. Where systems
 * differ it does as the hardest one does.
 */
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { createBridge } from '../../main/desktop/bridge';
import { buildFromTemplate } from './fake-menu';

/** Each dialog is recorded, and waits in `shown` for the test to answer it. */
function fakeDialog() {
  const shown = [];
  const show = (_window, options) => new Promise((answer) => shown.push({ ...options, answer }));
  return { shown, showOpenDialog: show, showSaveDialog: show, showMessageBox: show };
}

function fakeContents() {
  const [handlers, page] = [new Map(), new EventEmitter()];
  const contents = Object.assign(new EventEmitter(), {
    mainFrame: { url: '' },
    ipc: { handle: (name, handler) => handlers.set(name, handler) },
    invoke: async (senderFrame, name, ...args) =>
      structuredClone(await handlers.get(name)({ senderFrame }, ...structuredClone(args))),
    isDestroyed: () => false,
    /** Each job waits in `printed` for the test to finish it. */
    printed: [],
    print: (options, finish) => contents.printed.push({ ...options, finish }),
    printToPDF: async (options) => Buffer.from(`%PDF ${JSON.stringify(options)}`),
    send: (name, ...args) => page.emit(name, {}, ...args),
    setWindowOpenHandler: (handler) => (contents.onWindowOpen = handler),
  });
  const ipcRenderer = {
    invoke: (...args) => contents.invoke(contents.mainFrame, ...args),
    on: (name, listener) => page.on(name, listener),
  };
  return { contents, bridge: createBridge(ipcRenderer, { getPathForFile: (file) => file.path ?? '' }) };
}

function windowClass(fake) {
  return class extends EventEmitter {
    isClosed = false;
    loads = 0;

    /** As on Wayland, `ready-to-show` never comes. */
    constructor(options) {
      super();
      const { contents, bridge } = fakeContents();
      const { x, y, width, height, minWidth, minHeight, show = true } = options;
      const bounds = { x, y, width: Math.max(width, minWidth), height: Math.max(height, minHeight) };
      Object.assign(this, { options, bounds, bridge, webContents: contents, isVisible: show });
      fake.windows.push(this);
      fake.front = this;
    }

    isDestroyed = () => this.isClosed;
    isMinimized = () => false;
    isMaximized = () => false;
    getNormalBounds = () => this.bounds;
    setDocumentEdited = () => undefined;
    setMenu = (menu) => (this.menu = menu);

    focus() {
      fake.front = this;
      this.emit('focus');
    }

    /** A page finishes loading whether or not its script works. */
    async loadURL(url) {
      this.loads++;
      this.webContents.mainFrame.url = url;
      await fake.onLoad?.(this, url);
      this.webContents.emit('did-finish-load');
    }

    close() {
      let isPrevented = false;
      this.emit('close', { preventDefault: () => (isPrevented = true) });
      if (!isPrevented) this.destroy();
    }

    destroy() {
      this.isClosed = true;
      this.emit('closed');
      if (fake.windows.every(({ isClosed }) => isClosed)) fake.app.emit('window-all-closed');
    }
  };
}

export function fakeElectron(home) {
  const display = () => ({ workArea: fake.workArea });
  const fake = {
    windows: [],
    workArea: { x: 0, y: 0, width: 1920, height: 1040 },
    app: Object.assign(new EventEmitter(), {
      isPackaged: true,
      switches: [],
      requestSingleInstanceLock: () => true,
      whenReady: async () => undefined,
      getPath: (name) => (name === 'userData' ? home : join(home, name)),
      addRecentDocument: () => undefined,
      /** As in electron_api_app.cc. */
      enableSandbox: () => (fake.app.switches = fake.app.switches.filter((each) => each !== '--no-sandbox')),
      exit: (status) => (fake.exitStatus = status),
      quit: () => (fake.exitStatus = 0),
    }),
    protocol: { registerSchemesAsPrivileged: () => undefined, handle: (_scheme, respond) => (fake.respond = respond) },
    screen: { getPrimaryDisplay: display, getDisplayMatching: display },
    nativeTheme: { shouldUseDarkColors: false },
    session: {
      defaultSession: {
        setPermissionRequestHandler: () => undefined,
        setPermissionCheckHandler: (check) => (fake.isAllowed = check),
      },
    },
    dialog: fakeDialog(),
    Menu: { buildFromTemplate, setApplicationMenu: (menu) => (fake.applicationMenu = menu) },
  };
  return Object.assign(fake, { BrowserWindow: windowClass(fake) });
}
