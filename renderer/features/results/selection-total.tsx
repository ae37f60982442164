import { createEffect, createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { isOneCell } from '../../../editing/selection';
import type { CellResult } from '../../../engine/workbook/results';
import type { Total } from '../../../engine/workbook/excerpts/total';
import { Glyph } from '../../display/glyph';
import { quantityText, rangeText } from '../../display/wording';
import { useApp } from '../../kit/context';

/** A selection that is still being dragged out is not added up at every cell. */
const PAUSE_MS = 80;

function sumTooltip({ nominal, unit, plain, tight }: CellResult): string | undefined {
  const sentences = [
    !plain && nominal !== undefined && `At nominal, ${quantityText(nominal, unit)}.`,
    !tight && 'The ranges are added end to end. If they share inputs, a SUM formula may prove a narrower one.',
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** The count and sum of the selected cells. */
export function SelectionTotal(): JSX.Element {
  const { model, document, engine, selection, revision } = useApp();
  const [total, setTotal] = createSignal<Total>();
  const refinement = createMemo(() => engine.progress().state);
  createEffect(() => {
    revision();
    engine.shownCase();
    setTotal(undefined);
    if (isOneCell(model.sheetData, selection())) return;
    const areas = model.selectedAreas.map((area) => ({ sheet: model.sheet, ...area }));
    // While ranges tighten, the last sum still holds, so it stays until the next comes.
    createEffect(() => {
      refinement();
      let isWanted = true;
      const show = (found?: Total): void => void (isWanted && setTotal(found));
      const timer = setTimeout(() => void engine.ask('total', areas).then(show), PAUSE_MS);
      onCleanup(() => {
        isWanted = false;
        clearTimeout(timer);
      });
    });
  });
  return (
    <Show when={total()?.count}>
      {(count) => (
        <span class="status-total" role="status" aria-label="Selection">
          <Show when={total()?.sum}>
            {(sum) => (
              <span title={sumTooltip(sum())}>
                Sum <b>{rangeText(sum(), document.data.settings?.display)}</b>{' '}
                <Show when={!sum().tight}>
                  <Glyph mark="loose" />
                </Show>
              </span>
            )}
          </Show>
          <Show when={total()?.problem}>{(problem) => <span class="muted">No sum. {problem()}</span>}</Show>{' '}
          <span>
            Count <b>{count().toLocaleString('en')}</b>
          </span>
        </span>
      )}
    </Show>
  );
}
