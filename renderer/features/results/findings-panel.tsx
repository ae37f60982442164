import { For, Index, Show, type JSX } from 'solid-js';
import { Glyph } from '../../display/glyph';
import { countText, limitsText, valueText } from '../../display/wording';
import { isSameCell, type Category, type ConflictReport, type Findings, type Mention } from '../../engine/protocol';
import { CellList } from '../../kit/cell-link';
import { useApp } from '../../kit/context';
import { keepFocus } from '../../widgets/roving-focus';
import { CATEGORIES } from './categories';

/** Every check, conflict, warning and error of the workbook, worst first. */
export function FindingsPanel(): JSX.Element {
  const { engine } = useApp();
  return (
    <Show when={engine.findings()} fallback={<p class="results-panel muted">Checking…</p>}>
      {(findings) => (
        <div class="results-panel findings" aria-busy={!findings().isCurrent}>
          <For each={CATEGORIES.filter(({ id }) => findings().value.counts[id] > 0)} fallback={<NoFindings />}>
            {({ id, mark, heading }) => (
              <section aria-label={heading}>
                <h2>
                  <Glyph mark={mark} silent /> {heading}
                  <span class="muted">{findings().value.counts[id].toLocaleString('en')}</span>
                </h2>
                <Listing category={id} findings={findings().value} />
              </section>
            )}
          </For>
        </div>
      )}
    </Show>
  );
}

function NoFindings(): JSX.Element {
  return (
    <section>
      <h2>Nothing to report</h2>
      <p class="muted">
        Checks, conflicts, warnings and errors appear here. To check a cell against its limits, enter a formula such as{' '}
        <code>=SPEC(B5, 0.05, 0.4)</code>.
      </p>
    </section>
  );
}

function Listing(props: { category: Category; findings: Findings }): JSX.Element {
  const conflicts = (): ConflictReport[] => (props.category === 'conflict' ? props.findings.conflicts : []);
  const cells = (): Mention[] => (props.category === 'conflict' ? [] : props.findings.cells[props.category]);
  const unlisted = (): number => props.findings.counts[props.category] - conflicts().length - cells().length;
  return (
    <>
      <Index each={conflicts()}>{(conflict) => <ConflictCard conflict={conflict()} />}</Index>
      <Index each={cells()}>{(finding) => <FindingRow finding={finding()} category={props.category} />}</Index>
      <Show when={unlisted() > 0}>
        <p class="muted">and {unlisted().toLocaleString('en')} more</p>
      </Show>
    </>
  );
}

export function ConflictCard(props: { conflict: ConflictReport }): JSX.Element {
  return (
    <div class="callout" data-marks="conflict">
      <p>{props.conflict.message}</p>
      <CellList cells={props.conflict.cells} entries />
      <p class="muted">
        {props.conflict.minimal
          ? 'Without any one of these, the rest can hold.'
          : 'Some of these may play no part in it.'}
      </p>
    </div>
  );
}

function detailOf({ result }: Mention, category: Category): string | undefined {
  if (!result) return undefined;
  if (category === 'error') return `${result.error} ${result.message ?? ''}`;
  if (category === 'warning') return result.warning;
  return [
    result.limits && `${valueText(result)}, needs ${limitsText(result)}`,
    result.conflict && 'held up by a conflict',
    result.assumptions && `rests on ${countText(result.assumptions, 'assumption')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function FindingRow(props: { finding: Mention; category: Category }): JSX.Element {
  const app = useApp();
  return (
    <button
      class="row-button"
      aria-current={isSameCell(props.finding.cell, app.activeCell())}
      onMouseDown={keepFocus}
      onClick={() => app.goTo(props.finding.cell)}
    >
      <span class="row-title">
        <span class="label">{props.finding.label}</span> <span>{props.finding.caption}</span>
      </span>
      <span class="muted">{detailOf(props.finding, props.category)}</span>
      <Show when={props.category !== 'warning' && props.finding.result?.caseText}>
        {(text) => <span class="muted">{text()}</span>}
      </Show>
    </button>
  );
}
