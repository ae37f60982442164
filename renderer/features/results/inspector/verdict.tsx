import { For, Show, type JSX } from 'solid-js';
import { excludedTitle, standingOf, VERDICT_TITLES, verdictMeaning } from '../../../../engine/workbook/wording';
import { verdictMarkOf } from '../../../display/marks';
import { marginText } from '../../../display/wording';
import type { BriefResult } from '../../../engine/protocol';
import { CellList } from '../../../kit/cell-link';
import { useApp } from '../../../kit/context';
import type { SectionProps } from '../../../kit/feature';
import { CaseTable } from './case-table';

const SIDES = [
  ['lo', 'Margin to lower limit'],
  ['hi', 'Margin to upper limit'],
] as const;

export function VerdictSection(props: SectionProps): JSX.Element {
  const { engine } = useApp();
  const result = (): BriefResult | undefined => props.inspection.result;
  const margin = (side: 'lo' | 'hi'): number | undefined => result()?.margins?.[side];
  const isOpen = (check: BriefResult): boolean =>
    check.covers === 'unproved' || (check.verdict === 'unknown' && !props.inspection.excluded);
  return (
    <Show when={result()?.verdict && result()}>
      {(check) => (
        <section aria-label="Verdict">
          <h3>Verdict</h3>
          <p class="callout" data-marks={verdictMarkOf(check())}>
            <strong>{VERDICT_TITLES[standingOf(check())]}.</strong> {verdictMeaning(check())}
            <Show when={isOpen(check()) && engine.progress().state === 'running'}> Still searching…</Show>
          </p>
          <dl class="facts">
            <For each={SIDES.filter(([side]) => margin(side) !== undefined)}>
              {([side, term]) => (
                <>
                  <dt>{term}</dt>
                  <dd classList={{ problem: (margin(side) ?? 0) < 0 }}>
                    {result()?.tight ? '' : 'at least '}
                    {marginText(margin(side) ?? 0, result()?.unit)}
                  </dd>
                </>
              )}
            </For>
          </dl>
          <Show when={props.inspection.failure}>
            {(failure) => (
              <CaseTable
                columns={[{ heading: 'Fails at', title: `${props.inspection.label} fails`, case: failure() }]}
              />
            )}
          </Show>
          <Show when={props.inspection.excluded}>
            {(part) => (
              <CaseTable
                columns={[
                  {
                    heading: excludedTitle(check()),
                    title: `a part that is screened out of ${props.inspection.label}`,
                    case: part(),
                  },
                ]}
              />
            )}
          </Show>
          <Show when={props.inspection.assumes.length > 0}>
            <h3>Assumes</h3>
            <CellList cells={props.inspection.assumes} entries />
          </Show>
        </section>
      )}
    </Show>
  );
}
