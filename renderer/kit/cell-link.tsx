import { Index, Show, type JSX } from 'solid-js';
import { Glyph } from '../display/glyph';
import { mainMarkOf } from '../display/marks';
import { valueText } from '../display/wording';
import type { Mention } from '../engine/protocol';
import { keepFocus } from '../widgets/roving-focus';
import { useApp } from './context';

/** A cell's name, else its headings with its address. It selects the cell. `bare` leaves the headings out. */
export function CellLink(props: { to: Mention; bare?: boolean }): JSX.Element {
  const app = useApp();
  const text = ({ label, caption, result }: Mention): string =>
    caption && !result?.name && !props.bare ? `${caption} (${label})` : label;
  return (
    <button
      class="link"
      title={props.to.caption}
      onMouseDown={keepFocus}
      onClick={() => {
        app.goTo(props.to.cell);
        app.focusSheet();
      }}
    >
      {text(props.to)}
    </button>
  );
}

export function CellLinks(props: { to: readonly Mention[] }): JSX.Element {
  return (
    <span class="cell-links">
      <Index each={props.to}>{(mention) => <CellLink to={mention()} />}</Index>
    </span>
  );
}

/** Cells one to a line, each with what it holds: its result or, with `entries`, what was typed. */
export function CellList(props: { cells: readonly Mention[]; entries?: boolean }): JSX.Element {
  const app = useApp();
  const content = ({ cell, result }: Mention): string =>
    props.entries || result?.kind === 'given'
      ? app.document.entry(cell)
      : result
        ? valueText(result, app.document.data.settings?.display)
        : 'blank';
  return (
    <ul class="cell-list">
      <Index each={props.cells}>
        {(mention) => (
          <li>
            <Glyph mark={mainMarkOf(mention().result)} />
            <CellLink to={mention()} bare={!props.entries} />
            <Show when={!props.entries && mention().caption !== mention().label}>
              <span class="caption">{mention().caption}</span>
            </Show>
            <span class="content">{content(mention())}</span>
          </li>
        )}
      </Index>
    </ul>
  );
}
