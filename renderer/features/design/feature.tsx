import { runJob } from '../../jobs/run-job';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import type { Proposed } from './design-dialog';

export function designFeature(app: App): Contribution {
  async function open(isScaling: boolean): Promise<void> {
    const loading = import('./design-dialog');
    const menu = await runJob(app, 'Proving the checks', (jobs) => jobs.designMenu(app.document.data));
    if (!menu) return;
    const { DesignDialog } = await loading;
    const mode = isScaling ? 'scale' : menu.statements.length > 0 ? 'stated' : 'choose';
    const proposed = await app.openDialog<Proposed>((close) => <DesignDialog menu={menu} mode={mode} close={close} />);
    if (proposed?.changes.length) app.model.perform(proposed);
  }
  return {
    commands: inGroup({ menu: 'Analysis', group: 'finding' }, [
      { id: 'design.find', label: 'Find a design…', run: () => open(false) },
      { id: 'design.allocate', label: 'Allocate tolerances…', run: () => open(true) },
    ]),
  };
}
