import { quoteSheetName } from '../engine/language/address';
import { mapReferences, replaceTokens } from '../engine/language/rewrite';
import type { Corner } from '../engine/language/syntax';
import type { Reference } from '../engine/language/tokens';
import { finish, gathered, type Work } from '../engine/solver/work';
import type { WorkbookData } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { keysOf } from '../engine/workbook/document/key-lists';
import { findKey, foldCase } from '../engine/workbook/document/records';
import { areaBetween, contains, positionOf, sameArea, type Area } from './area';
import { asFormula, type Place } from './places';
import { partChanges, relocatedParts, relocation, type Movement } from './relocation';

/** `home` is the sheet that the formula's unqualified references mean, if there is just one. */
type Rewrite = (formula: string, home: number | undefined) => string;

/**
 * The changes that rewrite each formula in the workbook: in names, in charts and other parts, and in cells other than
 * those that are `leaving`. The parts of their sheet follow its `movement`.
 */
export function rewritingFormulas(
  data: WorkbookData,
  rewrite: Rewrite,
  leaving?: Place,
  movement?: Movement,
): Change[] {
  return finish(findingRewrites(data, rewrite, leaving, movement));
}

export function* findingRewrites(
  data: WorkbookData,
  rewrite: Rewrite,
  leaving?: Place,
  movement?: Movement,
): Work<Change[]> {
  const changes: Change[] = [];
  const rewriteNames = (names: Record<string, string>, sheet: number | undefined): void => {
    for (const [name, meaning] of Object.entries(names)) {
      const formula = rewrite(asFormula(meaning), sheet ?? (data.sheets.length === 1 ? 0 : undefined));
      if (formula !== asFormula(meaning)) changes.push({ kind: 'name', sheet, name, meaning: formula.slice(1) });
    }
  };
  rewriteNames(data.names, undefined);
  for (const [sheet, { cells, names = {}, accepted }] of data.sheets.entries()) {
    rewriteNames(names, sheet);
    const to = relocation((formula) => rewrite(formula, sheet), leaving?.sheet === sheet ? movement : undefined);
    changes.push(...partChanges(sheet, relocatedParts(data.sheets[sheet], to)));
    yield* gathered(keysOf(cells), (address) => {
      const old = cells[address];
      if (!old.startsWith('=') || (leaving?.sheet === sheet && contains(leaving.area, positionOf(address)))) return;
      const entry = rewrite(old, sheet);
      if (entry === old) return;
      const at = { sheet, ...positionOf(address) };
      changes.push({ kind: 'entry', ...at, entry });
      if (accepted?.[address]?.entry === old)
        changes.push({ kind: 'accept', ...at, acceptance: { ...accepted[address], entry } });
    });
  }
  return changes;
}

/** Makes a formula's references follow cells that move. `follow` gives undefined for cells that are gone. */
export function following(
  data: WorkbookData,
  follow: (place: Place) => Place | undefined,
): (formula: string, home: number | undefined, newHome?: number) => string {
  const indexes = new Map(data.sheets.map(({ name }, index) => [foldCase(name), index]));
  return (formula, home, newHome = home) =>
    mapReferences(keepingNames(data, formula, home, newHome), (reference) => {
      const sheet = reference.sheet === undefined ? home : indexes.get(foldCase(reference.sheet));
      if (sheet === undefined) return reference;
      const area = areaBetween(reference.from, reference.to);
      const place = follow({ sheet, area });
      if (!place) return undefined;

      const meant = reference.sheet === undefined ? newHome : sheet;
      const pointed = sameArea(place.area, area) ? reference : pointedAt(reference, place.area);
      return place.sheet === meant ? pointed : { ...pointed, sheet: data.sheets[place.sheet].name };
    });
}

/** Qualifies the names that would mean something else on another sheet. */
function keepingNames(data: WorkbookData, formula: string, home?: number, newHome?: number): string {
  if (home === undefined || newHome === undefined || home === newHome) return formula;
  const isLocal = (name: string): boolean => [home, newHome].some((sheet) => findKey(data.sheets[sheet].names, name));
  return replaceTokens(formula, (token) =>
    token.kind === 'name' && token.sheet === undefined && isLocal(token.name)
      ? `${quoteSheetName(data.sheets[home].name)}!${token.name}`
      : undefined,
  );
}

/** Each corner keeps its side and its `$` signs. */
function pointedAt(reference: Reference, area: Area): Reference {
  const { sheet, from, to = from, whole } = reference;
  const [fromRow, toRow] = from.row <= to.row ? [area.top, area.bottom] : [area.bottom, area.top];
  const [fromCol, toCol] = from.col <= to.col ? [area.left, area.right] : [area.right, area.left];
  const far: Corner | undefined = reference.to && { ...to, row: toRow, col: toCol };
  // A spread that gained a key would make a new hidden class for every reference.
  return { sheet, from: { ...from, row: fromRow, col: fromCol }, to: far, whole };
}
