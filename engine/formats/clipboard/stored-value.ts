/** What each spreadsheet says of a cell beyond the text that it shows. */
import { unquoted } from './css';
import type { HtmlCell } from './html-table';

export interface StoredValue {
  /** In full, where what is shown may be rounded. */
  number?: string;
  isText: boolean;
  /** An Excel number format. */
  format?: string;
}

const EXCEL_FORMATS = new Map(
  Object.entries({ Fixed: '0.00', Standard: '#,##0.00', Percent: '0.00%', Scientific: '0.00E+00' }),
);
const DECIMAL = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

export function storedValueOf(cell: HtmlCell, isFromLibreOffice: boolean): StoredValue {
  const read = isFromLibreOffice ? fromLibreOffice : 'data-sheets-value' in cell.attributes ? fromSheets : fromExcel;
  const { number = '', isText, format = '' } = read(cell);
  return {
    number: DECIMAL.test(number) ? number : undefined,
    isText: isText || format === '@',
    format: /^(|@|General|Standard|BOOLEAN)$/i.test(format) ? undefined : format,
  };
}

function fromExcel({ attributes, css }: HtmlCell): StoredValue {
  const written = unquoted(css['mso-number-format'] ?? '');
  // Such as `Short Date`, whose meaning depends on the other computer.
  const isNamed = /^[A-Z][a-z]+([ /][A-Z][a-z]+)*$/.test(written);
  return {
    number: attributes['x:num'],
    isText: attributes['x:str']?.startsWith("'") === true,
    format: isNamed ? EXCEL_FORMATS.get(written) : written,
  };
}

function fromLibreOffice({ attributes: { sdval, sdnum = '' } }: HtmlCell): StoredValue {
  // The program's language, the format's own if it has one, and the format as that language writes it.
  const [usual, own, ...code] = sdnum.split(';');
  const isEnglish = (Number(own) || Number(usual)) % 1024 === 9;
  return { number: sdval?.replace(',', '.'), isText: sdval === undefined, format: isEnglish ? code.join(';') : '' };
}

function fromSheets({ attributes }: HtmlCell): StoredValue {
  const [value, format] = ['value', 'numberformat'].map((name) => fieldsOf(attributes[`data-sheets-${name}`]));
  return {
    number: typeof value[3] === 'number' ? String(value[3]) : undefined,
    isText: typeof value[2] === 'string',
    format: typeof format[2] === 'string' ? format[2] : undefined,
  };
}

/** Google Sheets numbers the fields of its JSON: 2 is a text and 3 a number. */
function fieldsOf(json = '{}'): Record<number, unknown> {
  try {
    return (JSON.parse(json) as Record<number, unknown> | null) ?? {};
  } catch {
    return {};
  }
}
