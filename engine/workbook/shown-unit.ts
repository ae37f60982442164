/** The unit in which people read a result. Formulas, the file and the JSON keep to the cell's own. */
import { shiftPoint } from '../language/display';
import { notationOf } from '../language/tolerance-text';
import { PREFIXES } from '../language/units/atoms';
import { betterPrefix, type Rescaling } from '../language/units/prefixes';
import type { CellRef } from './data';
import type { Cell } from './graph/cell';
import type { CellResult } from './results';
import { PER_RADIAN } from './traps/marks';

export interface ResultInShownUnit extends CellResult {
  /** The unit that it is computed in, where it is shown in another. */
  ownUnit?: string;
}

/** The end nearer zero, so that neither end starts with zeros, unless the other end dwarfs it. */
function sizeOf({ lo = 0, hi = 0 }: CellResult): number {
  const ends = [lo, hi].filter(Number.isFinite).map(Math.abs);
  const [small, large] = [Math.min(...ends), Math.max(...ends)];
  return large < 10 * small ? small : large;
}

const SHARES = new Map(Object.entries({ '%': 2, ppm: 6, ppb: 9 }));

/** The share that an input's value is typed in, and not just its tolerance: `5% ±1%`, but not `5 ±1%`. */
export function shareTypedIn(text: string): Rescaling | undefined {
  const ofLimits = (): RegExpExecArray | null =>
    !text.includes('±') && notationOf(text) === 'limits' ? /(%|pp[mb])/.exec(text) : null;
  const unit = (/^\s*[-+−]?[\d.]+(?:e[-+]?\d+)?\s*(%|pp[mb])/.exec(text) ?? ofLimits())?.[1] ?? '';
  const decades = SHARES.get(unit);
  return decades === undefined ? undefined : { unit, decades };
}

/** As `shareTypedIn`, but `±50 ppm` is in ppm too. After a formula's `±`, any of these is a share and no size. */
export const shareWrittenIn = (text: string): string | undefined =>
  shareTypedIn(text.replace(/^\s*(?:±|\+\/?-)/, ''))?.unit;

function rescalingOf({ entry, text, value }: Cell, result: CellResult): Rescaling | undefined {
  if (entry.kind === 'input') return result.unit ? undefined : shareTypedIn(text);
  const isOpen = entry.kind === 'formula' && !entry.displayUnit && !entry.domain?.unit;
  if (!isOpen || !result.unit) return undefined;
  const isAngular = value.kind === 'number' && (value.traces ?? 0) & PER_RADIAN && result.unit.endsWith('Hz');
  return isAngular
    ? { unit: 'rad/s', decades: PREFIXES.get(result.unit.slice(0, -2)) ?? 0 }
    : betterPrefix(result.unit, sizeOf(result));
}

/** A formula takes the prefix that suits its value, unless it names a unit. An input typed in % or ppm stays so. */
export function inShownUnit(
  engine: { readonly model: { cellAt(ref: CellRef): Cell | undefined } },
  ref: CellRef,
  result: CellResult,
): ResultInShownUnit {
  const cell = engine.model.cellAt(ref);
  const rescaling = cell && rescalingOf(cell, result);
  if (!rescaling) return result;
  const one = (x: number | undefined): number | undefined => x && shiftPoint(x, rescaling.decades);
  const pair = (ends?: [number, number]): [number, number] | undefined =>
    ends && [shiftPoint(ends[0], rescaling.decades), shiftPoint(ends[1], rescaling.decades)];
  const sides = (both: CellResult['limits']): CellResult['limits'] => both && { lo: one(both.lo), hi: one(both.hi) };
  return {
    ...result,
    ...sides(result),
    nominal: one(result.nominal),
    attained: pair(result.attained),
    entered: pair(result.entered),
    limits: sides(result.limits),
    margins: sides(result.margins),
    unit: rescaling.unit,
    ownUnit: result.unit,
  };
}
