import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, tooltips, type DOMEventHandlers } from '@codemirror/view';
import { styleNonce } from '../widgets/style-nonce';
import { formulaCompletion, type Vocabulary } from './completion';
import { highlighting } from './highlighting';
import { plusMinusStart } from './typing-aids';

interface EntryBoxOptions {
  label: string;
  vocabulary: Vocabulary;
  /** These come before CodeMirror's own; one that returns true has dealt with the event. */
  events: DOMEventHandlers<void>;
  /** The user changed the text or moved the caret. */
  onUserChange(textChanged: boolean): void;
}

const memory = new Compartment();
const byProgram = Annotation.define<true>();

/** A text box for one cell's entry: there is one over the active cell and one in the formula bar. */
export class EntryBox {
  readonly view: EditorView;
  /** The extensions that keep something of the entry in hand. */
  private readonly memory: Extension;

  constructor(options: EntryBoxOptions) {
    this.memory = [history(), formulaCompletion(options.vocabulary), highlighting];
    const extensions = [
      Prec.highest(EditorView.domEventHandlers(options.events)),
      EditorView.cspNonce.of(styleNonce() ?? ''),
      EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
      EditorView.lineWrapping,
      EditorView.inputHandler.of(typePlusMinus),
      EditorView.updateListener.of(({ transactions, docChanged, selectionSet }) => {
        if (transactions.some((transaction) => transaction.annotation(byProgram))) return;
        if (docChanged || selectionSet) options.onUserChange(docChanged);
      }),
      tooltips({ position: 'fixed' }),
      keymap.of([...historyKeymap, ...standardKeymap]),
      memory.of(this.memory),
    ];
    this.view = new EditorView({ extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get selection(): { from: number; to: number } {
    return this.view.state.selection.main;
  }

  /** Starts afresh with the caret at the end, and nothing to undo. A whole new state would have the page laid out to measure it. */
  reset(text: string): void {
    const { state } = this.view;
    const insert = state.toText(text);
    const emptied = state.update({
      changes: { from: 0, to: state.doc.length, insert },
      selection: { anchor: insert.length },
      effects: memory.reconfigure([]),
      annotations: byProgram.of(true),
    });
    this.view.dispatch([emptied, emptied.state.update({ effects: memory.reconfigure(this.memory) })]);
  }

  /** Replaces part of the text, leaving the caret after it unless told otherwise. */
  replace(from: number, to: number, insert: string, caret = from + insert.length): void {
    this.view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: caret },
      annotations: byProgram.of(true),
      scrollIntoView: this.view.hasFocus,
    });
  }
}

function typePlusMinus(view: EditorView, from: number, to: number, text: string): boolean {
  if (text !== '-' || view.composing) return false;
  const start = plusMinusStart(view.state.sliceDoc(0, from) + text);
  if (start === undefined) return false;
  view.dispatch({ changes: { from: start, to, insert: '±' }, selection: { anchor: start + 1 }, userEvent: 'input' });
  return true;
}
