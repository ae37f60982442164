import Sigma from 'lucide-solid/icons/sigma';
import { createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { formatArea } from '../../../editing/area';
import { nameOfSelection, submitNameBox } from '../../../editing/names';
import { isOneCell } from '../../../editing/selection';
import { formatAddress } from '../../../engine/language/address';
import { useApp } from '../../kit/context';
import { EntryHint } from './entry-hint';
import './editor.css';

export function FormulaBar(): JSX.Element {
  const { editor } = useApp();
  return (
    <div class="formula-bar" data-region>
      <NameBox />
      <Sigma size={14} />
      <div class="formula-bar-entry">
        {editor.boxes.bar.view.dom}
        <SpilledFormula />
        <EntryHint place="bar" />
      </div>
    </div>
  );
}

/** A cell that an array fills has no entry, so the formula that fills it shows faintly until something is typed. */
function SpilledFormula(): JSX.Element {
  const { engine, editor, document, activeCell } = useApp();
  const [resultsChanged, announceResults] = createSignal(undefined, { equals: false });
  onCleanup(engine.onResults(() => announceResults()));
  const anchor = createMemo(() => {
    resultsChanged();
    return editor.edit() ? undefined : engine.resultAt(activeCell())?.spilledFrom;
  });
  return (
    <Show when={anchor()}>
      {(cell) => (
        <span class="spilled-formula">
          Spilled from {formatAddress(cell().row, cell().col)}: {document.entry(cell())}
        </span>
      )}
    </Show>
  );
}

/** Shows where the selection is. Typing an address or a name goes there; typing a new name defines it. */
function NameBox(): JSX.Element {
  const app = useApp();
  const { model } = app;
  const label = createMemo(() => {
    app.revision();
    const { active, area } = app.selection();
    const place = isOneCell(model.sheetData, app.selection())
      ? formatAddress(active.row, active.col)
      : formatArea(area);
    return nameOfSelection(model) ?? place;
  });
  return (
    <input
      id="name-box"
      class="name-box"
      aria-label="Name box"
      title="Type an address or a name to go there, or a new name for the selection"
      autocomplete="off"
      spellcheck={false}
      value={label()}
      onFocus={(event) => event.currentTarget.select()}
      onBlur={(event) => (event.currentTarget.value = label())}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.isComposing) return;
        event.preventDefault();
        const typed = event.currentTarget.value.trim();
        if (typed === '' || app.attempt(() => submitNameBox(model, typed))) app.focusSheet();
      }}
    />
  );
}
