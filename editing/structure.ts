import { gathered, type Work } from '../engine/solver/work';
import type { SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import {
  cellCount,
  extentOf,
  GRID_SIZE,
  topLeft,
  WHOLE_SHEET,
  withExtent,
  type Area,
  type Axis,
  type Extent,
} from './area';
import { collectingContent, erased, FEW_CELLS, moved, rewritten, slotOf } from './cells';
import type { EditingModel } from './editing-model';
import { lineLook, lineLooks, LINES, replacingLooks } from './lines';
import { mergesChange, mergesOf } from './merges';
import { findingRewrites, following } from './references';
import type { Movement } from './relocation';

/** Where a run of rows or columns ends up; undefined if none of it is left. */
type Shift = (extent: Extent) => Extent | undefined;

/** Inserts as many rows or columns as are selected, before them. They take the look of the line before. */
export function insertLines(model: EditingModel, axis: Axis): void {
  const runs = selectedRuns(model, axis);
  const edge = GRID_SIZE[axis] - 1;
  const place = (index: number): number =>
    runs.reduce((sum, [first, last]) => (first <= index ? sum + last - first + 1 : sum), index);
  const shift: Shift = ([first, last]) =>
    place(first) > edge ? undefined : [place(first), Math.min(place(last), edge)];

  function* inserting(): Work<Change[]> {
    const added = place(edge) - edge;
    const last = yield* collectingContent(
      model.document.data,
      model.sheet,
      linesFrom(axis, Math.max(edge + 1 - added, 0)),
    );
    if (last.some((cell) => cell.kind !== 'style' && place(cell[axis]) > edge)) {
      throw new EditError(`Inserting these ${LINES[axis]} would push filled cells off the end of the sheet.`);
    }
    let changes = yield* shifting(model, axis, runs[0][0], shift);
    for (const [first] of runs.filter(([start]) => start > 0)) {
      const lines: Extent = [place(first - 1) + 1, Math.min(place(first) - 1, edge)];
      changes = changes.concat(yield* inheritedLook(model, axis, first - 1, lines));
    }
    return changes;
  }
  model.performGradually(`Insert ${LINES[axis]}`, inserting());
}

export function deleteLines(model: EditingModel, axis: Axis): void {
  const runs = selectedRuns(model, axis);
  const edge = GRID_SIZE[axis] - 1;
  const keptBefore = (index: number): number =>
    runs.reduce((kept, [first, last]) => kept - Math.max(0, Math.min(last + 1, index) - first), index);
  const shift: Shift = ([first, last]) => {
    const [from, to] = [keptBefore(first), keptBefore(last + 1) - 1];
    if (to < from) return undefined;
    // A range that ran to the sheet's edge still does.
    return [from, last === edge && first < last ? edge : to];
  };
  model.performGradually(`Delete ${LINES[axis]}`, shifting(model, axis, runs[0][0], shift));
}

/** In order, and joined where they overlap. */
function selectedRuns(model: EditingModel, axis: Axis): Extent[] {
  const runs: Extent[] = [];
  for (const run of model.selectedAreas.map((area) => extentOf(area, axis)).sort(([a], [b]) => a - b)) {
    const previous = runs.at(-1);
    if (previous && run[0] <= previous[1]) previous[1] = Math.max(previous[1], run[1]);
    else runs.push(run);
  }
  if (runs[0][1] - runs[0][0] + 1 === GRID_SIZE[axis]) {
    throw new EditError(`All the sheet's ${LINES[axis]} are selected. Select only those that you mean.`);
  }
  return runs;
}

function linesFrom(axis: Axis, first: number): Area {
  return withExtent(WHOLE_SHEET, axis, [first, GRID_SIZE[axis] - 1]);
}

function* shifting(model: EditingModel, axis: Axis, from: number, shift: Shift): Work<Change[]> {
  const { sheet, sheetData, document } = model;
  const tail = linesFrom(axis, from);
  const affected = yield* collectingContent(document.data, sheet, tail);
  const movement = movementOf(axis, shift);
  const rewrite = following(document.data, (place) => {
    const area = place.sheet === sheet ? movement.area(place.area) : place.area;
    return area && { sheet: place.sheet, area };
  });

  const others = yield* findingRewrites(document.data, rewrite, { sheet, area: tail }, movement);
  const arrivals = yield* gathered(affected, (cell) => {
    const extent = shift([cell[axis], cell[axis]]);
    if (!extent) return undefined;
    const arrival = moved(cell, sheet, { row: 0, col: 0, [axis]: extent[0] - cell[axis] });
    return rewritten(arrival, (entry) => rewrite(entry, sheet));
  });
  const taken = new Set(yield* gathered(arrivals, slotOf));
  const departures = yield* gathered(affected, (cell) => (taken.has(slotOf(cell)) ? undefined : erased(cell)));
  const merges = mergesOf(sheetData).flatMap((merge) => movement.area(merge) ?? []);
  return others.concat(
    departures,
    arrivals,
    mergesChange(
      sheet,
      merges.filter((merge) => cellCount(merge) > 1),
    ),
    shiftedLooks(sheet, sheetData, axis, from, shift),
    shiftedFreeze(sheet, sheetData, axis, shift),
  );
}

function movementOf(axis: Axis, shift: Shift): Movement {
  const edge = GRID_SIZE[axis] - 1;
  return {
    area(area) {
      const [first, last] = extentOf(area, axis);
      const extent: Extent | undefined = last - first === edge ? [first, last] : shift([first, last]);
      return extent && withExtent(area, axis, extent);
    },
    position: (at) => ({ ...at, [axis]: shift([at[axis], edge])?.[0] ?? at[axis] }),
    firstKept(area) {
      let [first, last] = extentOf(area, axis);
      while (first < last) {
        const middle = (first + last) >> 1;
        if (shift([first, middle])) last = middle;
        else first = middle + 1;
      }
      return { ...topLeft(area), [axis]: first };
    },
  };
}

function shiftedLooks(sheet: number, data: SheetData, axis: Axis, from: number, shift: Shift): Change[] {
  const looks = lineLooks(data, axis, [from, Infinity]);
  const arriving = looks.flatMap((look) => {
    const extent = shift([look.index, look.index]);
    return extent ? [{ ...look, index: extent[0] }] : [];
  });
  return replacingLooks(sheet, axis, looks, arriving);
}

function shiftedFreeze(sheet: number, { frozen }: SheetData, axis: Axis, shift: Shift): Change[] {
  const key = axis === 'row' ? 'rows' : 'columns';
  if (!frozen?.[key]) return [];
  const last = shift([0, frozen[key] - 1])?.[1] ?? -1;
  return [{ kind: 'frozen', sheet, frozen: { ...frozen, [key]: Math.min(last + 1, GRID_SIZE[axis] - 1) } }];
}

/** The styles and size of line `from`, repeated over the new lines. */
function* inheritedLook(model: EditingModel, axis: Axis, from: number, [first, last]: Extent): Work<Change[]> {
  const { sheet, sheetData, document } = model;
  const styles = yield* collectingContent(document.data, sheet, withExtent(WHOLE_SHEET, axis, [from, from]), ['style']);
  const look = lineLook(sheetData, axis, from);
  const changes: Change[] = [];
  for (let at = first; at <= last && changes.length < FEW_CELLS; at++) {
    for (const style of styles) changes.push({ ...style, [axis]: at });
    changes.push(...replacingLooks(sheet, axis, [], [{ ...look, index: at }]));
  }
  return changes;
}
