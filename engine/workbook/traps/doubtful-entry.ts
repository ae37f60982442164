import { doubtAbout } from '../../language/values/doubts';
import type { Cell } from '../graph/cell';
import type { Trap } from './trap';

/** A typed value that may mean something else is a trap too. */
export function notesOnTyped(cell: Cell): Cell['notes'] {
  const doubt = doubtAbout(cell.text, cell.entry);
  if (!doubt) return undefined;
  const { key, warning, spellings } = doubt;
  const fixes: Trap['fixes'] = () =>
    spellings.map((entry) => ({ label: `Write ${entry}`, edits: [{ ...cell.ref, entry }] }));
  cell.sheet.suspects.add(cell);
  return { suspicions: [() => [{ key, warning, fixes }]] };
}
