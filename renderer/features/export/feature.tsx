import type { ExportFormat } from '../../../engine/formats/export';
import { runJob } from '../../jobs/run-job';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function exportFeature(app: App): Contribution {
  const exporting = (format: ExportFormat, ending: string) => async (): Promise<void> => {
    const made = await runJob(app, 'Exporting', (jobs) => jobs.export(app.document.data, format, app.model.sheet));
    if (!made || !(await app.files.exportAs(ending, made.bytes)) || made.losses.length === 0) return;
    const { LossesDialog } = await import('./losses-dialog');
    const title = format === 'xlsx' ? 'What Excel did not get' : 'What the CSV file does not hold';
    await app.openDialog((close) => <LossesDialog title={title} losses={made.losses} close={close} />);
  };
  return {
    commands: inGroup({ menu: 'File', submenu: 'Export', group: 'export' }, [
      // Not the bare name, which after an import is that of the original.
      { id: 'export.xlsx', label: 'Excel workbook…', run: exporting('xlsx', ' at nominal.xlsx') },
      { id: 'export.sheet', label: 'This sheet as CSV…', run: exporting('sheet csv', ' entries.csv') },
      { id: 'export.results', label: 'Results as CSV…', run: exporting('results csv', ' results.csv') },
    ]),
  };
}
