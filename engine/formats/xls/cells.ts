import type { Bounds } from '../../workbook/sheet/places';
import { UNREADABLE } from '../foreign/excel-syntax';
import type { RichText, SheetDraft, SourceValue } from '../foreign/sheet-draft';
import { errorOf, readFormula, type Place } from './formula';
import type { Links } from './links';
import { doubleOf, type BiffRecord, type Records } from './records';
import type { XlsStyles } from './styles';

const [FORMULA, PACKED_NUMBERS, BLANKS, RICH_TEXT, SHARED_TEXT] = [0x06, 0xbd, 0xbe, 0xd6, 0xfd];
const [BLANK, NUMBER, TEXT, TRUTH_OR_ERROR, PACKED_NUMBER] = [0x201, 0x203, 0x204, 0x205, 0x27e];
const [TEXT_RESULT, ARRAY, TABLE, SHARED_FORMULA] = [0x207, 0x221, 0x236, 0x4bc];
/** The only step of a formula that is kept elsewhere. */
const [IN_GROUP, IN_TABLE] = [1, 2];

export const CELL_RECORDS = new Set([
  FORMULA,
  PACKED_NUMBERS,
  BLANKS,
  RICH_TEXT,
  SHARED_TEXT,
  BLANK,
  NUMBER,
  TEXT,
  TRUTH_OR_ERROR,
  PACKED_NUMBER,
]);

/** What the sheets of a workbook share. */
export interface Globals {
  readonly links: Links;
  readonly styles: XlsStyles;
  readonly strings: readonly RichText[];
  readonly pictures: readonly (Uint8Array | undefined)[];
}

/** A whole number or the top of a double, in 30 bits, and perhaps in hundredths. */
function unpacked(packed: number): number {
  const number = packed & 2 ? packed >> 2 : doubleOf(0, packed & ~3);
  return packed & 1 ? number / 100 : number;
}

function boundsOf(record: BiffRecord): Bounds {
  const [top, bottom, left, right] = [record.short(), record.short(), record.byte(), record.byte()];
  return { top, left, bottom, right };
}

export class CellReader {
  /** By the cell that first has it. That of an array is `null`. */
  private readonly groups = new Map<number, BiffRecord | null>();

  constructor(
    private readonly records: Records,
    private readonly sheet: SheetDraft,
    private readonly index: number,
    private readonly globals: Globals,
  ) {}

  read(record: BiffRecord): void {
    const { sheet } = this;
    const { styles, strings } = this.globals;
    const { id } = record;
    const [row, first] = [record.short(), record.short()];
    if (id === PACKED_NUMBERS || id === BLANKS) {
      for (let col = first; record.left > 2; col++) {
        const style = styles.ofCell(record.short());
        sheet.addValue(row, col, id === BLANKS ? undefined : unpacked(record.long()), style);
      }
    } else if (id === FORMULA) this.readFormula(record, { sheet: this.index, row, col: first, kind: 'cell' });
    else if (id === SHARED_TEXT || id === RICH_TEXT) {
      const style = styles.ofCell(record.short());
      const { text, runs } =
        id === SHARED_TEXT ? strings[record.long()] : styles.richText(record.text(), record, record.short());
      sheet.addValue(row, first, text, style, runs);
    } else sheet.addValue(row, first, constantOf(record.skip(2)), styles.ofCell(record.from(4).short()));
  }

  private readFormula(record: BiffRecord, place: Place): void {
    const { records, sheet } = this;
    const { row, col } = place;
    const style = this.globals.styles.ofCell(record.short());
    const [low, high] = [record.long(), record.long()];
    const length = record.skip(6).short();
    const step = record.bytes[record.at];
    const group = records.nextIf(SHARED_FORMULA) ?? records.nextIf(ARRAY) ?? records.nextIf(TABLE);
    const value = this.resultOf(low, high);
    const written = (from: BiffRecord, size: number, kind: Place['kind']): string =>
      readFormula(from, size, this.globals.links, { ...place, kind });
    if (step !== IN_GROUP && step !== IN_TABLE)
      return void sheet.addFormula(row, col, written(record, length, 'cell'), value, style);

    const key = record.skip(1).long();
    if (group) this.groups.set(key, group.id === SHARED_FORMULA ? group : null);
    const shared = this.groups.get(key);
    if (shared === undefined) sheet.addFormula(row, col, UNREADABLE, value, style);
    else if (shared) sheet.addFormula(row, col, written(shared, shared.from(8).short(), 'shared'), value, style);
    else if (!group) sheet.addValue(row, col, value, style);
    else {
      const bounds = boundsOf(group);
      const text = group.id === TABLE ? 'TABLE()' : written(group, group.skip(6).short(), 'cell');
      sheet.makeArray(sheet.addFormula(row, col, text, value, style), bounds, group.id === TABLE ? 'table' : 'fixed');
    }
  }

  /** What is no number is marked as a double that is none. */
  private resultOf(low: number, high: number): SourceValue | undefined {
    if (high >>> 16 !== 0xffff) return doubleOf(low, high);
    const [kind, code] = [low & 0xff, (low >> 16) & 0xff];
    if (kind === 0) return this.records.nextIf(TEXT_RESULT)?.text();
    return kind === 1 ? code !== 0 : kind === 2 ? { error: errorOf(code) } : '';
  }
}

function constantOf(record: BiffRecord): SourceValue | undefined {
  switch (record.id) {
    case NUMBER:
      return record.double();
    case PACKED_NUMBER:
      return unpacked(record.long());
    case TEXT:
      return record.text();
    case TRUTH_OR_ERROR: {
      const code = record.byte();
      return record.byte() ? { error: errorOf(code) } : code !== 0;
    }
    default:
      return undefined;
  }
}
