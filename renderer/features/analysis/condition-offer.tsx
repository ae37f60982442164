import { createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { looksLikeCondition, setConditions } from '../../../editing/conditions';
import { listed } from '../../../engine/formats/summary/listed';
import { formatAddress } from '../../../engine/language/address';
import type { CellEdit } from '../../../engine/workbook/data';
import { Glyph } from '../../display/glyph';
import { isSameCell } from '../../engine/protocol';
import { useApp } from '../../kit/context';
import { keepFocus } from '../../widgets/roving-focus';

const MOST_NAMED = 4;

/** Offers ~any for a temperature, a supply or a frequency that has just been typed as a range. */
export function ConditionOffer(): JSX.Element {
  const app = useApp();
  const [offered, setOffered] = createSignal<CellEdit[]>([]);
  /** An entry that the user has declined, or has made a tolerance again, is not asked about twice. */
  const answered = new Set<string>();
  onCleanup(
    app.document.subscribe((event) => {
      if ('reset' in event) return void setOffered([]);
      const edits = event.changes.filter((change) => change.kind === 'entry');
      const isTyped = event.cause === 'edit' && edits.length === 1 && event.step.label === 'Typing';
      const fresh = isTyped ? edits.filter(({ entry }) => !answered.has(entry) && looksLikeCondition(entry)) : [];
      const stands = (old: CellEdit): boolean =>
        app.document.entry(old) === old.entry && !fresh.some((edit) => isSameCell(edit, old));
      setOffered((old) => [...old.filter(stands), ...fresh]);
    }),
  );
  function answer(isCondition: boolean): void {
    const cells = offered();
    setOffered([]);
    if (isCondition) app.attempt(() => setConditions(app.model, cells, true));
    else for (const { entry } of cells) answered.add(entry);
    app.focusSheet();
  }
  const question = (): string => {
    const places = offered().map(({ row, col }) => formatAddress(row, col));
    const named = listed(places, MOST_NAMED);
    return places.length > 1 ? `Are ${named} operating conditions?` : `Is ${named} an operating condition?`;
  };
  return (
    <Show when={offered().length > 0}>
      <div class="results-banner" role="status">
        <Glyph mark="condition" silent />
        <p>
          <strong>{question()}</strong> Unlike a part, it would never be sampled or allocated.
        </p>
        <button onMouseDown={keepFocus} onClick={() => answer(true)}>
          Yes, add ~any
        </button>
        <button onMouseDown={keepFocus} onClick={() => answer(false)}>
          No
        </button>
      </div>
    </Show>
  );
}
