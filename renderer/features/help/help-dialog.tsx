import { For, type JSX } from 'solid-js';
import { Glyph } from '../../display/glyph';
import { MARKS, type Mark } from '../../display/marks';
import { shortcutsOf } from '../../kit/command-registry';
import type { Command } from '../../kit/commands';
import { Dialog } from '../../widgets/dialog';
import { shortcutLabel } from '../../widgets/shortcuts';
import { ENTRIES, SHEET_KEYS, TOOLS } from './topics';
import './help.css';

function Topic(props: { title: string; rows: readonly (readonly [JSX.Element, string])[] }): JSX.Element {
  return (
    <section class={`help-${props.title.toLowerCase()}`}>
      <h3>{props.title}</h3>
      <dl>
        <For each={props.rows}>
          {([term, meaning]) => (
            <div>
              <dt>{term}</dt>
              <dd>{meaning}</dd>
            </div>
          )}
        </For>
      </dl>
    </section>
  );
}

export function HelpDialog(props: { commands: readonly Command[]; close(): void }): JSX.Element {
  // A command of a context menu may repeat one of the menu bar.
  const listed = props.commands.filter(({ menu, context }) => menu ?? !context);
  const commandKeys = listed.flatMap((command) =>
    shortcutsOf(command)
      .slice(0, 1)
      .map(
        (shortcut) => [shortcut, [command.submenu, command.label.replace('…', '')].filter(Boolean).join(': ')] as const,
      ),
  );
  return (
    <Dialog title="Entries and keys" size="large" onCancel={() => props.close()}>
      <div class="help" role="group" aria-label="Help" tabindex="0" autofocus>
        <Topic title="Entries" rows={ENTRIES.map(([entry, meaning]) => [<code>{entry}</code>, meaning])} />
        <div>
          <Topic
            title="Marks"
            rows={(Object.keys(MARKS) as Mark[]).map((mark) => [<Glyph mark={mark} silent />, MARKS[mark]])}
          />
          <p class="muted">
            The bar under a value is its range, and the dot its nominal. Behind it lies the entered range, or the room
            between a check’s limits.
          </p>
          <Topic title="Tools" rows={TOOLS} />
        </div>
        <Topic
          title="Keys"
          rows={[...SHEET_KEYS, ...commandKeys].map(([keys, meaning]) => [<kbd>{shortcutLabel(keys)}</kbd>, meaning])}
        />
      </div>
    </Dialog>
  );
}
