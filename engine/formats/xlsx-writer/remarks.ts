/** What an exported sheet says beside its numbers, which are nominal and so cannot show a failure by themselves. */
import { MAX_ROWS } from '../../language/address';
import { formatNumber, formatRange } from '../../language/display';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import type { Rectangle } from '../../workbook/values/values';
import { standingOf, VERDICT_TITLES } from '../../workbook/wording';

const ROWS_IN_VIEW = 25;

export interface Remark {
  readonly row: number;
  readonly col: number;
  readonly text: string;
  /** The check that it is about, if that is not the cell on its left. */
  readonly distant?: Cell;
}

function verdictText(result: CellResult): string {
  const { lo, hi, unit, limits = {}, tight } = result;
  const title = `Worst case: ${VERDICT_TITLES[standingOf(result)].toUpperCase()}.`;
  if (lo === undefined || hi === undefined) return title;
  const inUnit = (text: string): string => (unit ? `${text} ${unit}` : text);
  const range = inUnit(formatRange({ lo, hi }, 'limits', { digits: 4 }).text);
  const [least, most] = [limits.lo, limits.hi].map((limit) => limit !== undefined && formatNumber(limit));
  const wanted = least && most ? `${least} … ${most}` : least ? `at least ${least}` : most && `at most ${most}`;
  return `${title} ${tight === false ? 'Within' : 'Range'} ${range}${wanted ? `; limits ${inUnit(wanted)}` : ''}.`;
}

/** Finds cells that are empty and that no formula reads, since text there would change a count or a sum. */
class Room {
  private readonly taken = new Set<string>();
  private readonly ends = new Map<number, number>();

  constructor(
    cells: readonly Cell[],
    private readonly reserved: readonly Rectangle[],
  ) {
    for (const { row, col } of cells) this.take(row, col);
  }

  isFree(row: number, col: number): boolean {
    return !this.taken.has(`${row}:${col}`) && !this.reservationAt(row, col);
  }

  /** The first free column after all that a row holds, and not before `least`. */
  afterRow(row: number, least = 0): number {
    let col = Math.max(least, this.ends.get(row) ?? 0);
    for (let area = this.reservationAt(row, col); area; area = this.reservationAt(row, col)) col = area.right + 1;
    return col;
  }

  take(row: number, col: number): void {
    this.taken.add(`${row}:${col}`);
    this.ends.set(row, Math.max(this.ends.get(row) ?? 0, col + 1));
  }

  private reservationAt(row: number, col: number): Rectangle | undefined {
    return this.reserved.find(
      ({ top, left, bottom, right }) => row >= top && row <= bottom && col >= left && col <= right,
    );
  }
}

/** Each check's proved verdict, and a notice. `reserved` are the merged areas and those that formulas read. */
export function remarksOn(
  engine: Engine,
  cells: readonly Cell[],
  reserved: readonly Rectangle[],
  resultsSheet: string,
): Remark[] {
  const room = new Room(cells, reserved);
  const remarks: Remark[] = [];
  const add = (remark: Remark): void => {
    room.take(remark.row, remark.col);
    remarks.push(remark);
  };
  for (const cell of cells) {
    const result = cell.notes?.check && engine.result(cell.ref);
    if (!result?.verdict) continue;
    const { row, col, address } = cell;
    if (room.isFree(row, col + 1)) add({ row, col: col + 1, text: verdictText(result) });
    else add({ row, col: room.afterRow(row), text: `${address}: ${verdictText(result)}`, distant: cell });
  }
  if (!cells.some(({ entry }) => entry.kind !== 'text')) return remarks;

  const text = `Nominal values only: TRUE here is no proof. Verdicts and the sheet “${resultsSheet}” are Leeway’s worst case as exported, and do not follow edits.`;
  const below = (cells.at(-1)?.row ?? 0) + 2;
  const widest = [...cells, ...remarks].reduce((most, { col }) => Math.max(most, col), 0);
  if (below < MAX_ROWS) add({ row: below, col: room.afterRow(below), text });
  if (below > ROWS_IN_VIEW) add({ row: 0, col: room.afterRow(0, widest + 1), text });
  return remarks;
}
