import Grid from 'lucide-solid/icons/grid-2x2';
import { setBorders } from '../../../editing/styling';
import { SIDES, type Border, type Side } from '../../../engine/workbook/sheet/style';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';

const ALL = [...SIDES, 'inside'] as const;

const BORDERS: [label: string, edges: readonly (Side | 'inside')[], line?: Border['line']][] = [
  ['All', ALL, 'thin'],
  ['Outside', SIDES, 'thin'],
  ['Thick outside', SIDES, 'medium'],
  ['Top', ['top'], 'thin'],
  ['Bottom', ['bottom'], 'thin'],
  ['Thick bottom', ['bottom'], 'medium'],
  ['Double bottom', ['bottom'], 'double'],
  ['Left', ['left'], 'thin'],
  ['Right', ['right'], 'thin'],
  ['None', ALL],
];

export function borderCommands({ model }: App): Command[] {
  return inGroup(
    { menu: 'Format', group: 'font', submenu: 'Borders' },
    BORDERS.map(([label, edges, line], index) => ({
      id: `format.borders.${index}`,
      label,
      toolbar: index === 0 ? { icon: Grid } : undefined,
      run: () => setBorders(model, edges, line && { line }),
    })),
  );
}
