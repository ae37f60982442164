import X from 'lucide-solid/icons/x';
import { createSignal, For, Index, type JSX } from 'solid-js';
import { formatArea, lengthOf } from '../../../editing/area';
import { entryAt } from '../../../editing/cells';
import type { SortLevel } from '../../../editing/sort/sort';
import { bodyOf, type Table } from '../../../editing/sort/table';
import { columnLetters } from '../../../engine/language/address';
import { useApp } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import './sort.css';

export interface SortChoice {
  table: Table;
  levels: readonly SortLevel[];
}

export function SortDialog(props: { table: Table; close(choice?: SortChoice): void }): JSX.Element {
  const { model } = useApp();
  const { area } = props.table;
  const columns = Array.from({ length: lengthOf(area, 'col') }, (_, index) => area.left + index);
  const [hasHeader, setHasHeader] = createSignal(props.table.hasHeader);
  const [levels, setLevels] = createSignal<SortLevel[]>([{ col: Math.min(model.activeCell.col, area.right) }]);
  const table = (): Table => ({ area, hasHeader: hasHeader() });
  const unused = (): number | undefined => columns.find((col) => !levels().some((level) => level.col === col));

  function titleOf(col: number): string {
    const heading = hasHeader() ? entryAt(model.sheetData, { row: area.top, col }).replace(/^'/, '') : '';
    return heading ? `${heading} (${columnLetters(col)})` : `Column ${columnLetters(col)}`;
  }

  const change = (index: number, patch: Partial<SortLevel>): void =>
    void setLevels((old) => old.with(index, { ...old[index], ...patch }));

  return (
    <Dialog
      title={`Sort ${formatArea(bodyOf(table()))}`}
      onCancel={() => props.close()}
      onSubmit={() => props.close({ table: table(), levels: levels() })}
      submit="Sort"
    >
      <div class="sort-levels">
        <Index each={levels()}>
          {(level, index) => (
            <>
              <label>
                <span>{index === 0 ? 'Sort by' : 'Then by'}</span>
                <select onChange={(event) => change(index, { col: Number(event.currentTarget.value) })}>
                  <For each={columns}>
                    {(col) => (
                      <option value={col} selected={col === level().col}>
                        {titleOf(col)}
                      </option>
                    )}
                  </For>
                </select>
              </label>
              <select
                aria-label={`Order ${index + 1}`}
                value={level().descending ? 'Descending' : 'Ascending'}
                onChange={(event) => change(index, { descending: event.currentTarget.value === 'Descending' })}
              >
                <option>Ascending</option>
                <option>Descending</option>
              </select>
              <button
                type="button"
                class="quiet"
                aria-label={`Remove level ${index + 1}`}
                disabled={levels().length === 1}
                onClick={() => setLevels((old) => old.toSpliced(index, 1))}
              >
                <X size={14} />
              </button>
            </>
          )}
        </Index>
      </div>
      <div class="sort-options">
        <button
          type="button"
          disabled={unused() === undefined}
          onClick={() => setLevels((old) => [...old, { col: unused() ?? area.left }])}
        >
          Add a level
        </button>
        <label>
          <input
            type="checkbox"
            checked={hasHeader()}
            onChange={(event) => setHasHeader(event.currentTarget.checked)}
          />
          Row {area.top + 1} is a header
        </label>
      </div>
      <p class="dialog-message muted">Ranges go by their nominals. References and names follow their cells.</p>
    </Dialog>
  );
}
