import { createSignal, For, onCleanup, Show, untrack, type JSX } from 'solid-js';
import { joinSections, sectionTyped, splitSections, typedSection } from '../../../engine/formats/pages/header-codes';
import { PAPERS, type PrintSetup } from '../../../engine/workbook/sheet/print-setup';
import { FIELDS, type TextField } from './setup-text';

const SECTIONS = { left: 'left', center: 'centre', right: 'right' } as const;

interface FieldsProps {
  setup: PrintSetup;
  onChange(change: Partial<PrintSetup>): void;
  /** With no problem, the field's last one is withdrawn. */
  onProblem(field: string, problem?: string): void;
}

/** It keeps what was typed, though the set-up would show that otherwise. */
function Typed(props: FieldsProps & { field: TextField }): JSX.Element {
  const { label, placeholder, show, read } = props.field;
  const [isValid, setValid] = createSignal(true);
  onCleanup(() => props.onProblem(label));
  const take = (text: string): void => {
    const outcome = read(text, props.setup);
    setValid(typeof outcome !== 'string');
    props.onProblem(label, typeof outcome === 'string' ? outcome : undefined);
    if (typeof outcome !== 'string') props.onChange(outcome);
  };
  const first = untrack(() => show(props.setup));
  return (
    <label class="field">
      {label}
      <input
        value={first}
        placeholder={placeholder}
        aria-invalid={!isValid()}
        onInput={(event) => take(event.currentTarget.value)}
      />
    </label>
  );
}

function Choice(props: {
  label: string;
  value: string;
  choices: Record<string, string>;
  onChange(value: string): void;
}): JSX.Element {
  return (
    <label class="field">
      {props.label}
      <select onChange={(event) => props.onChange(event.currentTarget.value)}>
        <For each={Object.keys(props.choices)}>
          {(value) => (
            <option value={value} selected={value === props.value}>
              {props.choices[value]}
            </option>
          )}
        </For>
      </select>
    </label>
  );
}

function Tick(props: { label: string; isSet?: boolean; onChange(isSet?: true): void }): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        checked={props.isSet}
        onChange={(event) => props.onChange(event.currentTarget.checked || undefined)}
      />{' '}
      {props.label}
    </label>
  );
}

/** A part that is not edited keeps its codes for fonts. */
function Margin(props: FieldsProps & { name: 'header' | 'footer'; label: string }): JSX.Element {
  const first = untrack(() => splitSections(props.setup[props.name]));
  const write = (section: keyof typeof SECTIONS, text: string): void => {
    const codes = joinSections({ ...splitSections(props.setup[props.name]), [section]: sectionTyped(text) });
    props.onChange({ [props.name]: codes || undefined });
  };
  return (
    <fieldset>
      <legend>{props.label}</legend>
      <div class="setup-row">
        <For each={Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]}>
          {(section) => (
            <input
              aria-label={`${props.label}, ${SECTIONS[section]}`}
              value={typedSection(first[section]).replaceAll('\n', ' ')}
              onInput={(event) => write(section, event.currentTarget.value)}
            />
          )}
        </For>
      </div>
    </fieldset>
  );
}

export function SetupFields(props: FieldsProps): JSX.Element {
  const change = (part: Partial<PrintSetup>): void => props.onChange(part);
  return (
    <div class="setup-fields">
      <div class="setup-row">
        <Choice
          label="Paper"
          value={props.setup.paper ?? 'A4'}
          choices={Object.fromEntries(PAPERS.map((paper) => [paper, paper[0].toUpperCase() + paper.slice(1)]))}
          onChange={(paper) => change({ paper: paper as PrintSetup['paper'] })}
        />
        <Choice
          label="Orientation"
          value={props.setup.orientation ?? 'portrait'}
          choices={{ portrait: 'Portrait', landscape: 'Landscape' }}
          onChange={(orientation) => change({ orientation: orientation as PrintSetup['orientation'] })}
        />
        <Choice
          label="Page order"
          value={props.setup.order ?? 'down'}
          choices={{ down: 'Down first', across: 'Across first' }}
          onChange={(order) => change({ order: order === 'across' ? order : undefined })}
        />
      </div>
      <div class="setup-row">
        <Choice
          label="Size"
          value={props.setup.fit ? 'fit' : 'scale'}
          choices={{ fit: 'Shrink to fit', scale: 'Set the scale' }}
          onChange={(way) => change({ fit: way === 'fit' ? { wide: 1, tall: 0 } : undefined, scale: undefined })}
        />
        <Show when={props.setup.fit} fallback={<Typed {...props} field={FIELDS.scale} />}>
          <Typed {...props} field={FIELDS.wide} />
          <Typed {...props} field={FIELDS.tall} />
        </Show>
      </div>
      <div class="setup-row">
        <Typed {...props} field={FIELDS.areas} />
        <Typed {...props} field={FIELDS.breaks} />
      </div>
      <div class="setup-row">
        <Typed {...props} field={FIELDS.repeatRows} />
        <Typed {...props} field={FIELDS.repeatColumns} />
      </div>
      <fieldset>
        <legend>Margins in mm</legend>
        <div class="setup-row">
          <For each={FIELDS.margins}>{(field) => <Typed {...props} field={field} />}</For>
        </div>
      </fieldset>
      <Margin {...props} name="header" label="Header" />
      <Margin {...props} name="footer" label="Footer" />
      <p class="muted">These are filled in: &[Page] &[Pages] &[Date] &[Time] &[File] &[Tab]</p>
      <div class="setup-ticks">
        <Tick label="Gridlines" isSet={props.setup.gridlines} onChange={(gridlines) => change({ gridlines })} />
        <Tick
          label="Row and column headings"
          isSet={props.setup.headings}
          onChange={(headings) => change({ headings })}
        />
        <For each={['across', 'down'] as const}>
          {(way) => (
            <Tick
              label={`Centre ${way}`}
              isSet={props.setup.centered?.[way]}
              onChange={(isSet) => change({ centered: { ...props.setup.centered, [way]: isSet } })}
            />
          )}
        </For>
      </div>
    </div>
  );
}
