/** Why another program's workbook is not opened, and what to do about it. */
import { FileError } from '../file-error';

const COPY_SHEETS = 'Copy the sheets that you need to a new workbook.';

export const damaged = (): FileError =>
  new FileError('It is damaged, or not a workbook. Open it in Excel or LibreOffice and save it again as .xlsx.');

export const encrypted = (): FileError =>
  new FileError('It is encrypted. Open it in the program that made it, remove its password, and save a copy.');

export const tooLarge = (): FileError =>
  new FileError(`It is larger than the limit of 200 MB when unzipped. ${COPY_SHEETS}`);

export const tooFull = (): FileError => new FileError(`It has more than 2 million filled cells. ${COPY_SHEETS}`);

export const offTheGrid = (): FileError => new FileError('It has a cell outside the grid, whose limit is XFD1048576.');

export const unsupported = (kind: string): FileError =>
  new FileError(`It is ${kind}, which Leeway does not read. Open it in Excel or LibreOffice and save a copy as .xlsx.`);
