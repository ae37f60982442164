/** A sort moves rows as a cut does, so every reference and name stays with the cell that it meant. */
import { shiftReferences } from '../../engine/language/rewrite';
import type { CellRef, WorkbookData } from '../../engine/workbook/data';
import type { Change } from '../../engine/workbook/document/change';
import { EditError } from '../../engine/workbook/document/edit-error';
import { compareKeys, type SortKey } from '../../engine/workbook/excerpts/sort-key';
import { hiddenRunAt } from '../../engine/workbook/sheet/hidden-lines';
import { covers, formatArea, lengthOf, overlaps, shifted, type Area } from '../area';
import { contentOf, erased, lastWrites, moved, rewritten } from '../cells';
import type { Edit } from '../editing-model';
import { mergesChange, mergesOf } from '../merges';
import type { Place } from '../places';
import { following, rewritingFormulas } from '../references';
import { isRunningTotal } from './disturbed';
import { Shuffle } from './shuffle';

export interface SortLevel {
  col: number;
  descending?: boolean;
}

/** Blanks come last either way, ties keep their order, and hidden rows their places. */
export function shuffleBy(
  data: WorkbookData,
  { sheet, area }: Place,
  levels: readonly SortLevel[],
  keys: readonly (CellRef & SortKey)[],
): Shuffle {
  const columns = levels.map(({ col, descending }) => ({
    sign: descending ? -1 : 1,
    keyOf: new Map(keys.filter((key) => key.col === col).map((key) => [key.row, key])),
  }));
  function compare(row: number, other: number): number {
    for (const { sign, keyOf } of columns) {
      const [a, b] = [keyOf.get(row), keyOf.get(other)];
      const order = a && b ? sign * compareKeys(a, b) : Number(!a) - Number(!b);
      if (order !== 0) return order;
    }
    return 0;
  }
  const places = Array.from({ length: lengthOf(area, 'row') }, (_, index) => area.top + index);
  const shown = places.filter((row) => !hiddenRunAt(data.sheets[sheet], 'row', row));
  shown.toSorted(compare).forEach((row, index) => (places[row - area.top] = shown[index]));
  return new Shuffle(sheet, area, places);
}

export function shuffling(data: WorkbookData, shuffle: Shuffle): Edit {
  const { sheet, area } = shuffle;
  const rewrite = following(data, (place) =>
    place.sheet === sheet ? { sheet, area: shuffle.follow(place.area).area } : place,
  );
  const content = contentOf(data, sheet, area);
  const arrivals = content.map((cell) => {
    const row = shuffle.placeOf(cell.row) - cell.row;
    const carried = (entry: string): string =>
      isRunningTotal(entry, shuffle) ? shiftReferences(entry, row, 0) : rewrite(entry, sheet);
    return moved(rewritten(cell, carried), sheet, { row, col: 0 });
  });
  // Lists and conditional formats belong to places, and their formulas with them.
  const others = rewritingFormulas(data, rewrite, shuffle).filter(
    (change) => change.kind !== 'part' || change.key === 'charts',
  );
  const changes = lastWrites([...others, ...content.map(erased), ...arrivals]);
  return { label: 'Sort', changes: [...changes, movedMerges(data, shuffle)], sheet, area };
}

function movedMerges(data: WorkbookData, shuffle: Shuffle): Change {
  const carried = (merge: Area): Area => {
    if (!overlaps(merge, shuffle.area)) return merge;
    if (lengthOf(merge, 'row') > 1 || !covers(shuffle.area, merge)) {
      throw new EditError(`The merged cells ${formatArea(merge)} cannot move with one row. Unmerge them to sort.`);
    }
    return shifted(merge, { row: shuffle.placeOf(merge.top) - merge.top, col: 0 });
  };
  return mergesChange(shuffle.sheet, mergesOf(data.sheets[shuffle.sheet]).map(carried));
}
