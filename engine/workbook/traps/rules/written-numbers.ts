/** `TEXT(x, "0.00")` looks like the number, but a sum passes over it. */
import type { Cell } from '../../graph/cell';
import type { Fix } from '../../results';
import { textAt } from '../../values/texts';
import type { Value } from '../../values/values';
import { Finder } from '../finder';
import { itemsIn, placeOf } from '../items';
import { resemblanceOf } from '../lookalikes';
import { typed } from '../rewording';
import type { Site, Suspicion } from '../trap';

const WRITERS = new Set(['TEXT', 'FIXED', 'DOLLAR']);

const FIGURES = new Finder((value) => value.kind === 'phrase' && resemblanceOf(textAt(value, () => 1)) === 'value');

function unwritten(cell: Cell | undefined): Fix | undefined {
  const root = cell?.entry.kind === 'formula' ? cell.entry.expression : undefined;
  if (!cell || root?.kind !== 'call' || !WRITERS.has(root.name)) return undefined;
  const entry = `=${typed({ cell }, root.args[0])}`;
  return { label: `Write ${entry} in ${cell.address}`, edits: [{ ...cell.ref, entry }] };
}

/** For a range that is read for its numbers. */
export function writtenNumbersIn(range: Value, site: Site): Suspicion | undefined {
  if (!FIGURES.isIn(range)) return undefined;
  const items = itemsIn(range, FIGURES);
  return function* () {
    for (const item of items) {
      yield {
        key: 'written number',
        warning: `${site.step} passes over a number${placeOf(site, item)} that has been made into text.`,
        fixes: () => [unwritten(item.source)],
      };
    }
  };
}
