import type { WebContents } from 'electron';
import type { DesktopCalls, DesktopEvents, Reply } from '../../host/desktop-api';
import { causeOf } from '../file-problems';

export const SCHEME = 'leeway';
export const ORIGIN = `${SCHEME}://app`;

/** The one door from a window's page. It answers only the top frame, on our own origin. */
export function openGateway(contents: WebContents, calls: DesktopCalls): void {
  for (const [name, call] of Object.entries(calls) as [string, (...args: unknown[]) => Promise<unknown>][]) {
    contents.ipc.handle(name, async ({ senderFrame }, ...args: unknown[]): Promise<Reply<unknown>> => {
      if (senderFrame !== contents.mainFrame || !senderFrame.url.startsWith(`${ORIGIN}/`))
        return { problem: 'Refused.' };
      try {
        return { value: await call(...args) };
      } catch (error) {
        return { problem: causeOf(error) };
      }
    });
  }
}

export function tell<Name extends keyof DesktopEvents>(
  contents: WebContents,
  name: Name,
  ...args: Parameters<DesktopEvents[Name]>
): void {
  if (!contents.isDestroyed()) contents.send(name, ...args);
}
