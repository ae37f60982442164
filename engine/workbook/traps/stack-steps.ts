/** Whether a cell is added just once into a stack, with or without a sign. */
import { isSum } from '../../language/shapes';
import type { Expression } from '../../language/syntax';
import { cellsUsing, type Cell } from '../graph/cell';
import { rectangleOf, type References } from '../graph/references';
import { allPartsOf, factorsOf, writtenValueOf } from './parts';
import { cellNamedBy, refersTo, type Home } from './surroundings';
import { constantOf } from './traces';

const MOST_HELPERS = 2;

/** The factors of one step. */
type Step = readonly Expression[];

const stepOf = (...parts: Expression[]): Step => parts.flatMap(factorsOf).map(({ part }) => part);

/** `hole-pin` is no stack. */
function stepsOf(part: Expression): Step[] {
  if (part.kind === 'call') {
    const { name, args } = part;
    if (name === 'SUMPRODUCT') return [stepOf(...args)];
    const summed = name === 'SUMIF' ? args.slice(2) : name === 'SUMIFS' ? args.slice(0, 1) : name === 'SUM' ? args : [];
    return summed.map((arg) => stepOf(arg));
  }
  if (!isSum(part)) return [];
  const { left, operator, right } = part;
  const terms = isSum(left) ? [left.left, left.right, right] : operator === '+' ? [left, right] : [];
  return terms.map((term) => stepOf(term));
}

/** Whether a part is 1 or −1. Of a range, that is asked of the cell that faces `size`. */
function isSign(home: Home, part: Expression, size: Cell): boolean {
  if (part.kind === 'unary') return isSign(home, part.operand, size);
  if (part.kind === 'call') return part.name === 'IF' && part.args.slice(1).every((arg) => isSign(home, arg, size));
  if (part.kind === 'number') return writtenValueOf({ part, power: 1 }) === 1;
  if (part.kind !== 'range') return Math.abs(constantOf(cellNamedBy(home, part)?.value)) === 1;
  const { top, left, right } = rectangleOf(part, home.cell.shift);
  const [row, col] = left === right ? [size.row, left] : [top, size.col];
  return Math.abs(constantOf(home.references.sheetOf(part, home.cell.sheet)?.valueAt(row, col))) === 1;
}

/** Whether a step is the size itself, but for its sign. */
function takesOnce(home: Home, step: Step, size: Cell): boolean {
  const isSize = (part: Expression): boolean => {
    if (part.kind === 'unary') return part.operator !== '%' && takesOnce(home, stepOf(part.operand), size);
    if (part.kind !== 'call') return refersTo(home, part, size);
    return part.name === 'IF' && part.args.slice(1).some((arg) => takesOnce(home, stepOf(arg), size));
  };
  const place = step.findIndex(isSize);
  return place >= 0 && step.every((part, i) => i === place || isSign(home, part, size));
}

export function isStepOfSum(size: Cell, references: References, helpers = MOST_HELPERS): boolean {
  return cellsUsing(size).some((cell) => {
    if (cell.entry.kind !== 'formula') return false;
    const { expression } = cell.entry;
    const isTaken = (step: Step): boolean => takesOnce({ cell, references, isInEntry: true }, step, size);
    if (allPartsOf(expression).flatMap(stepsOf).some(isTaken)) return true;
    return helpers > 0 && isTaken(stepOf(expression)) && isStepOfSum(cell, references, helpers - 1);
  });
}
