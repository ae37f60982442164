import type { CellRef, WorkbookData } from '../workbook/data';
import { FileError } from './file-error';
import { offerValues } from './kept-entries';
import { readLeeway } from './leeway';

/** The value that Excel last worked out for a formula. It is only ever compared with, and never used. */
export interface StoredValue {
  readonly cell: CellRef;
  /** Some programs store none. */
  readonly value?: number | string | boolean;
  readonly isError: boolean;
}

export interface ImportNotes {
  readonly stored: readonly StoredValue[];
  /** Kinds of thing in the file that Leeway has no place for, such as "charts". */
  readonly leftOut: readonly string[];
  readonly remarks: readonly string[];
}

export interface ReadWorkbook {
  readonly data: WorkbookData;
  readonly imported?: ImportNotes;
}

const startsWith = (bytes: Uint8Array, ...marks: number[]): boolean => marks.every((mark, i) => bytes[i] === mark);

/** Old workbooks and encrypted new ones are both compound files; only the second has a stream of this name. */
function refuseCompoundFile(bytes: Uint8Array): never {
  const decoder = new TextDecoder('utf-16le');
  const ends = [bytes.subarray(0, 2 ** 22), bytes.subarray(Math.max(0, bytes.length - 2 ** 22) & ~1)];
  if (ends.some((part) => decoder.decode(part).includes('EncryptedPackage'))) {
    throw new FileError(
      'It is encrypted. Open it in Excel, remove its password (File, Info, Protect Workbook), and save a copy.',
    );
  }
  throw new FileError(
    "It is in Excel's old .xls format, or encrypted. Open it in Excel and save a copy as .xlsx with no password.",
  );
}

/** Text that a reader would take for a number: '12.5, 12.5-, or (12.5), which is negative in accounts but not on a drawing. */
const NUMBER_AS_TEXT = /^(' *[-−]?[\d.,]*\d *|'\([\d.,]*\d\)|'?[\d.,]*\d-|'[\d.]*[０-９][０-９．.]*)$/;
const MOST_NAMED = 5;

function withNumbersAsText({ data, imported }: ReadWorkbook): ReadWorkbook {
  const places = data.sheets.flatMap(({ name, cells }) =>
    Object.keys(cells)
      .filter((address) => cells[address].length < 40 && NUMBER_AS_TEXT.test(cells[address]))
      .map((address) => `${name}!${address}`),
  );
  if (!imported || places.length === 0) return { data, imported };
  const more = places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : '';
  const remark = `Text that looks like a number, which SUM passes over, is in ${places.slice(0, MOST_NAMED).join(', ')}${more}. Type it again to make it a number.`;
  return { data, imported: { ...imported, remarks: [...imported.remarks, remark] } };
}

/** Reads a workbook of any kind that Leeway opens. The readers of other programs' files load only when they are needed. */
export async function readWorkbook(fileName: string, bytes: Uint8Array): Promise<ReadWorkbook> {
  const ending = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) refuseCompoundFile(bytes);
  const isText = ['csv', 'tsv', 'txt'].includes(ending);
  if (ending.startsWith('xls') || (isText && startsWith(bytes, 0x50, 0x4b, 3, 4))) {
    const read = await (await import('./xlsx/read-xlsx')).readXlsx(bytes);
    offerValues(read.data, 'import');
    return withNumbersAsText(read);
  }
  return isText ? withNumbersAsText((await import('./csv/read-csv')).readCsv(bytes)) : { data: readLeeway(bytes) };
}
