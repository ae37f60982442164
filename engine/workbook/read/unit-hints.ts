/** `10K` is ten kelvin. Where the cells round it suggest that a resistor was meant, it says so. */
import { adviceOn, lookAlikeOf, type LookAlike } from '../../language/values/look-alikes';
import type { Cell, Vertex } from '../graph/cell';
import type { CellResult } from '../results';

/** What a label beside such a value says, and how a value of that kind above or below it is written. */
const SIGNS: Record<LookAlike['meant'], { label: RegExp; neighbour: RegExp }> = {
  'a resistance': {
    label: /^R(?:[\d_].*|[a-z]?|top|bot|ref|load|set|fb|in|out)$|[Rr]esist|[Oo]hm|Ω/,
    neighbour: /\d[kR]\d*\b|Ω|ohm|\dK\d/i,
  },
  'a capacitance': { label: /^C_?(?:\d+|in|out)?$|[Cc]apacit/, neighbour: /\d ?[pnuµ]F|\d[pnuµ]\d*\b/ },
  'a temperature': { label: /^T_?(?:\d*|[a-z]{1,4})$|[Tt]emp|[Aa]mbient|[Jj]unction/, neighbour: /°[CF]|deg ?[CF]/ },
};
const LABEL_REACH = 2;

/** Through a name or a range, a formula is a few steps away. */
function upsetsUnits(vertex: Vertex, steps = 3): boolean {
  let isUpset = false;
  vertex.forEachDependent((user) => {
    isUpset ||=
      user.kind === 'cell'
        ? user.value.kind === 'error' && user.value.code === '#UNIT!'
        : steps > 1 && upsetsUnits(user, steps - 1);
  });
  return isUpset;
}

function isSuggested(cell: Cell, { meant }: LookAlike): boolean {
  const { sheet, row, col } = cell;
  const { label, neighbour } = SIGNS[meant];
  const beside = Array.from({ length: Math.min(col, LABEL_REACH) }, (_, i) => sheet.cellAt(row, col - 1 - i)?.entry);
  const words = beside.flatMap((entry) => (entry?.kind === 'text' ? entry.text.trim() : []));
  if (words.some((each) => label.test(each))) return true;
  const isLike = (other: Cell | undefined): boolean =>
    (other?.entry.kind === 'number' || other?.entry.kind === 'input') &&
    neighbour.test(other.text) &&
    !lookAlikeOf(other.text, other.entry);
  const hasLikeNeighbour = (row > 0 && isLike(sheet.cellAt(row - 1, col))) || isLike(sheet.cellAt(row + 1, col));
  return (words.length === 0 && hasLikeNeighbour) || upsetsUnits(cell);
}

export function unitHintOf(cell: Cell): Pick<CellResult, 'warning' | 'fixes'> | undefined {
  const lookAlike = lookAlikeOf(cell.text, cell.entry);
  if (!lookAlike || !isSuggested(cell, lookAlike)) return undefined;
  const { entry } = lookAlike;
  return { warning: adviceOn(lookAlike), fixes: [{ label: `Write ${entry}`, edits: [{ ...cell.ref, entry }] }] };
}
