/** A whole sheet, measured as the grid would measure it if all of it were in view. */
import { areaBetween, lengthOf, positionOf, type Area, type Position } from '../../../editing/area';
import { mergeFinder, mergesOf } from '../../../editing/merges';
import type { Content } from '../../../engine/formats/pages/paginate';
import { columnLetters, formatAddress } from '../../../engine/language/address';
import type { CellStyle, SheetData } from '../../../engine/workbook/data';
import { runsAt, styleAt } from '../../../engine/workbook/sheet/cell-style';
import type { Anchor } from '../../../engine/workbook/sheet/places';
import { labelWidth } from '../../display/cell-text';
import { paintResult } from '../../display/paint-cell';
import { cellKey } from '../../engine/protocol';
import { columnWidth, noteNeeds } from '../../grid/column-widths';
import { Geometry } from '../../grid/geometry';
import { RowFitter } from '../../grid/row-heights';
import type { Scene } from '../../grid/scene';
import type { Shown, Snapshot } from './snapshot';

/** For a plain number, which asks for no width of its own. */
const LEAST_FOR_A_NUMBER = 80;
/** What a label's measure includes beyond its last letter. */
const LABEL_MARGIN = 8;

export interface PrintedSheet extends Omit<Content, 'headings'> {
  readonly scene: Scene;
  readonly geometry: Geometry;
  /** The labels that run over their neighbours, each with all that it covers. */
  readonly runningOn: readonly { at: Position; area: Area }[];
}

function sceneOf({ sheet, display, results, overlays }: Snapshot, data: SheetData): Scene {
  const byKey = new Map(results.map(({ cell, result }) => [cellKey(cell), result]));
  return {
    sheet,
    data,
    display,
    zoom: 1,
    selected: [],
    marks: [],
    peeked: {},
    troubles: () => [],
    mergeAt: mergeFinder(mergesOf(data)),
    hasStyles: true,
    styleAt(row, col): CellStyle | undefined {
      const [own, laid] = [styleAt(data, row, col), overlays[formatAddress(row, col)]];
      return laid ? { ...own, ...laid } : own;
    },
    resultAt: (cell) => byKey.get(cellKey(cell)),
  };
}

/** Paper cannot be widened afterwards, so even a column that was set by hand grows where it would show ###. */
function fitColumns(scene: Scene, results: readonly Shown[]): void {
  const { data, display } = scene;
  const widened = new Map<number, number>();
  const scratch = document.createElement('div');
  for (const { cell, result } of results) {
    if (result.kind === 'text') continue;
    const address = formatAddress(cell.row, cell.col);
    const { left, right } = scene.mergeAt(cell) ?? areaBetween(cell);
    let width = 0;
    for (let col = left; col <= right; col++) width += columnWidth(data, col);
    const look = {
      style: scene.styleAt(cell.row, cell.col),
      defaults: data.defaults,
      isLocked: data.locked?.[address],
    };
    const needs = paintResult(scratch, { ...look, entry: data.cells[address] ?? '', result, display, width });
    if (left === right) noteNeeds(data, cell.col, needs);
    const isCutShort =
      result.verdict && result.lo === undefined ? needs.width > width : scratch.querySelector('.overflow');
    const set = data.widths?.[columnLetters(right)];
    if (isCutShort && set !== undefined)
      widened.set(
        right,
        Math.max(widened.get(right) ?? set, set + Math.ceil(needs.width || LEAST_FOR_A_NUMBER) - width),
      );
  }
  data.widths = {
    ...data.widths,
    ...Object.fromEntries([...widened].map(([col, width]) => [columnLetters(col), width])),
  };
}

function areaOfLabel(scene: Scene, { col: columns }: Geometry, { cell, result }: Shown): Area {
  const { data } = scene;
  const { row, col } = cell;
  const style = scene.styleAt(row, col);
  const area = areaBetween(cell);
  if (result.text === undefined || result.lo !== undefined || style?.wrap || style?.rotation) return area;
  const look = { style, defaults: data.defaults, runs: runsAt(data, formatAddress(row, col)) };
  const excess = labelWidth(result.text, look) - LABEL_MARGIN - columns.sizeOf(col);
  const reach = (sign: 1 | -1, wanted: number): number => {
    let last = col;
    for (let found = 0; found < wanted; found += columns.sizeOf(last)) {
      const next = { ...cell, col: columns.beside(last, sign) };
      if (next.col < 0 || next.col >= columns.count || scene.resultAt(next) || scene.mergeAt(next)) break;
      last = next.col;
    }
    return last;
  };
  const leftward = style?.align === 'right' ? excess : style?.align === 'center' ? excess / 2 : 0;
  return { ...area, left: reach(-1, leftward), right: reach(1, excess - leftward) };
}

function areaOfObject(geometry: Geometry, anchor: Anchor): Area {
  const { left, top, width, height } = geometry.boxOfAnchor(anchor);
  const at = (x: number, y: number): Position => ({ row: geometry.row.lineAt(y), col: geometry.col.lineAt(x) });
  return areaBetween(at(left, top), at(left + width - 1, top + height - 1));
}

const leavesInk = ({ fill, borders }: CellStyle): boolean =>
  (fill !== undefined && fill.toLowerCase() !== '#ffffff') || Object.keys(borders ?? {}).length > 0;

export function measureSheet(snapshot: Snapshot): PrintedSheet {
  // The grid keeps grown sizes by the sheet's object, so a copy leaves those of the window alone.
  const data: SheetData = {
    ...snapshot.data,
    frozen: undefined,
    notes: undefined,
  };
  const scene = sceneOf(snapshot, data);
  const { results } = snapshot;
  fitColumns(scene, results);
  const lastColumn = results.reduce((most, { cell }) => Math.max(most, cell.col), 0);
  new RowFitter().fit(scene, new Set(results.map(({ cell }) => cell.row)), lastColumn);
  const geometry = new Geometry(scene);

  const isShown = (area: Area): boolean => geometry.lengthOf(area, 'row') > 0 && geometry.lengthOf(area, 'col') > 0;
  const filled = results
    .filter(
      ({ cell, result }) =>
        (result.text?.trim() !== '' || result.lo !== undefined) && isShown(scene.mergeAt(cell) ?? areaBetween(cell)),
    )
    .map((shown) => ({ at: shown.cell, area: scene.mergeAt(shown.cell) ?? areaOfLabel(scene, geometry, shown) }));
  const styled = Object.entries(data.styles ?? {}).flatMap(([address, style]) =>
    leavesInk(style) ? (scene.mergeAt(positionOf(address)) ?? areaBetween(positionOf(address))) : [],
  );
  const objects = [...(data.images ?? []), ...(data.charts ?? [])].map(({ anchor }) => areaOfObject(geometry, anchor));
  return {
    scene,
    geometry,
    widthOf: (col) => geometry.col.sizeOf(col),
    heightOf: (row) => geometry.row.sizeOf(row),
    inked: [...filled.map(({ area }) => area), ...styled.filter(isShown), ...objects],
    whole: [...objects, ...mergesOf(data).filter((merge) => lengthOf(merge, 'row') > 1)],
    runningOn: filled.filter(({ at, area }) => area.left < area.right && !scene.mergeAt(at)),
  };
}
