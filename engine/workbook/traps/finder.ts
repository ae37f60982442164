import type { Block } from '../graph/block';
import type { Cell } from '../graph/cell';
import { sheetOf } from '../graph/sheet';
import { FALSE, TRUE, type Area, type Definite, type Single, type Value } from '../values/values';

const [YES, NO] = [TRUE, FALSE].map((value) => ({ value, meetings: [] }));

/** Each value that a choice is between. */
export function branchesOf(value: Single): Definite[] {
  return value.kind === 'either' ? [...branchesOf(value.whenTrue), ...branchesOf(value.whenFalse)] : [value];
}

type Piece = Block | Cell;

/** A part of a table has no blocks of its own, and is gone through by cell. */
function piecesOf(area: Area): Piece[] {
  const sheet = sheetOf(area);
  const { top, left, bottom, right } = area;
  const blocks = top === bottom && left === right ? undefined : sheet.blocks.existing(area);
  return blocks ?? sheet.filledCellsIn({ ...area, bottom: Math.min(bottom, sheet.lastRowIn(left, right)) });
}

/** Asks something of a block, which remembers the answer until one of its cells changes. */
function remembered(block: Block, question: (block: Block) => boolean): boolean {
  let answer = block.summaries.get(question);
  if (!answer) block.summaries.set(question, (answer = question(block) ? YES : NO));
  return answer === YES;
}

/** Finds one sort of value in ranges. Blocks remember whether they hold any, so asking again costs little. */
export class Finder {
  constructor(
    private readonly test: (value: Definite) => boolean,
    private readonly testChoice = (branches: readonly Definite[]): boolean => branches.some(test),
  ) {}

  /** Finds only choices that tolerances leave open. */
  static ofChoices(test: (branches: readonly Definite[]) => boolean): Finder {
    return new Finder(() => false, test);
  }

  isIn(value: Value | undefined): boolean {
    if (value?.kind === 'matrix') return value.rows.some((row) => row.some((item) => this.accepts(item)));
    if (value?.kind !== 'area') return value !== undefined && this.accepts(value);
    return this.accepts(value.sheet.valueAt(value.top, value.left)) || this.isAmong(piecesOf(value));
  }

  /** The cells of a range that may hold one. It can be gone through again after each edit. */
  cellsIn(area: Area): Iterable<Cell> {
    const parts = piecesOf(area).filter((part) => this.holds(part));
    return { [Symbol.iterator]: () => this.cellsUnder(parts) };
  }

  private accepts(value: Single): boolean {
    return value.kind === 'either' ? this.testChoice(branchesOf(value)) : this.test(value);
  }

  private holds(part: Piece): boolean {
    if (part.kind === 'cell') return this.accepts(part.value);
    return remembered(part, this.isUnder);
  }

  private readonly isUnder = (block: Block): boolean => this.isAmong(block.precedents);

  private isAmong(parts: readonly Piece[]): boolean {
    for (const part of parts) if (this.holds(part)) return true;
    return false;
  }

  private *cellsUnder(parts: readonly Piece[]): Generator<Cell> {
    for (const part of parts) {
      if (!this.holds(part)) continue;
      if (part.kind === 'cell') yield part;
      else yield* this.cellsUnder(part.precedents);
    }
  }
}

function isFullBlock({ bounds: { top, left, bottom, right }, isLeaf, precedents }: Block): boolean {
  const room = isLeaf ? (bottom - top + 1) * (right - left + 1) : 2;
  return precedents.length === room && precedents.every(isFullPiece);
}

const isFullPiece = (piece: Piece): boolean =>
  piece.kind === 'cell' ? piece.value.kind !== 'blank' : remembered(piece, isFullBlock);

/** Whether its blocks tell that no cell of a range is blank. */
export const isKnownFull = (area: Area): boolean => sheetOf(area).blocks.existing(area)?.every(isFullPiece) ?? false;

export const TEXTS = new Finder(({ kind }) => kind === 'text' || kind === 'phrase');
export const NUMBERS = new Finder((value) => value.kind === 'number' && !value.logical);
