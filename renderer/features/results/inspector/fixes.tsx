import { Index, Show, type JSX } from 'solid-js';
import { acceptTraps, applyFix, withdrawAcceptance } from '../../../../editing/traps';
import type { BriefResult } from '../../../engine/protocol';
import { CellList } from '../../../kit/cell-link';
import { useApp } from '../../../kit/context';
import type { SectionProps } from '../../../kit/feature';
import { keepFocus } from '../../../widgets/roving-focus';
import './fixes.css';

/** One click that changes the workbook. `detail` says what it will write. */
function Action(props: { label: string; detail?: string; run: () => void }): JSX.Element {
  const app = useApp();
  function run(): void {
    // What was worked out before the last edit may be about another entry, or another cell.
    if (!app.engine.inspection()?.isCurrent) return;
    app.attempt(props.run);
    app.focusSheet();
  }
  return (
    <button class="fix" onMouseDown={keepFocus} onClick={run}>
      <span>{props.label}</span>
      <Show when={props.detail}>
        <span class="muted">{props.detail}</span>
      </Show>
    </button>
  );
}

/** The likely answers to the cell's warning, and what has been accepted of it. */
export function Fixes(props: SectionProps): JSX.Element {
  const { model } = useApp();
  const result = (): BriefResult | undefined => props.inspection.result;
  return (
    <>
      <Show when={result()?.fixes ?? result()?.acceptable}>
        <section class="fixes" aria-label="Fixes">
          <h3>Fixes</h3>
          <Index each={result()?.fixes}>
            {(fix) => (
              <Action
                label={fix().label}
                detail={fix().edits.length === 1 ? fix().edits[0].entry : undefined}
                run={() => applyFix(model, fix())}
              />
            )}
          </Index>
          <Show when={result()?.acceptable}>
            {(keys) => (
              <Action
                label="Accept as it stands"
                detail="Until the entry changes. The report lists it."
                run={() => acceptTraps(model, props.inspection.cell, keys())}
              />
            )}
          </Show>
        </section>
      </Show>
      <Show when={result()?.accepted}>
        <section class="fixes" aria-label="Accepted">
          <h3>Accepted</h3>
          <Index each={result()?.accepted}>{(warning) => <p class="muted">{warning()}</p>}</Index>
          <Action label="Withdraw acceptance" run={() => withdrawAcceptance(model, props.inspection.cell)} />
        </section>
      </Show>
    </>
  );
}

export function TrapsBehind(props: SectionProps): JSX.Element {
  return (
    <Show when={props.inspection.result?.verdict && props.inspection.traps.length > 0}>
      <section aria-label="Traps">
        <h3>Rests on traps</h3>
        <p class="muted">These may not say what was meant. It cannot pass until each is fixed or accepted.</p>
        <CellList cells={props.inspection.traps} entries />
      </section>
    </Show>
  );
}
