/** Subscripts and superscripts within a text, written as `V_{out}` and `m^{2}`. */
import { formatAddress } from '../engine/language/address';
import { asTextEntry } from '../engine/language/entry';
import { runsAt } from '../engine/workbook/sheet/cell-style';
import type { Font, TextRun } from '../engine/workbook/sheet/style';
import type { EditingModel } from './editing-model';

const SIGNS = { sub: '_', super: '^' };

export function markedUp(runs: readonly TextRun[]): string {
  return runs.map(({ text, script }) => (script ? `${SIGNS[script]}{${text}}` : text)).join('');
}

function parseMarkup(markup: string): TextRun[] {
  return markup
    .split(/([_^]\{[^{}]+\})/)
    .map((part, index): TextRun =>
      index % 2 ? { text: part.slice(2, -1), script: part[0] === SIGNS.sub ? 'sub' : 'super' } : { text: part },
    );
}

/** One for each code unit of the text. */
const fontsOf = (runs: readonly TextRun[]): Font[] =>
  runs.flatMap(({ text, ...font }) => new Array<Font>(text.length).fill(font));

const textOf = (runs: readonly TextRun[]): string => runs.map(({ text }) => text).join('');

/** Puts the text in the active cell. If it is the same text, its other fonts stay. */
export function setScripts(model: EditingModel, markup: string): void {
  const cell = model.activeCell;
  const marked = parseMarkup(markup);
  const text = textOf(marked);
  const old = runsAt(model.sheetData, formatAddress(cell.row, cell.col)) ?? [];
  const kept = textOf(old) === text ? fontsOf(old) : [];
  const runs: TextRun[] = [];
  let lastFont = '';
  fontsOf(marked).forEach(({ script }, at) => {
    const font = JSON.stringify({ ...kept[at], script });
    if (font === lastFont) runs[runs.length - 1].text += text[at];
    else runs.push({ ...(JSON.parse(font) as Font), text: text[at] });
    lastFont = font;
  });
  const isPlain = runs.length === 1 && lastFont === '{}';
  model.perform({
    label: 'Format',
    changes: [
      { kind: 'entry', ...cell, entry: text && asTextEntry(text) },
      { kind: 'runs', ...cell, runs: isPlain ? undefined : runs },
    ],
  });
}
