import { asTextEntry } from '../../language/entry';
import { MAX_FILE_BYTES, MAX_FILLED_CELLS } from '../../workbook/document/limits';
import type { Bounds } from '../../workbook/sheet/places';
import type { CellStyle } from '../../workbook/sheet/style';
import { isKnownError } from './excel-codes';
import { NameList } from './name-list';
import { damaged, tooFull, tooLarge } from './refusals';
import { SheetDraft, type SourceValue } from './sheet-draft';
import { StyleBook } from './style-book';

const DAYS_TO_1904 = 1462;
const MOST_MEDIA = 50 * 2 ** 20 * (4 / 3);

export const REMARKS = {
  from1904: 'Its dates counted from 1904. Those shown as dates now count from 1900, as in most workbooks.',
  manual: 'It was set to calculate only on demand, so its stored values may be out of date.',
  asShown: 'It was set to round each number to the digits that are shown. Leeway keeps them all.',
};

export interface SourceTable {
  readonly name: string;
  readonly sheet: string;
  readonly bounds: Bounds;
  readonly columns: readonly string[];
  readonly headerRows: number;
  readonly totalRows: number;
}

/** A workbook as the reader of any format hands it over. `finishImport` makes Leeway's of it. */
export class WorkbookDraft {
  readonly sheets: SheetDraft[] = [];
  readonly names = new NameList();
  readonly tables: SourceTable[] = [];
  readonly styles = new StyleBook();
  readonly remarks = new Set<string>();
  /** How many there are of each kind of thing that Leeway has no place for; 0 for a kind that is not counted. */
  readonly leftOut = new Map<string, number>();
  countsFrom1904 = false;
  private cells = 0;
  private letters = 0;
  private media = 0;
  private readonly textEntries = new Map<string, string>();

  constructor(readonly program: 'Excel' | 'LibreOffice') {}

  addSheet(name: string | undefined): SheetDraft {
    if (!name || this.sheets.some(({ data }) => data.name.toLowerCase() === name.toLowerCase())) throw damaged();
    const sheet = new SheetDraft(name, this);
    this.sheets.push(sheet);
    return sheet;
  }

  leaveOut(kind: string, count = 1): void {
    this.leftOut.set(kind, (this.leftOut.get(kind) ?? 0) + count);
  }

  /** For a part that the numbers do not rest on, so that its damage need not keep the workbook shut. */
  attempt(kind: string, read: () => void): void {
    try {
      read();
    } catch {
      this.leaveOut(`${kind} that could not be read`, 0);
    }
  }

  /** Refuses the workbook if so many more filled cells would be too many. */
  expectCells(count: number): void {
    if (this.cells + count > MAX_FILLED_CELLS) throw tooFull();
  }

  countCell(letters: number): void {
    if (++this.cells > MAX_FILLED_CELLS) throw tooFull();
    this.countText(letters);
  }

  /** A file says a shared text or formula once, and Leeway's says it in each cell. */
  countText(letters: number): void {
    if ((this.letters += letters) > MAX_FILE_BYTES) throw tooLarge();
  }

  takeRoomForMedia(media: string): boolean {
    return (this.media += media.length) <= MOST_MEDIA;
  }

  entryOf(value: SourceValue): string {
    if (typeof value === 'number') return String(value);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (typeof value === 'object') return isKnownError(value.error) ? `=${value.error}` : '=#VALUE!';
    let entry = this.textEntries.get(value);
    if (entry === undefined) this.textEntries.set(value, (entry = asTextEntry(value)));
    return entry;
  }

  /** Choosing from a list is typing, so a number there is a number. */
  entryOfChoice(item: string): string {
    const text = item.trim();
    return /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?%?|true|false)$/i.test(text) ? text : this.entryOf(text);
  }

  /** Only its format tells a date from any other number. */
  from1900(value: number, style: CellStyle | undefined): number {
    const isDate = /[dy]|mmm/i.test(style?.format?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '') ?? '');
    if (isDate) this.remarks.add(REMARKS.from1904);
    return isDate ? value + DAYS_TO_1904 : value;
  }
}
