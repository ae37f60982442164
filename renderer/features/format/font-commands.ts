import Size from 'lucide-solid/icons/a-large-small';
import Baseline from 'lucide-solid/icons/baseline';
import Italic from 'lucide-solid/icons/italic';
import Bold from 'lucide-solid/icons/letter-b';
import PaintBucket from 'lucide-solid/icons/paint-bucket';
import Underline from 'lucide-solid/icons/underline';
import { markedUp, setScripts } from '../../../editing/scripts';
import { activeStyle, setStyle } from '../../../editing/styling';
import { formatAddress } from '../../../engine/language/address';
import { runsAt } from '../../../engine/workbook/sheet/cell-style';
import { textOfEntry } from '../../display/cell-text';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import { promptForText } from '../../kit/prompt-dialog';
import { choice, toggle } from './style-commands';

const FILLS = {
  Grey: '#e7e9ed',
  Yellow: '#fff2c2',
  Orange: '#ffe0c7',
  Red: '#fdd9d7',
  Green: '#d9f0dc',
  Blue: '#dae8fc',
  Purple: '#e9defa',
  Navy: '#1f3a5f',
};

const COLOURS = {
  Grey: '#6b7280',
  Red: '#c00000',
  Orange: '#b45309',
  Green: '#15803d',
  Blue: '#1d4ed8',
  Purple: '#7e22ce',
  White: '#ffffff',
};

const SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 24, 36];
const FONTS = ['Arial', 'Calibri', 'Courier New', 'Times New Roman'];

export function fontCommands(app: App): Command[] {
  const palette = (key: 'fill' | 'color', colours: Record<string, string>): Command[] => [
    ...Object.entries(colours).map(([label, swatch]) => ({ ...choice(app, key, label, swatch), swatch })),
    { id: `format.${key}.other`, label: 'Other…', run: () => askForColour(app, key) },
  ];
  return inGroup({ menu: 'Format', group: 'font', changesCells: true }, [
    { ...toggle(app, 'bold', 'Bold'), shortcut: 'CmdOrCtrl+B', toolbar: { icon: Bold } },
    { ...toggle(app, 'italic', 'Italic'), shortcut: 'CmdOrCtrl+I', toolbar: { icon: Italic } },
    { ...toggle(app, 'underline', 'Underline'), shortcut: 'CmdOrCtrl+U', toolbar: { icon: Underline } },
    { ...toggle(app, 'strike', 'Strikethrough'), shortcut: 'CmdOrCtrl+5' },
    { id: 'format.scripts', label: 'Subscript and superscript…', run: () => askForScripts(app) },
    ...inGroup({ submenu: 'Font' }, [
      choice(app, 'font', 'Standard', undefined),
      ...FONTS.map((font) => choice(app, 'font', font, font)),
    ]),
    ...inGroup({ submenu: 'Font size' }, [
      { ...choice(app, 'size', 'Standard', undefined), toolbar: { icon: Size } },
      ...SIZES.map((size) => choice(app, 'size', String(size), size)),
    ]),
    ...inGroup({ submenu: 'Font colour' }, [
      { ...choice(app, 'color', 'Automatic', undefined), toolbar: { icon: Baseline } },
      ...palette('color', COLOURS),
    ]),
    ...inGroup({ submenu: 'Fill' }, [
      { ...choice(app, 'fill', 'No fill', undefined), toolbar: { icon: PaintBucket } },
      ...palette('fill', FILLS),
    ]),
  ]);
}

async function askForColour(app: App, key: 'fill' | 'color'): Promise<void> {
  const digitsOf = (text: string): string | undefined => /^\s*#?([\da-f]{6})\s*$/i.exec(text)?.[1].toLowerCase();
  const typed = await promptForText(app, {
    title: key === 'fill' ? 'Fill' : 'Font colour',
    label: 'Red, green and blue, in hexadecimal',
    value: activeStyle(app.model)[key] ?? '#808080',
    problem: (text) => (digitsOf(text) ? undefined : 'Type six digits, such as #ffcc00.'),
  });
  if (typed !== undefined) setStyle(app.model, { [key]: `#${digitsOf(typed)}` });
}

async function askForScripts(app: App): Promise<void> {
  const { model, document } = app;
  const address = formatAddress(model.activeCell.row, model.activeCell.col);
  const entry = document.entry(model.activeCell);
  const text = entry && textOfEntry(entry);
  if (text === undefined)
    return app.notify(`Only text can have subscripts, and ${address} holds a value or a formula.`);
  const typed = await promptForText(app, {
    title: 'Subscript and superscript',
    label: 'Text',
    value: markedUp(runsAt(model.sheetData, address) ?? [{ text }]),
    multiline: text.includes('\n'),
    hint: () => 'Write V_{out} for a subscript, and m^{2} for a superscript.',
  });
  if (typed !== undefined) setScripts(model, typed);
}
