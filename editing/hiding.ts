import { columnLetters } from '../engine/language/address';
import { EditError } from '../engine/workbook/document/edit-error';
import { hiddenRuns, joinRuns, runsWithout, type Run } from '../engine/workbook/sheet/hidden-lines';
import { areaBetween, extentOf, GRID_SIZE, type Axis } from './area';
import type { EditingModel } from './editing-model';
import { LINES } from './lines';
import { nearestShown } from './selection';

export function hideLines(model: EditingModel, axis: Axis): void {
  const runs = joinRuns([...hiddenRuns(model.sheetData, axis), ...selectedRuns(model, axis)]);
  if (runs[0][1] - runs[0][0] + 1 === GRID_SIZE[axis]) throw new EditError(`Some ${LINES[axis]} must stay in view.`);
  const change = hiddenChange(model.sheet, axis, runs);
  const after = nearestShown({ ...model.sheetData, [change.key]: change.value }, model.selection.active);
  model.perform({ label: `Hide ${LINES[axis]}`, changes: [change], area: areaBetween(after) });
}

/** The hidden lines in the selection or, if there are none, those next to it. */
export function linesToUnhide(model: EditingModel, axis: Axis): Run[] {
  const hidden = hiddenRuns(model.sheetData, axis);
  const selected = selectedRuns(model, axis);
  const within = (reach: number): Run[] =>
    hidden.filter(([first, last]) => selected.some(([from, to]) => first <= to + reach && last >= from - reach));
  return within(0).length > 0 ? selected : within(1);
}

export function unhideLines(model: EditingModel, axis: Axis): void {
  const runs = linesToUnhide(model, axis).reduce<readonly Run[]>(runsWithout, hiddenRuns(model.sheetData, axis));
  model.perform({ label: `Unhide ${LINES[axis]}`, changes: [hiddenChange(model.sheet, axis, runs)] });
}

function selectedRuns(model: EditingModel, axis: Axis): Run[] {
  return model.selectedAreas.map((area) => extentOf(area, axis));
}

function hiddenChange(
  sheet: number,
  axis: Axis,
  runs: readonly Run[],
): { kind: 'part'; sheet: number; key: 'hiddenRows' | 'hiddenColumns'; value: string[] } {
  const value = runs.map((run) => run.map((index) => (axis === 'row' ? index + 1 : columnLetters(index))).join(':'));
  return { kind: 'part', sheet, key: axis === 'row' ? 'hiddenRows' : 'hiddenColumns', value };
}
