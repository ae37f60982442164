import { Index, Show, type JSX } from 'solid-js';
import type { Compared, Side } from '../../../engine/analysis/design/comparison';

function Figure(props: { side: Side }): JSX.Element {
  return (
    <>
      <Show when={props.side.state}>
        <span class={`design-verdict ${props.side.standing}`}>{props.side.state}</span>
        {props.side.text && ', '}
      </Show>
      {props.side.text}
    </>
  );
}

export function Comparison(props: { rows: readonly Compared[] }): JSX.Element {
  return (
    <table class="list design-comparison" aria-label="Before and after">
      <thead>
        <tr>
          <td />
          <th>Before</th>
          <th>After</th>
        </tr>
      </thead>
      <tbody>
        <Index each={props.rows}>
          {(row) => (
            <tr>
              <td>{row().caption}</td>
              <td>
                <Figure side={row().before} />
              </td>
              <td classList={{ changed: row().after.text !== row().before.text }}>
                <Figure side={row().after} />
              </td>
            </tr>
          )}
        </Index>
      </tbody>
    </table>
  );
}
