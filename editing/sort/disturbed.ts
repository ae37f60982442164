/** Finds the formulas whose meaning a sort cannot be shown to keep. It errs towards naming too many. */
import { parseEntry } from '../../engine/language/entry';
import type { Expression } from '../../engine/language/syntax';
import { tokenize } from '../../engine/language/tokens';
import type { CellRef, WorkbookData } from '../../engine/workbook/data';
import { areaBetween, contains, lengthOf, overlaps, positionOf, sameArea, type Area } from '../area';
import { asFormula, meaningOf, sheetIndex } from '../places';
import type { Shuffle } from './shuffle';

const named = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** The order of their ranges' cells is nothing to these. */
const ORDER_FREE = named(
  'SUM SUMSQ PRODUCT AVERAGE MIN MAX MEDIAN LARGE SMALL COUNT COUNTA COUNTBLANK COUNTIF AND OR ROWS COLUMNS ' +
    'STDEV STDEV.S STDEV.P STDEVP VAR VAR.S VAR.P VARP GEOMEAN HARMEAN',
);
/** Nor to these, so long as the rows of their ranges stay paired. */
const PAIRING = named('SUMPRODUCT SUMIF SUMIFS COUNTIFS AVERAGEIF AVERAGEIFS MINIFS MAXIFS');
/** These work row by row, as operators do. */
const ROW_BY_ROW = named('ABS SQRT IF');
/** These find cells that the formula does not name. */
const REACHING = named('OFFSET :');
const ASKING_PLACE = named('ROW @');

/** How the rows of a value are arranged afterwards. Ranges that are shuffled alike have the same; one row has none. */
type Order = 'unmoved' | 'torn' | `rows ${number} to ${number}` | undefined;

const isShuffled = (order: Order): boolean => order !== undefined && order !== 'unmoved';

/** Such as `SUM(B$2:B5)` among the sorted rows, which is about its place and not about certain cells. */
export function isRunningTotal(entry: string, { area }: Shuffle): boolean {
  return tokenize(entry).some((token) => {
    if (token.kind !== 'reference') return false;
    const { sheet, from, to = from } = token.reference;
    return sheet === undefined && from.rowFixed !== to.rowFixed && overlaps(areaBetween(from, to), area);
  });
}

export function disturbedBy(data: WorkbookData, shuffle: Shuffle): CellRef[] {
  return data.sheets.flatMap(({ cells }, sheet) =>
    Object.keys(cells).flatMap((address) => {
      const entry = cells[address];
      if (!entry.startsWith('=')) return [];
      const cell = { sheet, ...positionOf(address) };
      const moves = sheet === shuffle.sheet && contains(shuffle.area, cell) && shuffle.placeOf(cell.row) !== cell.row;
      const isDisturbed =
        (moves && isRunningTotal(entry, shuffle)) || new Reading(data, shuffle, moves).disturbs(entry, sheet);
      return isDisturbed ? cell : [];
    }),
  );
}

/** One pass over one formula, and over the names that it uses. */
class Reading {
  private isDisturbed = false;
  private touchesSheet = false;
  private reaches = false;
  private readonly meanings = new Map<string, Order>();

  constructor(
    private readonly data: WorkbookData,
    private readonly shuffle: Shuffle,
    private readonly moves: boolean,
  ) {}

  disturbs(formula: string, home: number): boolean {
    const order = this.ofFormula(formula, home);
    return this.isDisturbed || isShuffled(order) || (this.reaches && this.touchesSheet);
  }

  private ofFormula(formula: string, home: number): Order {
    const entry = parseEntry(formula);
    return entry.kind === 'formula' ? this.orderOf(entry.expression, home) : undefined;
  }

  private orderOf(expression: Expression, home: number): Order {
    const each = (parts: readonly Expression[]): Order[] => parts.map((part) => this.orderOf(part, home));
    switch (expression.kind) {
      case 'cell':
        return this.ofRange(areaBetween(expression.at), expression.sheet, home);
      case 'range':
        return this.ofRange(areaBetween(expression.from, expression.to), expression.sheet, home);
      case 'name':
        return this.ofName(expression.name, sheetIndex(this.data, expression.sheet, home));
      case 'unary':
        return this.orderOf(expression.operand, home);
      case 'binary':
        return this.paired(each([expression.left, expression.right]));
      case 'array':
        return expression.rows.length > 1 ? 'unmoved' : undefined;
      case 'call':
        return this.ofCall(expression, each(expression.args));
      default:
        return undefined;
    }
  }

  private ofCall({ name }: { name: string }, args: readonly Order[]): Order {
    if (ORDER_FREE.has(name)) return undefined;
    if (PAIRING.has(name)) return void this.paired(args);
    if (ROW_BY_ROW.has(name)) return this.paired(args);
    this.reaches ||= REACHING.has(name);
    this.isDisturbed ||= name === 'INDIRECT' || args.some(isShuffled) || (this.moves && ASKING_PLACE.has(name));
    return 'unmoved';
  }

  private paired(orders: readonly Order[]): Order {
    const distinct = [...new Set(orders.filter((order) => order !== undefined))];
    this.isDisturbed ||= distinct.includes('torn') || distinct.length > 1;
    return distinct.at(0);
  }

  private ofRange(range: Area, sheet: string | undefined, home: number): Order {
    const { shuffle } = this;
    const unmoved = lengthOf(range, 'row') > 1 ? 'unmoved' : undefined;
    const [first, last = first] = sheet?.split(':').map((name) => sheetIndex(this.data, name, home)) ?? [home];
    if (shuffle.sheet < Math.min(first, last) || shuffle.sheet > Math.max(first, last)) return unmoved;
    this.touchesSheet = true;
    const { area, fate } = shuffle.follow(range);
    // One address across several sheets cannot follow the cell on one of them.
    this.isDisturbed ||= fate === 'scattered' || (first !== last && !sameArea(area, range));
    if (fate !== 'reordered') return unmoved;
    return shuffle.carries(range) && first === last ? `rows ${range.top} to ${range.bottom}` : 'torn';
  }

  private ofName(name: string, sheet: number): Order {
    const key = `${sheet} ${name.toLowerCase()}`;
    if (!this.meanings.has(key)) {
      // A name may use itself.
      this.meanings.set(key, undefined);
      const meaning = meaningOf(this.data, sheet, name);
      if (meaning !== undefined) this.meanings.set(key, this.ofFormula(asFormula(meaning), sheet));
    }
    return this.meanings.get(key);
  }
}
