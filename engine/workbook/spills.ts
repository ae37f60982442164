import { formatAddress, MAX_COLUMNS, MAX_ROWS } from '../language/address';
import { byPosition, type Cell } from './graph/cell';
import { spillError, type Spill } from './graph/spill';
import type { Failure } from './values/values';

/** The size of one array may depend on the cells of another, and those on it. */
const MOST_MOVES = 40;
const CIRCULAR = spillError('This array would spill into cells that it is computed from.');
const UNSETTLED = spillError('The size of this array depends on where arrays spill, and never settles.');
const OFF_THE_SHEET = spillError('This array would spill over the edge of the sheet.');

/** Gives each array the empty cells that it needs, and takes them back. */
export class Spills {
  /** Some array has come, gone or changed its size in this edit. */
  hasMoved = false;
  private readonly placed = new Map<Cell, Cell[]>();
  private readonly blocked = new Set<Cell>();
  private readonly circular = new Set<Cell>();
  private readonly due = new Set<Cell>();
  private readonly moves = new Map<Cell, number>();
  /** Arrays stand in the way of each other or themselves, so which gives way could depend on the order of edits. */
  private isContested = false;
  private hasStartedAfresh = false;

  /** `touch` has a cell linked and compiled again. */
  constructor(private readonly touch: (cell: Cell, wasFilled: boolean) => void) {}

  /** Call before the changes of an edit are compiled. */
  begin(): void {
    this.moves.clear();
    this.hasMoved = this.isContested = this.hasStartedAfresh = false;
  }

  /** The anchor's array has another size or is gone, or one of its cells has been typed over. */
  review(anchor: Cell): void {
    this.hasMoved = true;
    this.due.add(anchor);
  }

  refuseAsCircular(anchor: Cell): void {
    this.circular.add(anchor);
    this.withdraw(anchor);
    this.review(anchor);
  }

  /** Call whenever all that has changed is compiled, until it touches nothing. */
  arrange(): void {
    const anchors = [...new Set([...this.due, ...this.blocked])].sort(byPosition);
    this.due.clear();
    this.blocked.clear();
    for (const anchor of anchors) this.withdraw(anchor);
    for (const anchor of anchors) if (anchor.spill) this.place(anchor, anchor.spill);
    if (this.isContested && !this.hasStartedAfresh) this.startAfresh();
  }

  /** From no spills at all, as when the workbook is loaded. */
  private startAfresh(): void {
    this.hasStartedAfresh = true;
    for (const anchor of [...this.placed.keys(), ...this.blocked]) {
      this.withdraw(anchor);
      this.setObstacle(anchor, undefined);
      this.review(anchor);
    }
    this.circular.clear();
    this.moves.clear();
  }

  private withdraw(anchor: Cell): void {
    for (const cell of this.placed.get(anchor) ?? []) {
      if (cell.anchor !== anchor) continue;
      cell.anchor = undefined;
      this.touch(cell, true);
    }
    this.placed.delete(anchor);
  }

  private place(anchor: Cell, spill: Spill): void {
    const obstacle = this.obstacleTo(anchor, spill);
    this.setObstacle(anchor, obstacle);
    if (obstacle) return void this.blocked.add(anchor);
    const cells: Cell[] = [];
    for (let i = 1; i < spill.height * spill.width; i++) {
      const cell = anchor.sheet.ensureCell(anchor.row + Math.floor(i / spill.width), anchor.col + (i % spill.width));
      cell.anchor = anchor;
      this.touch(cell, false);
      cells.push(cell);
    }
    this.placed.set(anchor, cells);
    this.moves.set(anchor, (this.moves.get(anchor) ?? 0) + 1);
  }

  private setObstacle(anchor: Cell, obstacle: Failure | undefined): void {
    if (!anchor.spill || anchor.spill.obstacle?.message === obstacle?.message) return;
    anchor.spill.obstacle = obstacle;
    this.touch(anchor, true);
  }

  private obstacleTo(anchor: Cell, { height, width }: Spill): Failure | undefined {
    const { sheet, row: top, col: left } = anchor;
    const [bottom, right] = [top + height - 1, left + width - 1];
    if (bottom >= MAX_ROWS || right >= MAX_COLUMNS) return OFF_THE_SHEET;
    const isUnsettled = (this.moves.get(anchor) ?? 0) >= MOST_MOVES;
    if (isUnsettled || this.circular.has(anchor)) {
      this.isContested = true;
      return isUnsettled ? UNSETTLED : CIRCULAR;
    }
    const other = sheet.filledCellsIn({ top, left, bottom, right }).at(1);
    if (!other) return undefined;
    if (other.anchor) this.isContested = true;
    const cause = other.anchor
      ? `the array of ${other.anchor.address} fills ${other.address}`
      : `${other.address} is not empty`;
    return spillError(`This array needs ${anchor.address}:${formatAddress(bottom, right)}, but ${cause}.`);
  }
}
