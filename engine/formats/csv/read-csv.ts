import { formatAddress } from '../../language/address';
import { numbersAsTextIn } from '../numbers-as-text';
import type { ReadWorkbook } from '../open';
import { decodeText } from './decode';
import { delimiterOf, readDelimited, tidyLines } from './delimited';

export const CSV_SHEET = 'Sheet1';

const GUESSED_ENCODING =
  'The file is not Unicode, and was read as Western European (Windows-1252). If letters look wrong, save it as CSV UTF-8.';
const GUESSED_COLUMNS =
  'Its lines, such as 25,4, were read as two columns. If those are decimal commas, add the line sep=; at the top.';

export function readCsv(bytes: Uint8Array): ReadWorkbook {
  const { text, isGuess } = decodeText(bytes);
  const lines = tidyLines(text.endsWith('\u001a') ? text.slice(0, -1) : text);
  // Excel takes a first line such as "sep=;" for an instruction, and not for a row.
  const declared = /^"?sep=(.)"?\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const cells: Record<string, string> = {};
  readDelimited(body, declared?.[1] ?? delimiterOf(body)).forEach((fields, row) =>
    fields.forEach((field, col) => field !== '' && (cells[formatAddress(row, col)] = field)),
  );
  const isInDoubt = isGuess && /[^\n\t -~±µ°\u00a0]/.test(text.replaceAll('\r', ''));
  const mayBeOneColumn = !declared && body.includes(',') && !/^(?!([-+−]?\d+(,\d+)?)?$)/m.test(body);
  const remarks = [...(isInDoubt ? [GUESSED_ENCODING] : []), ...(mayBeOneColumn ? [GUESSED_COLUMNS] : [])];
  const data = { sheets: [{ name: CSV_SHEET, cells }], names: {} };
  return { data, imported: { stored: [], leftOut: [], remarks: [...remarks, ...numbersAsTextIn(data)] } };
}
