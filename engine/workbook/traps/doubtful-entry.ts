import { isSum } from '../../language/shapes';
import type { Expression } from '../../language/syntax';
import { countOfSteps, doubtAbout } from '../../language/values/doubts';
import { cellsUsing, type Cell } from '../graph/cell';
import type { References } from '../graph/references';
import { allPartsOf } from './parts';
import { refersTo } from './surroundings';
import type { Trap } from './trap';

/** `hole-pin` is no stack. */
function stepsOf(part: Expression): readonly Expression[] {
  if (part.kind === 'call') return part.name === 'SUM' ? part.args : [];
  if (!isSum(part)) return [];
  const { left, operator, right } = part;
  return isSum(left) ? [left.left, left.right, right] : operator === '+' ? [left, right] : [];
}

function isStepOfSum(cell: Cell, references: References): boolean {
  return cellsUsing(cell).some((user) => {
    const steps = user.entry.kind === 'formula' ? allPartsOf(user.entry.expression).flatMap(stepsOf) : [];
    return steps.some((step) => refersTo({ cell: user, references, isInEntry: true }, step, cell));
  });
}

/** A typed value that may mean something else is a trap too. */
export function notesOnTyped(cell: Cell, references: References): Cell['notes'] {
  const always = doubtAbout(cell.text, cell.entry);
  const doubt = always ?? countOfSteps(cell.text, cell.entry);
  if (!doubt) return undefined;
  const { key, warning, spellings } = doubt;
  const fixes: Trap['fixes'] = () =>
    spellings.map((entry) => ({ label: `Write ${entry}`, edits: [{ ...cell.ref, entry }] }));
  cell.sheet.suspects.add(cell);
  return { suspicions: [() => (always || isStepOfSum(cell, references) ? [{ key, warning, fixes }] : [])] };
}
