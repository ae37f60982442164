import Bold from 'lucide-solid/icons/letter-b';
import Brackets from 'lucide-solid/icons/brackets';
import Hash from 'lucide-solid/icons/hash';
import Italic from 'lucide-solid/icons/italic';
import PaintBucket from 'lucide-solid/icons/paint-bucket';
import Merge from 'lucide-solid/icons/table-cells-merge';
import AlignCenter from 'lucide-solid/icons/text-align-center';
import AlignEnd from 'lucide-solid/icons/text-align-end';
import AlignStart from 'lucide-solid/icons/text-align-start';
import type * as Numfmt from 'numfmt';
import { createSignal } from 'solid-js';
import { overlaps } from '../../../editing/area';
import {
  activeStyle,
  setNote,
  setStyle,
  setWidth,
  toggleMerge,
  toggleStyle,
  updateSettings,
} from '../../../editing/formatting';
import { mergesOf } from '../../../editing/merges';
import { formatAddress } from '../../../engine/language/address';
import type { CellStyle, RangeDisplay } from '../../../engine/workbook/data';
import { columnWidth } from '../../grid/column-widths';
import { fitColumns } from '../../grid/fit-column';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { promptForText } from '../../kit/prompt-dialog';

const FILLS = {
  Grey: '#e7e9ed',
  Yellow: '#fff2c2',
  Orange: '#ffe0c7',
  Red: '#fdd9d7',
  Green: '#d9f0dc',
  Blue: '#dae8fc',
  Purple: '#e9defa',
};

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

export function formatFeature(app: App): Contribution {
  return { commands: formatCommands(app) };
}

function formatCommands(app: App): Command[] {
  const { model } = app;

  function style(): CellStyle {
    app.revision();
    app.activeCell();
    return activeStyle(model);
  }

  function choice<K extends keyof CellStyle>(key: K, label: string, value: CellStyle[K]): Command {
    return {
      id: `format.${key}.${value ?? 'none'}`,
      label,
      checked: () => style()[key] === value,
      run: () => setStyle(model, { [key]: value }),
    };
  }

  function toggle(key: 'bold' | 'italic', label: string): Command {
    return { id: `format.${key}`, label, checked: () => style()[key] === true, run: () => toggleStyle(model, key) };
  }

  function alignment(align: CellStyle['align'], label: string, icon: typeof Bold): Command {
    const run = (): void => setStyle(model, { align: style().align === align ? undefined : align });
    return { ...choice('align', label, align), toolbar: { icon }, run };
  }

  return [
    ...inGroup({ menu: 'Format', group: 'font' }, [
      { ...toggle('bold', 'Bold'), shortcut: 'CmdOrCtrl+B', toolbar: { icon: Bold } },
      { ...toggle('italic', 'Italic'), shortcut: 'CmdOrCtrl+I', toolbar: { icon: Italic } },
      ...inGroup({ submenu: 'Fill' }, [
        { ...choice('fill', 'No fill', undefined), toolbar: { icon: PaintBucket } },
        ...Object.entries(FILLS).map(([label, fill]) => ({ ...choice('fill', label, fill), swatch: fill })),
      ]),
    ]),
    ...inGroup({ menu: 'Format', group: 'alignment' }, [
      alignment('left', 'Align left', AlignStart),
      alignment('center', 'Centre', AlignCenter),
      alignment('right', 'Align right', AlignEnd),
      {
        id: 'format.merge',
        label: 'Merge cells',
        toolbar: { icon: Merge },
        checked() {
          app.revision();
          return mergesOf(model.sheetData).some((merge) => overlaps(merge, app.selectedRange()));
        },
        run: () => toggleMerge(model),
      },
    ]),
    ...inGroup({ menu: 'Format', group: 'numbers', submenu: 'Number format' }, [
      { ...choice('format', 'Automatic', undefined), toolbar: { icon: Hash } },
      ...Object.entries(NUMBER_FORMATS).map(([label, format]) => choice('format', label, format)),
      { id: 'format.custom', label: 'Custom…', shortcut: 'CmdOrCtrl+1', run: () => askForFormat(app) },
    ]),
    ...inGroup({ menu: 'Format', group: 'numbers', submenu: 'Show range as', context: ['cell', 'row', 'column'] }, [
      { ...choice('display', 'Same as the workbook', undefined), toolbar: { icon: Brackets } },
      ...DISPLAYS.map(([display, label]) => choice('display', label, display)),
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
    ...inGroup({ menu: 'Format', group: 'columns', context: ['column'] }, [
      { id: 'format.width', label: 'Column width…', run: () => askForWidth(app) },
      { id: 'format.fit', label: 'Fit to contents', run: () => fitColumns(app, model.bounded(model.selection.area)) },
    ]),
    {
      id: 'insert.note',
      label: 'Note…',
      menu: 'Insert',
      group: 'about',
      shortcut: 'Shift+F2',
      context: ['cell'],
      run: () => askForNote(app),
    },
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

async function askForWidth(app: App): Promise<void> {
  const { model } = app;
  const { col } = model.activeCell;
  const typed = await promptForText(app, {
    title: 'Column width',
    label: 'Pixels',
    value: String(columnWidth(model.sheetData, col)),
    problem: (text) => (/^\s*\d*\s*$/.test(text) ? undefined : 'Type a whole number.'),
    hint: () => 'Leave it empty for a width that grows to fit.',
  });
  if (typed !== undefined) setWidth(model, col, typed.trim() === '' ? undefined : Number(typed));
}

async function askForNote(app: App): Promise<void> {
  const { model } = app;
  const address = formatAddress(model.activeCell.row, model.activeCell.col);
  const typed = await promptForText(app, {
    title: `Note on ${address}`,
    label: 'Note',
    value: model.sheetData.notes?.[address] ?? '',
    multiline: true,
    hint: () => 'An empty note is removed.',
  });
  if (typed !== undefined) setNote(model, typed);
}
