import Diff from 'lucide-solid/icons/diff';
import { createSignal } from 'solid-js';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { IMPORTS, type Import } from './read-in-window';
import { SummaryDialog, type Choice } from './summary-dialog';

export function importFeature(app: App): Contribution {
  const [imported, setImported] = createSignal<Import>();
  app.document.subscribe((event) => {
    const cell = 'reset' in event && setImported(IMPORTS.get(app.document.data))?.cell;
    // The selection goes home on the same event.
    if (cell) queueMicrotask(() => app.goTo(cell));
  });

  async function showSummary(): Promise<void> {
    const shown = imported();
    const choice =
      shown && (await app.openDialog<Choice>((close) => <SummaryDialog {...shown} isOpen close={close} />));
    if (choice?.cell && choice.cell.sheet < app.document.data.sheets.length) app.goTo(choice.cell);
  }

  async function addTolerances(): Promise<void> {
    const { ToleranceDialog } = await import('./tolerance-dialog');
    await app.openDialog((close) => <ToleranceDialog close={close} />);
  }
  return {
    commands: [
      {
        id: 'file.importSummary',
        label: 'Import summary…',
        menu: 'File',
        group: 'export',
        enabled: () => imported() !== undefined,
        run: showSummary,
      },
      {
        id: 'insert.tolerances',
        label: 'Tolerances…',
        menu: 'Insert',
        group: 'tolerances',
        context: ['cell', 'column'],
        toolbar: { icon: Diff, text: 'Tolerances' },
        run: addTolerances,
      },
    ],
  };
}
