import {
  across,
  areaBetween,
  cellCount,
  contains,
  extentOf,
  lengthOf,
  sameArea,
  topLeft,
  union,
  withExtent,
} from './area';
import type { Area, Axis, Position } from './area';
import { checkCellCount, contentOf, copied, entryAt, erased, lastWrites, type CellChange, type Layer } from './cells';
import type { EditingModel } from './editing-model';
import { revealing } from './merges';
import { rangedAfterPaste, rangedWithin, type Ranged } from './ranged';
import { partChanges } from './relocation';
import { jump } from './selection';
import { continuation } from './series';

const FILLED_LAYERS: readonly Layer[] = ['entry', 'runs', 'style', 'lock'];

/** The area that a drag of the fill handle covers: longer or shorter along one axis only. */
export function fillTarget(source: Area, to: Position): Area {
  if (contains(source, to)) {
    const axis = source.bottom - to.row >= source.right - to.col ? 'row' : 'col';
    return withExtent(source, axis, [extentOf(source, axis)[0], to[axis]]);
  }
  const grown = union(source, areaBetween(to));
  const growth = (axis: Axis): number => lengthOf(grown, axis) - lengthOf(source, axis);
  const axis = growth('row') >= growth('col') ? 'row' : 'col';
  return withExtent(source, axis, extentOf(grown, axis));
}

/** Drops the fill handle: continues the selection as a series or, dragged back into it, clears what is let go. */
export function fillTo(model: EditingModel, to: Position, { series = true }: { series?: boolean } = {}): void {
  const source = model.selection.area;
  const area = fillTarget(source, to);
  if (sameArea(area, source)) return;
  if (cellCount(area) < cellCount(source)) {
    const released = contentOf(model.document.data, model.sheet, source, ['entry']).filter(
      (cell) => !contains(area, cell),
    );
    return model.perform({ label: 'Clear', changes: released.map(erased), area });
  }
  const axis = lengthOf(area, 'row') > lengthOf(source, 'row') ? 'row' : 'col';
  const changes = lastWrites([
    ...filling(model, source, area, axis, series),
    ...partChanges(model.sheet, filledRanged(model.sheetData, source, area)),
  ]);
  model.perform({ label: 'Fill', changes: revealing(model.document.data, model.sheet, changes), area });
}

/** A double click on the fill handle: down as far as the column beside goes, but never over an entry. */
export function fillToEnd(model: EditingModel): void {
  const { sheetData, selection } = model;
  const { bottom, left, right } = selection.area;
  const guide = [left - 1, right + 1].find((col) => col >= 0 && entryAt(sheetData, { row: bottom + 1, col }));
  if (guide === undefined) return;

  const start = { row: bottom + 1, col: guide };
  const last = entryAt(sheetData, { row: bottom + 2, col: guide }) ? jump(sheetData, start, 'down').row : start.row;
  const inTheWay = contentOf(model.document.data, model.sheet, { top: start.row, left, bottom: last, right }, [
    'entry',
  ]);
  fillTo(model, { row: inTheWay.reduce((end, { row }) => Math.min(end, row - 1), last), col: right });
}

/** Ctrl+D */
export function fillDown(model: EditingModel): void {
  repeatFirst(model, 'row', 'Fill down');
}

/** Ctrl+R */
export function fillRight(model: EditingModel): void {
  repeatFirst(model, 'col', 'Fill right');
}

/** Copies each area's first line over the rest. An area of one line takes the line before it. */
function repeatFirst(model: EditingModel, axis: Axis, label: string): void {
  let ranged: Ranged = { dropDowns: model.sheetData.dropDowns, conditionalFormats: model.sheetData.conditionalFormats };
  const changes = model.selectedAreas.flatMap((selected) => {
    const [start, last] = extentOf(model.bounded(selected), axis);
    const first = lengthOf(selected, axis) === 1 ? start - 1 : start;
    if (first < 0) return [];
    const [source, area] = [withExtent(selected, axis, [first, first]), withExtent(selected, axis, [first, last])];
    ranged = filledRanged(ranged, source, area);
    return filling(model, source, area, axis, false);
  });
  model.perform({
    label,
    changes: revealing(model.document.data, model.sheet, lastWrites([...changes, ...partChanges(model.sheet, ranged)])),
  });
}

function filledRanged(ranged: Ranged, source: Area, area: Area): Ranged {
  return rangedAfterPaste(ranged, rangedWithin(ranged, source), source, area, topLeft(source));
}

/** Repeats `source` over the rest of `area`, which extends it along `axis`. */
function filling(model: EditingModel, source: Area, area: Area, axis: Axis, asSeries: boolean): CellChange[] {
  const { sheet, sheetData, document } = model;
  const [origin] = extentOf(source, axis);
  const period = lengthOf(source, axis);
  const [first, last] = extentOf(area, axis);
  const seeds = contentOf(document.data, sheet, source, FILLED_LAYERS);
  checkCellCount(seeds.filter(({ kind }) => kind === 'entry').length * Math.floor(lengthOf(area, axis) / period));

  const lanes = new Map<number, ReturnType<typeof continuation>>();
  const seriesThrough = (seed: Position): ReturnType<typeof continuation> => {
    const lane = seed[across(axis)];
    const series =
      lanes.get(lane) ??
      continuation(Array.from({ length: period }, (_, i) => entryAt(sheetData, { ...seed, [axis]: origin + i })));
    lanes.set(lane, series);
    return series;
  };

  const changes = contentOf(document.data, sheet, area, FILLED_LAYERS)
    .filter((cell) => !contains(source, cell))
    .map(erased);
  for (const seed of seeds) {
    for (let at = first + ((seed[axis] - first) % period); at <= last; at += period) {
      if (at === seed[axis]) continue;
      const copy = copied(seed, sheet, { row: 0, col: 0, [axis]: at - seed[axis] });
      if (asSeries && copy.kind === 'entry') copy.entry = seriesThrough(seed)(at - origin) ?? copy.entry;
      changes.push(copy);
    }
  }
  return changes;
}
