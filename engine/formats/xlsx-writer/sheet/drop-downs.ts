import type { DataValidation, WriteSheet } from 'hucre';
import { columnLetters, quoteSheetName } from '../../../language/address';
import { parseEntry } from '../../../language/entry';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { DropDown } from '../../../workbook/sheet/drop-down';
import { parseRange } from '../../../workbook/sheet/places';
import { numberIn } from '../formula/conversions';
import { textLiteral } from '../formula/literals';
import { coded } from '../xml';
import { keyOf, valueCell, type ExcelCells } from './cells';
import { parsePart, writePart, type SheetContext } from './context';
import { cornersOf, unitAtCorner } from './ranges';

type Choice = string | number | boolean;

/** A hidden sheet for the lists that Excel cannot hold in a rule: long ones, and those with a comma in a choice. */
export class Lists {
  private readonly cells: ExcelCells = new Map();
  private count = 0;

  constructor(private readonly name: string) {}

  /** Returns the reference to it. */
  add(choices: readonly Choice[]): string {
    const col = this.count++;
    choices.forEach((value, row) => this.cells.set(keyOf(row, col), valueCell(value)));
    return `${quoteSheetName(this.name)}!$${columnLetters(col)}$1:$${columnLetters(col)}$${choices.length}`;
  }

  sheets(): WriteSheet[] {
    return this.count > 0 ? [{ name: this.name, hidden: true, cells: this.cells }] : [];
  }
}

/** At nominal, in the unit of the cell. Nothing for a formula, or for a number of another kind. */
function choiceOf(item: string, unit: Unit): Choice | undefined {
  const entry = parseEntry(item);
  if (entry.kind === 'text') return entry.text;
  if (entry.kind === 'boolean') return entry.value;
  if (entry.kind !== 'number' && entry.kind !== 'input') return undefined;
  const [value, own = NO_UNIT] =
    entry.kind === 'number' ? [entry.value, entry.unit] : [entry.nominal, entry.domain.unit];
  return value && numberIn(value.toNumber(), own, unit);
}

function sourceOf(
  context: SheetContext,
  { items = [], source }: DropDown,
  unit: Unit,
  lists: Lists,
): string | undefined {
  if (source !== undefined) return writePart(context, parsePart(source));
  const choices = items.filter((item) => item !== '').map((item) => choiceOf(item, unit));
  if (choices.length === 0 || !choices.every((choice) => choice !== undefined)) return undefined;
  const fitsRule = choices.every((choice) => typeof choice !== 'string' || !/[,\n]|^[\s=+@-]/.test(choice));
  return (fitsRule && textLiteral(choices.join())) || lists.add(choices);
}

/** As in Leeway, any other entry may still be typed. */
export function writeDropDowns(context: SheetContext, lists: Lists): DataValidation[] {
  return (context.data.dropDowns ?? []).flatMap((list): DataValidation | [] => {
    const bounds = parseRange(list.range);
    const source = bounds && sourceOf(context, list, unitAtCorner(context, bounds), lists);
    if (bounds && source) return { type: 'list', range: cornersOf(bounds), formula1: coded(source), allowBlank: true };
    context.lose('A drop-down list was left out, since Excel cannot hold its choices.', list.range);
    return [];
  });
}
