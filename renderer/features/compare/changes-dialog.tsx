import { For, Show, type JSX } from 'solid-js';
import type { ChangeRow, ChangeTable } from '../../../engine/analysis/compare/wording';
import type { CellRef } from '../../../engine/workbook/data';
import { Dialog } from '../../widgets/dialog';
import './compare.css';

const MOST_ROWS = 500;

interface ChangesProps {
  /** Of the earlier file. */
  name: string;
  summary: string;
  tables: readonly ChangeTable[];
  /** With the cell to go to. */
  close(cell?: CellRef): void;
}

function Row(props: { row: ChangeRow; goTo(cell: CellRef): void }): JSX.Element {
  return (
    <tr>
      <td>
        <Show when={props.row.cell} fallback={props.row.place}>
          {(cell) => (
            <button type="button" class="link" onClick={() => props.goTo(cell())}>
              {props.row.place}
            </button>
          )}
        </Show>{' '}
        {props.row.label}
      </td>
      <td>{props.row.old}</td>
      <td data-standing={props.row.standing}>{props.row.new}</td>
      <td class="muted">{props.row.remark}</td>
    </tr>
  );
}

export function ChangesDialog(props: ChangesProps): JSX.Element {
  return (
    <Dialog
      title={`Changes since ${props.name}`}
      size="large"
      onCancel={() => props.close()}
      onSubmit={() => props.close()}
      actions={
        <button type="submit" class="primary" autofocus>
          Close
        </button>
      }
    >
      <p class="dialog-message">{props.summary}</p>
      <For each={props.tables}>
        {({ title, rows }) => (
          <table class="list changes" aria-label={title}>
            <thead>
              <tr>
                <For each={[title, 'Was', 'Now', 'Remark']}>{(heading) => <th>{heading}</th>}</For>
              </tr>
            </thead>
            <tbody>
              <For each={rows.slice(0, MOST_ROWS)}>{(row) => <Row row={row} goTo={props.close} />}</For>
              <Show when={rows.length > MOST_ROWS}>
                <tr>
                  <td colspan="4" class="muted">
                    And {rows.length - MOST_ROWS} more. <code>leeway compare</code> lists them all.
                  </td>
                </tr>
              </Show>
            </tbody>
          </table>
        )}
      </For>
    </Dialog>
  );
}
