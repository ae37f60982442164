import { outlineOf } from '../../language/outline';
import type { Corner, Expression } from '../../language/syntax';
import type { Rectangle } from '../values/values';
import { Block } from './block';
import type { Cell, Vertex } from './cell';
import { Name } from './name';
import { NameTable } from './name-table';
import { Reaches, type Target } from './reaches';
import { Sheet } from './sheet';

export const rowOf = ({ row, rowFixed }: Corner, shift: number): number => (rowFixed ? row : row + shift);

export function rectangleOf(reference: Expression & { kind: 'cell' | 'range' }, shift = 0): Rectangle {
  const [from, to] = reference.kind === 'cell' ? [reference.at, reference.at] : [reference.from, reference.to];
  return {
    top: Math.min(rowOf(from, shift), rowOf(to, shift)),
    left: Math.min(from.col, to.col),
    bottom: Math.max(rowOf(from, shift), rowOf(to, shift)),
    right: Math.max(from.col, to.col),
  };
}

/** The graph of what refers to what. Blocks, names and blank cells are in it only while something refers to them. */
export class References {
  readonly sheets: readonly Sheet[];
  readonly nameTable = new NameTable();
  readonly reaches = new Reaches();
  private readonly sheetsByName: ReadonlyMap<string, Sheet>;
  private readonly unlinked: Vertex[] = [];
  /** A list that grows by pushing has spare room, which tells at a million cells. So lists are copied out of this one. */
  private readonly found: Vertex[] = [];
  private readonly orphans = new Set<Vertex>();

  constructor(sheetNames: readonly string[]) {
    this.sheets = sheetNames.map((name, index) => new Sheet(index, name));
    this.sheetsByName = new Map(this.sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
  }

  sheetOf(reference: { sheet?: string }, home: Sheet): Sheet | undefined {
    return reference.sheet === undefined ? home : this.sheetsByName.get(reference.sheet.toLowerCase());
  }

  /** Those from one sheet to another, as in `Jan:Mar!B2`. None if either end is missing. */
  spanOf({ sheet = '' }: { sheet?: string }): readonly Sheet[] {
    const [first, last, ...more] = sheet.split(':').map((name) => this.sheetsByName.get(name.toLowerCase()));
    if (!first || !last || more.length > 0) return [];
    return this.sheets.slice(Math.min(first.index, last.index), Math.max(first.index, last.index) + 1);
  }

  /** Finds a vertex's precedents afresh, and those of the blocks and names that this brings into being: `created`. */
  link(start: Vertex, created?: Vertex[]): void {
    for (let vertex: Vertex | undefined = start; vertex; vertex = this.unlinked.pop()) {
      const old = vertex.precedents;
      if (vertex !== start) created?.push(vertex);
      if (vertex.kind === 'block') vertex.precedents = this.partsOf(vertex);
      else if (vertex.kind === 'name') vertex.precedents = this.resolve(vertex);
      else if (vertex.entry.kind === 'formula') vertex.precedents = this.readBy(vertex, vertex.entry.expression);
      else if (vertex.anchor) vertex.precedents = [vertex.anchor];
      else if (old.length > 0) vertex.precedents = [];
      this.detach(vertex, old);
      for (const precedent of vertex.precedents) precedent.addDependent(vertex);
    }
    if (start.kind === 'cell' && !start.isFilled) this.orphans.add(start);
  }

  /** Removes what nothing refers to any more. */
  prune(onRemove: (vertex: Vertex) => void): void {
    for (const vertex of this.orphans) {
      this.orphans.delete(vertex);
      if (vertex.isUsed || (vertex.kind === 'cell' && vertex.isFilled)) continue;
      if (vertex.kind === 'cell') vertex.sheet.removeCell(vertex);
      else if (vertex.kind === 'block') vertex.sheet.blocks.remove(vertex);
      else vertex.sheet.names.delete(vertex.spelling.toLowerCase());
      this.detach(vertex, vertex.precedents);
      onRemove(vertex);
    }
  }

  private detach(vertex: Vertex, precedents: readonly Vertex[]): void {
    for (const precedent of precedents) {
      precedent.removeDependent(vertex);
      this.orphans.add(precedent);
    }
  }

  private partsOf(block: Block): (Block | Cell)[] {
    const { sheet } = block;
    if (block.isLeaf) return sheet.filledCellsIn(block.bounds);
    return sheet.blocks.filledHalvesOf(block).flatMap((half) => this.blocksOf(sheet, half));
  }

  private blocksOf(sheet: Sheet, range: Rectangle): Block[] {
    return sheet.blocks.covering(range, (bounds) => {
      const block = new Block(sheet, bounds);
      sheet.blocks.add(block);
      this.unlinked.push(block);
      return block;
    });
  }

  private resolve(name: Name): Vertex[] {
    const definition = this.nameTable.find(name.spelling, name.sheet.index);
    name.meaning = definition?.meaning;
    name.fault = definition?.fault;
    return name.meaning ? this.namedIn(name.meaning, name.sheet, 0) : [];
  }

  private nameOn(sheet: Sheet, spelling: string): Name {
    let name = sheet.names.get(spelling.toLowerCase());
    if (!name) {
      sheet.names.set(spelling.toLowerCase(), (name = new Name(sheet, spelling)));
      this.unlinked.push(name);
    }
    return name;
  }

  private readBy(cell: Cell, expression: Expression): Vertex[] {
    const named = this.namedIn(expression, cell.sheet, cell.shift);
    const targets = this.reaches.of(cell);
    return targets.size === 0 ? named : named.concat([...targets.values()].flatMap((target) => this.behind(target)));
  }

  private behind(target: Target): Vertex[] {
    const { sheet } = target;
    if ('name' in target) return [this.nameOn(sheet, target.name)];
    const isOneCell = target.top === target.bottom && target.left === target.right;
    return isOneCell ? [sheet.ensureCell(target.top, target.left)] : this.blocksOf(sheet, target);
  }

  private namedIn(root: Expression, home: Sheet, shift: number): Vertex[] {
    const { found } = this;
    let count = 0;
    for (const reference of outlineOf(root).references) {
      const sheet = this.sheetOf(reference, home);
      if (!sheet) {
        if (reference.kind === 'name') continue;
        for (const spanned of this.spanOf(reference))
          for (const vertex of this.behind({ sheet: spanned, ...rectangleOf(reference, shift) }))
            found[count++] = vertex;
      } else if (reference.kind === 'cell')
        found[count++] = sheet.ensureCell(rowOf(reference.at, shift), reference.at.col);
      else if (reference.kind === 'name') found[count++] = this.nameOn(sheet, reference.name);
      else for (const block of this.blocksOf(sheet, rectangleOf(reference, shift))) found[count++] = block;
    }
    return found.slice(0, count);
  }
}
