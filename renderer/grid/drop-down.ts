import { filledIn } from '../../editing/cells';
import { dropDownAt, sourcePlace } from '../../editing/drop-downs';
import type { DropDown } from '../../engine/workbook/sheet/drop-down';
import { textOfEntry } from '../display/cell-text';
import type { App } from '../kit/context';
import type { MenuItem } from '../widgets/menu';

const MOST_OFFERED = 1000;

/** A menu of the choices in the active cell's list. Nothing if it has no list. */
export async function choicesOffered(app: App): Promise<MenuItem[] | undefined> {
  const { model, document } = app;
  const cell = model.activeCell;
  const list = dropDownAt(model.sheetData, cell);
  if (!list) return undefined;
  const entries = await entriesOf(app, list);
  if (!entries) return [{ label: `Its choices cannot be read from ${list.source}`, disabled: true }];
  if (entries.length === 0) return [{ label: 'The list is empty', disabled: true }];
  const choices = [...new Set(entries)];
  const items = choices.slice(0, MOST_OFFERED).map((entry): MenuItem => ({
    label: textOfEntry(entry) ?? entry,
    checked: entry === document.entry(cell),
    run: () => app.attempt(() => model.perform({ label: 'Typing', changes: [{ kind: 'entry', ...cell, entry }] })),
  }));
  const more = choices.length - items.length;
  return more > 0 ? [...items, { label: `… and ${more} more, which can be typed`, disabled: true }] : items;
}

/** A value comes as it was typed, with its tolerance, and a formula as its result. */
async function entriesOf(
  { document, model, engine }: App,
  { items = [], source }: DropDown,
): Promise<string[] | undefined> {
  if (source === undefined) return items;
  const place = sourcePlace(document.data, model.sheet, source);
  if (!place) return undefined;
  const cells = filledIn(document.data.sheets[place.sheet].cells, place.area).sort(
    (a, b) => a.row - b.row || a.col - b.col,
  );
  const hasFormulas = cells.some(({ value }) => value.startsWith('='));
  const results = hasFormulas ? await engine.ask('values', [{ sheet: place.sheet, ...place.area }]) : [];
  const entries = new Map(
    results?.map((result) => [`${result.row} ${result.col}`, 'entry' in result ? result.entry : '']),
  );
  return cells
    .map(({ row, col, value }) => (value.startsWith('=') ? (entries.get(`${row} ${col}`) ?? '') : value))
    .filter(Boolean);
}
