import { FileError } from './file-error';
import { openArchive } from './foreign/archive';
import { finishImport } from './foreign/finish';
import { damaged, encrypted, unsupported } from './foreign/refusals';
import type { WorkbookDraft } from './foreign/workbook-draft';
import type { ReadWorkbook } from './open';

/** Parts that are never read, and may be large. */
const UNWANTED =
  /calcchain\.xml$|\.(bin|emf|wmf)$|(embeddings|pivotcache|externallinks|objectreplacements|thumbnails)\//;

type Container = 'compound' | 'zipped' | 'other';

/** Other programs give their files Excel's endings, so that Excel will open them. */
function refusalOf(bytes: Uint8Array): FileError {
  const start = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes.subarray(0, 1000));
  if (bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1])) return unsupported('from Excel 95 or earlier');
  if (/^\s*(<|MIME-)/.test(start)) return unsupported('a web page or an XML file');
  if (/[\t,;]/.test(start) && !/[^\P{Cc}\t\r\n]/u.test(start))
    return new FileError('It is text, and not a workbook. Give it the ending .csv.');
  return damaged();
}

async function draftOf(bytes: Uint8Array, container: Container): Promise<WorkbookDraft> {
  if (container === 'other') throw refusalOf(bytes);
  if (container === 'compound') return (await import('./xls/read-xls')).readXls(bytes);
  const archive = await openArchive(bytes, UNWANTED);
  if (archive.has('encrypted-package')) throw encrypted();
  return archive.has('content.xml')
    ? (await import('./ods/read-ods')).readOds(archive)
    : (await import('./xlsx/read-xlsx')).readXlsx(archive);
}

/** Its content says which kind of workbook it is, whatever its ending. */
export async function readForeign(bytes: Uint8Array, container: Container): Promise<ReadWorkbook> {
  try {
    return finishImport(await draftOf(bytes, container));
  } catch (error) {
    // The readers trust lengths and offsets, and a wrong one runs off the end of its bytes.
    throw error instanceof FileError ? error : Object.assign(damaged(), { cause: error });
  }
}
