/** Where statements can be written without changing any result. */
import { MAX_COLUMNS, MAX_ROWS } from '../../../language/address';
import type { SheetData } from '../../../workbook/data';
import { coneOf } from '../../../workbook/graph/cell';
import type { Sheet } from '../../../workbook/graph/sheet';
import type { Model } from '../../../workbook/model';
import { parseRange, type Bounds } from '../../../workbook/sheet/places';

/** The first row, and the columns of the labels and of the statements. */
export interface Room {
  readonly row: number;
  readonly labels: number;
  readonly col: number;
}

/** All that is filled, merged or read. A design may make an array longer, so its columns are taken to the end. */
function takenOn(model: Model, sheet: Sheet, { merges = [] }: SheetData): { lastRow: number; areas: Bounds[] } {
  const areas = merges.flatMap((merge) => parseRange(merge) ?? []);
  let lastRow = areas.reduce((last, { bottom }) => Math.max(last, bottom), -1);
  for (const vertex of coneOf(model.cells(() => true))) {
    if (vertex.sheet !== sheet || vertex.kind === 'name') continue;
    if (vertex.kind === 'block') {
      areas.push(vertex.bounds);
      continue;
    }
    const { row, col, spill, isFilled } = vertex;
    // An array that is blocked needs its cells once that is mended.
    if (isFilled) lastRow = Math.max(lastRow, Math.min(row + (spill?.height ?? 1), MAX_ROWS) - 1);
    else areas.push({ top: row, left: col, bottom: row, right: col });
    if (spill) areas.push({ top: row, left: col, bottom: MAX_ROWS - 1, right: col + spill.width - 1 });
  }
  return { lastRow, areas };
}

/** The room below a sheet's last row, for each column that the statements had best stand in. */
export function roomOn(model: Model, sheet: Sheet, data: SheetData): (wanted: number) => Room {
  const { lastRow, areas } = takenOn(model, sheet, data);
  const wholeRows = areas.filter(({ right }) => right === MAX_COLUMNS - 1);
  const row = wholeRows.reduce((last, { bottom }) => Math.max(last, bottom), lastRow) + 2;
  const below = areas.filter(({ bottom }) => bottom >= row);
  const isFree = (col: number): boolean => below.every(({ left, right }) => col < left || col > right);
  const beyond = below.reduce((last, { right }) => Math.max(last, right), -1) + 1;
  return (wanted) => {
    const col = Math.max(wanted, 1);
    return isFree(0) && isFree(col) ? { row, labels: 0, col } : { row, labels: beyond, col: beyond + 1 };
  };
}
