import Sigma from 'lucide-solid/icons/sigma';
import { bottomRight, topLeft } from '../../../editing/area';
import { runToSum, sumSelection } from '../../../editing/auto-sum';
import { isOneCell } from '../../../editing/selection';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';

export function autoSumFeature({ model, editor }: App): Contribution {
  /** In one cell the sum is only offered, with its range pointed at, so that a click or a drag can correct it. */
  function autoSum(): void {
    if (!isOneCell(model.sheetData, model.selection)) return sumSelection(model);
    const run = runToSum(model.sheetData, model.activeCell);
    editor.open('enter', '=SUM(');
    if (!run) return;
    editor.pointAt(topLeft(run), [], false);
    editor.pointAt(bottomRight(run), [], true);
  }
  return {
    commands: [
      {
        id: 'insert.auto-sum',
        label: 'AutoSum',
        menu: 'Insert',
        group: 'tolerances',
        shortcut: 'Alt+=',
        changesCells: true,
        toolbar: { icon: Sigma },
        run: autoSum,
      },
    ],
  };
}
