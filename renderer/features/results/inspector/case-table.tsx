import { createMemo, Index, Show, type JSX } from 'solid-js';
import { cellKey, type Case, type CaseValue } from '../../../engine/protocol';
import { CellLink } from '../../../kit/cell-link';
import { CaseButton } from './case-button';

/** In characters: the values that leave room for a label beside them, and the least that a column takes. */
const ROOM_BESIDE_LABEL = 22;
const HEADING_WIDTH = 10;

export interface CaseColumn {
  heading: string;
  /** For the banner, when the sheet is put at this case. */
  title: string;
  case: Case;
}

/** The value of each input in one case or more, side by side. */
export function CaseTable(props: { columns: readonly CaseColumn[] }): JSX.Element {
  const rows = createMemo(() => {
    const byCell = new Map<string, { input: CaseValue; values: (CaseValue | undefined)[] }>();
    props.columns.forEach((column, index) => {
      for (const input of column.case.values) {
        const row = byCell.get(cellKey(input.cell)) ?? { input, values: props.columns.map(() => undefined) };
        row.values[index] = input;
        byCell.set(cellKey(input.cell), row);
      }
    });
    return [...byCell.values()];
  });
  const unlisted = (): number => Math.max(...props.columns.map((each) => each.case.witness.length)) - rows().length;
  const widthOf = (column: CaseColumn): number =>
    Math.max(HEADING_WIDTH, ...column.case.values.map(({ text }) => text.length));
  const isCrowded = (): boolean => props.columns.reduce((sum, each) => sum + widthOf(each), 0) > ROOM_BESIDE_LABEL;
  return (
    <table class="case-table" classList={{ crowded: isCrowded() }}>
      <thead>
        <tr>
          <td />
          <Index each={props.columns}>
            {(column) => (
              <th scope="col">
                <div>{column().heading}</div>
                <Show when={!column().case.isUnsolved}>
                  <CaseButton title={column().title} case={column().case} />
                </Show>
              </th>
            )}
          </Index>
        </tr>
      </thead>
      <tbody>
        <Index each={rows()}>
          {(row) => (
            <tr>
              <th scope="row">
                <CellLink to={row().input} />
              </th>
              <Index each={row().values}>
                {(entry) => (
                  <td>
                    <Show when={entry()}>
                      {(value) => (
                        <>
                          {value().text} <span class="end">{value().end}</span>
                        </>
                      )}
                    </Show>
                  </td>
                )}
              </Index>
            </tr>
          )}
        </Index>
      </tbody>
      <Show when={unlisted() > 0}>
        <caption class="muted">and {unlisted().toLocaleString('en')} more</caption>
      </Show>
    </table>
  );
}
