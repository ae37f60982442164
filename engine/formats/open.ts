import type { CellRef, WorkbookData } from '../workbook/data';
import { readLeeway } from './leeway';

/** The value that the other program last worked out for a formula. It is compared with, and used only by a stand-in. */
export interface StoredValue {
  readonly cell: CellRef;
  /** Some programs store none. */
  readonly value?: number | string | boolean;
  readonly isError: boolean;
  /** Why it takes the formula's place, if it does. */
  readonly standsInFor?: string;
}

export interface ImportNotes {
  /** Whose kind of file it is. Without one, Excel's. */
  readonly program?: 'Excel' | 'LibreOffice';
  readonly stored: readonly StoredValue[];
  /** Kinds of thing in the file that Leeway has no place for, such as "pie charts (2)". */
  readonly leftOut: readonly string[];
  readonly remarks: readonly string[];
}

export interface ReadWorkbook {
  readonly data: WorkbookData;
  readonly imported?: ImportNotes;
}

const startsWith = (bytes: Uint8Array, ...marks: number[]): boolean => marks.every((mark, i) => bytes[i] === mark);

/** Reads a workbook of any kind that Leeway opens. The readers of other programs' files load only when they are needed. */
export async function readWorkbook(fileName: string, bytes: Uint8Array): Promise<ReadWorkbook> {
  const ending = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  const isText = ['csv', 'tsv', 'txt'].includes(ending);
  const isCompound = startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
  const isZipped = startsWith(bytes, 0x50, 0x4b, 3, 4);
  if (isCompound || /^(xl[st].?|o[dt]s)$/.test(ending) || (isText && isZipped))
    return (await import('./read-foreign')).readForeign(bytes, isCompound ? 'compound' : isZipped ? 'zipped' : 'other');
  return isText ? (await import('./csv/read-csv')).readCsv(bytes) : { data: readLeeway(bytes) };
}
