import { LONGEST_NAME, LONGEST_SHEET_NAME, nameProblem, sheetNameProblem, suggestName } from '../../language/names';
import type { WorkbookData } from '../../workbook/data';

function unused(wanted: string, taken: Set<string>, longest: number): string {
  let name = wanted;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted.slice(0, longest - `_${n}`.length)}_${n}`;
  taken.add(name.toLowerCase());
  return name;
}

/** R, C and the like are references in Excel, and some other names are its own. */
function allowedName(name: string): string {
  const valid = nameProblem(name) ? suggestName(name) : name;
  if (/^(r|c|rc|print_area|print_titles)$/i.test(valid)) return `${valid}_`;
  return /^(r\d*c\d|r\d+c?$|c\d+$|_xl)/i.test(valid) ? `_${valid}`.slice(0, LONGEST_NAME) : valid;
}

/** Leeway allows some names, of sheets too, that Excel forbids. */
export class ExcelNames {
  readonly resultsSheet: string;
  readonly listsSheet: string;
  private readonly namesTaken: Set<string>;
  private readonly originals: readonly (readonly [string, string])[];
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
    this.listsSheet = unused('Lists', sheetsTaken, LONGEST_SHEET_NAME);

    const all = [names, ...sheets.map((sheet) => sheet.names ?? {})].flatMap(Object.keys);
    this.namesTaken = new Set(all.map((name) => name.toLowerCase()));
    this.originals = [
      ...sheets.map(({ name }) => [name, this.sheet(name)] as const),
      ...[...new Set(all)].map((name) => [name, this.name(name)] as const),
    ];
  }

  sheet(name: string): string {
    return this.sheets.get(name.toLowerCase()) ?? name;
  }

  /** It need not be defined: Excel refuses a formula that so much as mentions R. */
  name(name: string): string {
    const allowed = allowedName(name);
    if (allowed === name) return name;
    const chosen = this.names.get(name.toLowerCase()) ?? unused(allowed, this.namesTaken, LONGEST_NAME);
    this.names.set(name.toLowerCase(), chosen);
    return chosen;
  }

  /** Each sheet and name that had to change, such as "R is R_". */
  get changes(): string[] {
    return this.originals.flatMap(([before, after]) => (before === after ? [] : `${before} is ${after}`));
  }
}
