import { For, Match, Show, Switch, type JSX } from 'solid-js';
import { Glyph } from '../../display/glyph';
import { countText } from '../../display/wording';
import type { LastWork } from '../../engine/protocol';
import { useApp } from '../../kit/context';
import { keepFocus } from '../../widgets/roving-focus';
import { CATEGORIES } from './categories';
import { SelectionTotal } from './selection-total';
import { CONSISTENCIES } from './settings-dialog';

function workText({ of, ms }: LastWork): string {
  const time =
    ms < 0.1 ? 'under 0.1 ms' : ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;
  return `${of === 'load' ? 'Loaded' : 'Calculated'} in ${time}`;
}

function workTooltip({ revisions }: LastWork): string {
  return `${countText(revisions, 'pair')} revised. A pair is one constraint and one of its variables.`;
}

export function StatusBar(): JSX.Element {
  const app = useApp();
  const consistency = (): string => {
    app.revision();
    return CONSISTENCIES[app.document.data.settings?.consistency ?? 'range'].name;
  };
  return (
    <div class="status">
      <Tally />
      <Activity />
      <span class="status-work">
        <Show when={app.engine.lastWork()}>
          {(work) => <span title={workTooltip(work())}>{workText(work())}</span>}
        </Show>
      </span>
      <SelectionTotal />
      <button
        class="quiet"
        title="Workbook settings"
        onMouseDown={keepFocus}
        onClick={() => app.commands.run('workbook-settings')}
      >
        {consistency()}
      </button>
    </div>
  );
}

function Tally(): JSX.Element {
  const app = useApp();
  return (
    <Show when={app.engine.findings()}>
      {(findings) => (
        <button
          class="quiet status-tally"
          title="Show checks"
          aria-busy={!findings().isCurrent}
          onMouseDown={keepFocus}
          onClick={() => app.showPanel('checks')}
        >
          <For each={CATEGORIES.filter(({ id }) => findings().value.counts[id] > 0)} fallback="No checks">
            {({ id, mark, tally }) => (
              <span>
                <Glyph mark={mark} silent /> {tally(findings().value.counts[id])}{' '}
              </span>
            )}
          </For>
        </button>
      )}
    </Show>
  );
}

function Activity(): JSX.Element {
  const { engine } = useApp();
  const state = (): string =>
    engine.trouble()?.isReplaced === false ? 'stopped' : engine.isStale() ? 'calculating' : engine.progress().state;
  return (
    <span class="status-activity" data-state={state()}>
      <Switch>
        <Match when={state() === 'stopped'}>Not calculating</Match>
        <Match when={state() === 'calculating'}>Calculating…</Match>
        <Match when={state() === 'running'}>
          <span class="unhurried">
            Refining
            <progress aria-label="Refinement" value={engine.progress().done} max={engine.progress().total || 1} />
            <Show when={engine.progress().total - engine.progress().done}>
              {(left) => <span>{left().toLocaleString('en')} to go</span>}
            </Show>
            <button class="link" onMouseDown={keepFocus} onClick={() => engine.pauseRefining()}>
              Stop
            </button>
          </span>
        </Match>
        <Match when={state() === 'paused'}>
          <Glyph mark="loose" silent /> Ranges are sound, but some are not tight.
          <button class="link" onMouseDown={keepFocus} onClick={() => engine.refineMore()}>
            Refine more
          </button>
        </Match>
      </Switch>
    </span>
  );
}
