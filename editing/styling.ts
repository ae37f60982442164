import type { Change } from '../engine/workbook/document/change';
import { lineStyleAt, styleAt } from '../engine/workbook/sheet/cell-style';
import { PLAIN_STYLE, SIDES, type Border, type CellStyle, type Side } from '../engine/workbook/sheet/style';
import { across, cellCount, covers, extentOf, isWholeColumns, isWholeRows, positionsIn, WHOLE_SHEET } from './area';
import type { Area, Axis, Position } from './area';
import { FEW_CELLS, filledIn, lastWrites } from './cells';
import type { EditingModel } from './editing-model';
import { lineLook, lineLooks, lineStyleChange } from './lines';

/** For the style of a whole row, `at.col` is NaN; for that of a column, `at.row`. */
type Restyle = (style: CellStyle, at: Position, area: Area) => CellStyle;

/** With the whole sheet selected, at least so many columns take a style. */
const COLUMNS_OF_ALL = 26;

export function activeStyle({ sheetData, selection }: EditingModel): CellStyle {
  return styleAt(sheetData, selection.active.row, selection.active.col) ?? {};
}

/** Sets some members of the selected cells' styles. An undefined or false member is removed. */
export function setStyle(model: EditingModel, patch: CellStyle): void {
  const changes = model.selectedAreas.flatMap((area) => [
    ...restyling(model, area, (style) => ({ ...style, ...patch })),
    ...overrulingRuns(model, area, Object.keys(patch)),
  ]);
  model.perform({ label: 'Format', changes: lastWrites(changes) });
}

/** The active cell decides which way the whole selection goes. */
export function toggleStyle(model: EditingModel, key: 'bold' | 'italic' | 'underline' | 'strike' | 'wrap'): void {
  setStyle(model, { [key]: !activeStyle(model)[key] });
}

/** Each side of an area, and the side of its neighbours that faces it. */
const FACING: Record<Side, Side> = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };

/** Draws some sides of the selection, and with `inside` the lines between its cells. With no border, it erases them. */
export function setBorders(model: EditingModel, edges: readonly (Side | 'inside')[], border?: Border): void {
  const draw: Restyle = (style, { row, col }, area) => {
    const isOuter = {
      top: row === area.top,
      right: col === area.right,
      bottom: row === area.bottom,
      left: col === area.left,
    };
    const sides = SIDES.filter((side) => edges.includes(isOuter[side] ? side : 'inside'));
    return withBorder(style, sides, border);
  };
  const neighbours = model.selectedAreas.flatMap((area) =>
    SIDES.filter((side) => edges.includes(side)).flatMap((side) => {
      const line = area[side] + (side === 'top' || side === 'left' ? -1 : 1);
      const strip = { ...area, [side]: line, [FACING[side]]: line };
      if (!covers(WHOLE_SHEET, strip)) return [];
      return restyling(model, strip, (style) => withBorder(style, [FACING[side]], undefined));
    }),
  );
  const own = model.selectedAreas.flatMap((area) => restyling(model, area, draw));
  model.perform({ label: 'Borders', changes: lastWrites([...neighbours, ...own]) });
}

function withBorder(style: CellStyle, sides: readonly Side[], border: Border | undefined): CellStyle {
  const borders = { ...style.borders };
  for (const side of sides) borders[side] = border;
  return { ...style, borders: tidy(borders) };
}

/** Without the members that say nothing, and nothing if none is left. */
function tidy<T extends object>(value: T): T | undefined {
  const members = Object.entries(value).filter(([, member]) => member);
  return members.length > 0 ? (Object.fromEntries(members) as T) : undefined;
}

function restyling(model: EditingModel, area: Area, restyle: Restyle): Change[] {
  const { sheet, sheetData } = model;
  const ofCell = ({ row, col }: Position): Change => {
    const style = tidy(restyle(styleAt(sheetData, row, col) ?? {}, { row, col }, area));
    return { kind: 'style', sheet, row, col, style: style ?? (lineStyleAt(sheetData, row, col) && PLAIN_STYLE) };
  };
  const ofLine = (axis: Axis, index: number): Change => {
    const style = restyle(lineLook(sheetData, axis, index).style ?? {}, { row: NaN, col: NaN, [axis]: index }, area);
    return lineStyleChange(sheet, axis, index, tidy(style));
  };
  const styled = filledIn(sheetData.styles, area);
  const bounded = model.bounded(area);
  const axis = isWholeColumns(area) ? 'col' : isWholeRows(area) ? 'row' : undefined;
  if (!axis) {
    // In a vast area only cells that hold something take a style.
    const cells = cellCount(bounded) <= FEW_CELLS ? positionsIn(bounded) : filledIn(sheetData.cells, bounded);
    return [...styled, ...cells].map(ofCell);
  }

  const isAll = isWholeColumns(area) && isWholeRows(area);
  const [first, last] = isAll ? [0, Math.max(bounded.right, COLUMNS_OF_ALL - 1)] : extentOf(bounded, axis);
  const lines = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const crossing = lineLooks(sheetData, across(axis)).filter(({ style }) => style);
  // A cell cannot mix the styles of its row and column, so where the two cross it needs its own.
  const crossed = crossing.flatMap(({ index }) =>
    isAll ? ofLine('row', index) : lines.map((line) => ofCell({ row: index, col: index, [axis]: line })),
  );
  return [...styled.map(ofCell), ...crossed, ...lines.map((line) => ofLine(axis, line))];
}

/** What is set for a whole cell goes for all its text. */
function overrulingRuns({ sheet, sheetData }: EditingModel, area: Area, keys: readonly string[]): Change[] {
  return filledIn(sheetData.runs, area).map(({ row, col, value }) => {
    const runs = value.map((run) => ({
      ...Object.fromEntries(Object.entries(run).filter(([key]) => !keys.includes(key))),
      text: run.text,
    }));
    return { kind: 'runs', sheet, row, col, runs };
  });
}
