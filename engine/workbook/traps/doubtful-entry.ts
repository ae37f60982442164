import { countOfSteps, doubtAbout } from '../../language/values/doubts';
import type { Cell } from '../graph/cell';
import type { References } from '../graph/references';
import { isStepOfSum } from './stack-steps';
import type { Trap } from './trap';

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
