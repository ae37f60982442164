import { contains } from '../sheet/places';
import type { Meeting } from '../values/meetings';
import type { Rectangle, Single } from '../values/values';
import type { Cell } from './cell';
import type { Sheet } from './sheet';
import { VertexBase } from './vertex';

const LEAF_ROWS = 8;
const GRID_ROWS = 2 ** 20;
const NO_BLOCKS: readonly Block[] = [];

interface Summary {
  readonly value: Single;
  /** A node that has no value wherever a cell that was passed over has none. */
  readonly sentinel?: number;
  readonly warning?: string;
  readonly meetings: readonly Meeting[];
}

/**
 * Part of a range. A range is cut into a few blocks whose rows are aligned to powers of two, so ranges that overlap
 * share blocks and their sums: a column of running totals is n log n, and an empty stretch costs nothing.
 * A leaf block's precedents are its filled cells; a larger one's are those of its halves that hold any.
 */
export class Block extends VertexBase<Block | Cell> {
  readonly kind = 'block';
  /** What has been worked out from its cells, by the reducer or the question. */
  readonly summaries = new Map<object | symbol, Summary>();

  constructor(
    readonly sheet: Sheet,
    readonly bounds: Rectangle,
  ) {
    super();
  }

  get isLeaf(): boolean {
    return this.bounds.bottom - this.bounds.top < LEAF_ROWS;
  }
}

/** Bands of rows are numbered as in a binary heap: 1 is the whole grid, and the band above band b is b >> 1. */
function bandOf({ top, bottom }: Pick<Rectangle, 'top' | 'bottom'>): number {
  return Math.floor((GRID_ROWS + top) / Math.max(LEAF_ROWS, bottom - top + 1));
}

function cut({ top: first, left, bottom: last, right }: Rectangle): Rectangle[] {
  const pieces: Rectangle[] = [];
  for (let top = first; top <= last;) {
    let height = LEAF_ROWS - (top % LEAF_ROWS);
    if (height === LEAF_ROWS) while (top % (2 * height) === 0 && top + 2 * height - 1 <= last) height *= 2;
    pieces.push({ top, left, bottom: Math.min(last, top + height - 1), right });
    top += height;
  }
  return pieces;
}

/** The blocks of one sheet. */
export class Blocks {
  private readonly byBand = new Map<number, Block[]>();
  private readonly filledBands = new Set<number>();
  /** A function and each trap that looks at it ask about one range in turn. */
  private latest?: { range: Rectangle; blocks: Block[] | undefined };

  /** The blocks that make up a range, with `create` called for those that do not exist yet. */
  covering(range: Rectangle, create: (bounds: Rectangle) => Block): Block[] {
    return cut(range).map((bounds) => this.find(bounds) ?? create(bounds));
  }

  /** Nothing for a range that no formula names, such as a column picked by INDEX. */
  existing(range: Rectangle): Block[] | undefined {
    if (this.latest?.range !== range) {
      const blocks = cut(range).map((bounds) => this.find(bounds));
      this.latest = { range, blocks: blocks.every((block) => block !== undefined) ? blocks : undefined };
    }
    return this.latest.blocks;
  }

  filledHalvesOf({ bounds }: Block): Rectangle[] {
    const middle = (bounds.top + bounds.bottom + 1) / 2;
    const halves = [
      { ...bounds, bottom: middle - 1 },
      { ...bounds, top: middle },
    ];
    return halves.filter((half) => this.filledBands.has(bandOf(half)));
  }

  add(block: Block): void {
    this.latest = undefined;
    const band = bandOf(block.bounds);
    const siblings = this.byBand.get(band);
    if (siblings) siblings.push(block);
    else this.byBand.set(band, [block]);
  }

  remove(block: Block): void {
    this.latest = undefined;
    const band = bandOf(block.bounds);
    const others = this.byBand.get(band)?.filter((other) => other !== block) ?? [];
    if (others.length > 0) this.byBand.set(band, others);
    else this.byBand.delete(band);
  }

  /** Notes a newly filled cell, and adds to `outdated` the blocks that have gained a part by it. */
  fill(row: number, col: number, outdated: { add(block: Block): void }): void {
    const leafBand = bandOf({ top: row, bottom: row });
    for (const block of this.byBand.get(leafBand) ?? NO_BLOCKS) {
      if (contains(block.bounds, { row, col })) outdated.add(block);
    }
    for (let band = leafBand; band >= 1 && !this.filledBands.has(band); band >>= 1) {
      this.filledBands.add(band);
      for (const block of this.byBand.get(band >> 1) ?? []) outdated.add(block);
    }
  }

  private find(wanted: Rectangle): Block | undefined {
    return this.byBand
      .get(bandOf(wanted))
      ?.find(
        ({ bounds }) =>
          bounds.top === wanted.top &&
          bounds.bottom === wanted.bottom &&
          bounds.left === wanted.left &&
          bounds.right === wanted.right,
      );
  }
}
