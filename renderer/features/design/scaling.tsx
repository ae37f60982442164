import { createMemo, createSignal, Index, Show, type JSX } from 'solid-js';
import type { Proposal } from '../../../engine/analysis/allocation/proposal';
import { formatAddress } from '../../../engine/language/address';
import { formatNumber } from '../../../engine/language/display';
import type { CellEdit, CellRef, WorkbookData } from '../../../engine/workbook/data';
import type { Change } from '../../../engine/workbook/document/change';
import { cellKey, isSameCell } from '../../engine/protocol';
import { JobProgress } from '../../jobs/run-job';
import { createJob, type StartJob } from '../../jobs/start-job';
import { useApp } from '../../kit/context';
import type { Chosen, Mode } from './mode';

type Lock = Change & { kind: 'lock' };

function withLocks(data: WorkbookData, locks: readonly Lock[]): WorkbookData {
  const sheets = data.sheets.map((sheet) => ({ ...sheet, locked: { ...sheet.locked } }));
  for (const { sheet, row, col, locked } of locks) {
    if (locked) sheets[sheet].locked[formatAddress(row, col)] = true;
    else delete sheets[sheet].locked[formatAddress(row, col)];
  }
  return { ...data, sheets };
}

interface RowsProps {
  inputs: Proposal['inputs'];
  /** Missing while it is being worked out. */
  proposal?: Proposal;
  isLocked(cell: CellRef): boolean;
  toggleLock(cell: CellRef): void;
  apply(edits: readonly CellEdit[]): void;
}

function Rows(props: RowsProps): JSX.Element {
  const app = useApp();
  const scaled = createMemo(() => new Map(props.proposal?.entries.map((edit) => [cellKey(edit), edit.entry])));
  const widest = createMemo(() => new Map(props.proposal?.widest.map(({ cell, entry }) => [cellKey(cell), entry])));
  return (
    <div class="design-rows" tabindex="0" role="group" aria-label="Tolerances">
      <table class="list">
        <thead>
          <tr>
            <th>Lock</th>
            <th>Input</th>
            <th>Now</th>
            <th>All scaled</th>
            <th>Widest alone</th>
          </tr>
        </thead>
        <tbody>
          <Index each={props.inputs}>
            {(input) => (
              <tr>
                <td>
                  <input
                    type="checkbox"
                    aria-label={`Lock ${input().caption}`}
                    checked={props.isLocked(input().cell)}
                    onChange={() => props.toggleLock(input().cell)}
                  />
                </td>
                <td>{input().caption}</td>
                <td>{app.document.entry(input().cell)}</td>
                <td>
                  <Show when={!props.isLocked(input().cell)} fallback={<span class="muted">locked</span>}>
                    <strong>{scaled().get(cellKey(input().cell))}</strong>
                  </Show>
                </td>
                <td>
                  <Show
                    when={widest().get(cellKey(input().cell))}
                    fallback={<span class="muted">{widest().has(cellKey(input().cell)) && 'none passes'}</span>}
                  >
                    {(entry) => (
                      <button
                        type="button"
                        class="link"
                        title="Apply only this"
                        onClick={() => props.apply([{ ...input().cell, entry: entry() }])}
                      >
                        {entry()}
                      </button>
                    )}
                  </Show>
                </td>
              </tr>
            )}
          </Index>
        </tbody>
      </table>
    </div>
  );
}

/** Allocation. Its changes include the locks that are set in it, and `apply` takes those of one tolerance alone. */
export function createScaling(chosen: Chosen, apply: (changes: Change[]) => void): Mode {
  const app = useApp();
  const [locks, setLocks] = createSignal<Lock[]>([]);
  const data = createMemo(() => withLocks(app.document.data, locks()));
  const isLocked = ({ sheet, row, col }: CellRef): boolean =>
    data().sheets[sheet].locked?.[formatAddress(row, col)] === true;
  const toggleLock = (cell: CellRef): void =>
    void setLocks((old) =>
      old.some((lock) => isSameCell(lock, cell))
        ? old.filter((lock) => !isSameCell(lock, cell))
        : [...old, { kind: 'lock', ...cell, locked: !isLocked(cell) }],
    );

  const job = createJob((): StartJob<Proposal> | undefined => {
    const [workbook, checks] = [data(), chosen()];
    return checks && ((jobs, progress) => jobs.allocate(workbook, checks, progress));
  });
  const proposal = (): Proposal | undefined => (job.isBusy() ? undefined : job.value());
  const scale = (): number | undefined => proposal()?.scale;
  const changesOf = (edits: readonly CellEdit[]): Change[] => [
    ...locks(),
    ...edits.map((edit): Change => ({ kind: 'entry', ...edit })),
  ];

  const View = (): JSX.Element => (
    <>
      <div class="design-outcome" role="status">
        <Show when={!job.isBusy()} fallback={<JobProgress state={job.state()} />}>
          <p class="dialog-message">
            <Show when={scale() !== undefined}>
              The chosen checks are proved with the unlocked tolerances ×{' '}
              <strong>{formatNumber(scale() ?? 1, 4)}</strong>, and any other that passes still does. Or change just one
              tolerance, and leave the others as they are.{' '}
            </Show>
            {proposal() ? proposal()?.message : (job.failure() ?? 'Choose a check.')}
          </p>
        </Show>
      </div>
      <Show when={job.value()?.inputs.length}>
        <Rows
          inputs={job.value()?.inputs ?? []}
          proposal={proposal()}
          isLocked={isLocked}
          toggleLock={toggleLock}
          apply={(edits) => apply(changesOf(edits))}
        />
      </Show>
    </>
  );
  return { View, changes: () => (scale() === undefined ? undefined : changesOf(proposal()?.entries ?? [])) };
}
