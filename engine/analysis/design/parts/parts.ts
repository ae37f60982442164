import { NO_UNIT } from '../../../language/units/unit';
import { formulaPartsOf } from '../../../workbook/design/freedoms';
import type { Engine } from '../../../workbook/engine';
import type { Cell } from '../../../workbook/graph/cell';
import { FitPart, printedFitIn } from './fit';
import { FormulaPart } from './formula';
import type { Freedom, Part } from './part';
import { limitsIn } from './spelling';
import { isMaximum, TypedPart } from './typed';

/** Or else, why the freedom cannot be honoured: a sentence that goes on from the input's name. */
export function partOf(engine: Engine, { text, entry, value, ref }: Cell, freedom: Freedom): Part | string {
  const old = limitsIn(text);
  const result = engine.result(ref) ?? {};
  const isAtZero = old ? old.nominal.isZero() : formulaPartsOf(entry).zone !== undefined;
  if (freedom.isShare && !freedom.nominal && isAtZero)
    return 'has a nominal of zero, so its tolerance cannot be a share. Give it as a size.';
  if (!old) return new FormulaPart(text, value.kind === 'number' ? value.unit : NO_UNIT, result, freedom);
  if (isMaximum(text, old) && (freedom.nominal || freedom.isShare))
    return 'runs from zero to its MAX. Use VARYTOL alone, with sizes: the tolerance is half of the MAX.';
  const printed = freedom.tolerance?.values ? undefined : printedFitIn(text, old);
  if (!printed) return new TypedPart(text, old, freedom);
  const fit = new FitPart(text, old, printed, freedom);
  return fit.grades.length > 0 ? fit : 'is a class of a standard, which has no grade of such a size and tolerance.';
}
