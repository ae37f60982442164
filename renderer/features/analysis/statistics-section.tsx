import { createMemo, createSignal, lazy, Show, type JSX } from 'solid-js';
import { isSameCell } from '../../engine/protocol';
import type { SectionProps } from '../../kit/feature';
import './analysis.css';

const StatisticsView = lazy(() => import('./statistics-view'));

/** Sampling takes cores of its own, so it runs only while the section is open. */
export const [isStatisticsOpen, setStatisticsOpen] = createSignal(false);

export function StatisticsSection(props: SectionProps): JSX.Element {
  const cell = createMemo(() => props.inspection.cell, undefined, { equals: isSameCell });
  const varies = (): boolean => {
    const { result } = props.inspection;
    return (
      result !== undefined &&
      !result.plain &&
      result.kind !== 'given' &&
      (result.lo !== undefined || result.verdict !== undefined)
    );
  };
  return (
    <Show when={varies()}>
      <section>
        <details
          class="estimates"
          open={isStatisticsOpen()}
          onToggle={({ currentTarget }) => setStatisticsOpen(currentTarget.open)}
        >
          <summary>
            <h3>Statistics: estimates, not proofs</h3>
          </summary>
          <Show when={isStatisticsOpen()}>
            <StatisticsView cell={cell()} />
          </Show>
        </details>
      </section>
    </Show>
  );
}
