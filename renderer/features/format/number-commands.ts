import Brackets from 'lucide-solid/icons/brackets';
import Hash from 'lucide-solid/icons/hash';
import type * as Numfmt from 'numfmt';
import { createSignal } from 'solid-js';
import { updateSettings } from '../../../editing/formatting';
import { activeStyle, setStyle } from '../../../editing/styling';
import type { RangeDisplay } from '../../../engine/workbook/data';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import { promptForText } from '../../kit/prompt-dialog';
import { choice } from './style-commands';

const NUMBER_FORMATS = {
  'Whole number': '0',
  '1 decimal': '0.0',
  '2 decimals': '0.00',
  '3 decimals': '0.000',
  '4 decimals': '0.0000',
  Thousands: '#,##0',
  Percent: '0.0%',
  Scientific: '0.00E+00',
  Engineering: '##0.00E+0',
};

const DISPLAYS: [RangeDisplay, string][] = [
  ['limits', 'Limits: [9.9, 10.1]'],
  ['deviations', 'Deviations: 10 ±0.1'],
  ['percent', 'Percent: 10 ±1%'],
];

export function numberCommands(app: App): Command[] {
  const { model } = app;
  return [
    ...inGroup({ menu: 'Format', group: 'numbers', submenu: 'Number format' }, [
      { ...choice(app, 'format', 'Automatic', undefined), toolbar: { icon: Hash } },
      ...Object.entries(NUMBER_FORMATS).map(([label, format]) => choice(app, 'format', label, format)),
      { id: 'format.custom', label: 'Custom…', shortcut: 'CmdOrCtrl+1', run: () => askForFormat(app) },
    ]),
    ...inGroup({ menu: 'Format', group: 'numbers', submenu: 'Show range as', context: ['cell', 'row', 'column'] }, [
      { ...choice(app, 'display', 'Same as the workbook', undefined), toolbar: { icon: Brackets } },
      ...DISPLAYS.map(([display, label]) => choice(app, 'display', label, display)),
    ]),
    ...inGroup(
      { menu: 'View', group: 'display', submenu: 'Show all ranges as' },
      DISPLAYS.map(([display, label]) => ({
        id: `view.display.${display}`,
        label,
        checked() {
          app.revision();
          return (app.document.data.settings?.display ?? 'limits') === display;
        },
        run: () => updateSettings(model, { display }),
      })),
    ),
  ];
}

async function askForFormat(app: App): Promise<void> {
  // The dialog does not wait for the library, or keys typed in the meantime would overwrite the cell.
  const [numfmt, setNumfmt] = createSignal<typeof Numfmt>();
  void import('numfmt').then((library) => setNumfmt(library));
  const problem = (code: string): string | undefined =>
    code !== '' && numfmt()?.isValidFormat(code) === false ? `“${code}” is not a number format.` : undefined;
  const typed = await promptForText(app, {
    title: 'Number format',
    label: 'Format code, as in Excel',
    value: activeStyle(app.model).format ?? '',
    problem,
    hint: (code) =>
      code === '' ? 'Automatic' : `1234.5678 reads ${numfmt()?.format(code, 1234.5678, { throws: false }) ?? '…'}`,
  });
  if (typed !== undefined) setStyle(app.model, { format: typed });
}
