import { quoteSheetName } from '../engine/language/address';
import { parseEntry } from '../engine/language/entry';
import { nameProblem, suggestName } from '../engine/language/names';
import { mapReferences, renameName, variablesIn } from '../engine/language/rewrite';
import type { SheetData, WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { EditError } from '../engine/workbook/document/edit-error';
import { findKey, foldCase, sameName } from '../engine/workbook/document/records';
import { areaBetween, cellCount, formatArea, sameArea, type Area, type Position } from './area';
import { entryAt, filledIn } from './cells';
import type { EditingModel } from './editing-model';
import { asFormula, placeOf, sheetIndex, type Place } from './places';
import { rewritingFormulas } from './references';
import { isOneCell } from './selection';

export interface DefinedName {
  name: string;
  meaning: string;
  /** Undefined for a name of the whole workbook. */
  sheet?: number;
}

const alphabetical = new Intl.Collator('en', { numeric: true });

export function listNames(data: WorkbookData): DefinedName[] {
  const names = [namesOf(data, undefined), ...data.sheets.map((_, sheet) => namesOf(data, sheet))];
  return names.flat().sort((a, b) => alphabetical.compare(a.name, b.name));
}

/** With no meaning given, names the selection. */
export function defineName(model: EditingModel, typed: string, meaning?: string, sheet?: number): void {
  const name = typed.trim();
  checkIsFree(model.document.data, name, sheet);
  const text = meaning === undefined ? referenceTo(model, model.selection.area) : checkedMeaning(model, meaning, sheet);
  model.perform({ label: 'Define name', changes: [{ kind: 'name', sheet, name, meaning: text }] });
}

/** Formulas that use the name follow it to its new spelling. */
export function updateName(model: EditingModel, old: DefinedName, typed: string, meaning: string = old.meaning): void {
  const { data } = model.document;
  const { sheet } = old;
  const name = typed.trim();
  if (!sameName(name, old.name)) checkIsFree(data, name, sheet);
  const text = meaning === old.meaning ? meaning : checkedMeaning(model, meaning, sheet);
  if (name === old.name) {
    return model.perform({ label: 'Edit name', changes: [{ kind: 'name', sheet, name, meaning: text }] });
  }

  const follow = renaming(data, old, name);
  model.perform({
    label: 'Rename',
    changes: [
      ...rewritingFormulas(data, follow),
      { kind: 'name', sheet, name: old.name },
      { kind: 'name', sheet, name, meaning: follow(asFormula(text), sheet).slice(1) },
    ],
  });
}

export function deleteName(model: EditingModel, { name, sheet }: DefinedName): void {
  model.perform({ label: 'Delete name', changes: [{ kind: 'name', sheet, name }] });
}

/** Names each selected cell after the label on its left, and returns the new names. */
export function nameFromLabels(model: EditingModel): string[] {
  const labelled = labelledCells(model);
  if (labelled.length === 0) throw new EditError('There is no label on the left to take a name from.');

  const { data } = model.document;
  const places = new Map(
    visibleNames(model).map((known) => [foldCase(known.name), placeOf(data, known.meaning, model.sheet)]),
  );
  const changes: (Change & { kind: 'name' })[] = [];
  for (const { at, label } of labelled) {
    const area = areaBetween(at);
    const stem = suggestName(label);
    const isElsewhere = (name: string): boolean =>
      places.has(foldCase(name)) && !isAt(places.get(foldCase(name)), model.sheet, area);
    let name = stem;
    for (let number = 2; isElsewhere(name); number++) name = `${stem.slice(0, 240)}_${number}`;
    if (places.has(foldCase(name))) continue;
    places.set(foldCase(name), { sheet: model.sheet, area });
    changes.push({ kind: 'name', name, meaning: referenceTo(model, area) });
  }
  model.perform({ label: 'Name from labels', changes });
  return changes.map(({ name }) => name);
}

/** For the name box. */
export function nameOfSelection(model: EditingModel): string | undefined {
  const area = isOneCell(model.sheetData, model.selection) ? areaBetween(model.selection.active) : model.selection.area;
  return visibleNames(model).find(({ meaning }) =>
    isAt(placeOf(model.document.data, meaning, model.sheet), model.sheet, area),
  )?.name;
}

/** Enter in the name box: goes to an address, a range or a known name, and gives any other name to the selection. */
export function submitNameBox(model: EditingModel, typed: string): void {
  const text = typed.trim();
  if (text === '') return;
  const known = visibleNames(model).find(({ name }) => sameName(name, text));
  const place = placeOf(model.document.data, known?.meaning ?? text, model.sheet);
  if (place) model.selectArea(place.area, place.sheet);
  else if (known) throw new EditError(`“${known.name}” means ${known.meaning}, which is not a cell or a range.`);
  else if (/[!:]/.test(text)) throw new EditError(`There is no cell or range “${text}”.`);
  else defineName(model, text);
}

function namesOf(data: WorkbookData, sheet: number | undefined): DefinedName[] {
  return Object.entries(scope(data, sheet) ?? {}).map(([name, meaning]) => ({ name, meaning, sheet }));
}

function scope(data: WorkbookData, sheet: number | undefined): Record<string, string> | undefined {
  return sheet === undefined ? data.names : data.sheets[sheet].names;
}

/** The active sheet's own names, then those of the workbook that they do not hide. */
function visibleNames({ document, sheet }: EditingModel): DefinedName[] {
  const own = namesOf(document.data, sheet);
  const hidden = new Set(own.map(({ name }) => foldCase(name)));
  return [...own, ...namesOf(document.data, undefined).filter(({ name }) => !hidden.has(foldCase(name)))];
}

function checkIsFree(data: WorkbookData, name: string, sheet: number | undefined): void {
  const problem = nameProblem(name);
  if (problem) throw new EditError(problem);
  const taken = findKey(scope(data, sheet), name);
  if (taken !== undefined) throw new EditError(`There is already a name “${taken}”.`);
}

/** Rewrites the uses of one name, and refuses a spelling that would change what some formula means. */
function renaming(data: WorkbookData, old: DefinedName, name: string): (formula: string, home?: number) => string {
  const owners = (spelling: string): Set<number | undefined> =>
    new Set(data.sheets.flatMap(({ names }, sheet) => (findKey(names, spelling) === undefined ? [] : sheet)));
  const [oldOwners, newOwners] = [owners(old.name), owners(name)];
  const hides = old.sheet === undefined ? newOwners.size > 0 : findKey(data.names, name) !== undefined;
  if (hides && !sameName(name, old.name)) {
    throw new EditError(`“${name}” would be a name of both the workbook and a sheet, and one would hide the other.`);
  }
  return (formula, home) => {
    const renamed = renameName(formula, old.name, name, (qualifier) => {
      const from = qualifier === undefined ? home : sheetIndex(data, qualifier);
      return old.sheet === undefined ? !oldOwners.has(from) : from === old.sheet;
    });
    if (renamed !== formula && variablesIn(renamed).size > variablesIn(formula).size) {
      throw new EditError(`“${name}” is a variable of LET in a formula that uses “${old.name}”, and would hide it.`);
    }
    return renamed;
  };
}

/** As typed, but with each reference tied to a sheet. */
function checkedMeaning(model: EditingModel, typed: string, sheet: number = model.sheet): string {
  const formula = asFormula(typed.trim());
  const entry = parseEntry(formula);
  if (entry.kind === 'invalid') throw new EditError(entry.message);
  if (entry.kind !== 'formula' || entry.domain || entry.displayUnit) {
    throw new EditError('A name must mean a cell, a range or a plain formula.');
  }
  const { name } = model.document.data.sheets[sheet];
  return mapReferences(formula, (reference) => (reference.sheet ? reference : { ...reference, sheet: name })).slice(1);
}

function referenceTo({ sheetData, selection }: EditingModel, area: Area): string {
  const isBlock = sameArea(area, selection.area) && isOneCell(sheetData, selection);
  return `${quoteSheetName(sheetData.name)}!${formatArea(isBlock ? areaBetween(selection.active) : area)}`;
}

function isAt(place: Place | undefined, sheet: number, area: Area): boolean {
  return place?.sheet === sheet && sameArea(place.area, area);
}

/** A lone cell takes the nearest label on its left; cells of a range take only one that is right beside them. */
function labelledCells({ sheetData, selectedAreas }: EditingModel): { at: Position; label: string }[] {
  return selectedAreas.flatMap((area) => {
    if (area.right === 0) return [];
    const alone = cellCount(area) === 1;
    const beside = { ...area, left: alone ? 0 : Math.max(area.left - 1, 0), right: area.right - 1 };
    const labels = filledIn(sheetData.cells, beside)
      .sort((a, b) => a.row - b.row || a.col - b.col)
      .flatMap(({ row, col }) => {
        const label = labelAt(sheetData, { row, col });
        return label === undefined ? [] : { at: { row, col: alone ? area.left : col + 1 }, label };
      });
    return alone ? labels.slice(-1) : labels.filter(({ at }) => labelAt(sheetData, at) === undefined);
  });
}

function labelAt(sheet: SheetData, at: Position): string | undefined {
  const entry = parseEntry(entryAt(sheet, at));
  return entry.kind === 'text' && /[\p{L}\p{N}]/u.test(entry.text) ? entry.text : undefined;
}
