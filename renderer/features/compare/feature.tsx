import { createSignal } from 'solid-js';
import type { CellRef } from '../../../engine/workbook/data';
import type { OpenedFile } from '../../../host/host';
import { runJob } from '../../jobs/run-job';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { causeOf } from '../../widgets/cause';
import { ChangesDialog } from './changes-dialog';

export function compareFeature(app: App): Contribution {
  const [earlier, setEarlier] = createSignal<OpenedFile>();
  app.document.subscribe((event) => 'reset' in event && setEarlier());

  async function compareWith(file: OpenedFile | undefined): Promise<void> {
    if (!file) return;
    const { name, bytes } = file;
    const found = await runJob(app, 'Comparing', (jobs, progress) =>
      jobs.compare({ name, bytes }, app.document.data, progress),
    ).catch((error: unknown) => {
      throw new Error(`${name} was not compared. ${causeOf(error)}`);
    });
    if (!found) return;
    setEarlier(file);
    const cell = await app.openDialog<CellRef>((close) => <ChangesDialog name={name} {...found} close={close} />);
    if (!cell) return;
    app.goTo(cell);
    app.focusSheet();
  }

  return {
    commands: () =>
      inGroup({ menu: 'File', group: 'revision' }, [
        { id: 'file.compare', label: 'Compare with…', run: async () => compareWith(await app.host.pickFile()) },
        ...(earlier()
          ? [
              {
                id: 'file.compare-again',
                label: `Compare again with ${earlier()?.name}`,
                run: () => compareWith(earlier()),
              },
            ]
          : []),
      ]),
  };
}
