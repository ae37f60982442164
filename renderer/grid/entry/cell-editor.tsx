import { createMemo, Show, type JSX } from 'solid-js';
import { formatAddress } from '../../../engine/language/address';
import { useApp } from '../../kit/context';
import { EntryHint } from './entry-hint';
import './editor.css';

const MARGIN = 24;
const NARROWEST = 120;
const HINT_ROOM = 110;

interface CellEditorProps {
  /** The active cell in the window, if it is drawn. */
  box: DOMRect | undefined;
  /** The sheet in the window. */
  frame(): DOMRect;
}

/** The entry box over the active cell. If that is out of sight, the box waits at the edge and shows its address. */
export function CellEditor(props: CellEditorProps): JSX.Element {
  const { editor, model, activeCell } = useApp();
  let last = new DOMRect(MARGIN, MARGIN, NARROWEST, MARGIN);
  const place = createMemo(() => {
    const { box } = props;
    if (!box) return { rect: last, isAstray: true, room: NARROWEST * 3, isLow: false };
    const frame = props.frame();
    const x = Math.max(MARGIN, Math.min(box.x - frame.x, frame.width - MARGIN - Math.min(box.width, NARROWEST) / 2));
    const y = Math.max(MARGIN, Math.min(box.y - frame.y, frame.height - MARGIN));
    last = new DOMRect(x, y, box.width, box.height);
    const isAstray = Math.abs(x + frame.x - box.x) + Math.abs(y + frame.y - box.y) > 2;
    return { rect: last, isAstray, room: frame.width - x, isLow: frame.height - y < HINT_ROOM };
  });
  return (
    <div
      class="cell-editor"
      classList={{ open: editor.edit() !== undefined, low: place().isLow }}
      style={{
        left: `${place().rect.x}px`,
        top: `${place().rect.y - 1}px`,
        'min-width': `${Math.min(place().rect.width, place().room)}px`,
        'max-width': `${place().room}px`,
      }}
    >
      <Show when={editor.edit() && place().isAstray}>
        <div class="cell-editor-address">
          {model.sheetData.name}!{formatAddress(activeCell().row, activeCell().col)}
        </div>
      </Show>
      {editor.boxes.cell.view.dom}
      <EntryHint place="cell" />
    </div>
  );
}
