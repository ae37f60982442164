import { sheetNameProblem } from '../../language/names';
import type { WorkbookData } from '../../workbook/data';

const LONGEST_SHEET_NAME = 31;

function unused(wanted: string, taken: Set<string>, longest: number): string {
  let name = wanted;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted.slice(0, longest - `_${n}`.length)}_${n}`;
  taken.add(name.toLowerCase());
  return name;
}

/** Leeway allows some names that Excel forbids: R, C and the like are references there. */
export class ExcelNames {
  readonly resultsSheet: string;
  private readonly sheets = new Map<string, string>();
  private readonly names = new Map<string, string>();

  constructor({ sheets, names }: WorkbookData) {
    const isAllowed = (name: string): boolean => !sheetNameProblem(name) && name.toLowerCase() !== 'history';
    const sheetsTaken = new Set(['history', ...sheets.map(({ name }) => name.toLowerCase())]);
    for (const { name } of sheets.filter((sheet) => !isAllowed(sheet.name))) {
      const cleaned =
        name
          .replace(/[\\/?*[\]:'\p{Cc}]/gu, '_')
          .slice(0, LONGEST_SHEET_NAME)
          .trim() || '_';
      this.sheets.set(name.toLowerCase(), unused(cleaned, sheetsTaken, LONGEST_SHEET_NAME));
    }
    this.resultsSheet = unused('Results', sheetsTaken, LONGEST_SHEET_NAME);

    const all = [names, ...sheets.map((sheet) => sheet.names ?? {})].flatMap(Object.keys);
    const taken = new Set(all.map((name) => name.toLowerCase()));
    for (const name of all.filter((each) => /^(r\d*(c\d*)?|c\d*)$/i.test(each))) {
      if (!this.names.has(name.toLowerCase())) this.names.set(name.toLowerCase(), unused(`${name}_`, taken, 255));
    }
  }

  sheet(name: string): string {
    return this.sheets.get(name.toLowerCase()) ?? name;
  }

  name(name: string): string {
    return this.names.get(name.toLowerCase()) ?? name;
  }
}
