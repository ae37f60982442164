/** What the dialog has to choose from: plain data, with a first suggestion in each field. */
import { quoteSheetName } from '../../../language/address';
import { formatNumber } from '../../../language/display';
import type { CellRef, WorkbookData } from '../../../workbook/data';
import { objectionTo } from '../../../workbook/design/freedoms';
import { SERIES_NAMES } from '../../../workbook/design/series';
import type { Engine } from '../../../workbook/engine';
import { byPosition, type Cell } from '../../../workbook/graph/cell';
import { inShownUnit, shareTypedIn } from '../../../workbook/shown-unit';
import { captionOf } from '../../../workbook/wording';
import { isLockedAt } from '../../allocation/adjustable';
import { provingEngineOf } from '../../allocation/allocate';
import { checkChoicesIn, type CheckChoice } from '../../allocation/proposal';
import { zoneCellsOf } from '../../allocation/zone-cells';
import { cellsUnder } from '../../cells-under';
import { designStatementCells } from '../brief';
import { roomOn, type Room } from './room';
import type { ToleranceWish, ValueWish, Wish } from './wishes';

const MOST_WISHES = 200;
/** A resistor with this tolerance or more is made only in the values of E24. */
const COARSE = 0.0499;
/** By the unit, or by a multiplier as on a schematic. */
const STOCKED = [
  { pattern: /Ω$|^[\d.]+[kMR]\d*(?:\s|$)/, series: 'E96', grades: '0.1%, 0.5%, 1%, 5%' },
  { pattern: /^[pnµm]?[FH]$|^[\d.]+[pnuµ]\d*(?:\s|$)/, series: 'E12', grades: '1%, 5%, 10%, 20%' },
];

export interface DesignMenu {
  readonly checks: readonly CheckChoice[];
  /** With each, the places of the checks that it bears on. */
  readonly wishes: readonly (Wish & { readonly checks: readonly number[] })[];
  readonly series: readonly string[];
  /** The design's statements that are in the workbook already. */
  readonly statements: readonly CellRef[];
}

const roughly = (x: number, unit: string): string =>
  `${formatNumber(x, 3).replace('−', '-')}${unit === '%' ? '' : ' '}${unit}`.trim();

function referenceTo(engine: Engine, data: WorkbookData, { ref, sheet, address }: Cell): string {
  const { name } = engine.result(ref) ?? {};
  if (name !== undefined && data.sheets.every(({ names }) => !names)) return name;
  return data.sheets.length === 1 ? address : `${quoteSheetName(sheet.name)}!${address}`;
}

function wishFor(engine: Engine, data: WorkbookData, cell: Cell): Omit<Wish, 'room'> {
  const { ref, text } = cell;
  const result = engine.result(ref) ?? { kind: 'input' };
  const {
    nominal = 0,
    unit = '',
    lo = 0,
    hi = 0,
    entered: [from, to] = [lo, hi],
  } = shareTypedIn(text) ? inShownUnit(engine, ref, result) : result;
  const half = cell.entry.kind === 'number' ? 0 : (to - from) / 2;
  const stock = nominal > 0 ? STOCKED.find(({ pattern }) => pattern.test(unit || text)) : undefined;
  const reach = Math.max(Math.abs(nominal) / 4, 10 * half) || 1;
  const [low, high] = stock ? [nominal / 3, nominal * 3] : [nominal - reach, nominal + reach];
  const value: ValueWish = {
    isTicked: false,
    low: roughly(low, unit),
    high: roughly(high, unit),
    offer: stock?.series === 'E96' && half >= COARSE * nominal ? 'E24' : (stock?.series ?? 'any'),
    detail: '',
  };

  const percent = nominal !== 0 && !shareTypedIn(text) ? (100 * half) / Math.abs(nominal) : undefined;
  const [now, measure] = percent !== undefined && /%|ppm/.test(text) ? [percent, '%'] : [half, unit];
  const tolerance: ToleranceWish = {
    isTicked: false,
    offer: stock ? 'list' : 'any',
    low: roughly(now / 10, measure),
    high: roughly(now * 10, measure),
    detail: stock?.grades ?? [now / 2, now, now * 2].map((each) => roughly(each, measure)).join(', '),
    size: roughly(half, unit.replace(/^°[CF]$/, 'Δ$&').replace(/^dB[mWV]$/, 'dB')),
    share: percent === undefined ? undefined : roughly(percent, '%'),
  };
  return {
    cell: ref,
    caption: captionOf(engine, ref),
    reference: referenceTo(engine, data, cell),
    unit,
    value: objectionTo(cell, 'nominal') ? undefined : value,
    tolerance: objectionTo(cell, 'tolerance') || isLockedAt(data, ref) || !(half > 0) ? undefined : tolerance,
  };
}

const isSign = (cell: Cell | undefined): boolean =>
  cell?.entry.kind === 'number' && !cell.entry.unit && Math.abs(cell.entry.value.toNumber()) === 1;

/** One of a column of +1 and −1, as in a stack-up. */
function isDirection(cell: Cell): boolean {
  const { sheet, row, col } = cell;
  return isSign(cell) && [row - 1, row + 1].some((next) => next >= 0 && isSign(sheet.cellAt(next, col)));
}

export function designMenuOf(data: WorkbookData): DesignMenu {
  const engine = provingEngineOf(data);
  const checks = checkChoicesIn(engine);
  const reached = new Map<Cell, number[]>();
  checks.forEach((check, place) => {
    const cells = cellsUnder(engine.model, [check.cell]);
    // A zone is offered once, as the tolerance of its formula.
    const zones = new Set(
      cells.flatMap((cell) => (objectionTo(cell, 'tolerance') ? [] : zoneCellsOf(engine.model, cell))),
    );
    for (const cell of cells) {
      if (zones.has(cell) || isDirection(cell)) continue;
      if (objectionTo(cell, 'nominal') && objectionTo(cell, 'tolerance')) continue;
      if (!reached.get(cell)?.push(place)) reached.set(cell, [place]);
    }
  });
  // Of too many, those that can mend a chosen check come first, and inputs before plain numbers.
  const rankOf = ([cell, places]: [Cell, number[]]): number =>
    (places.some((place) => checks[place].isChosen) ? 0 : 2) + Number(cell.entry.kind === 'number');
  const rooms: ((wanted: number) => Room)[] = [];
  const roomFor = ({ sheet, col }: Cell): Room =>
    (rooms[sheet.index] ??= roomOn(engine.model, sheet, data.sheets[sheet.index]))(col);
  const wishes = [...reached]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MOST_WISHES)
    .sort(([a], [b]) => byPosition(a, b))
    .map(([cell, places]) => ({ ...wishFor(engine, data, cell), room: roomFor(cell), checks: places }));
  return { checks, wishes, series: SERIES_NAMES, statements: designStatementCells(engine.model).map(({ ref }) => ref) };
}
