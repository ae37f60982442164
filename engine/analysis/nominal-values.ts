/** Works out formulas that are in no cell, as Excel would: with every cell at its nominal value. */
import { formatAddress, MAX_COLUMNS } from '../language/address';
import { tokenize } from '../language/tokens';
import type { CellRef, WorkbookData } from '../workbook/data';
import { sameName, setOwn } from '../workbook/document/records';
import { Engine } from '../workbook/engine';
import type { CellResult } from '../workbook/results';
import { contains, type Bounds } from '../workbook/sheet/places';
import { inShownUnit } from '../workbook/shown-unit';

/** Beyond this, listing the workbook's cells is quicker than looking each one up. */
const FEW_CELLS = 20_000;
/** What these read cannot be told from the formula. */
const READS_ELSEWHERE = /\b(OFFSET|INDIRECT)\s*\(/i;

export function filledWithin(engine: Engine, sheet: number, bounds: Bounds): CellRef[] {
  const { top, left, bottom, right } = bounds;
  if ((bottom - top + 1) * (right - left + 1) > FEW_CELLS) {
    const isWithin = (at: CellRef): boolean => at.sheet === sheet && contains(bounds, at);
    return engine.model.cells((cell) => isWithin(cell.ref)).map((cell) => cell.ref);
  }
  const cells: CellRef[] = [];
  for (let row = top; row <= bottom; row++) {
    for (let col = left; col <= right; col++)
      if (engine.model.cellAt({ sheet, row, col })?.isFilled) cells.push({ sheet, row, col });
  }
  return cells;
}

/** The number that the cell shows as its nominal, whatever its unit. A percentage is its fraction. */
export function shownNumber(engine: Engine, cell: CellRef): number | undefined {
  const result = engine.result(cell);
  if (!result || result.error || result.logical) return undefined;
  const { nominal, unit } = inShownUnit(engine, cell, result);
  return nominal !== undefined && unit === '%' ? nominal / 100 : nominal;
}

/** A formula, with no `=`, for a cell's nominal value. Nothing for a blank. */
export function nominalLiteral(engine: Engine, cell: CellRef, withUnit: boolean): string | undefined {
  const result = engine.result(cell);
  if (!result) return undefined;
  const { error, logical, nominal, unit, text } = result;
  if (error) return error;
  if (result.holdsAtNominal !== undefined) return result.holdsAtNominal ? 'TRUE' : 'FALSE';
  if (nominal === undefined) return text === undefined ? '#N/A' : `"${text.replaceAll('"', '""')}"`;
  if (logical) return nominal ? 'TRUE' : 'FALSE';
  // As in Excel, the last digits of a double are noise.
  const written = (x: number): string => String(Number(x.toPrecision(15)));
  return withUnit && unit ? `${written(nominal)} ${unit}` : written(shownNumber(engine, cell) ?? nominal);
}

/** The formulas have no `=`. Those whose units do not agree are tried again on bare numbers. */
export function nominalValues(
  engine: Engine,
  sheet: number,
  formulas: readonly string[],
): Map<string, CellResult | undefined> {
  const values = new Map<string, CellResult | undefined>();
  let pending = [...new Set(formulas)].filter((formula) => !READS_ELSEWHERE.test(formula));
  for (const withUnits of [true, false]) {
    if (pending.length === 0) break;
    const data = precedentsOf(engine, sheet, pending, withUnits);
    pending.forEach((formula, row) => (data.sheets[sheet].cells[formatAddress(row, MAX_COLUMNS - 1)] = `=${formula}`));
    const scratch = new Engine(data);
    pending.forEach((formula, row) => values.set(formula, scratch.result({ sheet, row, col: MAX_COLUMNS - 1 })));
    pending = pending.filter((formula) => values.get(formula)?.error === '#UNIT!');
  }
  return values;
}

/** A workbook of just the names and cells that the formulas read, with values in place of the cells' entries. */
function precedentsOf(engine: Engine, home: number, formulas: readonly string[], withUnits: boolean): WorkbookData {
  const { sheets, references } = engine.model;
  const data: WorkbookData = { sheets: sheets.map(({ name }) => ({ name, cells: {} })), names: {} };
  const seen = new Set<unknown>();
  const isNew = (key: unknown): boolean => seen.size < seen.add(key).size;
  const sheetOf = (name: string | undefined, otherwise: number): number =>
    name === undefined ? otherwise : sheets.findIndex((each) => sameName(each.name, name));

  function gather(formula: string, from: number): void {
    for (const token of tokenize(formula.startsWith('=') ? formula : `=${formula}`)) {
      if (token.kind === 'name') {
        const name = references.nameTable.find(token.name, sheetOf(token.sheet, from));
        if (!name || !isNew(name)) continue;
        setOwn(
          name.sheet === undefined ? data.names : (data.sheets[name.sheet].names ??= {}),
          name.spelling,
          name.text,
        );
        gather(name.text, name.sheet ?? from);
      } else if (token.kind === 'reference') {
        const { from: a, to: b = a } = token.reference;
        const sheet = sheetOf(token.reference.sheet, from);
        if (sheet < 0 || !isNew([sheet, a.row, a.col, b.row, b.col].join())) continue;
        const [[top, bottom], [left, right]] = [
          [a.row, b.row],
          [a.col, b.col],
        ].map((ends) => ends.sort((x, y) => x - y));
        for (const cell of filledWithin(engine, sheet, { top, left, bottom, right })) {
          data.sheets[sheet].cells[formatAddress(cell.row, cell.col)] ??= `=${nominalLiteral(engine, cell, withUnits)}`;
        }
      }
    }
  }
  for (const formula of formulas) gather(formula, home);
  return data;
}
