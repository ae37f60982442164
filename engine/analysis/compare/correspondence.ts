/** Which sheet and cell of one revision is which of the next. Files hold no identities, so it is told from their contents. */
import { replaceTokens } from '../../language/rewrite';
import type { CellRef } from '../../workbook/data';
import { sameName } from '../../workbook/document/records';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import { align, countsOf, likeness, type Line } from './align';

/** Sheets of different names that share less than this are different sheets. */
const LEAST_LIKENESS = 0.3;

/** A filled cell, with what it can be known by. */
interface Item {
  readonly cell: Cell;
  readonly shape: string;
  readonly name?: string;
}

export interface SheetPair {
  readonly sheet: number;
  readonly rows: ReadonlyMap<number, number>;
  readonly columns: ReadonlyMap<number, number>;
}

/** An entry without what inserting rows or renaming sheets would change in it. */
export function shapeOf(entry: string): string {
  if (!entry.startsWith('=')) return entry;
  return replaceTokens(entry, (token) =>
    token.kind === 'reference'
      ? '\0'
      : token.kind === 'name' && token.sheet !== undefined
        ? `\0${token.name}`
        : undefined,
  );
}

function itemsOf(engine: Engine): Item[][] {
  const sheets = engine.model.sheets.map((): Item[] => []);
  const names = new Map(
    engine.model.references.nameTable.all().flatMap(({ spelling, sheet }): [Cell, string][] => {
      const ref = engine.locate(sheet === undefined ? spelling : `${engine.model.sheets[sheet].name}!${spelling}`);
      const cell = ref && engine.model.cellAt(ref);
      return cell ? [[cell, spelling.toLowerCase()]] : [];
    }),
  );
  for (const cell of engine.model.filledCells())
    sheets[cell.sheet.index].push({ cell, shape: shapeOf(cell.text), name: names.get(cell) });
  return sheets;
}

const featuresOf = ({ cell, shape, name }: Item): string[] => [
  cell.entry.kind,
  `"${shape}`,
  ...(name ? [`:${name}`] : []),
];

function grouped<Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

function linesOf(items: readonly Item[], along: 'row' | 'col', describe: (item: Item) => string[]): Line[] {
  const lines = grouped(items, ({ cell }) => cell[along]);
  return Array.from(lines, ([index, members]) => ({ index, features: members.flatMap(describe) })).sort(
    (a, b) => a.index - b.index,
  );
}

/** Columns first, by all that they hold, and then rows by what they hold in the columns that both have. */
function pairLines(old: readonly Item[], now: readonly Item[], sheet: number): SheetPair {
  const columns = align(linesOf(old, 'col', featuresOf), linesOf(now, 'col', featuresOf));
  const kept = new Set(columns.values());
  const inColumn = (item: Item, col: number | undefined): string[] =>
    col === undefined ? [] : [`${col}`, ...featuresOf(item).map((feature) => `${col} ${feature}`)];
  const rows = align(
    linesOf(old, 'row', (item) => inColumn(item, columns.get(item.cell.col))),
    linesOf(now, 'row', (item) => inColumn(item, kept.has(item.cell.col) ? item.cell.col : undefined)),
  );
  return { sheet, rows, columns };
}

/** By name, and then the likeliest first. */
function pairSheets(old: Engine, now: Engine, oldItems: Item[][], newItems: Item[][]): Map<number, number> {
  const [a, b] = [oldItems, newItems].map((sheets) => sheets.map((items) => countsOf(items.map(({ shape }) => shape))));
  const candidates = old.model.sheets.flatMap((one) =>
    now.model.sheets.map((other) => {
      const isOnly = old.model.sheets.length === 1 && now.model.sheets.length === 1;
      const worth = isOnly || sameName(one.name, other.name) ? 2 : likeness(a[one.index], b[other.index]);
      return { from: one.index, to: other.index, worth };
    }),
  );
  const pairs = new Map<number, number>();
  for (const { from, to, worth } of candidates.sort((x, y) => y.worth - x.worth))
    if (worth >= LEAST_LIKENESS && !pairs.has(from) && ![...pairs.values()].includes(to)) pairs.set(from, to);
  return pairs;
}

export class Correspondence {
  /** By the index of the old sheet. */
  readonly sheets = new Map<number, SheetPair>();
  /** From each filled cell that is filled in both to what it is now. */
  readonly cells = new Map<Cell, Cell>();

  constructor(
    readonly old: Engine,
    readonly now: Engine,
  ) {
    const [oldItems, newItems] = [itemsOf(old), itemsOf(now)];
    for (const [from, to] of pairSheets(old, now, oldItems, newItems))
      this.sheets.set(from, pairLines(oldItems[from], newItems[to], to));

    // A name follows its cell wherever that is moved, so it outweighs the rows and columns.
    const [oldNamed, newNamed] = [oldItems, newItems].map((sheets) =>
      grouped(
        sheets.flat().filter(({ name }) => name),
        ({ name }) => name,
      ),
    );
    for (const [name, items] of oldNamed) {
      const twins = newNamed.get(name) ?? [];
      const hasMoved =
        items.length === 1 && twins.length === 1 && this.cellInPlaceOf(items[0].cell.ref)?.text !== items[0].cell.text;
      if (hasMoved) this.cells.set(items[0].cell, twins[0].cell);
    }
    const taken = new Set(this.cells.values());
    for (const { cell } of oldItems.flat()) {
      const twin = this.cells.has(cell) ? undefined : this.cellInPlaceOf(cell.ref);
      if (twin && !taken.has(twin)) this.cells.set(cell, twin);
    }
  }

  private cellInPlaceOf(ref: CellRef): Cell | undefined {
    const pair = this.sheets.get(ref.sheet);
    const [row, col] = [pair?.rows.get(ref.row), pair?.columns.get(ref.col)];
    const cell =
      pair && row !== undefined && col !== undefined
        ? this.now.model.cellAt({ sheet: pair.sheet, row, col })
        : undefined;
    return cell?.isFilled ? cell : undefined;
  }
}
