import { quoteSheetName } from '../../language/address';
import type { NameList } from '../foreign/name-list';
import { damaged } from '../foreign/refusals';
import type { BiffRecord } from './records';

const [SHEET_LINKS, NAME, OUTSIDE_NAME, BOOK] = [0x17, 0x18, 0x23, 0x1ae];
const [THIS_BOOK, ADD_INS] = [0x0401, 0x3a01];
const [IS_MACRO, IS_BUILT_IN] = [0x0e, 0x20];
const BUILT_IN_NAMES = 'Consolidate_Area Auto_Open Auto_Close Extract Database Criteria Print_Area Print_Titles'.split(
  ' ',
);

interface Book {
  readonly kind: 'this' | 'add-ins' | 'other';
  readonly sheets: readonly string[];
  readonly names: string[];
}

export interface XlsName {
  readonly name: string;
  /** The number of the sheet that it belongs to, or −1. */
  readonly scope: number;
  /** At the start of its formula, which is so long. A macro has none. */
  readonly record: BiffRecord;
  readonly length: number;
}

function nameOf(record: BiffRecord): XlsName {
  const [flags, letters, length] = [record.short(), record.skip(1).byte(), record.short()];
  const scope = record.skip(2).short() - 1;
  const written = record.skip(4).letters(letters);
  const name = flags & IS_BUILT_IN ? `_xlnm.${BUILT_IN_NAMES[written.charCodeAt(0)] ?? written}` : written;
  return { name, scope, record, length: flags & IS_MACRO ? 0 : length };
}

/** What the numbers in a formula stand for: sheets, names, and other files. */
export class Links {
  readonly names: XlsName[] = [];
  private readonly books: Book[] = [];
  private spans: (readonly [book: number, first: number, last: number])[] = [];

  constructor(
    globals: readonly BiffRecord[],
    private readonly sheets: readonly string[],
    private readonly spellings: NameList,
  ) {
    for (const record of globals) {
      if (record.id === BOOK) this.books.push(this.bookOf(record));
      else if (record.id === OUTSIDE_NAME) this.books.at(-1)?.names.push(record.skip(6).shortText());
      else if (record.id === NAME) this.names.push(nameOf(record));
      else if (record.id === SHEET_LINKS)
        this.spans = this.spans.concat(record.list(() => [record.short(), record.short(), record.short()] as const));
    }
    spellings.declare(this.names.filter(({ length }) => length > 0).map(({ name }) => name));
  }

  get hasOtherFiles(): boolean {
    return this.books.some(({ kind }) => kind === 'other');
  }

  /** Such as `Sheet!`. Nothing for a sheet that is gone. */
  qualifier(index: number): string | undefined {
    const [number, first, last] = this.spans[index] ?? [];
    const book = this.books.at(number);
    const ends = [...new Set([first, last])].map((sheet) => book?.sheets.at(sheet));
    if (!book || number === undefined || ends.includes(undefined)) return undefined;
    return `${quoteSheetName((book.kind === 'other' ? `[${number}]` : '') + ends.join(':'))}!`;
  }

  /** As a formula on the sheet numbered `home` writes it. Names count from 1. */
  name(index: number, home: number): string {
    const known = this.names[index - 1] as XlsName | undefined;
    if (!known) throw damaged();
    const sheet = known.scope >= 0 && known.scope !== home ? this.sheets.at(known.scope) : undefined;
    return (sheet ? `${quoteSheetName(sheet)}!` : '') + this.spellings.spell(known.name);
  }

  outsideName(span: number, index: number, home: number): string {
    const [number] = this.spans[span];
    const { kind, names } = this.books[number];
    if (kind === 'this') return this.name(index, home);
    const name = names[index - 1] ?? '#REF!';
    return kind === 'add-ins' ? name : `[${number}]!${name}`;
  }

  private bookOf(record: BiffRecord): Book {
    const [count, mark] = [record.short(), record.short()];
    if (mark === THIS_BOOK || mark === ADD_INS)
      return { kind: mark === THIS_BOOK ? 'this' : 'add-ins', sheets: this.sheets, names: [] };
    record.letters(mark);
    return { kind: 'other', sheets: Array.from({ length: count }, () => record.text()), names: [] };
  }
}
