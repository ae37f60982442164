import { createEffect, createMemo, createSignal, For, Index, Show, untrack, type JSX } from 'solid-js';
import type { Area } from '../../../editing/area';
import { entryAt, filledIn } from '../../../editing/cells';
import { columnLetters, formatAddress } from '../../../engine/language/address';
import { createJob, type StartJob } from '../../jobs/start-job';
import { useApp, type App } from '../../kit/context';
import { styleAt } from '../../../engine/workbook/sheet/cell-style';
import { Dialog } from '../../widgets/dialog';
import './import.css';
import { spareColumn, tableAround, toleranceChanges, tolerancedCells, type Placed } from './tolerance-edit';
import {
  guessMapping,
  lowerReadingOf,
  readRow,
  ROLES,
  withTolerance,
  type Field,
  type LowerReading,
  type Role,
} from './tolerance-table';

const MOST_PREVIEWED = 200;
const MOST_COLUMNS = 40;
const LOWER_READINGS: [LowerReading, string][] = [
  ['unsigned', '0.1 means 0.1 below the nominal'],
  ['signed', '0.1 means 0.1 above it, and −0.1 below'],
];

function fieldsIn({ model, engine }: App, { top, left, bottom, right }: Area): Field[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: Math.min(MOST_COLUMNS, right - left + 1) }, (__, across): Field => {
      const at = { row: top + down, col: left + across };
      const result = engine.resultAt({ sheet: model.sheet, ...at });
      const isComputed = result?.kind === 'formula' && result.plain && !result.stale && !result.unit;
      const isPercentage = /^[^"\\]*%/.test(styleAt(model.sheetData, at.row, at.col)?.format ?? '');
      const [entry, address] = [entryAt(model.sheetData, at), formatAddress(at.row, at.col)];
      return { entry, address, computed: isComputed ? result.nominal : undefined, isPercentage };
    }),
  );
}

function Outcome(props: { reading: Placed }): JSX.Element {
  return (
    <td class="import-outcome">
      <strong>{props.reading.entry}</strong>{' '}
      <span classList={{ problem: props.reading.problem !== undefined, muted: !props.reading.problem }}>
        {props.reading.problem ?? props.reading.remark}
      </span>
    </td>
  );
}

export function ToleranceDialog(props: { close(): void }): JSX.Element {
  const app = useApp();
  const { model } = app;
  const area = tableAround(model.sheetData, app.selectedRange());
  const table = fieldsIn(app, area);
  const guess = guessMapping(table);
  const first = (guess?.heading ?? -1) + 1;
  const rows = table.slice(first);
  const selected = model.selectedAreas.flatMap((each) => filledIn(model.sheetData.cells, each));

  const [isTable, setTable] = createSignal(guess !== undefined);
  const [tolerance, setTolerance] = createSignal('');
  const [roles, setRoles] = createSignal<readonly Role[]>(guess?.mapping.roles ?? table[0].map(() => 'ignore'));
  const [chosenLower, setLower] = createSignal<LowerReading>();
  const [wantsTotal, setTotal] = createSignal(roles().includes('direction'));
  const evidentLower = createMemo(() => lowerReadingOf(rows, roles(), guess && table[guess.heading]));
  const lower = (): LowerReading | undefined => chosenLower() ?? evidentLower();

  const readings = createMemo((): Placed[] => {
    if (!isTable()) return selected.map(({ row, col, value }) => ({ row, col, ...withTolerance(value, tolerance()) }));
    const col = roles().includes('nominal')
      ? area.left + roles().indexOf('nominal')
      : spareColumn(model.sheetData, area);
    return rows.map((fields, i) => ({
      row: area.top + first + i,
      col,
      ...readRow(fields, { roles: roles(), lower: lower() }),
    }));
  });
  const shown = (): Placed[] =>
    readings()
      .filter(({ entry, problem }) => entry ?? problem)
      .slice(0, MOST_PREVIEWED);
  const count = (field: 'entry' | 'problem'): number =>
    readings().filter((reading) => reading[field] !== undefined).length;
  // A total that passed over a row would look right and be wrong.
  const hasTotal = (): boolean => wantsTotal() && count('problem') === 0;
  const isReady = (): boolean => count('entry') > 0 && (!isTable() || lower() !== undefined);

  const twice = createJob((): StartJob<string | undefined> | undefined => {
    const cells = isTable() && tolerancedCells(model.sheet, area, roles(), readings());
    return cells && cells.inputs.length > 0 ? (jobs) => jobs.countedTwice(app.document.data, cells) : undefined;
  });
  // Apply may be pressed before the sheet has been searched. It then waits, and goes ahead only if all is well.
  const [isWaiting, setWaiting] = createSignal(false);
  createEffect(() => {
    if (!isWaiting() || twice.isBusy()) return;
    setWaiting(false);
    if (twice.value() === undefined) untrack(apply);
  });

  function apply(): void {
    if (!isReady()) return;
    if (twice.isBusy()) return void setWaiting(true);
    const { changes, total } = toleranceChanges(model.sheetData, model.sheet, readings(), hasTotal());
    if (app.attempt(() => model.perform({ label: 'Add tolerances', changes, area: total }))) props.close();
  }

  const RoleChoice = (own: { col: number }): JSX.Element => (
    <select
      aria-label={`Column ${columnLetters(area.left + own.col)}`}
      value={roles()[own.col]}
      onChange={({ currentTarget: { value } }) =>
        setRoles((old) =>
          old.map((role, col) => (col === own.col ? (value as Role) : role === value ? 'ignore' : role)),
        )
      }
    >
      <For each={Object.entries(ROLES)}>{([role, label]) => <option value={role}>{label}</option>}</For>
    </select>
  );

  return (
    <Dialog
      title="Add tolerances"
      size="large"
      onCancel={() => props.close()}
      onSubmit={apply}
      submit={twice.value() ? 'Apply anyway' : 'Apply'}
      isUnready={!isReady()}
      focusesSubmit={isTable()}
    >
      <div class="import-choices" role="radiogroup" aria-label="Where the tolerances come from">
        <label>
          <input type="radio" name="source" checked={!isTable()} onChange={() => setTable(false)} /> One tolerance for
          the selected numbers
        </label>
        <label>
          <input type="radio" name="source" checked={isTable()} onChange={() => setTable(true)} /> From the columns of a
          table
        </label>
      </div>
      <Show when={!isTable()}>
        <label class="field">
          Tolerance
          <input
            autofocus
            placeholder="±0.1, ±1%, +0.2/-0.1 or H7"
            value={tolerance()}
            onInput={({ currentTarget }) => setTolerance(currentTarget.value)}
          />
        </label>
      </Show>
      <Show when={isTable() && evidentLower() !== 'signed'}>
        <div class="import-choices" role="radiogroup" aria-label="Lower deviations">
          <span>A lower deviation of</span>
          <For each={LOWER_READINGS}>
            {([value, label]) => (
              <label>
                <input type="radio" name="lower" checked={lower() === value} onChange={() => setLower(value)} /> {label}
              </label>
            )}
          </For>
        </div>
      </Show>
      <div class="import-rows" tabindex="0" role="group" aria-label="Preview">
        <table class="list">
          <thead>
            <tr>
              <th>Cell</th>
              <Show when={isTable()} fallback={<th>Now</th>}>
                <Index each={table[0]}>
                  {(_, col) => (
                    <th>
                      <div>
                        {(guess && table[guess.heading][col].entry.replace(/^'/, '')) || columnLetters(area.left + col)}
                      </div>
                      <RoleChoice col={col} />
                    </th>
                  )}
                </Index>
              </Show>
              <th class="import-outcome">Becomes</th>
            </tr>
          </thead>
          <tbody>
            <For each={shown()}>
              {(reading) => (
                <tr>
                  <td>{formatAddress(reading.row, reading.col)}</td>
                  <For
                    each={
                      isTable()
                        ? table[reading.row - area.top].map(({ entry }) => entry)
                        : [entryAt(model.sheetData, reading)]
                    }
                  >
                    {(entry) => <td>{entry}</td>}
                  </For>
                  <Outcome reading={reading} />
                </tr>
              )}
            </For>
          </tbody>
        </table>
      </div>
      <Show when={twice.value()}>
        <p class="import-warning" role="alert">
          {twice.value()}
        </p>
      </Show>
      <div class="import-choices">
        <label>
          <input
            type="checkbox"
            checked={hasTotal()}
            disabled={count('problem') > 0}
            onChange={({ currentTarget }) => setTotal(currentTarget.checked)}
          />{' '}
          Add their total below
        </label>
        <span class="muted" role="status">
          {count('entry')} to change
          {count('problem') > 0 && `, ${count('problem')} left as they are. A total needs every row.`}
        </span>
      </div>
    </Dialog>
  );
}
