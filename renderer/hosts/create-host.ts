import type { DesktopBridge } from '../../host/desktop-api';
import type { Host } from '../../host/host';
import { createBrowserHost } from './browser-host';
import { createDesktopHost } from './desktop-host';

export function createHost(): Host {
  const { leewayDesktop }: Window & { leewayDesktop?: DesktopBridge } = window;
  return leewayDesktop ? createDesktopHost(leewayDesktop) : createBrowserHost();
}
