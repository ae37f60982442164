import { formatArea } from '../../../editing/area';
import { dropDownAt, setDropDown, sourcePlace } from '../../../editing/drop-downs';
import type { App } from '../../kit/context';
import { promptForText } from '../../kit/prompt-dialog';

const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** One choice is no list, so a single line is split at its commas, as in Excel. Those in brackets belong to a range. */
function choicesIn(text: string): string[] {
  const lines = linesOf(text);
  return lines.length === 1 ? linesOf(lines[0].replaceAll(/,(?![^[(]*[\])])/g, '\n')) : lines;
}

export async function editDropDown(app: App): Promise<void> {
  const { model, document } = app;
  const list = dropDownAt(model.sheetData, model.activeCell);
  const sourceOf = (text: string): string | undefined => /^\s*=(.*?)\s*$/.exec(text)?.[1];
  const typed = await promptForText(app, {
    title: `Drop-down list in ${model.selectedAreas.map(formatArea).join(', ')}`,
    label: 'Choices, one a line',
    value: list?.source === undefined ? (list?.items ?? []).join('\n') : `=${list.source}`,
    multiline: true,
    hint: () => 'Or the cells that hold them, such as =$F$2:$F$9. An empty list is removed.',
    problem(text) {
      const source = sourceOf(text);
      if (source === undefined || sourcePlace(document.data, model.sheet, source)) return undefined;
      return `“${source}” is not a range, or the name of one.`;
    },
  });
  if (typed === undefined) return;
  const [source, items] = [sourceOf(typed), choicesIn(typed)];
  setDropDown(model, source ? { source } : items.length > 0 ? { items } : undefined);
}
