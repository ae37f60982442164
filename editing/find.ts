import { readingOrder } from '../engine/language/address';
import type { CellEdit, CellRef } from '../engine/workbook/data';
import { positionOf } from './area';
import type { EditingModel } from './editing-model';

/** A search of entries as typed. `*` and `?` stand for themselves, since entries are full of them. `+-` finds ± too. */
export interface Query {
  text: string;
  matchCase?: boolean;
  wholeEntry?: boolean;
  allSheets?: boolean;
}

/** In reading order, sheet by sheet. */
export function findAll(model: EditingModel, query: Query): CellRef[] {
  if (query.text === '') return [];
  const pattern = patternOf(query);
  const found = model.document.data.sheets.flatMap(({ cells, hidden }, sheet) => {
    if (sheet !== model.sheet && (!query.allSheets || hidden)) return [];
    return Object.keys(cells)
      .filter((address) => cells[address].search(pattern) >= 0)
      .map((address) => ({ sheet, ...positionOf(address) }));
  });
  return found.sort(readingOrder);
}

/** Goes to the next match after the active cell, wrapping round. False if there is none. */
export function findNext(model: EditingModel, query: Query, back = false): boolean {
  const found = findAll(model, query);
  const { activeCell } = model;
  const next = back
    ? (found.findLast((cell) => readingOrder(cell, activeCell) < 0) ?? found.at(-1))
    : (found.find((cell) => readingOrder(cell, activeCell) > 0) ?? found.at(0));
  if (next) model.goTo(next);
  return next !== undefined;
}

/** Replaces in the active cell if it matches, and goes to the next match. False if it could do neither. */
export function replaceNext(model: EditingModel, query: Query, replacement: string): boolean {
  const matches = query.text !== '' && model.document.entry(model.activeCell).search(patternOf(query)) >= 0;
  if (matches) replaceIn(model, [model.activeCell], query, replacement);
  return findNext(model, query) || matches;
}

/** Returns the number of cells that matched. */
export function replaceAll(model: EditingModel, query: Query, replacement: string): number {
  const found = findAll(model, query);
  replaceIn(model, found, query, replacement);
  return found.length;
}

function replaceIn(model: EditingModel, cells: readonly CellRef[], query: Query, replacement: string): void {
  const pattern = patternOf(query);
  const edit = (cell: CellRef): CellEdit => ({
    ...cell,
    entry: model.document.entry(cell).replace(pattern, (found) => spelt(replacement, found)),
  });
  model.perform({ label: 'Replace', changes: cells.map((cell) => ({ kind: 'entry', ...edit(cell) })) });
}

/** A ± that was found as `+-` stays one. In a formula, `+-` would add a negative number. */
function spelt(replacement: string, found: string): string {
  return found.includes('±') ? replacement.replace(/\+\/?-/g, '±') : replacement;
}

function patternOf({ text, matchCase, wholeEntry }: Query): RegExp {
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // Typing turns +- into ±, so it is looked for in the same way.
  const source = literal.replace(/\\\+\/?-/g, '(?:±|$&)');
  return new RegExp(wholeEntry ? `^${source}$` : source, matchCase ? 'gu' : 'giu');
}
