import type { WorkbookData } from '../workbook/data';
import { listed } from './summary/listed';

/** Text that a reader would take for a number: '12.5, 12.5-, or (12.5), which is negative in accounts but not on a drawing. */
const NUMBER_AS_TEXT = /^(' *[-−]?[\d.,]*\d *|'\([\d.,]*\d\)|'?[\d.,]*\d-|'[\d.]*[０-９][０-９．.]*)$/;

/** A remark that points out such text, if there is any. */
export function numbersAsTextIn({ sheets }: WorkbookData): string[] {
  const places = sheets.flatMap(({ name, cells }) =>
    Object.keys(cells)
      .filter((address) => cells[address].length < 40 && NUMBER_AS_TEXT.test(cells[address]))
      .map((address) => `${name}!${address}`),
  );
  if (places.length === 0) return [];
  return [
    `Text that looks like a number, which SUM passes over, is in ${listed(places)}. Type it again to make it a number.`,
  ];
}
