import PanelRight from 'lucide-solid/icons/panel-right';
import { createSignal, For, Show, type JSX } from 'solid-js';
import type { Host } from '../../host/host';
import { FormulaBar } from '../grid/entry/formula-bar';
import { Sheet } from '../grid/sheet';
import { SheetTabs } from '../grid/sheet-tabs';
import { AppContext } from '../kit/context';
import type { Contribution, Panel } from '../kit/feature';
import { createDialogStack } from '../widgets/dialog';
import { createNotices } from '../widgets/notices';
import { createPreference } from '../widgets/preferences';
import { createApp } from './create-app';
import { FEATURES } from './features';
import { MenuBar } from './menu-bar';
import { followNativeMenus } from './native-menus';
import { SidePanel } from './side-panel';
import { Toolbar } from './toolbar';
import { listenToWindowKeys } from './window-keys';
import './window.css';

export function AppWindow(props: { host: Host }): JSX.Element {
  const dialogs = createDialogStack();
  const notices = createNotices();
  const [panelId, setPanelId] = createSignal<string>();
  const [panelState, setPanelState] = createPreference('panel', 'open');
  const showPanel = (id: string): void => {
    setPanelId(id);
    setPanelState('open');
  };
  const [contributions, setContributions] = createSignal<Contribution[]>([]);
  const app = createApp(props.host, { dialogs, notices, showPanel, contributions });

  function Frame(): JSX.Element {
    const parts = setContributions(FEATURES.map((feature) => feature(app)));
    for (const { commands = [] } of parts) app.commands.add(typeof commands === 'function' ? commands : () => commands);
    const panels = parts.flatMap((part) => part.panels ?? []);
    const panel = (): Panel | undefined =>
      panelState() === 'open' ? (panels.find(({ id }) => id === panelId()) ?? panels.at(0)) : undefined;
    const togglePanel = (): void => {
      setPanelState(panel() ? 'closed' : 'open');
      app.focusSheet();
    };
    app.commands.add(() => [
      {
        id: 'view.panel',
        label: 'Side panel',
        menu: 'View',
        group: 'window',
        shortcut: 'CmdOrCtrl+\\',
        toolbar: { icon: PanelRight },
        checked: () => panel() !== undefined,
        run: togglePanel,
      },
    ]);
    listenToWindowKeys(app);
    const hasNativeMenus = followNativeMenus(app);

    return (
      <div class="window">
        <header class="window-head">
          <Show when={!hasNativeMenus}>
            <MenuBar />
          </Show>
          <h1 class={hasNativeMenus ? 'visually-hidden' : 'window-title'}>{app.files.title()}</h1>
          <Toolbar />
        </header>
        <div class="window-body">
          <main>
            <FormulaBar />
            <div data-region>
              <For each={parts}>{(part) => part.banner && <part.banner />}</For>
            </div>
            <Sheet />
            <SheetTabs />
            <notices.View />
          </main>
          <Show when={panel()}>
            {(current) => <SidePanel panels={panels} current={current()} onChoose={showPanel} onClose={togglePanel} />}
          </Show>
        </div>
        <footer class="window-foot" data-region>
          <For each={parts}>{(part) => part.statusBar && <part.statusBar />}</For>
        </footer>
        <dialogs.View />
      </div>
    );
  }

  return (
    <AppContext.Provider value={app}>
      <Frame />
    </AppContext.Provider>
  );
}
