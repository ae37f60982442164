import { parsePastedText } from '../engine/formats/pasted-text';
import type { Change } from '../engine/workbook/document/change';
import {
  across,
  areaBetween,
  cellCount,
  covers,
  extentOf,
  GRID_SIZE,
  lengthOf,
  overlaps,
  shifted,
  topLeft,
  withExtent,
} from './area';
import type { Area, Axis, Position } from './area';
import {
  checkCellCount,
  contentOf,
  copied,
  erased,
  lastWrites,
  moved,
  rewritten,
  type CellChange,
  type Layer,
} from './cells';
import type { Clip } from './clip';
import { clearingLines, pastingLines, plainStyles } from './clip-formats';
import type { Edit } from './editing-model';
import { mergesChange, mergesOf, revealing } from './merges';
import type { Place } from './places';
import { rangedAfterPaste, rangedMoved, rangedOutside, rangedTogether } from './ranged';
import { following, rewritingFormulas } from './references';
import { partChanges, relocatedParts, relocation, STILL, type Movement } from './relocation';
import { isOneCell } from './selection';
import type { SheetCursor } from './sheet-cursor';

/** Where a block lands: once at the selection's corner, or repeated along each axis that holds it a whole number of times. */
function tiling(
  cursor: SheetCursor,
  block: Area,
  cells: number,
  onto = cursor.selection.area,
): { area: Area; offsets: Position[] } {
  const selected = cursor.bounded(onto);
  const [rows, columns] = [lengthOf(block, 'row'), lengthOf(block, 'col')];
  const repeats = (axis: Axis): number => {
    const times = lengthOf(selected, axis) / lengthOf(block, axis);
    return Number.isInteger(times) && !isIntoBlock(cursor, block) ? times : 1;
  };
  const [down, right] = [repeats('row'), repeats('col')];
  checkCellCount(down * right * cells);

  const { top, left } = selected;
  const offsets = Array.from({ length: cells > 0 ? down * right : 0 }, (_, i) => ({
    row: top - block.top + Math.floor(i / right) * rows,
    col: left - block.left + (i % right) * columns,
  }));
  return { area: { top, left, bottom: top + down * rows - 1, right: left + right * columns - 1 }, offsets };
}

/** One cell pasted on a merged block goes into it. */
function isIntoBlock({ sheetData, selection }: SheetCursor, block: Area): boolean {
  return cellCount(block) === 1 && isOneCell(sheetData, selection);
}

/** Text from another program. Its formulas are taken as written. */
export function pasteText(cursor: SheetCursor, text: string): Edit {
  const { sheet, document } = cursor;
  const rows = parsePastedText(text);
  const width = rows.reduce((widest, fields) => Math.max(widest, fields.length), 0);
  if (width === 0) return { label: 'Paste', changes: [] };

  const content: CellChange[] = [];
  rows.forEach((fields, row) => {
    fields.forEach((entry, col) => entry && content.push({ kind: 'entry', sheet, row, col, entry }));
  });
  const { area, offsets } = tiling(
    cursor,
    { top: 0, left: 0, bottom: rows.length - 1, right: width - 1 },
    content.length,
  );
  const changes = lastWrites([
    ...contentOf(document.data, sheet, area, ['entry']).map(erased),
    ...offsets.flatMap((by) => content.map((cell) => moved(cell, sheet, by))),
  ]);
  return { label: 'Paste', changes: revealing(document.data, sheet, changes), area };
}

export function pasteCopy(cursor: SheetCursor, clip: Clip, layers: readonly Layer[], onto?: Area): Edit {
  const { sheet, document } = cursor;
  const content = clip.content.filter(({ kind }) => layers.includes(kind));
  const { area, offsets } = tiling(cursor, clip.area, content.length + clip.merges.length, onto);
  const changes = lastWrites<Change>([
    ...contentOf(document.data, sheet, area, layers).map(erased),
    ...(layers.includes('style') ? plainStyles(cursor.sheetData, sheet, area) : []),
    ...offsets.flatMap((by) => content.map((cell) => copied(cell, sheet, by))),
  ]);
  if (layers.includes('style') && clip.formats) {
    changes.push(...partChanges(sheet, rangedAfterPaste(cursor.sheetData, clip.formats.ranged, clip.area, area)));
    for (const change of pastingLines(cursor.sheetData, sheet, clip.formats, clip.area, area)) changes.push(change);
  }
  if (!layers.includes('style') || isIntoBlock(cursor, clip.area)) {
    return { label: 'Paste', changes: revealing(document.data, sheet, changes), area };
  }
  const kept = mergesOf(cursor.sheetData).filter((merge) => !overlaps(merge, area));
  const pasted = offsets.flatMap((by) => clip.merges.map((merge) => shifted(merge, by)));
  changes.push(mergesChange(sheet, [...kept, ...pasted]));
  return { label: 'Paste', changes, area };
}

/** Moves the cells. Every reference to them follows, and references to the cells that they replace become `#REF!`. */
export function pasteCut(cursor: SheetCursor, clip: Clip, { top, left } = cursor.selection.area): Edit {
  const { sheet, document } = cursor;
  const by = { row: top - clip.area.top, col: left - clip.area.left };
  const area = shifted(clip.area, by);

  const follow = (place: Place): Place | undefined => {
    if (place.sheet === clip.sheet && covers(clip.area, place.area)) return { sheet, area: shifted(place.area, by) };
    if (place.sheet === sheet && covers(area, place.area)) return undefined;
    return place.sheet === clip.sheet && sheet === clip.sheet
      ? { sheet, area: stretched(place.area, clip.area, by) }
      : place;
  };
  const rewrite = following(document.data, follow);
  const arrivals = clip.content
    .map((cell) => rewritten(cell, (entry) => rewrite(entry, clip.sheet, sheet)))
    .map((cell) => moved(cell, sheet, by));
  const changes = lastWrites([
    ...rewritingFormulas(document.data, rewrite, clip),
    ...movedFormats(cursor, clip, by, rewrite),
    ...clip.content.map(erased),
    ...contentOf(document.data, sheet, area).map(erased),
    ...arrivals,
  ]);
  return { label: 'Move', changes: [...changes, ...movedMerges(cursor, clip, by)], area };
}

/** These changes come after those that only rewrite the parts' formulas, and overrule them. */
function movedFormats(
  { sheet, document }: SheetCursor,
  clip: Clip,
  by: Position,
  rewrite: ReturnType<typeof following>,
): Change[] {
  if (!clip.formats) return [];
  const area = shifted(clip.area, by);
  const carried = (part: Area): Area => (covers(clip.area, part) ? shifted(part, by) : part);
  const carrying: Movement = { ...STILL, area: carried, position: (at) => topLeft(carried(areaBetween(at))) };
  const arriving = rangedMoved(clip.formats.ranged, by, (formula) => rewrite(formula, clip.sheet, sheet));
  const parts = [...new Set([clip.sheet, sheet])].flatMap((each) => {
    const data = document.data.sheets[each];
    const rewriteHere = (formula: string): string => rewrite(formula, each);
    const holes = [...(each === clip.sheet ? [clip.area] : []), ...(each === sheet ? [area] : [])];
    const staying = rangedMoved(rangedOutside(data, ...holes), { row: 0, col: 0 }, rewriteHere);
    return partChanges(each, {
      ...(sheet === clip.sheet && relocatedParts(data, relocation(rewriteHere, carrying))),
      ...rangedTogether(staying, each === sheet ? arriving : {}),
    });
  });
  const lines = pastingLines(document.data.sheets[sheet], sheet, clip.formats, clip.area, area);
  return [...parts, ...clearingLines(clip.sheet, clip.formats), ...lines];
}

/** As in Excel, a range follows one of its ends when all of that end is moved along it. */
function stretched(range: Area, source: Area, by: Position): Area {
  for (const axis of ['row', 'col'] as const) {
    if (by[across(axis)] !== 0 || lengthOf(range, axis) === GRID_SIZE[axis]) continue;
    const [first, last] = extentOf(range, axis);
    const [from, to] = extentOf(source, axis);
    if (covers(source, withExtent(range, axis, [last, last])) && last + by[axis] >= from - 1) {
      return withExtent(range, axis, [Math.min(first, from + by[axis]), last + by[axis]]);
    }
    if (covers(source, withExtent(range, axis, [first, first])) && first + by[axis] <= to + 1) {
      return withExtent(range, axis, [first + by[axis], Math.max(last, to + by[axis])]);
    }
  }
  return range;
}

function movedMerges({ sheet, document }: SheetCursor, clip: Clip, by: Position): Change[] {
  const left = mergesOf(document.data.sheets[clip.sheet]).filter((merge) => !covers(clip.area, merge));
  const there = sheet === clip.sheet ? left : mergesOf(document.data.sheets[sheet]);
  const kept = there.filter((merge) => !overlaps(merge, shifted(clip.area, by)));
  const arrival = mergesChange(sheet, [...kept, ...clip.merges.map((merge) => shifted(merge, by))]);
  return sheet === clip.sheet ? [arrival] : [mergesChange(clip.sheet, left), arrival];
}
