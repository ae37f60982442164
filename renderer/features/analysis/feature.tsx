import { isConditionEntry, selectedEntries, setConditions } from '../../../editing/conditions';
import { setLocked } from '../../../editing/formatting';
import { formatAddress } from '../../../engine/language/address';
import { inGroup } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { CausesSection } from './causes-section';
import { ConditionOffer } from './condition-offer';
import { reportCommands } from './report';
import { setStatisticsOpen, StatisticsSection } from './statistics-section';

export function analysisFeature(app: App): Contribution {
  function isLocked(): boolean {
    app.revision();
    const { row, col } = app.activeCell();
    return app.model.sheetData.locked?.[formatAddress(row, col)] === true;
  }
  function isCondition(): boolean | undefined {
    app.revision();
    return isConditionEntry(app.document.entry(app.activeCell()));
  }
  function showStatistics(): void {
    setStatisticsOpen(true);
    app.showPanel('inspector');
  }
  return {
    banner: ConditionOffer,
    sections: [
      { under: 'verdict', component: CausesSection },
      { under: 'ends', component: StatisticsSection },
    ],
    commands: inGroup({ menu: 'Analysis', group: 'design' }, [
      { id: 'analysis.statistics', label: 'Statistics', run: showStatistics },
      {
        id: 'analysis.lock',
        label: 'Lock tolerance',
        context: ['cell'],
        checked: isLocked,
        run: () => setLocked(app.model, !isLocked()),
      },
      {
        id: 'analysis.condition',
        label: 'Operating condition',
        context: ['cell'],
        enabled: () => isCondition() !== undefined,
        checked: () => isCondition() === true,
        run: () => setConditions(app.model, selectedEntries(app.model), !isCondition()),
      },
    ]).concat(reportCommands(app)),
  };
}
