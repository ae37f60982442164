import { areaBetween, bottomRight, extentOf, type Area, type Position } from '../../editing/area';
import { dropDownAt } from '../../editing/drop-downs';
import { blockAt, mergeFinder, mergesOf } from '../../editing/merges';
import { isOneCell } from '../../editing/selection';
import { styleAt } from '../../engine/workbook/sheet/cell-style';
import { hiddenRunAt } from '../../engine/workbook/sheet/hidden-lines';
import type { App } from '../kit/context';
import { selectedFloating } from '../kit/over-sheet';
import type { ConditionalStyles } from './conditional-styles';
import type { Mark } from './marks';
import type { Scene } from './scene';
import { zoomPercent } from './zoom';

/** What the sheet shows now. While a formula points at another sheet, that is the one shown. */
export function sceneOf(app: App, conditional: ConditionalStyles, filling: Area | undefined): Scene {
  const { document, model, engine, editor } = app;
  const sheet = editor.shownSheet();
  const data = document.data.sheets[sheet];
  const merges = mergesOf(data);
  const isActive = sheet === model.sheet;
  const selected = isActive && !selectedFloating() ? model.selectedAreas : [];
  const marks: Mark[] = [];
  if (selected.length > 0) {
    const { active, area, others } = model.selection;
    const block = blockAt(merges, active);
    const state = editor.edit() ? ' edited' : '';
    marks.push(...arrayAround(app, active), { area: block, className: `active${state}` });
    for (const each of selected) marks.push({ area: each, className: `selection${state}` });
    if (others.length === 0 && !editor.edit())
      marks.push(...gripsOf(area), { area: areaBetween(bottomRight(area)), className: 'handle' });
    if (dropDownAt(data, active) && !editor.edit())
      marks.push({ area: areaBetween(bottomRight(block)), className: 'chooser' });
  }
  if (model.copied?.sheet === sheet) marks.push({ area: model.copied.area, className: 'copied' });
  if (filling) marks.push({ area: filling, className: 'filling' });
  for (const reference of editor.references()) {
    if (reference.sheet === sheet)
      marks.push({ area: reference.area, className: `reference series-${reference.colour}` });
  }
  const hasStyles = Boolean(data.styles ?? data.rowStyles ?? data.columnStyles ?? data.conditionalFormats);
  let troubles: Position[] | undefined;
  return {
    sheet,
    data,
    display: document.data.settings?.display,
    zoom: zoomPercent() / 100,
    selected,
    marks,
    peeked: isActive ? peekedBy(app) : {},
    troubles: () => (troubles ??= troublesOn(app, sheet)),
    mergeAt: mergeFinder(merges),
    hasStyles,
    styleAt: (row, col) => (hasStyles ? conditional.over(styleAt(data, row, col), data, row, col) : undefined),
    resultAt: (cell) => engine.resultAt(cell),
  };
}

/** The outline of the spilled array that a cell is part of, while its first cell is in view. */
function arrayAround({ engine, model: { sheet } }: App, at: Position): Mark[] {
  const { row: top, col: left } = engine.resultAt({ sheet, ...at })?.spilledFrom ?? at;
  const size = engine.resultAt({ sheet, row: top, col: left })?.spills;
  return size
    ? [{ area: { top, left, bottom: top + size.rows - 1, right: left + size.columns - 1 }, className: 'array' }]
    : [];
}

/** The four edges by which a selection is dragged. */
function gripsOf(area: Area): Mark[] {
  return [
    { area: { ...area, bottom: area.top }, className: 'grip north' },
    { area: { ...area, top: area.bottom }, className: 'grip south' },
    { area: { ...area, right: area.left }, className: 'grip west' },
    { area: { ...area, left: area.right }, className: 'grip east' },
  ];
}

function peekedBy({ model, editor }: App): Partial<Position> {
  const { sheetData, selection } = model;
  if (!(sheetData.hiddenRows ?? sheetData.hiddenColumns)) return {};
  if (!editor.edit() && !isOneCell(sheetData, selection)) return {};
  const block = blockAt(mergesOf(sheetData), selection.active);
  const [row, col] = (['row', 'col'] as const).map((axis) => {
    const [first, last] = extentOf(block, axis);
    return (hiddenRunAt(sheetData, axis, first)?.[1] ?? -1) >= last ? first : undefined;
  });
  return { row, col };
}

function troublesOn({ engine }: App, sheet: number): Position[] {
  const findings = engine.findings()?.value;
  if (!findings) return [];
  const { pass: _passes, ...others } = findings.cells;
  const mentions = [...Object.values(others).flat(), ...findings.conflicts.flatMap(({ cells }) => cells)];
  return mentions.map(({ cell }) => cell).filter((cell) => cell.sheet === sheet);
}
