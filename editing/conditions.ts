import { parseEntry } from '../engine/language/entry';
import { notationOf } from '../engine/language/tolerance-text';
import { KELVIN, sameDimension, simpleUnit } from '../engine/language/units/unit';
import type { CellRef } from '../engine/workbook/data';
import type { Change } from '../engine/workbook/document/change';
import { toleranceIn, withCondition } from '../engine/workbook/rescale';
import { filledIn } from './cells';
import type { EditingModel } from './editing-model';

const SUPPLIES = ['V', 'Hz'].map(simpleUnit);
/** As a share of its size. A narrower range of volts or hertz is that of a reference or a crystal. */
const NARROWEST_SUPPLY = 0.03;

/** Nothing for an entry that is no input. */
export function isConditionEntry(text: string): boolean | undefined {
  const entry = text.startsWith('=') ? undefined : parseEntry(text);
  return entry?.kind === 'input' ? entry.condition === true : undefined;
}

/** A temperature, a supply or a frequency, typed as two limits and with no distribution. */
export function looksLikeCondition(entry: string): boolean {
  const tolerance = toleranceIn(entry);
  if (!tolerance?.unit || tolerance.condition || tolerance.distribution) return false;
  const { nominal, lo, hi, unit } = tolerance;
  if (notationOf(entry) !== 'limits' || lo.equals(hi) || !lo.add(hi).equals(nominal.add(nominal))) return false;
  const isWide = hi.sub(lo).toNumber() >= NARROWEST_SUPPLY * Math.abs(nominal.toNumber());
  return sameDimension(unit, KELVIN) || (isWide && SUPPLIES.some((each) => sameDimension(unit, each)));
}

export function selectedEntries(model: EditingModel): CellRef[] {
  const filled = model.selectedAreas.flatMap((area) => filledIn(model.sheetData.cells, area));
  return filled.map(({ row, col }) => ({ sheet: model.sheet, row, col }));
}

/** Cells that are not inputs are left alone. */
export function setConditions(model: EditingModel, cells: readonly CellRef[], isCondition: boolean): void {
  const changes = cells.map((cell): Change => ({
    kind: 'entry',
    ...cell,
    entry: withCondition(model.document.entry(cell), isCondition),
  }));
  model.perform({ label: isCondition ? 'Make a condition' : 'Make a tolerance', changes });
}
