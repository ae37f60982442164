import type { DesktopBridge } from '../../host/desktop-api';
import type { Host } from '../../host/host';
import { takeErrand } from './take-errand';

export function createDesktopHost(bridge: DesktopBridge): Host {
  return {
    errand: takeErrand(),
    started: () => void bridge.started(),
    openWindow: (errand) => void bridge.openWindow(errand),
    raiseWindowOf: (fileId) => bridge.raiseWindowOf(fileId),
    pickFile: () => bridge.pickFile(),
    async openDropped(item) {
      const file = item.getAsFile();
      return file ? bridge.openDropped(file) : undefined;
    },
    openRecent: (id) => bridge.openRecent(id),
    recentFiles: () => bridge.recentFiles(),
    save: (file, bytes, force) => bridge.save(file, bytes, force),
    saveAs: (name, bytes) => bridge.saveAs(name, bytes),
    print: (paper) => bridge.print(paper),
    makePdf: () => bridge.makePdf(),
    showState(state) {
      document.title = state.title;
      void bridge.showState(state);
    },
    guardClose(guard) {
      bridge.onCloseRequested(() => void guard.ask().then((mayClose) => bridge.answerClose(mayClose)));
    },
    nativeMenus: { show: (menus) => void bridge.showMenus(menus), onCommand: (listener) => bridge.onCommand(listener) },
  };
}
