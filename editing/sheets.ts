import { sheetNameProblem } from '../engine/language/names';
import { redirectSheet, removeSheet, renameSheet as renameSheetIn } from '../engine/language/rewrite';
import { tokenize } from '../engine/language/tokens';
import type { SheetData, WorkbookData } from '../engine/workbook/data';
import { EditError } from '../engine/workbook/document/edit-error';
import { foldCase, sameName } from '../engine/workbook/document/records';
import type { EditingModel } from './editing-model';
import { asFormula } from './places';
import { rewritingFormulas } from './references';
import { relocatedParts, relocation } from './relocation';

/** After the active sheet. */
export function addSheet(model: EditingModel): void {
  const { data } = model.document;
  const name = freeName(data, data.sheets.length + 1, (number) => `Sheet${number}`);
  insert(model, 'Add sheet', model.sheet + 1, { name, cells: {} });
}

/** As in Excel, names that point into the sheet get twins of the copy's own, so the copy stands alone. */
export function duplicateSheet(model: EditingModel, sheet: number): void {
  const { data } = model.document;
  const source = data.sheets[sheet];
  const stem = source.name.replace(/ \(\d+\)$/, '').slice(0, 25);
  const name = freeName(data, 2, (number) => `${stem} (${number})`);
  const retarget = (entry: string): string => redirectSheet(entry, source.name, name);

  const ownNames = Object.entries(source.names ?? {});
  const twins = namesInto(data, source).filter(([key]) => !ownNames.some(([own]) => sameName(own, key)));
  const names = [...twins, ...ownNames].map(([key, meaning]) => [key, retarget(asFormula(meaning)).slice(1)] as const);
  const cells = Object.entries(source.cells).map(([address, entry]) => [address, retarget(entry)] as const);
  const copy = {
    ...source,
    ...relocatedParts(source, relocation(retarget)),
    name,
    hidden: undefined,
    cells: Object.fromEntries(cells),
    names: Object.fromEntries(names),
  };
  insert(model, 'Duplicate sheet', sheet + 1, copy);
}

export function renameSheet(model: EditingModel, sheet: number, typed: string): void {
  const { data } = model.document;
  const [old, name] = [data.sheets[sheet].name, typed.trim()];
  if (name === old) return;
  const problem = sheetNameProblem(name);
  if (problem) throw new EditError(problem);
  const rewritten = rewritingFormulas(data, (formula) => renameSheetIn(formula, old, name));
  model.perform({ label: 'Rename sheet', changes: [{ kind: 'renameSheet', sheet, name }, ...rewritten] });
}

export function moveSheet(model: EditingModel, sheet: number, to: number): void {
  model.perform({ label: 'Move sheet', changes: [{ kind: 'moveSheet', sheet, to }] });
}

/** References to the sheet become `#REF!`. */
export function deleteSheet(model: EditingModel, sheet: number): void {
  const { data } = model.document;
  checkAnotherIsVisible(data, sheet);
  const names = data.sheets.map(({ name }) => name);
  const rewritten = rewritingFormulas(data, (formula, home) =>
    home === sheet ? formula : removeSheet(formula, names[sheet], names),
  );
  model.perform({ label: 'Delete sheet', changes: [...rewritten, { kind: 'removeSheet', sheet }] });
}

export function setSheetHidden(model: EditingModel, sheet: number, hidden: boolean): void {
  if (hidden) checkAnotherIsVisible(model.document.data, sheet);
  model.perform({
    label: hidden ? 'Hide sheet' : 'Show sheet',
    changes: [{ kind: 'hideSheet', sheet, hidden }],
    sheet: hidden ? undefined : sheet,
  });
}

function insert(model: EditingModel, label: string, sheet: number, data: SheetData): void {
  model.perform({ label, changes: [{ kind: 'insertSheet', sheet, data }], sheet });
}

function freeName(data: WorkbookData, first: number, numbered: (number: number) => string): string {
  for (let number = first; ; number++) {
    const name = numbered(number);
    if (!data.sheets.some((sheet) => sameName(sheet.name, name))) return name;
  }
}

/** The workbook's names that point into a sheet, directly or through one another. */
function namesInto(data: WorkbookData, sheet: SheetData): [name: string, meaning: string][] {
  const all = Object.entries(data.names);
  const found = new Set<(typeof all)[number]>();
  const foundNames = new Set<string>();
  const pointsIn = (meaning: string): boolean =>
    tokenize(asFormula(meaning)).some((token) => {
      if (token.kind === 'reference') return sameName(token.reference.sheet ?? '', sheet.name);
      return token.kind === 'name' && foundNames.has(foldCase(token.name));
    });
  for (let count = -1; count < found.size;) {
    count = found.size;
    for (const definition of all) {
      if (found.has(definition) || !pointsIn(definition[1])) continue;
      found.add(definition);
      foundNames.add(foldCase(definition[0]));
    }
  }
  return [...found];
}

function checkAnotherIsVisible(data: WorkbookData, sheet: number): void {
  if (!data.sheets.some(({ hidden }, index) => index !== sheet && !hidden)) {
    throw new EditError('A workbook needs at least one visible sheet.');
  }
}
