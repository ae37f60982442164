import { Show, type JSX } from 'solid-js';
import { MARKS, type Mark } from './marks';
import './glyphs.css';

/** A mark in a panel. Beside words that say the same, it is `silent` to screen readers. */
export function Glyph(props: { mark: Mark | undefined; silent?: boolean }): JSX.Element {
  return (
    <Show when={props.mark} fallback={<span class="glyph" />}>
      {(mark) => (
        <span class={`glyph glyph-${mark()}`} role="img" aria-label={MARKS[mark()]} aria-hidden={props.silent} />
      )}
    </Show>
  );
}
