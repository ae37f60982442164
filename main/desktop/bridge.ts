import type { IpcRenderer, WebUtils } from 'electron';
import type { DesktopBridge, DesktopCalls, DesktopEvents, Reply } from '../../host/desktop-api';

/** The named functions that the page gets. It never sees `ipcRenderer`, or an event. */
export function createBridge(ipcRenderer: IpcRenderer, webUtils: WebUtils): DesktopBridge {
  const call = <Name extends keyof DesktopCalls>(name: Name): DesktopCalls[Name] =>
    (async (...args: unknown[]) => {
      const reply = (await ipcRenderer.invoke(name, ...args)) as Reply<unknown>;
      if ('problem' in reply) throw new Error(reply.problem);
      return reply.value;
    }) as DesktopCalls[Name];
  const event =
    <Name extends keyof DesktopEvents>(name: Name) =>
    (listener: (...args: Parameters<DesktopEvents[Name]>) => void): void =>
      void ipcRenderer.on(name, (_event, ...args) => listener(...(args as Parameters<DesktopEvents[Name]>)));

  return {
    pickFile: call('pickFile'),
    openDropped: (file) => call('openDroppedPath')(webUtils.getPathForFile(file)),
    openRecent: call('openRecent'),
    recentFiles: call('recentFiles'),
    save: call('save'),
    saveAs: call('saveAs'),
    print: call('print'),
    makePdf: call('makePdf'),
    showState: call('showState'),
    showMenus: call('showMenus'),
    openWindow: call('openWindow'),
    raiseWindowOf: call('raiseWindowOf'),
    started: call('started'),
    answerClose: call('answerClose'),
    onCloseRequested: event('closeRequested'),
    onCommand: event('command'),
  };
}
