import './app/theme.css';
import { render } from 'solid-js/web';
import { AppWindow } from './app/app-window';
import { createHost } from './host/create-host';

try {
  const host = createHost();
  render(() => <AppWindow host={host} />, document.body);
  host.started();
} catch (error) {
  document.body.textContent = `Leeway could not start. ${String(error)}`;
  throw error;
}
