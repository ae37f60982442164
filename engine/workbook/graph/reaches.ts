import type { Rectangle } from '../values/values';
import type { Cell } from './cell';
import type { Sheet } from './sheet';

/** Cells or a name that a formula reads without naming them, as OFFSET and INDIRECT do. */
export type Target = { readonly sheet: Sheet } & (Rectangle | { readonly name: string });

/** By `keyOf`. */
export type Targets = ReadonlyMap<string, Target>;

const NO_TARGETS: Targets = new Map();

export function keyOf(target: Target): string {
  if ('name' in target) return `${target.sheet.index}!${target.name.toLowerCase()}`;
  return `${target.sheet.index}:${target.top}:${target.left}:${target.bottom}:${target.right}`;
}

const isWithin = (some: Targets, all: Targets): boolean => [...some.keys()].every((key) => all.has(key));

/** What each formula is linked to beyond its own references. That shows only as it is compiled. */
export class Reaches {
  private readonly linked = new Map<Cell, Targets>();
  private readonly wanted = new Map<Cell, Targets>();
  /** A cycle is compiled in passes, and what an early one lacks may be an error that hides it from the last. */
  private readonly askedInCycle = new Map<Cell, Targets>();

  of(cell: Cell): Targets {
    return (this.linked.size > 0 && this.linked.get(cell)) || NO_TARGETS;
  }

  /** Notes what the cell's formula has just asked for. */
  want(cell: Cell, asked = NO_TARGETS): void {
    const targets = cell.inCycle ? new Map([...(this.askedInCycle.get(cell) ?? []), ...asked]) : asked;
    if (cell.inCycle) this.askedInCycle.set(cell, targets);
    const linked = this.of(cell);
    if (targets.size !== linked.size || (targets.size > 0 && !isWithin(targets, linked)))
      this.wanted.set(cell, targets);
    else if (this.wanted.size > 0) this.wanted.delete(cell);
  }

  /** Call before the first pass over a cycle. */
  beginCycle(): void {
    this.askedInCycle.clear();
  }

  wantsMore(cell: Cell): boolean {
    return !isWithin(this.wanted.get(cell) ?? NO_TARGETS, this.of(cell));
  }

  /** Gives the cell what it asked for, and returns whether it must be linked again. */
  grant(cell: Cell, keepsOthers = false): boolean {
    const wanted = this.wanted.size > 0 && this.wanted.get(cell);
    if (!wanted) return false;
    this.wanted.delete(cell);
    const targets = keepsOthers ? new Map([...this.of(cell), ...wanted]) : wanted;
    if (targets.size > 0) this.linked.set(cell, targets);
    else this.linked.delete(cell);
    return true;
  }

  forget(cell: Cell): void {
    if (this.linked.size > 0) this.linked.delete(cell);
    if (this.wanted.size > 0) this.wanted.delete(cell);
  }
}
