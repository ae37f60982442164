import Sigma from 'lucide-solid/icons/sigma';
import { createMemo, type JSX } from 'solid-js';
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
        <EntryHint place="bar" />
      </div>
    </div>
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
