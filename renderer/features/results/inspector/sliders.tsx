import { batch, createMemo, createSignal, Show, type JSX } from 'solid-js';
import type { CellRef } from '../../../../engine/workbook/data';
import { quantityText } from '../../../display/wording';
import { isSameCell } from '../../../engine/protocol';
import { useApp } from '../../../kit/context';
import type { SectionProps } from '../../../kit/feature';
import { adjustableIn, adjusted, UNADJUSTED, type Adjustment } from './adjustment';

/** The entry that the sliders started from, and where they stand. */
interface Setting extends Adjustment {
  cell: CellRef;
  origin: string;
}

export function Sliders(props: SectionProps): JSX.Element {
  const app = useApp();
  const [moved, setMoved] = createSignal<Setting>();
  const entry = (): string => {
    app.revision();
    return app.document.entry(props.inspection.cell);
  };
  // Any other change to the entry, undo included, centres the sliders on it afresh.
  const setting = createMemo((): Setting => {
    const [last, { cell }] = [moved(), props.inspection];
    const isOurs = last && isSameCell(last.cell, cell) && adjusted(last.origin, last) === entry();
    return isOurs ? last : { ...UNADJUSTED, cell, origin: entry() };
  });
  const tolerance = createMemo(() => adjustableIn(entry()));

  let gesture = {};
  const beginGesture = (): void => void (gesture = {});
  const move = (label: string, change: Partial<Adjustment>): void => {
    const next = { ...setting(), ...change };
    batch(() => {
      setMoved(next);
      const changes = [{ kind: 'entry' as const, ...next.cell, entry: adjusted(next.origin, next) }];
      app.document.transact(label, changes, { mergeKey: gesture });
    });
  };

  return (
    <Show when={tolerance()}>
      {(now) => (
        <section aria-label="What if" class="sliders">
          <h3>What if</h3>
          <Slider
            label="Nominal"
            text={quantityText(now().nominal.toNumber(), now().unit?.symbol, 10)}
            scale={{ min: -100, max: 100, step: 1 }}
            value={setting().shift}
            onGrab={beginGesture}
            onMove={(shift) => move('Move nominal', { shift })}
          />
          <Slider
            label="Tolerance"
            text={`±${quantityText(now().hi.sub(now().lo).toNumber() / 2, now().unit?.symbol)}`}
            scale={{ min: 5, max: 300, step: 5 }}
            value={setting().percent}
            onGrab={beginGesture}
            onMove={(percent) => move('Scale tolerance', { percent })}
          />
        </section>
      )}
    </Show>
  );
}

interface SliderProps {
  label: string;
  text: string;
  scale: { min: number; max: number; step: number };
  value: number;
  /** A drag or a press of a key begins. */
  onGrab(): void;
  onMove(value: number): void;
}

function Slider(props: SliderProps): JSX.Element {
  return (
    <label>
      <span class="muted">{props.label}</span>
      <input
        type="range"
        min={props.scale.min}
        max={props.scale.max}
        step={props.scale.step}
        value={props.value}
        aria-label={props.label}
        aria-valuetext={props.text}
        onPointerDown={() => props.onGrab()}
        onKeyDown={(event) => event.repeat || props.onGrab()}
        onInput={(event) => props.onMove(event.currentTarget.valueAsNumber)}
      />
      <span class="numeric">{props.text}</span>
    </label>
  );
}
