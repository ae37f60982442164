/** Whether a formula says what it said, though the cells that it refers to have moved. */
import { tokenize, type Reference, type Token } from '../../language/tokens';
import type { Sheet } from '../../workbook/graph/sheet';
import { shapeOf, type Correspondence } from './correspondence';

type Extent = readonly [first: number, last: number];
type Pairs = ReadonlyMap<number, number>;
type Placed = Token & { kind: 'reference' | 'name' };

/** An entry, and the sheet that it is written on. */
export interface Written {
  readonly text: string;
  readonly sheet: Sheet;
}

const placedIn = (text: string): Placed[] =>
  text.startsWith('=')
    ? tokenize(text).filter(
        (token): token is Placed => token.kind === 'reference' || (token.kind === 'name' && token.sheet !== undefined),
      )
    : [];

const extentOf = ({ from, to = from }: Reference, along: 'row' | 'col'): Extent => [
  Math.min(from[along], to[along]),
  Math.max(from[along], to[along]),
];

/** Lines may be inserted on either side of a blank one, so it moves as its filled neighbours do, or between the two. */
function mayHaveMoved(pairs: Pairs, line: number, to: number): boolean {
  let [before, after] = [-1, Infinity];
  for (const each of pairs.keys()) {
    if (each <= line) before = Math.max(before, each);
    if (each >= line) after = Math.min(after, each);
  }
  const least = (pairs.get(before) ?? before) - before;
  const shifts = [least, after === Infinity ? least : (pairs.get(after) ?? after) - after];
  return to - line >= Math.min(...shifts) && to - line <= Math.max(...shifts);
}

/** The lines in it were sorted, or one at its end was deleted, or it ends among blanks that have moved with the rest. */
function holdsSameLines(pairs: Pairs, old: Extent, now: Extent): boolean {
  const holds = ([first, last]: Extent, line: number): boolean => line >= first && line <= last;
  let holdsAny = false;
  for (const [from, to] of pairs) {
    if (holds(old, from) !== holds(now, to)) return false;
    holdsAny ||= holds(old, from);
  }
  const hasNotGrown = holdsAny && now[1] - now[0] <= old[1] - old[0];
  return hasNotGrown || old.every((end, i) => end === now[i] || mayHaveMoved(pairs, end, now[i]));
}

/** A filled column asks about one range in each row. */
const answers = new WeakMap<Pairs, Map<string, boolean>>();

function isSameExtent(pairs: Pairs, old: Extent, now: Extent): boolean {
  if (pairs.get(old[0]) === now[0] && pairs.get(old[1]) === now[1]) return true;
  const [known, key] = [answers.get(pairs) ?? new Map<string, boolean>(), [...old, ...now].join()];
  const answer = known.get(key) ?? holdsSameLines(pairs, old, now);
  answers.set(pairs, known.set(key, answer));
  return answer;
}

function isSameTarget(both: Correspondence, old: Placed, now: Placed, oldHome: Sheet, newHome: Sheet): boolean {
  const [a, b] = [old, now].map((token) => (token.kind === 'reference' ? token.reference : token));
  const [oldSheet, newSheet] = [
    both.old.model.references.sheetOf(a, oldHome),
    both.now.model.references.sheetOf(b, newHome),
  ];
  if (!oldSheet || !newSheet) return oldSheet === newSheet && a.sheet === b.sheet;
  const pair = both.sheets.get(oldSheet.index);
  if (!('from' in a && 'from' in b)) return pair?.sheet === newSheet.index;
  if (!a.to && !b.to) {
    const [was, is] = [oldSheet.cellAt(a.from.row, a.from.col), newSheet.cellAt(b.from.row, b.from.col)];
    const twin = was && both.cells.get(was);
    if (twin) return twin === is;
  }
  return (
    pair?.sheet === newSheet.index &&
    isSameExtent(pair.rows, extentOf(a, 'row'), extentOf(b, 'row')) &&
    isSameExtent(pair.columns, extentOf(a, 'col'), extentOf(b, 'col'))
  );
}

export function isSameEntry(both: Correspondence, old: Written, now: Written): boolean {
  if (old.text !== now.text && shapeOf(old.text) !== shapeOf(now.text)) return false;
  const [a, b] = [placedIn(old.text), placedIn(now.text)];
  return a.length === b.length && a.every((token, i) => isSameTarget(both, token, b[i], old.sheet, now.sheet));
}
