import { batch, createEffect, createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import { areaBetween, formatArea, type Axis, type Position } from '../../editing/area';
import type { EditingModel } from '../../editing/editing-model';
import { isOneCell, jump, selectionBetween, step, type Direction, type Selection } from '../../editing/selection';
import { quoteSheetName } from '../../engine/language/address';
import { cycleAnchors } from '../../engine/language/rewrite';
import type { Span } from '../../engine/language/syntax';
import type { CellRef } from '../../engine/workbook/data';
import type { FunctionHelp } from '../../engine/workbook/results';
import type { EngineClient } from '../engine/client';
import { EntryBox } from './entry-box';
import { handleEntryKey } from './entry-keys';
import { awaitsOperand, problemSoFar, type Problem } from './formula-context';
import { highlight } from './highlighting';
import { colouredReferences, type ColouredReference } from './references';
import { closeBrackets } from './typing-aids';

export type Place = 'cell' | 'bar';

export interface OpenEdit {
  cell: CellRef;
  /** As in Excel: in `enter` the arrows leave the cell or point at another; in `edit` they move the caret. */
  mode: 'enter' | 'edit';
  place: Place;
}

interface Surroundings {
  model: EditingModel;
  engine: EngineClient;
  /** The active cell's entry. */
  storedEntry: Accessor<string>;
  activeCell: Accessor<CellRef>;
  attempt(action: () => void): boolean;
}

/** The entry being typed, in the cell and in the formula bar at once. */
export interface EntryEditor {
  boxes: Record<Place, EntryBox>;
  edit: Accessor<OpenEdit | undefined>;
  text: Accessor<string>;
  caret: Accessor<number>;
  problem: Accessor<Problem | undefined>;
  references: Accessor<ColouredReference[]>;
  functions: Accessor<readonly FunctionHelp[]>;
  /** The cells being pointed at, by mouse or arrows, for a reference. */
  pointed: Accessor<Selection | undefined>;
  /** The active sheet, or another that the user has turned to for a reference. */
  shownSheet: Accessor<number>;

  focus(): void;
  /** Starts to edit the active cell: its entry, or `text` in place of it. */
  open(mode: OpenEdit['mode'], text?: string): void;
  /** Ends any edit, keeping it. False if the document refused it: the edit then stays open. */
  commit(options?: { toSelection?: boolean }): boolean;
  cancel(): void;
  toggleMode(): void;
  cycleAnchors(): void;
  insert(text: string): void;

  canPoint(): boolean;
  pointAt(at: Position, spans: readonly Axis[], extend: boolean): void;
  pointTowards(direction: Direction, options: { extend: boolean; jump: boolean }): void;
  turnTo(sheet: number): void;
}

export function createEntryEditor({ model, engine, storedEntry, activeCell, attempt }: Surroundings): EntryEditor {
  const [edit, setEdit] = createSignal<OpenEdit>();
  const [text, setText] = createSignal('');
  const [caret, setCaret] = createSignal(0);
  const [pointing, setPointing] = createSignal<Span & { selection: Selection }>();
  const [turnedTo, setTurnedTo] = createSignal<number>();
  const [functions, setFunctions] = createSignal<readonly FunctionHelp[]>([]);
  const { document } = model;
  // The catalogue brings the whole engine with it, which the first keystroke should not wait for.
  void import('../../engine/workbook/functions/catalogue').then(({ FUNCTION_HELP }) => setFunctions(FUNCTION_HELP));

  const shownSheet = createMemo(() => turnedTo() ?? activeCell().sheet);
  const references = createMemo(() => colouredReferences(text(), document.data, model.sheet));
  const problem = createMemo((): Problem | undefined => {
    const cell = edit()?.cell;
    const result = cell && text() === document.entry(cell) ? engine.resultAt(cell) : undefined;
    if (!result?.error || !result.message) return problemSoFar(text());
    return { message: result.message, span: result.span ?? { start: 0, end: 0 } };
  });

  const [resultsChanged, announceResults] = createSignal(undefined, { equals: false });
  onCleanup(engine.onResults(() => announceResults()));
  const storedErrorSpan = createMemo(
    () => {
      resultsChanged();
      return engine.resultAt(activeCell())?.span;
    },
    undefined,
    { equals: (a, b) => a?.start === b?.start && a?.end === b?.end },
  );

  const boxes = { cell: createBox('cell', 'Cell editor'), bar: createBox('bar', 'Formula bar') };
  const currentBox = (): EntryBox => boxes[edit()?.place ?? 'cell'];

  function createBox(place: Place, label: string): EntryBox {
    return new EntryBox({
      label,
      vocabulary: { functions, names: () => Object.entries({ ...document.data.names, ...model.sheetData.names }) },
      events: {
        keydown: (event, view) => edit() !== undefined && handleEntryKey(event, view, editor, model),
        focus: () => void (place === 'bar' || edit() ? begin(place, edit()?.place === place ? undefined : 'edit') : 0),
        mousedown: () => void (edit() && begin(place, 'edit')),
        blur: ({ relatedTarget }) => {
          // Another window, or another part of the sheet, may take the keyboard without ending the edit.
          if (relatedTarget instanceof Element && !relatedTarget.closest('.sheet, .formula-bar-entry')) commit();
        },
      },
      onUserChange: (textChanged) => {
        if (!edit() && !textChanged) return;
        engine.standBack();
        batch(() => {
          setPointing(undefined);
          begin(place);
        });
      },
    });
  }

  /** Opens the edit in this box, or moves it there, with the text that the box holds. */
  function begin(place: Place, mode = edit()?.mode ?? 'enter'): void {
    const open = edit();
    batch(() => {
      if (open?.place !== place || open.mode !== mode) setEdit({ cell: open?.cell ?? model.activeCell, mode, place });
      const box = boxes[place];
      const twin = boxes[place === 'cell' ? 'bar' : 'cell'];
      if (twin.text !== box.text) twin.replace(0, twin.text.length, box.text);
      setText(box.text);
      setCaret(box.selection.to);
    });
  }

  function close(): void {
    const hadFocus = boxes.bar.view.hasFocus;
    boxes.cell.reset('');
    batch(() => {
      setEdit(undefined);
      setText('');
      setPointing(undefined);
      setTurnedTo(undefined);
    });
    if (hadFocus) boxes.cell.view.focus();
  }

  function commit({ toSelection = false } = {}): boolean {
    const open = edit();
    if (!open) return true;
    // The box joins lines with \n, which must not count as a change to an entry that was only looked at.
    const stored = document.entry(open.cell);
    const entry = text() === stored.replace(/\r\n?/g, '\n') ? stored : closeBrackets(text());
    const isKept = attempt(() => {
      if (toSelection) model.commitToSelection(entry);
      else model.perform({ label: 'Typing', changes: [{ kind: 'entry', ...open.cell, entry }] });
    });
    if (isKept) close();
    return isKept;
  }

  function replace(from: number, to: number, insert: string, at?: number): void {
    currentBox().replace(from, to, insert, at);
    begin(edit()?.place ?? 'cell');
  }

  function pointAt(at: Position, spans: readonly Axis[], extend: boolean): void {
    const sheet = document.data.sheets[shownSheet()];
    const before = pointing();
    const selection = selectionBetween(sheet, extend && before ? before.selection.anchor : at, at, spans);
    const area = isOneCell(sheet, selection) ? areaBetween(selection.active) : selection.area;
    const reference = (shownSheet() === model.sheet ? '' : `${quoteSheetName(sheet.name)}!`) + formatArea(area);
    const { from, to } = before ? { from: before.start, to: before.end } : currentBox().selection;
    batch(() => {
      replace(from, to, reference);
      setPointing({ start: from, end: from + reference.length, selection });
    });
  }

  const editor: EntryEditor = {
    boxes,
    edit,
    text,
    caret,
    problem,
    references,
    functions,
    shownSheet,
    pointed: () => pointing()?.selection,
    commit,
    cancel: close,
    pointAt,
    focus: () => currentBox().view.focus(),
    open(mode, entry = storedEntry()) {
      boxes.cell.reset(entry);
      begin('cell', mode);
      editor.focus();
    },
    toggleMode() {
      setPointing(undefined);
      setEdit((open) => open && { ...open, mode: open.mode === 'edit' ? 'enter' : 'edit' });
    },
    cycleAnchors() {
      const cycled = cycleAnchors(text(), caret());
      if (!cycled) return;
      replace(0, text().length, cycled.entry, cycled.caret);
      setPointing((before) => before && { ...before, end: cycled.caret });
    },
    insert(insert) {
      setPointing(undefined);
      replace(currentBox().selection.from, currentBox().selection.to, insert);
    },
    canPoint() {
      const { from, to } = currentBox().selection;
      return pointing() !== undefined || awaitsOperand(text().slice(0, from) + text().slice(to), from);
    },
    pointTowards(direction, { extend, jump: far }) {
      const sheet = document.data.sheets[shownSheet()];
      const from = pointing()?.selection.focus ?? model.activeCell;
      pointAt((far ? jump : step)(sheet, from, direction), [], extend);
    },
    turnTo: (sheet) => void setTurnedTo(sheet),
  };

  document.subscribe((event) => 'reset' in event && edit() && close());
  createEffect(() => {
    if (edit()) return;
    boxes.bar.reset(storedEntry());
    const span = storedErrorSpan();
    if (span) highlight(boxes.bar.view, [{ ...span, className: 'entry-error' }]);
  });
  createEffect(() => {
    if (!edit()) return;
    const fault = problem();
    const highlights = [
      ...references().map((each) => ({ ...each, className: `entry-reference series-${each.colour}` })),
      ...(fault ? [{ ...fault.span, className: 'entry-error' }] : []),
    ];
    // CodeMirror takes no change while it is reporting one.
    queueMicrotask(() => Object.values(boxes).forEach((box) => highlight(box.view, highlights)));
  });
  return editor;
}
