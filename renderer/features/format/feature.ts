import { setNote } from '../../../editing/formatting';
import { formatAddress } from '../../../engine/language/address';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { promptForText } from '../../kit/prompt-dialog';
import { alignmentCommands } from './alignment-commands';
import { borderCommands } from './border-commands';
import { editConditionalFormats } from './conditional-dialog';
import { editDropDown } from './drop-down-dialog';
import { fontCommands } from './font-commands';
import { lineCommands } from './line-commands';
import { numberCommands } from './number-commands';
import { viewCommands } from './view-commands';

export function formatFeature(app: App): Contribution {
  return {
    commands: [
      ...[fontCommands, borderCommands, alignmentCommands, numberCommands, lineCommands, viewCommands].flatMap((of) =>
        of(app),
      ),
      {
        id: 'format.conditional',
        label: 'Conditional formats…',
        menu: 'Format',
        group: 'numbers',
        run: () => editConditionalFormats(app),
      },
      {
        id: 'insert.drop-down',
        label: 'Drop-down list…',
        menu: 'Insert',
        group: 'about',
        run: () => editDropDown(app),
      },
      {
        id: 'insert.note',
        label: 'Note…',
        menu: 'Insert',
        group: 'about',
        shortcut: 'Shift+F2',
        context: ['cell'],
        run: () => askForNote(app),
      },
    ],
  };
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
