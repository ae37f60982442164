/** The two modes that seek a design: by what is ticked in the dialog, or by the workbook's own statements. */
import { proxy } from 'comlink';
import { createMemo, createSignal, For, onCleanup, Show, type Accessor, type JSX } from 'solid-js';
import type { Design } from '../../../engine/analysis/design/design';
import type { DesignMenu } from '../../../engine/analysis/design/dialog/menu';
import { statementsFor, WishError, type GoalWish, type Wish } from '../../../engine/analysis/design/dialog/wishes';
import type { CellEdit } from '../../../engine/workbook/data';
import type { Change } from '../../../engine/workbook/document/change';
import { JobProgress } from '../../jobs/run-job';
import { createJob, type StartJob } from '../../jobs/start-job';
import { useApp } from '../../kit/context';
import { Comparison } from './comparison';
import type { Chosen, Mode } from './mode';
import { WishRows } from './wish-rows';

const AIMS: readonly [GoalWish['aim'], string][] = [
  ['margin', 'The largest margin'],
  ['tolerances', 'The widest tolerances'],
  ['lowest', 'The lowest value of'],
  ['highest', 'The highest value of'],
];

const asChanges = (edits: readonly CellEdit[]): Change[] => edits.map((edit) => ({ kind: 'entry', ...edit }));

/** `statements` are made in a copy of the workbook first. Text in their place says why there is nothing to seek. */
function createSearch(
  chosen: Chosen,
  statements: Accessor<readonly CellEdit[] | string>,
): { entries: Accessor<readonly CellEdit[] | undefined>; View(): JSX.Element } {
  const app = useApp();
  const [bestSoFar, setBestSoFar] = createSignal<Design>();
  const job = createJob((): StartJob<Design> | undefined => {
    const [checks, edits] = [chosen(), statements()];
    let isCurrent = true;
    onCleanup(() => (isCurrent = false));
    setBestSoFar(undefined);
    if (!checks || typeof edits === 'string') return undefined;
    const hear = proxy((found: Design): void => void (isCurrent && setBestSoFar(found)));
    return (jobs) => jobs.design(app.document.data, edits, checks, hear);
  });
  const design = (): Design | undefined => (job.isBusy() ? bestSoFar() : job.value());
  const idle = (): string => {
    const edits = statements();
    return job.failure() ?? (typeof edits === 'string' && chosen() ? edits : 'Choose a check.');
  };
  const View = (): JSX.Element => (
    <>
      <div class="design-outcome" role="status">
        <Show
          when={!job.isBusy()}
          fallback={
            <JobProgress
              state={{
                stage: bestSoFar()
                  ? 'This design is proved, and can be applied. Seeking a better one'
                  : 'Seeking a design',
              }}
            />
          }
        >
          <p class="dialog-message">{design()?.message ?? idle()}</p>
        </Show>
      </div>
      <Show when={design()?.after}>
        <Comparison rows={design()?.comparison ?? []} />
      </Show>
    </>
  );
  return { entries: () => design()?.after && design()?.entries, View };
}

export function createStated(chosen: Chosen): Mode {
  const { entries, View } = createSearch(chosen, () => []);
  return { View, changes: () => entries() && asChanges(entries() ?? []) };
}

/** `isChosen` is about the check at that place in the menu. */
export function createChoosing(chosen: Chosen, menu: DesignMenu, isChosen: (check: number) => boolean): Mode {
  const app = useApp();
  const [wishes, setWishes] = createSignal(menu.wishes);
  const shown = createMemo(() => wishes().filter(({ checks }) => checks.some(isChosen)));
  const change = (changed: Wish): void =>
    void setWishes((old) => old.map((wish) => (wish.cell === changed.cell ? { ...wish, ...changed } : wish)));
  const [pickedAim, setAim] = createSignal<GoalWish['aim']>();
  const [goalOf, setGoalOf] = createSignal('');
  const [isKept, setKept] = createSignal(false);
  // The largest margin would just make each tolerance as narrow as it may be.
  const aim = (): GoalWish['aim'] =>
    pickedAim() ?? (shown().some(({ tolerance }) => tolerance?.isTicked) ? 'tolerances' : 'margin');

  const statements = createMemo((): CellEdit[] | string => {
    try {
      const edits = statementsFor(app.document.data, shown(), { aim: aim(), of: goalOf() }, menu.statements);
      if (edits.length > 0) return edits;
      return shown().length > 0 ? 'Tick what may change.' : 'No input that may change reaches a chosen check.';
    } catch (error) {
      if (error instanceof WishError) return error.message;
      throw error;
    }
  });
  const search = createSearch(chosen, statements);
  const changes = (): Change[] | undefined => {
    const [entries, edits] = [search.entries(), statements()];
    return entries && asChanges([...entries, ...(isKept() && typeof edits !== 'string' ? edits : [])]);
  };

  const View = (): JSX.Element => (
    <>
      <WishRows wishes={shown()} series={menu.series} change={change} />
      <div class="design-fields design-goal">
        <label>
          <strong>Goal</strong>
          <select onChange={({ currentTarget }) => setAim(AIMS[currentTarget.selectedIndex][0])}>
            <For each={AIMS}>{([each, label]) => <option selected={aim() === each}>{label}</option>}</For>
          </select>
        </label>
        <Show when={aim() === 'lowest' || aim() === 'highest'}>
          <input
            class="long"
            aria-label="Cell of the goal"
            placeholder="A name or an address"
            value={goalOf()}
            onChange={({ currentTarget }) => setGoalOf(currentTarget.value)}
          />
        </Show>
        <label class="design-keep">
          <input type="checkbox" checked={isKept()} onChange={() => setKept(!isKept())} />
          Write these choices into the sheet{menu.statements.length > 0 && ', in place of its statements'}
        </label>
      </div>
      <search.View />
    </>
  );
  return { View, changes };
}
