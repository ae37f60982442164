import { For, type JSX } from 'solid-js';
import { useApp } from '../../kit/context';
import { keepFocus } from '../../widgets/roving-focus';
import { EXAMPLES } from './examples';
import './help.css';

const FIRST_STEPS = [
  ['A1', '10 +-0.1', 'a part with a tolerance'],
  ['A2', '[4.8, 5]', 'one given by limits'],
  ['A3', '=A1-A2', 'the worst case of both'],
  ['A4', '=SPEC(A3, 5, 5.5)', 'a check on it'],
];

/** What the inspector shows while the workbook is empty. */
export function Welcome(): JSX.Element {
  const { commands } = useApp();
  return (
    <div class="results-panel welcome">
      <section>
        <h2>Type a tolerance, get a range</h2>
        <table>
          <tbody>
            <For each={FIRST_STEPS}>
              {([address, entry, meaning]) => (
                <tr>
                  <th scope="row">{address}</th>
                  <td>
                    <code>{entry}</code>
                  </td>
                  <td class="muted">{meaning}</td>
                </tr>
              )}
            </For>
          </tbody>
        </table>
        <p>
          <button class="link" onMouseDown={keepFocus} onClick={() => commands.run('help')}>
            All entries and keys (F1)
          </button>
        </p>
      </section>
      <section>
        <h2>Or open an example</h2>
        <For each={EXAMPLES}>
          {({ id, title, lesson }) => (
            <button class="row-button" onMouseDown={keepFocus} onClick={() => commands.run(`example-${id}`)}>
              <span class="label">{title}</span> <span class="muted">{lesson}</span>
            </button>
          )}
        </For>
      </section>
    </div>
  );
}
