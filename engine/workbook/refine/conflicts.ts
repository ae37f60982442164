import type { Component } from '../../solver/network/survey';
import { findSolution } from '../../solver/search/questions';
import { refFiltering } from '../../solver/search/shaving';
import { Study } from '../../solver/symbolic/study';
import { limited, type Work } from '../../solver/work';
import type { SheetData } from '../data';
import { byPosition, coneOf, type Cell } from '../graph/cell';
import { Model } from '../model';
import type { Conflict } from '../results';
import { describeConflict } from './conflict-words';
import type { Settings } from './settings';

const MOST_CONFLICTS = 8;
const STEPS_PER_TRIAL = 20_000;

export function cellsAssuming(model: Model, assumptions: readonly number[]): Cell[] {
  return [...new Set(assumptions.flatMap((node) => model.ownerOf(node) ?? []))].sort(byPosition);
}

/** The entry that lets a cell take any value. Text cannot be let go of, nor one cell of an array. */
function freedEntry({ value, entry, notes, spill, anchor }: Cell): string | undefined {
  if (spill ?? anchor) return undefined;
  if (notes?.assumptions?.some(({ source }) => source === 'given')) return 'TRUE';
  if (value.kind !== 'number') return undefined;
  const isFreeAlready = entry.kind === 'unknown' && !entry.domain.lo && !entry.domain.hi && !entry.domain.integer;
  if (isFreeAlready) return undefined;
  return value.logical ? '? in int [0, 1]' : `? ${value.unit.symbol}`;
}

function cellsUnder(cells: readonly Cell[]): Cell[] {
  return coneOf(cells).filter((vertex): vertex is Cell => vertex.kind === 'cell' && vertex.isFilled);
}

/** A copy of part of the workbook, in which cells can be freed to see whether a conflict goes with them. */
class Trial {
  readonly copy: Model;
  /** Some search ran out before it could tell. */
  wasCutShort = false;

  constructor(
    source: Model,
    assuming: readonly Cell[],
    freed: readonly Cell[],
    private readonly settings: Settings,
  ) {
    const sheets: Required<Pick<SheetData, 'name' | 'cells'>>[] = source.sheets.map(({ name }) => ({
      name,
      cells: {},
    }));
    for (const cell of cellsUnder(assuming)) sheets[cell.sheet.index].cells[cell.address] = cell.text;
    this.copy = new Model({ sheets, names: {} }, settings.precision);
    for (const { spelling, text, sheet } of source.references.nameTable.all())
      this.copy.defineName(spelling, text, sheet);
    this.set(freed, freedEntry);
  }

  *isInConflict(): Work<boolean> {
    const { network } = this.copy;
    const { consistency, precision } = this.settings;
    if (network.blocked.size > 0) return true;
    // Whatever found the conflict, only a solution proves that freeing a cell has ended it.
    for (const { assumptions } of this.copy.components()) {
      const search = findSolution(new Study(network.graph, assumptions), (node) => network.rangeOf(node));
      const outcome = (yield* limited(search, STEPS_PER_TRIAL))?.result ?? 'undecided';
      if (outcome === 'none') return true;
      if (outcome !== 'undecided') continue;
      if (consistency === '3b') {
        const shaving = refFiltering(network.graph, [], assumptions, precision, () => undefined);
        if ((yield* limited(shaving, 50 * STEPS_PER_TRIAL))?.result === false) return true;
      }
      this.wasCutShort = true;
    }
    return false;
  }

  /** Frees as many of the cells as it can with the conflict still standing, many at a time, and returns the rest. */
  *needed(cells: readonly Cell[]): Work<Cell[]> {
    if (cells.length === 0) return [];
    this.set(cells, freedEntry);
    yield;
    const wasCutShort = this.wasCutShort;
    if (yield* this.isInConflict()) return [];
    this.set(cells, (cell) => cell.text);
    if (cells.length === 1) return [...cells];
    this.wasCutShort = wasCutShort;
    const half = cells.length >> 1;
    const later = yield* this.needed(cells.slice(half));
    return [...(yield* this.needed(cells.slice(0, half))), ...later];
  }

  private set(cells: readonly Cell[], entryOf: (cell: Cell) => string | undefined): void {
    for (const cell of cells) this.copy.edit({ ...cell.ref, entry: entryOf(cell) ?? cell.text });
    this.copy.settle();
  }
}

/**
 * Finds minimal sets of cells that cannot hold together in a blocked component: letting any one of them take any
 * value, or taking away its GIVEN, ends that conflict. `report` hears of all found so far.
 */
export function* explainConflicts(
  model: Model,
  component: Component,
  settings: Settings,
  report: (conflicts: Conflict[]) => void,
): Work {
  const assuming = cellsAssuming(model, component.assumptions);
  const conflicts: Conflict[] = [];
  const blamed: Cell[] = [];
  while (conflicts.length < MOST_CONFLICTS && blamed.length < assuming.length) {
    const trial = new Trial(model, assuming, blamed, settings);
    if (!(yield* trial.isInConflict())) return;
    trial.wasCutShort = false;
    const stated = yield* trial.needed(assuming.filter((cell) => !blamed.includes(cell)));
    const isAssuming = new Set(assuming);
    const others = cellsUnder(stated).filter((cell) => !isAssuming.has(cell) && freedEntry(cell) !== undefined);
    const cells = [...stated, ...(yield* trial.needed(others.sort(byPosition)))].sort(byPosition);
    const last = stated.findLast((cell) => freedEntry(cell) === 'TRUE') ?? stated.at(-1);
    if (!last) return;
    const message = yield* describeConflict(trial.copy, last, cells, settings);
    conflicts.push({ cells: cells.map((cell) => cell.ref), message, minimal: !trial.wasCutShort });
    report([...conflicts]);
    blamed.push(last);
  }
}
