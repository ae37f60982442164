import { areaBetween, bottomRight, type Area } from '../../editing/area';
import { blockAt, mergesOf } from '../../editing/merges';
import type { App } from '../kit/context';
import type { Mark } from './marks';
import type { Scene } from './scene';

/** What the sheet shows now. While a formula points at another sheet, that is the one shown. */
export function sceneOf({ document, model, engine, editor }: App, filling: Area | undefined): Scene {
  const sheet = editor.shownSheet();
  const data = document.data.sheets[sheet];
  const merges = mergesOf(data);
  const selected = sheet === model.sheet ? model.selectedAreas : [];
  const marks: Mark[] = [];
  if (sheet === model.sheet) {
    const { active, area, others } = model.selection;
    marks.push({ area: blockAt(merges, active), className: 'active' });
    for (const each of selected) marks.push({ area: each, className: 'selection' });
    if (others.length === 0 && !editor.edit())
      marks.push({ area: areaBetween(bottomRight(area)), className: 'handle' });
  }
  if (model.copied?.sheet === sheet) marks.push({ area: model.copied.area, className: 'copied' });
  if (filling) marks.push({ area: filling, className: 'filling' });
  for (const reference of editor.references()) {
    if (reference.sheet === sheet)
      marks.push({ area: reference.area, className: `reference series-${reference.colour}` });
  }
  const display = document.data.settings?.display;
  return { sheet, data, display, merges, selected, marks, resultAt: (cell) => engine.resultAt(cell) };
}
