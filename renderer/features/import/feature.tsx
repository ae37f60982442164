import Diff from 'lucide-solid/icons/diff';
import type { ExportFormat } from '../../../engine/formats/export';
import { runJob } from '../../jobs/run-job';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function importFeature(app: App): Contribution {
  const exporting = (format: ExportFormat, ending: string) => async (): Promise<void> => {
    const bytes = await runJob(app, 'Exporting', (jobs) => jobs.export(app.document.data, format, app.model.sheet));
    if (bytes) await app.files.exportAs(ending, bytes);
  };
  async function addTolerances(): Promise<void> {
    const { ToleranceDialog } = await import('./tolerance-dialog');
    await app.openDialog((close) => <ToleranceDialog close={close} />);
  }
  return {
    commands: [
      ...inGroup({ menu: 'File', submenu: 'Export', group: 'export' }, [
        // Not the bare name, which after an import is that of the original.
        { id: 'export.xlsx', label: 'Excel workbook…', run: exporting('xlsx', ' at nominal.xlsx') },
        { id: 'export.sheet', label: 'This sheet as CSV…', run: exporting('sheet csv', ' entries.csv') },
        { id: 'export.results', label: 'Results as CSV…', run: exporting('results csv', ' results.csv') },
      ]),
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
