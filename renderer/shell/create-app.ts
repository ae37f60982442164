import { createMemo, onCleanup } from 'solid-js';
import { EditingModel } from '../../editing/editing-model';
import { WorkbookDocument } from '../../engine/workbook/document/document';
import type { Host } from '../../host/host';
import { createEntryEditor } from '../editor/entry-editor';
import { createEngineClient } from '../engine/client';
import { readInWindow } from '../features/import/read-in-window';
import { createFileSession } from '../files/file-session';
import { createCommandRegistry } from '../kit/command-registry';
import type { App } from '../kit/context';
import { causeOf } from '../widgets/cause';
import { questionView, type DialogStack } from '../widgets/dialog';
import type { Notices } from '../widgets/notices';
import { paceLongEdits } from './long-edits';
import { followModel } from './model-signals';

interface Frame extends Pick<App, 'showPanel' | 'contributions'> {
  dialogs: DialogStack;
  notices: Notices;
}

/** Joins the document, its model, the engine and the files of one window. */
export function createApp(host: Host, { dialogs, notices, showPanel, contributions }: Frame): App {
  const { notify, dismiss } = notices;
  const document = new WorkbookDocument();
  const report = (error: unknown): void => notify(causeOf(error), 'error');
  const longEdits = paceLongEdits(document, { onBusy: () => engine.standBack(), onError: report });
  const model = new EditingModel(document, longEdits.start);
  const engine = createEngineClient(document);
  onCleanup(() => engine.dispose());
  const signals = followModel(model);

  function attempt(action: () => void): boolean {
    longEdits.finish();
    try {
      action();
      return true;
    } catch (error) {
      report(error);
      return false;
    }
  }

  const editor = createEntryEditor({
    model,
    engine,
    attempt,
    activeCell: signals.activeCell,
    storedEntry: createMemo(() => {
      signals.revision();
      return document.entry(signals.activeCell());
    }),
  });

  function commitEdit(): boolean {
    longEdits.finish();
    return editor.commit();
  }

  const openDialog: App['openDialog'] = (render) => dialogs.open(render);
  const ask: App['ask'] = (question) => dialogs.open(questionView(question));
  const files = createFileSession(host, document, {
    ask,
    notify,
    dismiss,
    commitEdit,
    read: (opened) => readInWindow({ openDialog }, opened),
  });

  return {
    ...signals,
    host,
    files,
    document,
    model,
    engine,
    editor,
    notify,
    showPanel,
    contributions,
    attempt,
    commands: createCommandRegistry({ before: () => !dialogs.isOpen() && commitEdit(), onError: report }),
    goTo: (cell) => void (editor.commit() && model.goTo(cell)),
    focusSheet: () => editor.focus(),
    openDialog,
    ask,
  };
}
