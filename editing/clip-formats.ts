/** The formats that a copy carries beyond its cells' own styles. */
import { formatAddress } from '../engine/language/address';
import type { SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { lineStyleAt } from '../engine/workbook/sheet/cell-style';
import { PLAIN_STYLE } from '../engine/workbook/sheet/style';
import { cellCount, extentOf, isWholeColumns, isWholeRows, lengthOf, positionsIn, type Area, type Axis } from './area';
import { FEW_CELLS, type CellChange } from './cells';
import { lineLooks, lineStyleChange, replacingLooks, type LineLook } from './lines';
import { rangedOutside, rangedWithin, type Ranged } from './ranged';
import { partChanges } from './relocation';

export interface ClipFormats {
  ranged: Ranged;
  /** If whole rows or columns were copied. */
  lines: { axis: Axis; looks: LineLook[] }[];
}

function wholeAxes(area: Area): Axis[] {
  return (['row', 'col'] as const).filter((axis) => (axis === 'row' ? isWholeRows(area) : isWholeColumns(area)));
}

export function formatsOf(data: SheetData, area: Area): ClipFormats {
  return {
    ranged: rangedWithin(data, area),
    lines: wholeAxes(area).map((axis) => ({ axis, looks: lineLooks(data, axis, extentOf(area, axis)) })),
  };
}

function cellsInStyledLines(data: SheetData, area: Area): { row: number; col: number }[] {
  const isFew = wholeAxes(area).length === 0 && cellCount(area) <= FEW_CELLS;
  if (!isFew || !(data.rowStyles ?? data.columnStyles)) return [];
  return [...positionsIn(area)].filter(({ row, col }) => lineStyleAt(data, row, col));
}

/** The styles that cells take from their rows and columns, as if they were their own. */
export function inheritedStyles(data: SheetData, sheet: number, area: Area): CellChange[] {
  return cellsInStyledLines(data, area)
    .filter(({ row, col }) => !data.styles?.[formatAddress(row, col)])
    .map(({ row, col }) => ({ kind: 'style', sheet, row, col, style: lineStyleAt(data, row, col) }));
}

/** Keeps cells from taking the styles of their rows and columns. */
export function plainStyles(data: SheetData, sheet: number, area: Area): CellChange[] {
  return cellsInStyledLines(data, area).map((at) => ({ kind: 'style', sheet, ...at, style: PLAIN_STYLE }));
}

/** Gives the lines of `target` the looks of the whole lines that were copied from `source`. */
export function pastingLines(
  data: SheetData,
  sheet: number,
  { lines }: ClipFormats,
  source: Area,
  target: Area,
): Change[] {
  return lines.flatMap(({ axis, looks }) => {
    const [first, last] = extentOf(target, axis);
    const arriving = looks.flatMap((look) => {
      const repeats: LineLook[] = [];
      const start = first + look.index - extentOf(source, axis)[0];
      for (let index = start; index <= last; index += lengthOf(source, axis)) repeats.push({ ...look, index });
      return repeats;
    });
    return replacingLooks(sheet, axis, lineLooks(data, axis, [first, last]), arriving);
  });
}

/** Clears what is left of the formats of some areas once their cells have no styles. */
export function clearingFormats(data: SheetData, sheet: number, areas: readonly Area[], withLists: boolean): Change[] {
  const { conditionalFormats, dropDowns } = rangedOutside(data, ...areas);
  const styledLines = areas
    .flatMap((area) => formatsOf(data, area).lines)
    .flatMap(({ axis, looks }) => looks.map(({ index }) => lineStyleChange(sheet, axis, index, undefined)));
  return [
    ...styledLines,
    ...areas.flatMap((area) => plainStyles(data, sheet, area)),
    ...partChanges(sheet, withLists ? { conditionalFormats, dropDowns } : { conditionalFormats }),
  ];
}

/** Takes their looks from whole lines that are cut. */
export function clearingLines(sheet: number, { lines }: ClipFormats): Change[] {
  return lines.flatMap(({ axis, looks }) => replacingLooks(sheet, axis, looks, []));
}
