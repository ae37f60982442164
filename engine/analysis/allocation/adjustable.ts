import { Rational } from '../../interval/rational';
import { formatAddress } from '../../language/address';
import { parseEntry } from '../../language/entry';
import { scaledFormula } from '../../language/scaled-formula';
import { cutToDigits, decimalOf, toleranceOf, writeNumber, writeTolerance } from '../../language/tolerance-text';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { byPosition, type Cell } from '../../workbook/graph/cell';
import { isCondition } from '../../workbook/graph/condition';
import type { Model } from '../../workbook/model';
import { scaledEntry } from '../../workbook/rescale';
import { enteredLimitsOf } from '../../workbook/variation/cases';
import { cellsUnder } from '../cells-under';
import { zoneCellsOf } from './zone-cells';

const DIGITS = 3;

/** An input whose tolerance could be scaled, as a condition's never is. */
export interface Adjustable {
  readonly cell: CellRef;
  readonly entry: string;
  /** What is scaled in place of the entry, where that is a formula whose limits cannot be scaled as they are written. */
  readonly typed?: string;
  readonly isLocked: boolean;
}

/** The same input as a typed entry, if its limits are constants. */
function typedLike(model: Model, cell: Cell): string | undefined {
  const { entry, value, output } = cell;
  const limits = enteredLimitsOf(model, cell);
  if (!limits || entry.kind !== 'formula' || entry.domain || value.kind !== 'number') return undefined;
  const [lo, hi, nominal] = [...limits, Number(model.network.nominalOf(output).toPrecision(14))].map(decimalOf);
  const unit = value.unit.symbol === '' ? undefined : value.unit;
  return writeTolerance({ nominal, lo, hi, unit, distribution: entry.distribution }, 'limits');
}

export const isLockedAt = ({ sheets }: WorkbookData, { sheet, row, col }: CellRef): boolean =>
  sheets[sheet].locked?.[formatAddress(row, col)] === true;

/** By position. */
export function adjustablesUnder(data: WorkbookData, model: Model, checks: readonly CellRef[]): Adjustable[] {
  return cellsUnder(model, checks)
    .sort(byPosition)
    .flatMap((cell): Adjustable | Adjustable[] => {
      const { ref, entry, text } = cell;
      const tolerance = toleranceOf(entry);
      const isLocked = isLockedAt(data, ref);
      const zones = isLocked ? [] : zoneCellsOf(model, cell);
      if (zones.length > 0)
        return zones.map(({ ref, text }) => ({ cell: ref, entry: text, isLocked: isLockedAt(data, ref) }));
      if (cell.notes?.variations?.some(({ isFixed }) => isFixed)) return [];
      if (cell.notes?.variations && !isCondition(cell)) {
        const typed = scaledFormula(text, Rational.ONE) === undefined ? typedLike(model, cell) : text;
        return typed === undefined ? [] : { cell: ref, entry: text, typed, isLocked };
      }
      return tolerance && !tolerance.condition && !tolerance.lo.equals(tolerance.hi)
        ? { cell: ref, entry: text, isLocked }
        : [];
    });
}

export function entryAt({ entry, typed = entry }: Adjustable, scale: number, isRounded: boolean): string {
  if (scale === 1) return entry;
  const factor = decimalOf(scale);
  const round = (size: Rational): Rational => (isRounded ? cutToDigits(size, DIGITS) : size);
  const parsed = parseEntry(typed);
  if (parsed.kind === 'number') {
    const size = parsed.value.mul(factor);
    const digits = writeNumber(size.toDecimal() ? round(size) : cutToDigits(size, DIGITS));
    return `${/^[Ø∅⌀]/.exec(typed)?.[0] ?? ''}${digits} ${parsed.unit?.symbol ?? ''}`.trim();
  }
  return scaledFormula(typed, factor, round) ?? scaledEntry(typed, factor, isRounded ? DIGITS : undefined);
}
