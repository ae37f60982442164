import './widgets/theme.css';
import './kit/panels.css';
import { render } from 'solid-js/web';
import { createHost } from './hosts/create-host';
import { AppWindow } from './shell/app-window';

try {
  const host = createHost();
  render(() => <AppWindow host={host} />, document.body);
  host.started();
} catch (error) {
  document.body.textContent = `Leeway could not start. ${String(error)}`;
  throw error;
}
