import { For, Index, Show, type JSX } from 'solid-js';
import type { ToleranceWish, ValueWish, Wish } from '../../../engine/analysis/design/dialog/wishes';
import { useApp } from '../../kit/context';

interface Edited<Fields> {
  /** Such as "value of Rtop". */
  subject: string;
  wish: Fields;
  set(change: Partial<Fields>): void;
}

function Field(props: { label: string; value: string; hint?: string; set(typed: string): void }): JSX.Element {
  return (
    <input
      classList={{ long: props.hint !== undefined }}
      aria-label={props.label}
      placeholder={props.hint}
      spellcheck={false}
      value={props.value}
      onChange={({ currentTarget }) => props.set(currentTarget.value)}
    />
  );
}

function Tick(props: Edited<{ isTicked: boolean }> & { children: string }): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        aria-label={`Change ${props.subject}`}
        checked={props.wish.isTicked}
        onChange={() => props.set({ isTicked: !props.wish.isTicked })}
      />
      {props.children}
    </label>
  );
}

function Offer<Name extends string>(
  props: Edited<{ offer: Name }> & { offers: readonly (readonly [Name, string])[] },
): JSX.Element {
  return (
    <select
      aria-label={`Choice of ${props.subject}`}
      onChange={({ currentTarget }) => props.set({ offer: props.offers[currentTarget.selectedIndex][0] })}
    >
      <For each={props.offers}>{([name, label]) => <option selected={props.wish.offer === name}>{label}</option>}</For>
    </select>
  );
}

function Limits(props: Edited<{ low: string; high: string }>): JSX.Element {
  return (
    <>
      from <Field label={`Least ${props.subject}`} value={props.wish.low} set={(low) => props.set({ low })} />
      to <Field label={`Greatest ${props.subject}`} value={props.wish.high} set={(high) => props.set({ high })} />
    </>
  );
}

function ValueFields(props: Edited<ValueWish> & { series: readonly string[] }): JSX.Element {
  const offers = [
    ['any', 'Any'],
    ...props.series.map((name) => [name, name] as const),
    ['step', 'In steps'],
    ['list', 'Of a list'],
  ] as const;
  const hint = (): string | undefined => ({ step: 'The step', list: '10, 22, 47 or D2:D40' })[props.wish.offer];
  return (
    <div class="design-fields">
      <Tick {...props}>Value</Tick>
      <Show when={props.wish.isTicked}>
        <Offer {...props} offers={offers} />
        <Limits {...props} />
        <Show when={hint()}>
          <Field
            label={`Step or list of ${props.subject}`}
            hint={hint()}
            value={props.wish.detail}
            set={(detail) => props.set({ detail })}
          />
        </Show>
      </Show>
    </div>
  );
}

const TOLERANCE_OFFERS = [
  ['any', 'Any'],
  ['list', 'Grades'],
] as const;

function ToleranceFields(props: Edited<ToleranceWish>): JSX.Element {
  return (
    <div class="design-fields">
      <Tick {...props}>Tolerance</Tick>
      <Show when={props.wish.isTicked}>
        <Offer {...props} offers={TOLERANCE_OFFERS} />
        <Show when={props.wish.offer === 'list'} fallback={<Limits {...props} />}>
          <Field
            label={`Grades of ${props.subject}`}
            hint="0.1%, 1%, 5%"
            value={props.wish.detail}
            set={(detail) => props.set({ detail })}
          />
        </Show>
      </Show>
    </div>
  );
}

function WishRow(props: { wish: Wish; series: readonly string[]; change(wish: Wish): void }): JSX.Element {
  const app = useApp();
  return (
    <tr>
      <td>{props.wish.caption}</td>
      <td>{app.document.entry(props.wish.cell)}</td>
      <td>
        <div class="design-fields">
          <Show when={props.wish.value}>
            {(value) => (
              <ValueFields
                subject={`value of ${props.wish.caption}`}
                wish={value()}
                series={props.series}
                set={(fields) => props.change({ ...props.wish, value: { ...value(), ...fields } })}
              />
            )}
          </Show>
          <Show when={props.wish.tolerance}>
            {(tolerance) => (
              <ToleranceFields
                subject={`tolerance of ${props.wish.caption}`}
                wish={tolerance()}
                set={(fields) => props.change({ ...props.wish, tolerance: { ...tolerance(), ...fields } })}
              />
            )}
          </Show>
        </div>
      </td>
    </tr>
  );
}

export function WishRows(props: {
  wishes: readonly Wish[];
  series: readonly string[];
  change(wish: Wish): void;
}): JSX.Element {
  return (
    <div class="design-rows" tabindex="0" role="group" aria-label="What may change">
      <table class="list">
        <thead>
          <tr>
            <th>Input</th>
            <th>Now</th>
            <th class="design-wishes">May change</th>
          </tr>
        </thead>
        <tbody>
          <Index each={props.wishes}>
            {(wish) => <WishRow wish={wish()} series={props.series} change={props.change} />}
          </Index>
        </tbody>
      </table>
    </div>
  );
}
