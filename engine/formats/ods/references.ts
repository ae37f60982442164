/** OpenDocument's addresses, such as `$'My sheet'.A1:.B2`, as Excel writes them. */
import { quoteSheetName } from '../../language/address';
import type { Bounds } from '../../workbook/sheet/places';
import { rangesIn } from '../foreign/geometry';

export const QUOTED = `'(?:[^']|'')*'`;
const CORNER = String.raw`(?:\$?(${QUOTED}|[^'.:]*)\.)?([^.:]+)`;
const ADDRESS = new RegExp(`^(?:(${QUOTED})#)?${CORNER}(?::(?:${QUOTED}#)?${CORNER})?$`);
const IN_LIST = new RegExp(`(?:${QUOTED}|[^\\s'])+`, 'g');

export const unquoted = (name: string): string =>
  name.startsWith("'") ? name.slice(1, -1).replaceAll("''", "'") : name;

/** With `home`, that sheet is left unsaid. */
export function excelReference(address: string, home?: string): string {
  const parts: (string | undefined)[] | null = ADDRESS.exec(address);
  if (!parts || address.includes('#REF!')) return '#REF!';
  const [, file, first = '', from, last = '', to] = parts;
  const sheets = [...new Set([unquoted(first), unquoted(last)])].filter(Boolean);
  const range = to === undefined || (to === from && /[A-Z]\$?\d/i.test(to)) ? from : `${from}:${to}`;
  // A span of sheets may start from the formula's own.
  if (first === '' && home !== undefined && sheets.length > 0 && sheets[0] !== home) sheets.unshift(home);
  if (file) return `${quoteSheetName(`[${unquoted(file).split('/').at(-1)}]${sheets.join(':')}`)}!${range}`;
  const isHome = sheets.length === 0 || (sheets.length === 1 && sheets[0] === home);
  return isHome ? `${range}` : `${quoteSheetName(sheets.join(':'))}!${range}`;
}

/** Of a list with spaces between its addresses. */
export const excelReferences = (list: string | undefined): string[] =>
  (list?.match(IN_LIST) ?? []).map((address) => excelReference(address));

export const boundsIn = (list: string | undefined): Bounds[] => rangesIn(excelReferences(list).join());
