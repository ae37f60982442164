import { Rational } from '../../interval/rational';
import { decimalOf } from '../../language/tolerance-text';
import type { CellRef } from '../data';
import type { Engine } from '../engine';
import type { CellResult } from '../results';
import { inShownUnit } from '../shown-unit';

/** So many digits pass through a double, and through any other spreadsheet, unchanged. */
const DIGITS = 15;
/** A plain number's range is this narrow, unless rounding has blurred it. */
const POINT = 1e-12;

export interface Decimals {
  lo: number;
  nominal?: number;
  hi: number;
  unit?: string;
}

const nearest = (x: number): number => Number(x.toPrecision(DIGITS));

function outward(x: number, direction: 1 | -1): number {
  if (!Number.isFinite(nearest(x))) return direction * Infinity;
  const rounded = decimalOf(nearest(x));
  if (direction * rounded.compare(Rational.fromNumber(x)) >= 0) return nearest(x);
  const place = Number(x.toExponential().split('e')[1]) - DIGITS + 1;
  return rounded.add(Rational.of(10).pow(place).mul(Rational.of(direction))).toNumber();
}

/** A result in the unit that it is shown in. Written in their shortest form, the limits hold its whole range. */
export function decimalsOf(engine: Engine, cell: CellRef, result: CellResult): Decimals {
  const { lo = -Infinity, hi = Infinity, plain } = result;
  const nominal = result.nominal === undefined ? undefined : nearest(result.nominal);
  const isPoint = plain && nominal !== undefined && hi - lo <= POINT * Math.abs(nominal);
  const limits = isPoint ? { lo: nominal, hi: nominal } : { lo: outward(lo, -1), hi: outward(hi, 1) };
  const shown = inShownUnit(engine, cell, { ...result, ...limits, nominal });
  return { lo: shown.lo ?? -Infinity, nominal: shown.nominal, hi: shown.hi ?? Infinity, unit: shown.unit };
}
