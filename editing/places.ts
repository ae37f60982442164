/** What the names of sheets, defined names and references stand for. */
import { tokenize } from '../engine/language/tokens';
import type { WorkbookData } from '../engine/workbook/data';
import { findKey, sameName } from '../engine/workbook/document/records';
import { areaBetween, type Area } from './area';

/** What a reference points at. */
export interface Place {
  sheet: number;
  area: Area;
}

/** With no name it is `home`, and −1 if there is no such sheet. */
export function sheetIndex(data: WorkbookData, name: string | undefined, home = -1): number {
  return name === undefined ? home : data.sheets.findIndex((sheet) => sameName(sheet.name, name));
}

/** A sheet's own name hides that of the workbook. */
export function meaningOf(data: WorkbookData, sheet: number, name: string): string | undefined {
  for (const names of [data.sheets[sheet]?.names ?? {}, data.names]) {
    const key = findKey(names, name);
    if (key !== undefined) return names[key];
  }
  return undefined;
}

/** A name's meaning as an entry. */
export function asFormula(meaning: string): string {
  return meaning.startsWith('=') ? meaning : `=${meaning}`;
}

/** Nothing unless the meaning is one reference, to a sheet that is there. */
export function placeOf(data: WorkbookData, meaning: string, home: number): Place | undefined {
  const tokens = tokenize(asFormula(meaning));
  if (tokens.length !== 1 || tokens[0].kind !== 'reference') return undefined;
  const { sheet: name, from, to } = tokens[0].reference;
  const sheet = sheetIndex(data, name, home);
  return sheet < 0 ? undefined : { sheet, area: areaBetween(from, to) };
}
