import type { SheetData, WorkbookData } from '../workbook/data';
import { brokenLimit } from '../workbook/document/limits';
import { isRecord } from '../workbook/document/records';
import { sheetProblem, workbookProblem } from '../workbook/document/validity';
import { repeatedName } from '../workbook/sheet/names';
import { describe } from '../workbook/sheet/rules';
import { SHEET_KEY_NAMES, SHEET_KEYS } from '../workbook/sheet/sheet-keys';
import { FileError } from './file-error';
import { outline, repeatedKey, type CellTable } from './leeway-outline';
import { FORMAT, VERSION } from './leeway-writer';
import { setClashesAside } from './version-1/clashes';
import { migrate } from './version-1/migrate';

export { writeLeeway } from './leeway-writer';

const NOT_LEEWAY = 'This is not a Leeway workbook';
const LETTERED_TABLES = SHEET_KEY_NAMES.filter((key) => ['address', 'column'].includes(SHEET_KEYS[key].index ?? ''));

/** Throws `FileError`, and nothing else, for bytes that are not a workbook that this version can read. */
export function readLeeway(bytes: Uint8Array): WorkbookData {
  return readLeewayEdited(bytes);
}

/** `edit` makes changes that the release which wrote the file had not yet saved. They are migrated with the rest. */
export function readLeewayEdited(bytes: Uint8Array, edit?: (data: WorkbookData) => void): WorkbookData {
  const limit = brokenLimit({ bytes: bytes.length });
  if (limit) throw new FileError(`The file is too large: it has ${limit}.`);

  const text = decode(bytes);
  if (!/\S/.test(text)) throw new FileError('The file is empty.');
  if (!/^\s*(\{|<{7})/.test(text)) throw new FileError(`${NOT_LEEWAY}: its text is not a JSON object.`);
  const { cellTables, endsEarly } = outline(text);
  const { format, version, ...workbook } = parse(text, endsEarly);
  checkHeader(format, version);

  if (version === 1) setClashesAside(workbook);
  if (workbook.names === undefined) workbook.names = {};
  const problem = workbookProblem(workbook);
  if (problem) throw damaged(problem);
  const sheets = (workbook.sheets as unknown[]).map((sheet, i) => readSheet(sheet, i, text, cellTables[i]));
  const repeated = repeatedName(sheets.map((sheet) => sheet.name));
  if (repeated !== undefined) throw damaged(`two sheets are called ${describe(repeated)}`);
  const data = { ...workbook, sheets } as WorkbookData;
  edit?.(data);
  if (version === 1) migrate(data);
  return data;
}

function damaged(cause: string): FileError {
  return new FileError(`The file is damaged: ${cause}.`);
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
      throw new FileError(`${NOT_LEEWAY} but a zip archive. If it is from Excel, give it the ending .xlsx.`);
    }
    throw damaged(`its text is not valid ${encoding}. It may be cut short, or saved in another encoding than UTF-8`);
  }
}

/** JSON starts with an ASCII character, so a zero byte tells UTF-16 even without a byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'UTF-16BE';
  return 'UTF-8';
}

function parse(text: string, endsEarly: boolean): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    const conflict = text.search(/^<{7}/m);
    if (conflict >= 0) throw damaged(`it has an unresolved merge conflict at line ${lineAt(text, conflict)}`);
    const position = Number(/position (\d+)/.exec((error as Error).message)?.[1]);
    if (position < text.trimEnd().length) throw damaged(`it is not valid JSON at line ${lineAt(text, position)}`);
    throw damaged(endsEarly ? 'it is cut short, ending in the middle of its JSON' : 'it is not valid JSON');
  }
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let i = text.indexOf('\n'); i >= 0 && i < position; i = text.indexOf('\n', i + 1)) line++;
  return line;
}

function checkHeader(format: unknown, version: unknown): void {
  if (format !== FORMAT) throw new FileError(`${NOT_LEEWAY}: its "format" is ${describe(format)}.`);
  if (typeof version === 'number' && version > VERSION) {
    throw new FileError(
      `The file comes from a newer Leeway: it has version ${version}, and this one reads up to version ${VERSION}. ` +
        'Update Leeway to open it.',
    );
  }
  if (version !== 1 && version !== VERSION)
    throw damaged(`its "version" is ${describe(version)}, where 1 or ${VERSION} was expected`);
}

function readSheet(sheet: unknown, index: number, text: string, source: CellTable | undefined): SheetData {
  if (!isRecord(sheet)) throw damaged(`sheet ${index + 1} must be an object, not ${describe(sheet)}`);
  const fail = (problem: string): FileError =>
    damaged(`in sheet ${typeof sheet.name === 'string' ? describe(sheet.name) : index + 1}, ${problem}`);

  if (sheet.cells === undefined) sheet.cells = {};
  if (source?.isAsWritten && isRecord(sheet.cells) && !sheetProblem({ ...sheet, cells: {} })) {
    return sheet as unknown as SheetData;
  }

  // What follows is for files that were edited by hand or damaged.
  if (sheetProblem(sheet)) {
    for (const key of LETTERED_TABLES) {
      const repeated = capitaliseKeys(sheet[key]);
      if (repeated) throw fail(`"${key}" has ${describe(repeated)} twice`);
    }
    const problem = sheetProblem(sheet);
    if (problem) throw fail(problem);
  }

  const { cells } = sheet as unknown as SheetData;
  const addresses = Object.keys(cells);
  // JSON.parse keeps the last of two equal keys, as a careless merge leaves them, and would lose an entry unnoticed.
  if (source && source.members > addresses.length) {
    throw fail(`"cells" has ${describe(repeatedKey(text.slice(source.start, source.end)))} twice`);
  }
  for (const address of addresses) if (cells[address] === '') delete cells[address];
  return sheet as unknown as SheetData;
}

/** Stops at a key that is there in both spellings, and returns it. */
function capitaliseKeys(table: unknown): string | undefined {
  if (!isRecord(table)) return undefined;
  for (const key of Object.keys(table)) {
    const capitals = key.toUpperCase();
    if (capitals === key || !/^[a-z]{1,3}\d*$/i.test(key)) continue;
    if (Object.hasOwn(table, capitals)) return capitals;
    table[capitals] = table[key];
    delete table[key];
  }
  return undefined;
}
