import { shiftReferences } from '../engine/language/rewrite';
import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { DropDown } from '../engine/workbook/sheet/drop-down';
import { contains, formatArea, type Position } from './area';
import { entryAt } from './cells';
import type { EditingModel } from './editing-model';
import { meaningOf, placeOf, type Place } from './places';
import { rangedOutside, rangedTogether, rangedWithin } from './ranged';
import { areaOf, partChanges } from './relocation';

/** Its source is written for that cell. */
export function dropDownAt(sheet: SheetData, at: Position): DropDown | undefined {
  const list = sheet.dropDowns?.find(({ range }) => contains(areaOf(range), at));
  return (
    list &&
    rangedWithin({ dropDowns: [list] }, { top: at.row, bottom: at.row, left: at.col, right: at.col }).dropDowns[0]
  );
}

/** The cells that a source means: a reference, a name, or `INDIRECT` of a cell that holds either. */
export function sourcePlace(data: WorkbookData, sheet: number, source: string): Place | undefined {
  const pointer = /^INDIRECT\((.+)\)$/i.exec(source);
  const holder = pointer && placeOf(data, pointer[1], sheet);
  const meant = holder ? entryAt(data.sheets[holder.sheet], { row: holder.area.top, col: holder.area.left }) : source;
  return placeOf(data, meaningOf(data, sheet, meant) ?? meant, sheet);
}

/** Gives the selected cells a list, or with none takes theirs away. A source is written for the active cell. */
export function setDropDown(model: EditingModel, list: Omit<DropDown, 'range'> | undefined): void {
  const { selectedAreas, sheetData, selection } = model;
  const added = selectedAreas.flatMap((area) => {
    const by = [area.top - selection.active.row, area.left - selection.active.col] as const;
    const source = list?.source && shiftReferences(`=${list.source}`, ...by).slice(1);
    return list ? [{ ...list, range: formatArea(area), source }] : [];
  });
  const { dropDowns } = rangedTogether(rangedOutside(sheetData, ...selectedAreas), { dropDowns: added });
  model.perform({ label: 'Drop-down list', changes: partChanges(model.sheet, { dropDowns }) });
}
