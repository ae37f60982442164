/** An .xls file keeps a formula as the steps of a stack machine. This writes them out. */
import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { formatReference } from '../../language/rewrite';
import type { Corner } from '../../language/syntax';
import { quoted, UNREADABLE } from '../foreign/excel-syntax';
import { damaged } from '../foreign/refusals';
import { FUNCTIONS } from './functions';
import type { Links } from './links';
import { BiffRecord, LAST_COLUMN, LAST_ROW } from './records';

/** From step 3 on, with how tightly each binds. */
const OPERATORS = '+3 -3 *4 /4 ^5 &2 <1 <=1 =1 >=1 >1 <>1 _9 ,8 :9'
  .split(' ')
  .map((each) => ({ sign: each.slice(0, -1).replace('_', ' '), binding: Number(each.at(-1)) }));
const [OF_PERCENT, OF_SIGN, OF_UNION, OF_OPERAND] = [6, 7, 8, 10];
const BY_NAME = 255;
const [IS_JUMP_TABLE, IS_SUM] = [0x04, 0x10];
const ERRORS = new Map(
  Object.entries({ 0: '#NULL!', 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!', 42: '#N/A' }),
);

export const errorOf = (code: number): string => ERRORS.get(String(code)) ?? '#N/A';

export interface Place {
  readonly sheet: number;
  readonly row: number;
  readonly col: number;
  /** A `shared` formula serves many cells, and a `name` any, so their relative references are steps from the user's cell. */
  readonly kind: 'cell' | 'shared' | 'name';
}

interface Operand {
  readonly text: string;
  readonly binding: number;
}

const within = ({ text, binding }: Operand, least: number): string => (binding < least ? `(${text})` : text);

class Decoder {
  private readonly stack: Operand[] = [];

  constructor(
    private readonly steps: BiffRecord,
    /** What follows the steps: the values of their arrays. */
    private readonly extra: BiffRecord,
    private readonly links: Links,
    private readonly place: Place,
  ) {}

  decode(): string {
    while (this.steps.left > 0) {
      const code = this.steps.byte();
      // The higher bits only say whether a value, a reference or an array is wanted.
      const text = code < 0x20 ? this.basic(code) : this.classed((code & 0x1f) | 0x20);
      if (text !== undefined) this.stack.push({ text, binding: OF_OPERAND });
    }
    if (this.stack.length !== 1) throw damaged();
    return this.stack[0].text;
  }

  private pop(count: number): Operand[] {
    if (count > this.stack.length) throw damaged();
    return this.stack.splice(this.stack.length - count);
  }

  private operate(binding: number, write: (...operands: Operand[]) => string): undefined {
    this.stack.push({ text: write(...this.pop(write.length)), binding });
  }

  /** Each of these two returns the operand that its step makes, if it makes one. */
  private basic(code: number): string | undefined {
    const { steps } = this;
    if (code >= 3 && code < 3 + OPERATORS.length) {
      const { sign, binding } = OPERATORS[code - 3];
      return this.operate(binding, (a, b) => within(a, binding) + sign + within(b, binding + 1));
    }
    switch (code) {
      case 0x12:
      case 0x13:
        return this.operate(OF_SIGN, (a) => (code === 0x12 ? '+' : '-') + within(a, OF_PERCENT));
      case 0x14:
        return this.operate(OF_PERCENT, (a) => `${within(a, OF_PERCENT)}%`);
      case 0x15:
        return `(${this.pop(1)[0].text})`;
      case 0x16:
        return '';
      case 0x17:
        return quoted(steps.shortText());
      case 0x19: {
        const [flags, count] = [steps.byte(), steps.short()];
        if (flags & IS_JUMP_TABLE) steps.skip(2 * (count + 1));
        return flags & IS_SUM ? this.call('SUM', 1) : undefined;
      }
      case 0x1c:
        return errorOf(steps.byte());
      case 0x1d:
        return steps.byte() ? 'TRUE' : 'FALSE';
      case 0x1e:
        return String(steps.short());
      case 0x1f:
        return String(steps.double()).toUpperCase();
      default:
        throw damaged();
    }
  }

  private classed(code: number): string | undefined {
    const { steps, links, place } = this;
    switch (code) {
      case 0x20:
        steps.skip(7);
        return this.array();
      case 0x21: {
        const known = FUNCTIONS.get(steps.short());
        if (known?.count === undefined) throw damaged();
        return this.call(known.name, known.count);
      }
      case 0x22: {
        const [count, number] = [steps.byte() & 0x7f, steps.short()];
        return this.call(number === BY_NAME ? undefined : (FUNCTIONS.get(number)?.name ?? `MACRO.${number}`), count);
      }
      case 0x23:
        return links.name(steps.long() & 0xffff, place.sheet);
      case 0x39:
        return links.outsideName(steps.short(), steps.long() & 0xffff, place.sheet);
      case 0x24:
      case 0x25:
        return this.reference(code === 0x25, place.kind === 'name');
      case 0x2c:
      case 0x2d:
        return this.reference(code === 0x2d, true);
      case 0x3a:
      case 0x3b: {
        const [sheet, range] = [links.qualifier(steps.short()), this.reference(code === 0x3b, place.kind !== 'cell')];
        return sheet ? sheet + range : '#REF!';
      }
      case 0x2a:
      case 0x2b:
      case 0x3c:
      case 0x3d:
        steps.skip((code & 1 ? 8 : 4) + (code > 0x30 ? 2 : 0));
        return '#REF!';
      // The rest only help Excel to pass over the steps that follow.
      case 0x26:
        this.extra.skip(8 * this.extra.short());
        return void steps.skip(6);
      case 0x27:
      case 0x28:
        return void steps.skip(6);
      case 0x29:
      case 0x2e:
      case 0x2f:
        return void steps.skip(2);
      default:
        throw damaged();
    }
  }

  /** With no name, the first operand is the name. */
  private call(name: string | undefined, count: number): string {
    const args = this.pop(count).map(({ text, binding }) => (binding === OF_UNION ? `(${text})` : text));
    return `${name ?? args.shift()}(${args.join()})`;
  }

  private reference(isRange: boolean, isSteps: boolean): string {
    const read = (): number[] => (isRange ? [this.steps.short(), this.steps.short()] : [this.steps.short()]);
    const [rows, columns] = [read(), read()];
    const [from, to] = rows.map((row, i) => this.corner(row, columns[i], isSteps));
    const isWholeColumns = rows[0] === 0 && rows[1] === LAST_ROW && (!isSteps || (from.rowFixed && to.rowFixed));
    const isWholeRows = (columns[0] & 0xff) === 0 && (columns[1] & 0xff) === LAST_COLUMN && (!isSteps || to.colFixed);
    return formatReference({ from, to, whole: isWholeColumns ? 'columns' : isWholeRows ? 'rows' : undefined });
  }

  private corner(row: number, column: number, isSteps: boolean): Corner {
    const { place } = this;
    const corner = { row, col: column & 0xff, rowFixed: !(column & 0x8000), colFixed: !(column & 0x4000) };
    // A name's steps back from A1 must wrap round the grid that Leeway has.
    const [rows, columns] = place.kind === 'name' ? [MAX_ROWS, MAX_COLUMNS] : [LAST_ROW + 1, LAST_COLUMN + 1];
    if (isSteps && !corner.rowFixed) corner.row = (place.row + ((row << 16) >> 16) + rows) % rows;
    if (isSteps && !corner.colFixed) corner.col = (place.col + ((column << 24) >> 24) + columns) % columns;
    return corner;
  }

  private array(): string {
    const { extra } = this;
    const [columns, rows] = [extra.byte() + 1, extra.short() + 1];
    const item = (): string => {
      const kind = extra.byte();
      if (kind === 1) return String(extra.double()).toUpperCase();
      if (kind === 2) return quoted(extra.text());
      const [first] = extra.take(8);
      return kind === 4 ? (first ? 'TRUE' : 'FALSE') : kind === 0x10 ? errorOf(first) : '""';
    };
    return `{${Array.from({ length: rows }, () => Array.from({ length: columns }, item).join()).join(';')}}`;
  }
}

/** The formula of so many bytes at which the record stands. It moves past them. */
export function readFormula(record: BiffRecord, length: number, links: Links, place: Place): string {
  const steps = new BiffRecord(0, record.take(length));
  try {
    return new Decoder(steps, new BiffRecord(0, record.bytes.subarray(record.at)), links, place).decode();
  } catch {
    return UNREADABLE;
  }
}
