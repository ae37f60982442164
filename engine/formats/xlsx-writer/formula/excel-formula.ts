import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import { fromDynamicFormula } from '../../excel-ways';
import type { ExcelNames } from '../excel-names';
import { fromSi, needsConversion } from './conversions';
import { limitFault } from './limits';
import { Printer, type LookUp } from './printer';

export interface WrittenFormula {
  readonly text: string;
  /** It works on ranges element by element, which Excel does only in an array formula. */
  readonly isArray: boolean;
  /** It differs from what was typed by more than spelling, or leaves out units. */
  readonly isReworded: boolean;
}

/** Why Excel has no such formula, as a sentence. */
export interface Refusal {
  readonly refusal: string;
}

export interface Setting {
  readonly names: ExcelNames;
  readonly lookUp: LookUp;
  /** For the formula of a cell: how Excel reads one that is no array formula, with `@` wherever it takes one value of many. */
  readonly asPlain?: (entry: string) => string;
}

/** Writes one formula for Excel. With several units in play, it works in SI and converts at both ends. */
export function writeFormula(
  expression: Expression,
  { names, lookUp, asPlain }: Setting,
  unit = NO_UNIT,
): WrittenFormula | Refusal {
  const printer = new Printer(expression, names, lookUp);
  const first = printer.text();
  const units = [...printer.units.add(unit)];
  printer.hasUnits = units.some((each) => each !== NO_UNIT);
  printer.isInSi = needsConversion(units);
  const converted = (text: string): string =>
    printer.isInSi ? fromSi(text, unit, printer.complexity.of(expression)) : text;
  const full = converted(printer.hasUnits ? printer.text() : first);
  const spelt = (oneValue: Printer['oneValue']): string => {
    printer.oneValue = oneValue;
    return printer.hasOneValue ? converted(printer.text()) : full;
  };
  const refusal = printer.refusal ?? limitFault(full);
  if (refusal) return { refusal };

  const isReworded = printer.isReworded || printer.hasUnits;
  if (!asPlain) return { text: full, isArray: false, isReworded };
  const meant = fromDynamicFormula(`=${spelt('sign')}`);
  const bare = spelt('nothing');
  if (asPlain(`=${bare}`) === meant) return { text: bare, isArray: false, isReworded };
  return { text: full, isArray: asPlain(meant) !== meant, isReworded };
}
