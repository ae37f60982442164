import Diff from 'lucide-solid/icons/diff';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function importFeature(app: App): Contribution {
  async function addTolerances(): Promise<void> {
    const { ToleranceDialog } = await import('./tolerance-dialog');
    await app.openDialog((close) => <ToleranceDialog close={close} />);
  }
  return {
    commands: [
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
