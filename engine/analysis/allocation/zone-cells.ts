/** A zone that has a cell of its own is changed there. Left as it was, that cell would show a zone that nothing proves. */
import { parseEntry } from '../../language/entry';
import { outlineOf } from '../../language/outline';
import { tolerancesIn } from '../../language/scaled-formula';
import type { Expression } from '../../language/syntax';
import { cellsUsing, type Cell } from '../../workbook/graph/cell';
import { rectangleOf } from '../../workbook/graph/references';
import type { Model } from '../../workbook/model';

function cellMeant({ references }: Model, home: Cell, part: Expression): Cell | undefined {
  if (part.kind !== 'cell' && part.kind !== 'name') return undefined;
  const sheet = references.sheetOf(part, home.sheet);
  const meant = sheet && part.kind === 'name' ? references.nameTable.find(part.name, sheet.index)?.meaning : part;
  if (!sheet || meant?.kind !== 'cell') return undefined;
  const { top, left } = rectangleOf(meant);
  return references.sheetOf(meant, sheet)?.cellAt(top, left);
}

/** Of a `POSITION` or a `PROFILE`, the plain numbers that are its zone and its outside, if no other input or check uses them. */
export function zoneCellsOf(model: Model, cell: Cell): Cell[] {
  if (!cell.notes?.variations) return [];
  // A cell's own tree may be that of the one that it was filled down from.
  const entry = parseEntry(cell.text);
  const root = entry.kind === 'formula' ? entry.expression : undefined;
  if (root?.kind !== 'call' || !['POSITION', 'PROFILE'].includes(root.name)) return [];
  const parts = root.name === 'POSITION' ? root.args.slice(0, 1) : root.args;
  const leavesFree = (user: Cell): boolean => user === cell || !(user.notes?.variations ?? user.notes?.check);
  const own = parts
    .flatMap((part) => cellMeant(model, cell, part) ?? [])
    .filter((each) => each.entry.kind === 'number' && cellsUsing(each).every(leavesFree));
  return new Set(own).size === parts.length ? own : [];
}

/** Whether an input's formula reads its tolerance or its limits from other cells, which scaling it leaves as they are. */
export function takesToleranceFromCell(text: string): boolean {
  const entry = parseEntry(text);
  if (entry.kind !== 'formula') return false;
  const { expression } = entry;
  return (tolerancesIn(text, expression) ?? [expression]).some((part) => outlineOf(part).references.length > 0);
}
