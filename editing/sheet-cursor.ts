import type { CellRef, SheetData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import type { WorkbookDocument } from '../engine/workbook/document/document';
import { bottomRight, clampToGrid, extentOf, GRID_SIZE, lengthOf, sameArea } from './area';
import type { Area, Axis, Position } from './area';
import { cycle, isOneCell, jump, nearestShown, selectionBetween, selectionOf, step } from './selection';
import type { Direction, Selection } from './selection';
import { UsedAreas } from './used-areas';

export interface SelectOptions {
  /** Shift: move the selection's free corner. */
  extend?: boolean;
  /** Ctrl+click: keep what is selected, and start another area. */
  add?: boolean;
}

export interface MoveOptions {
  extend?: boolean;
  /** Ctrl */
  jump?: boolean;
  /** For the Page keys. */
  count?: number;
}

const A1: Position = { row: 0, col: 0 };

/** The active sheet and each sheet's selection, with the keys and clicks that move them. It edits nothing. */
export class SheetCursor {
  #sheet = 0;
  #selections: (Selection | undefined)[] = [];
  /** Where a run of Tabs began, for Enter to return to. */
  #tabColumn: number | undefined;
  #usedAreas = new UsedAreas();
  #listeners = new Set<() => void>();

  constructor(readonly document: WorkbookDocument) {
    this.startAfresh();
  }

  get sheet(): number {
    return this.#sheet;
  }

  get sheetData(): SheetData {
    return this.document.data.sheets[this.#sheet];
  }

  get selection(): Selection {
    return (this.#selections[this.#sheet] ??= selectionBetween(this.sheetData, nearestShown(this.sheetData, A1)));
  }

  get selectedAreas(): Area[] {
    return [...this.selection.others, this.selection.area];
  }

  get activeCell(): CellRef {
    const { row, col } = this.selection.active;
    return { sheet: this.#sheet, row, col };
  }

  /** From A1 to the last filled row and column. */
  usedArea(): Area {
    return this.#usedAreas.of(this.sheetData);
  }

  /** At least the used area. It costs no scan after cells are cleared. */
  usedAreaBound(): Area {
    return this.#usedAreas.boundOf(this.sheetData);
  }

  /** Whole rows and columns, and areas that Ctrl+Shift+arrow ran to the far edge, end where the content does. */
  bounded(area: Area): Area {
    const isEndless = (axis: Axis): boolean =>
      extentOf(area, axis)[1] === GRID_SIZE[axis] - 1 && lengthOf(area, axis) > GRID_SIZE[axis] / 2;
    return {
      ...area,
      bottom: isEndless('row') ? Math.max(area.top, this.usedArea().bottom) : area.bottom,
      right: isEndless('col') ? Math.max(area.left, this.usedArea().right) : area.right,
    };
  }

  /** The listener is called after each change of the selection or of the document. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  activateSheet(sheet: number): void {
    if (!this.document.data.sheets[sheet]) return;
    this.#sheet = sheet;
    this.#show(this.selection);
  }

  /** To the next or previous visible sheet, if there is one. */
  stepSheet(sign: 1 | -1): void {
    this.activateSheet(this.#visibleSheet(this.#sheet + sign, sign) ?? this.#sheet);
  }

  goTo(cell: CellRef): void {
    if (!this.document.data.sheets[cell.sheet]) return;
    this.#sheet = cell.sheet;
    this.select(cell);
  }

  select(at: Position, options: SelectOptions = {}): void {
    this.#select(clampToGrid(at), [], options);
  }

  selectRows(row: number, options: SelectOptions = {}): void {
    this.#select(clampToGrid({ row, col: 0 }), ['col'], options);
  }

  selectColumns(col: number, options: SelectOptions = {}): void {
    this.#select(clampToGrid({ row: 0, col }), ['row'], options);
  }

  selectArea(area: Area, sheet: number = this.#sheet): void {
    this.#sheet = sheet;
    this.#show(selectionOf(this.sheetData, area));
  }

  /** Shift+Space (`rows`) and Ctrl+Space (`columns`). */
  selectWhole(lines: 'rows' | 'columns'): void {
    this.#span([...this.selection.spans, lines === 'rows' ? 'col' : 'row']);
  }

  selectAll(): void {
    this.#span(['row', 'col']);
  }

  move(direction: Direction, { extend = false, jump: far = false, count = 1 }: MoveOptions = {}): void {
    const { sheetData, selection } = this;
    const next = (from: Position): Position =>
      far ? jump(sheetData, from, direction) : step(sheetData, from, direction, count);
    if (!extend) return this.select(next(selection.active));

    // Inside a merged block one step may leave the area as it is.
    let focus = next(selection.focus);
    const { area } = selectionBetween(sheetData, selection.anchor, focus, selection.spans);
    if (!far && selection.spans.length === 0 && sameArea(area, selection.area)) focus = next(focus);
    this.#select(focus, selection.spans, { extend });
  }

  tab(back = false): void {
    if (this.#cycle('col', back)) return;
    const start = this.#tabColumn ?? this.selection.active.col;
    this.move(back ? 'left' : 'right');
    if (this.selection.active.col > start) this.#tabColumn = start;
  }

  enter(back = false): void {
    if (this.#cycle('row', back)) return;
    const { row, col } = step(this.sheetData, this.selection.active, back ? 'up' : 'down');
    this.select({ row, col: back ? col : (this.#tabColumn ?? col) });
  }

  /** To the start of the row or, with `jump`, of the sheet: the first cell that is not frozen. */
  home({ extend, jump: far }: MoveOptions = {}): void {
    const { rows = 0, columns = 0 } = this.sheetData.frozen ?? {};
    const from = extend ? this.selection.focus : this.selection.active;
    this.select(nearestShown(this.sheetData, { row: far ? rows : from.row, col: columns }), { extend });
  }

  /** To the last used row and column or, with `jump: false`, the last used column of this row. */
  end({ extend, jump: far = true }: MoveOptions = {}): void {
    const last = bottomRight(this.usedArea());
    const from = extend ? this.selection.focus : this.selection.active;
    this.select(nearestShown(this.sheetData, { row: far ? last.row : from.row, col: last.col }, -1), { extend });
  }

  protected notify(): void {
    for (const listener of this.#listeners) listener();
  }

  protected startAfresh(): void {
    this.#selections = this.document.data.sheets.map(() => undefined);
    this.#usedAreas = new UsedAreas();
    this.#sheet = this.#visibleSheet(0, 1) ?? 0;
    this.#tabColumn = undefined;
  }

  /** Stays with the same sheets as they come, go and move. */
  protected follow(changes: readonly Change[]): void {
    this.#usedAreas.follow(this.document.data, changes);
    const tabs = this.#selections.map((selection, index) => ({ selection, active: index === this.#sheet }));
    let hidden = false;
    for (const change of changes) {
      if (change.kind === 'insertSheet') tabs.splice(change.sheet, 0, { selection: undefined, active: false });
      else if (change.kind === 'removeSheet') tabs.splice(change.sheet, 1);
      else if (change.kind === 'moveSheet') tabs.splice(change.to, 0, ...tabs.splice(change.sheet, 1));
      else if (change.kind === 'hideSheet') hidden ||= change.hidden && tabs[change.sheet].active;
    }
    this.#selections = tabs.map(({ selection }) => selection);
    const kept = tabs.findIndex(({ active }) => active);
    const near = kept >= 0 ? kept : Math.min(this.#sheet, tabs.length - 1);
    this.#sheet = kept >= 0 && !hidden ? kept : (this.#visibleSheet(near, 1) ?? this.#visibleSheet(near, -1) ?? near);
  }

  /** Without telling the listeners. */
  protected place(sheet: number, selection: Selection | undefined): void {
    this.#sheet = sheet;
    if (selection) this.#selections[sheet] = selection;
    this.#tabColumn = undefined;
  }

  #show(selection: Selection): void {
    this.place(this.#sheet, selection);
    this.notify();
  }

  #select(at: Position, spans: readonly Axis[], { extend, add }: SelectOptions): void {
    const { anchor, others } = this.selection;
    const next = selectionBetween(this.sheetData, extend ? anchor : at, at, spans);
    this.#show({ ...next, others: extend ? others : add ? this.selectedAreas : [] });
  }

  #span(spans: readonly Axis[]): void {
    const { active, anchor, focus } = this.selection;
    this.#show({ ...selectionBetween(this.sheetData, anchor, focus, spans), active });
  }

  #cycle(axis: Axis, back: boolean): boolean {
    if (isOneCell(this.sheetData, this.selection)) return false;
    this.#show(cycle(this.sheetData, this.selection, axis, back ? -1 : 1));
    return true;
  }

  #visibleSheet(from: number, sign: 1 | -1): number | undefined {
    const { sheets } = this.document.data;
    for (let index = from; sheets[index]; index += sign) if (!sheets[index].hidden) return index;
    return undefined;
  }
}
