import Crosshair from 'lucide-solid/icons/crosshair';
import { Show, type JSX } from 'solid-js';
import { Glyph } from '../../display/glyph';
import { useApp } from '../../kit/context';
import { keepFocus } from '../../widgets/roving-focus';

/** Says so whenever the sheet shows anything other than current ranges. */
export function Banner(): JSX.Element {
  const app = useApp();
  const { engine } = app;
  const returnToSheet = (action: () => void): void => {
    action();
    app.focusSheet();
  };
  return (
    <>
      <Show when={engine.trouble()?.isReplaced === false}>
        <div class="results-banner failure" role="alert">
          <Glyph mark="error" silent />
          <p>
            <strong>Calculation has stopped.</strong> Your workbook is intact: you can save it, or undo the last change.{' '}
            {engine.trouble()?.cause}
          </p>
          <button onClick={() => returnToSheet(() => engine.restart())}>Try again</button>
        </div>
      </Show>
      <Show when={engine.shownCase()}>
        {(shown) => (
          <div class="results-banner" role="status">
            <Crosshair size={14} aria-hidden="true" />
            <p>
              <strong>Showing one case: {shown().title}.</strong> Other inputs are at nominal.
            </p>
            <button onMouseDown={keepFocus} onClick={() => returnToSheet(() => engine.showCase(undefined))}>
              Back to ranges <kbd>Esc</kbd>
            </button>
          </div>
        )}
      </Show>
    </>
  );
}
