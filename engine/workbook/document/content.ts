import { gathered, type Work } from '../../solver/work';
import type { SheetData, WorkbookData } from '../data';
import { SHEET_KEY_NAMES, SHEET_KEYS } from '../sheet/sheet-keys';
import { applyChange, normalise, type Change } from './change';
import { changeProblem, weighChange } from './check-change';
import { EditError } from './edit-error';
import { keepKeys, keysOf } from './key-lists';
import { lapsesAfter } from './lapses';
import { brokenLimit, weightOf, type Weight } from './limits';
import { setOwn } from './records';

export interface Applied {
  applied: readonly Change[];
  /** In the order that undoes them. */
  inverses: Change[];
}

/** A workbook's data, with a running account of its size. */
export class Content {
  private weight: Weight;

  constructor(
    readonly data: WorkbookData,
    weight?: Weight,
  ) {
    for (const sheet of data.sheets) for (const [, table] of tablesOf(sheet)) keepKeys(table);
    this.weight = weight ?? weightOf(data);
  }

  /** Throws `EditError` and applies none, if any is refused. Changes that alter nothing are dropped. */
  *applyAllOrNone(changes: readonly Change[]): Work<Applied> {
    const before = { ...this.weight };
    const applied: Change[] = [];
    const inverses: Change[] = [];
    const apply = (change: Change): void => {
      const problem = changeProblem(this.data, change);
      if (problem) throw new EditError(problem);
      const inverse = this.apply(change);
      if (altersNothing(change, inverse)) return;
      applied.push(change);
      inverses.push(inverse);
    };
    try {
      yield* gathered(changes, (change) => apply(normalise(change)));
      lapsesAfter(this.data, applied).forEach(apply);
      const limit = brokenLimit(grownParts(before, this.weight));
      if (limit) throw new EditError(`The workbook would have ${limit}.`);
    } catch (error) {
      for (const inverse of inverses.reverse()) this.apply(inverse);
      throw error;
    }
    return { applied, inverses: inverses.reverse() };
  }

  /** For changes that have been checked before, as those of undo have. */
  *replay(changes: readonly Change[]): Work<Applied> {
    const inverses = yield* gathered(changes, (change) => this.apply(change));
    return { applied: changes, inverses: inverses.reverse() };
  }

  /** Does some work on a copy, and takes that over in its last step. So nobody sees the work half done. */
  *aside<T>(work: (copy: Content) => Work<T>): Work<T> {
    const originals = new Map<SheetData, SheetData>();
    for (const sheet of this.data.sheets) originals.set(yield* copyOfSheet(sheet), sheet);
    const data = { ...this.data, names: yield* copyOfTable(this.data.names), sheets: [...originals.keys()] };
    const copy = new Content(data, { ...this.weight });
    const result = yield* work(copy);

    // Views know a workbook and its sheets by identity.
    data.sheets = data.sheets.map((sheet) => overwrite(originals.get(sheet) ?? sheet, sheet));
    overwrite(this.data, data);
    this.weight = copy.weight;
    return result;
  }

  private apply(change: Change): Change {
    const inverse = applyChange(this.data, change);
    weighChange(this.weight, change, 1);
    weighChange(this.weight, inverse, -1);
    return inverse;
  }
}

function tablesOf(sheet: SheetData): [key: string, table: object][] {
  return SHEET_KEY_NAMES.filter((key) => SHEET_KEYS[key].index && sheet[key]).map((key) => [key, sheet[key] as object]);
}

/** Changes write into tables. All else they replace whole, so that can be shared. */
function* copyOfSheet(sheet: SheetData): Work<SheetData> {
  const copy = { ...sheet };
  for (const [key, table] of tablesOf(sheet)) Object.assign(copy, { [key]: yield* copyOfTable(table) });
  return copy;
}

function* copyOfTable<T extends object>(table: T): Work<T> {
  const copy: Record<string, unknown> = {};
  keepKeys(copy);
  yield* gathered(keysOf(table), (key) => setOwn(copy, key, table[key as keyof T]));
  return copy as T;
}

function overwrite<T extends object>(target: T, source: T): T {
  for (const key of Object.keys(target)) if (!Object.hasOwn(source, key)) delete target[key as keyof T];
  return Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
}

/** A workbook that is already past a limit may still be cut down. */
function grownParts(before: Weight, after: Weight): Partial<Weight> {
  const parts = (['cells', 'values', 'bytes'] as const).filter((part) => after[part] > before[part]);
  return Object.fromEntries(parts.map((part) => [part, after[part]]));
}

function altersNothing(change: Change, inverse: Change): boolean {
  if (change.kind !== inverse.kind) return false;
  if (change.kind === 'entry' && inverse.kind === 'entry') return change.entry === inverse.entry;
  return JSON.stringify(change) === JSON.stringify(inverse);
}
