import { Rational } from '../../interval/rational';
import { formatAddress } from '../../language/address';
import {
  cutToDigits,
  decimalOf,
  notationOf,
  toleranceOf,
  writeTolerance,
  type Tolerance,
} from '../../language/tolerance-text';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { byPosition, coneOf, type Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { numberNodeOf } from '../../workbook/refine/plan';

const DIGITS = 3;

/** An input whose tolerance could be scaled. */
export interface Adjustable {
  readonly cell: CellRef;
  readonly entry: string;
  readonly tolerance: Tolerance;
  readonly isLocked: boolean;
}

/** These checks, and every cell that bears on them through a formula or an assumption. */
export function cellsUnder(model: Model, checks: readonly CellRef[]): Cell[] {
  const cells = checks.flatMap((ref) => model.cellAt(ref) ?? []);
  const components = model.survey.componentsUnder(cells.flatMap((cell) => numberNodeOf(cell) ?? []));
  const assuming = components.flatMap(({ assumptions }) => assumptions.flatMap((node) => model.ownerOf(node) ?? []));
  return coneOf([...cells, ...assuming]).filter((vertex): vertex is Cell => vertex.kind === 'cell');
}

/** By position. */
export function adjustablesUnder(data: WorkbookData, model: Model, checks: readonly CellRef[]): Adjustable[] {
  return cellsUnder(model, checks)
    .sort(byPosition)
    .flatMap(({ ref, entry, text }) => {
      const tolerance = toleranceOf(entry);
      const isLocked = data.sheets[ref.sheet].locked?.[formatAddress(ref.row, ref.col)] === true;
      return tolerance && !tolerance.lo.equals(tolerance.hi) ? { cell: ref, entry: text, tolerance, isLocked } : [];
    });
}

/** Deviations are scaled about the nominal; about the middle where the nominal lies outside them, as in a shaft's fit. */
export function scaledEntry({ entry, tolerance }: Adjustable, scale: number, isRounded: boolean): string {
  if (scale === 1) return entry;
  const { nominal, lo, hi } = tolerance;
  const anchor = nominal.compare(lo) >= 0 && nominal.compare(hi) <= 0 ? nominal : lo.add(hi).div(Rational.of(2));
  const notation = notationOf(entry);
  const base = notation === 'percent' && !anchor.isZero() ? anchor : Rational.ONE;
  const limit = (old: Rational): Rational => {
    const deviation = old.sub(anchor).mul(decimalOf(scale));
    return anchor.add(isRounded ? cutToDigits(deviation.div(base), DIGITS).mul(base) : deviation);
  };
  return writeTolerance({ ...tolerance, lo: limit(lo), hi: limit(hi) }, notation);
}
