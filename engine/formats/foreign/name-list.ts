import { nameProblem, suggestName } from '../../language/names';
import type { SheetDraft } from './sheet-draft';

export interface SourceName {
  readonly name: string;
  /** In Excel's syntax. A relative reference is as seen from A1. */
  readonly meaning: string;
  /** For a name of one sheet. */
  readonly sheet?: SheetDraft;
}

/** A workbook's names. Other programs allow some that Leeway does not: `OK?`, and in their smaller grids `VIN1`. */
export class NameList {
  /** By the old spelling in lower case, the old and the new. */
  readonly respelt = new Map<string, [from: string, to: string]>();
  private readonly byName = new Map<string, SourceName[]>();
  private readonly taken = new Set<string>();

  /** All of a workbook's names, before any is spelt or added. */
  declare(names: readonly string[]): void {
    for (const name of names) this.taken.add(name.toLowerCase());
    for (const name of names.filter((each) => nameProblem(each) && !each.startsWith('_xl'))) {
      if (this.respelt.has(name.toLowerCase())) continue;
      let spelling = suggestName(name).slice(0, 240);
      for (let n = 2, wanted = spelling; this.taken.has(spelling.toLowerCase()); n++) spelling = `${wanted}_${n}`;
      this.taken.add(spelling.toLowerCase());
      this.respelt.set(name.toLowerCase(), [name, spelling]);
    }
  }

  spell(name: string): string {
    return this.respelt.get(name.toLowerCase())?.[1] ?? name.replace(/^_xlnm\.(?=Database|Criteria|Extract)/, '');
  }

  /** The programs' own names, for views, filters and add-ins, are passed over. */
  add(declared: string, meaning: string, sheet?: SheetDraft): void {
    const name = this.spell(declared);
    if (/^_xl|\.wvu\.|^_FilterDatabase$/i.test(name)) return;
    const namesakes = this.byName.get(name.toLowerCase()) ?? [];
    if (namesakes.some((each) => each.sheet === sheet)) return;
    this.byName.set(name.toLowerCase(), [...namesakes, { name, meaning: meaning || '#REF!', sheet }]);
  }

  /** As a formula on this sheet sees it. */
  find(name: string, sheet: string | undefined): SourceName | undefined {
    const namesakes = this.byName.get(name.toLowerCase());
    const own = namesakes?.find((each) => each.sheet && each.sheet.data.name.toLowerCase() === sheet?.toLowerCase());
    return own ?? namesakes?.find((each) => !each.sheet);
  }

  all(): SourceName[] {
    return [...this.byName.values()].flat();
  }
}
