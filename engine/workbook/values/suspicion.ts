import type { Fix } from '../results';

/** A formula that is valid but probably not what was meant. */
export interface Trap {
  /** What the user accepts. Files store it, so it must stay the same from one release to the next. */
  readonly key: string;
  /** What was read. */
  readonly warning: string;
  /** The likely repairs. One that cannot be written for this formula is left undefined. */
  readonly fixes?: () => (Fix | undefined)[];
  /** Checks that rest on it may still pass. */
  readonly onlyWarns?: true;
}

/**
 * The traps that a cell has now. A cell is not compiled again when only a tolerance or a far-off cell changes, so
 * whatever depends on those is left to be looked up here.
 */
export type Suspicion = () => Iterable<Trap>;
