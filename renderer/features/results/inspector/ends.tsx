import { Show, type JSX } from 'solid-js';
import { cellKey, isSameCell, type Mention } from '../../../engine/protocol';
import { CellLinks } from '../../../kit/cell-link';
import type { SectionProps } from '../../../kit/feature';
import { CaseTable, type CaseColumn } from './case-table';

/** The inputs behind each end of the range, and the entries that set each bound. */
export function Ends(props: SectionProps): JSX.Element {
  const columns = (): CaseColumn[] => {
    const { lo, hi, label, result } = props.inspection;
    const subject = result?.kind === 'check' ? `the value that ${label} checks` : label;
    const found = result?.tight ? '' : ' found';
    const ends = [['Lowest', lo?.case] as const, ['Highest', hi?.case] as const];
    return ends.flatMap(([end, witness]) =>
      witness ? { heading: end + found, title: `${subject} at its ${end.toLowerCase()}${found}`, case: witness } : [],
    );
  };
  const setters = (end: 'lo' | 'hi'): Mention[] => props.inspection[end]?.setBy ?? [];
  const areSame = (): boolean =>
    setters('lo')
      .map(({ cell }) => cellKey(cell))
      .join() ===
    setters('hi')
      .map(({ cell }) => cellKey(cell))
      .join();
  // An input that nothing narrows is its own whole story.
  const isTelling = (): boolean => {
    const { result, cell } = props.inspection;
    if (result?.kind === 'given' || (result?.kind === 'input' && !result.narrowed)) return false;
    return columns().length > 0 || [...setters('lo'), ...setters('hi')].some((each) => !isSameCell(each.cell, cell));
  };
  const verb = (end: 'lo' | 'hi'): string => (props.inspection[end]?.case ? 'set by' : 'may be set by');
  return (
    <Show when={isTelling()}>
      <section aria-label="Worst cases">
        <h3>Worst cases</h3>
        <Show when={columns().length > 0}>
          <CaseTable columns={columns()} />
        </Show>
        <Show when={setters('lo').length > 0}>
          <p>
            <span class="muted">
              {areSame() ? 'Both bounds' : 'Lower bound'} {verb('lo')}
            </span>{' '}
            <CellLinks to={setters('lo')} />
          </p>
        </Show>
        <Show when={setters('hi').length > 0 && !areSame()}>
          <p>
            <span class="muted">Upper bound {verb('hi')}</span> <CellLinks to={setters('hi')} />
          </p>
        </Show>
      </section>
    </Show>
  );
}
