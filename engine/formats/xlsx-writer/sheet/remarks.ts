/** What an exported sheet says beside its numbers, which are nominal and so cannot show a failure by themselves. */
import { inUnit } from '../../../analysis/result-text';
import { MAX_COLUMNS, MAX_ROWS } from '../../../language/address';
import { formatNumber, formatRange } from '../../../language/display';
import type { Cell } from '../../../workbook/graph/cell';
import type { CellResult } from '../../../workbook/results';
import type { Font } from '../../../workbook/sheet/style';
import type { Rectangle } from '../../../workbook/values/values';
import { standingOf, VERDICT_TITLES, type Standing } from '../../../workbook/wording';
import { listed } from '../../summary/listed';
import { varies } from '../nominal-cell';
import type { SheetContext } from './context';

const ROWS_IN_VIEW = 25;
const MOST_IN_FOOTNOTE = 3;
export const REMARK_SIZE = 9;
const NOTICE = 'Nominal values only: TRUE here is no proof.';
const QUIET: Font = { size: REMARK_SIZE, italic: true, color: '#595959' };
const CAUTION: Font = { size: REMARK_SIZE, bold: true, color: '#8a5a00' };
const FONTS: Partial<Record<Standing, Font>> = {
  pass: { size: REMARK_SIZE, color: '#1a7038' },
  fail: { size: REMARK_SIZE, bold: true, color: '#c00000' },
};

export interface Remark {
  readonly row: number;
  readonly col: number;
  readonly text: string;
  readonly font?: Font;
  /** It is a note on that cell, and not its content. */
  readonly isNote?: boolean;
}

function verdictText(result: CellResult): string {
  const { lo, hi, limits = {}, tight } = result;
  const title = `Worst case: ${VERDICT_TITLES[standingOf(result)].toUpperCase()}.`;
  if (lo === undefined || hi === undefined) return title;
  const range = inUnit(formatRange({ lo, hi }, 'limits', { digits: 4 }).text, result);
  const [least, most] = [limits.lo, limits.hi].map((limit) => limit !== undefined && formatNumber(limit));
  const wanted = least && most ? `${least} … ${most}` : least ? `at least ${least}` : most && `at most ${most}`;
  return `${title} ${tight === false ? 'Within' : 'Range'} ${range}${wanted ? `; limits ${inUnit(wanted, result)}` : ''}.`;
}

/** Finds cells that are empty and that no formula reads, since text there would change a count or a sum. */
class Room {
  private readonly taken = new Set<string>();
  private readonly reservedIn = new Map<number, Rectangle[]>();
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
    const inColumn = this.reservedIn.get(col) ?? this.reserved.filter(({ left, right }) => col >= left && col <= right);
    this.reservedIn.set(col, inColumn);
    return inColumn.find(({ top, bottom }) => row >= top && row <= bottom);
  }
}

/**
 * Each check's proved verdict, and a notice. `reserved` are the areas that are merged, hidden, behind pictures, or read by formulas.
 * `isHarmless` says whether a remark leaves the printed pages as they are.
 */
export function remarksOn(
  { cells, names }: SheetContext,
  reserved: readonly Rectangle[],
  isHarmless: (remark: Remark) => boolean,
): Remark[] {
  const room = new Room(
    cells.map(([cell]) => cell),
    reserved,
  );
  const remarks: Remark[] = [];
  const add = (remark: Remark): void => {
    if (remark.col >= MAX_COLUMNS || remark.row >= MAX_ROWS) return;
    room.take(remark.row, remark.col);
    remarks.push(remark);
  };
  for (const [{ row, col, address }, { result }] of cells) {
    if (!result?.verdict) continue;
    const [text, font] = [verdictText(result), FONTS[standingOf(result)] ?? CAUTION];
    if (room.isFree(row, col + 1)) add({ row, col: col + 1, text, font });
    else {
      add({ row, col: room.afterRow(row), text: `${address}: ${text}`, font });
      remarks.push({ row, col, text: `${address}: ${text}`, isNote: true });
    }
  }
  if (remarks.length === 0 && !cells.some(([, nominal]) => varies(nominal))) return remarks;

  const widest = [...cells.map(([cell]) => cell), ...remarks].reduce((most, { col }) => Math.max(most, col), 0);
  const below = cells[cells.length - 1][0].row + 2;
  const lines = [
    NOTICE,
    `Verdicts and the sheet “${names.resultsSheet}” are Leeway’s worst case as exported, and do not follow edits.`,
  ];
  lines.forEach((text, i) => add({ row: below + i, col: room.afterRow(below + i), text, font: QUIET }));
  if (below > ROWS_IN_VIEW) {
    const above = { row: 0, col: room.afterRow(0, widest + 1), text: NOTICE, font: QUIET };
    if (isHarmless(above)) add(above);
    else remarks.push({ row: 0, col: 0, text: lines.join(' '), isNote: true });
  }
  return remarks;
}

/** For the foot of each page, since a print area may leave the other remarks out. */
export function footnoteOn({ cells }: SheetContext): string {
  const checks = cells.flatMap(([{ address }, { result }]) =>
    result?.verdict ? { address, standing: standingOf(result) } : [],
  );
  const sentence = (title: string, keep: (standing: Standing) => boolean): string => {
    const places = checks.filter(({ standing }) => keep(standing)).map(({ address }) => address);
    return places.length > 0 ? ` ${title}: ${listed(places, MOST_IN_FOOTNOTE)}.` : '';
  };
  const failing = sentence('FAIL in the worst case', (standing) => standing === 'fail');
  const open = sentence('Not proved for every part', (standing) => standing !== 'fail' && standing !== 'pass');
  return `Nominal values only.${failing}${open}`;
}
