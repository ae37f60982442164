/** Pairs the lines of two revisions, rows or columns, by what they hold. */

/** Beyond this many possible pairs, a stretch in which nothing is sure is paired in order. */
const LARGEST_TABLE = 250_000;
/** Decides ties, and pairs lines that have nothing in common but their place. */
const SAME_PLACE = 1e-3;

export interface Line {
  readonly index: number;
  readonly features: readonly string[];
}

type Pair = readonly [old: number, now: number];

export function countsOf(features: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const feature of features) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  return counts;
}

/** The share of their features that they have in common, from 0 to 1. */
export function likeness(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): number {
  let [shared, total] = [0, 0];
  for (const [feature, count] of a) [shared, total] = [shared + Math.min(count, b.get(feature) ?? 0), total + count];
  for (const count of b.values()) total += count;
  return total > 0 ? (2 * shared) / total : 0;
}

/** Lines that are the same in both, and like no other in either. They may have changed their order. */
function uniquePairs(old: readonly string[], now: readonly string[]): Pair[] {
  const [inOld, inNow] = [countsOf(old), countsOf(now)];
  const places = new Map(now.map((print, i) => [print, i]));
  return old.flatMap((print, i): Pair[] =>
    inOld.get(print) === 1 && inNow.get(print) === 1 ? [[i, places.get(print) ?? 0]] : [],
  );
}

/** The most pairs that keep their order, by patience sorting. */
function inOrder(pairs: readonly Pair[]): Pair[] {
  interface Card {
    readonly pair: Pair;
    readonly before?: Card;
  }
  const tops: Card[] = [];
  for (const pair of pairs) {
    let [lo, hi] = [0, tops.length];
    while (lo < hi) {
      const middle = (lo + hi) >> 1;
      [lo, hi] = tops[middle].pair[1] < pair[1] ? [middle + 1, hi] : [lo, middle];
    }
    tops[lo] = { pair, before: lo > 0 ? tops[lo - 1] : undefined };
  }
  const kept: Pair[] = [];
  for (let card = tops.at(-1); card; card = card.before) kept.push(card.pair);
  return kept.reverse();
}

/** The pairs, in order, that are most alike in all. `shift` is how far the line before these has moved. */
function likeliestPairs(old: readonly Line[], now: readonly Line[], shift: number): [Line, Line][] {
  if (old.length * now.length > LARGEST_TABLE) return old.slice(0, now.length).map((line, i) => [line, now[i]]);
  const [a, b] = [old, now].map((lines) => lines.map(({ features }) => countsOf(features)));
  const best = Array.from({ length: old.length + 1 }, () => new Float64Array(now.length + 1));
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      const worth = likeness(a[i], b[j]) + (now[j].index - old[i].index === shift ? SAME_PLACE : 0);
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + worth);
    }
  }
  const pairs: [Line, Line][] = [];
  for (let [i, j] = [0, 0]; i < old.length && j < now.length;) {
    if (best[i][j] === best[i][j + 1]) j++;
    else if (best[i][j] === best[i + 1][j]) i++;
    else pairs.push([old[i++], now[j++]]);
  }
  return pairs;
}

/** From the index of each old line that is still there to its index now. Both lists are in the order of their indices. */
export function align(old: readonly Line[], now: readonly Line[]): Map<number, number> {
  const prints = new Map([...old, ...now].map((line) => [line, line.features.join('\n')]));
  const [oldPrints, newPrints] = [old, now].map((lines) => lines.map((line) => prints.get(line) ?? ''));
  const sure = uniquePairs(oldPrints, newPrints);
  const found = new Map(sure.map(([i, j]) => [old[i].index, now[j].index]));
  const taken = new Set(found.values());
  const pair = (a: Line, b: Line): void => void found.set(a.index, b.index);

  let [i, j] = [-1, -1];
  for (const [nextI, nextJ] of [...inOrder(sure), [old.length, now.length]]) {
    const a = old.slice(i + 1, nextI).filter(({ index }) => !found.has(index));
    const b = now.slice(j + 1, nextJ).filter(({ index }) => !taken.has(index));
    const isSame = (k: number): boolean => prints.get(a.at(k) ?? a[0]) === prints.get(b.at(k) ?? b[0]);
    const most = Math.min(a.length, b.length);
    let [head, tail] = [0, 0];
    for (; head < most && isSame(head); head++) pair(a[head], b[head]);
    const isTooLong = (a.length - head) * (b.length - head) > LARGEST_TABLE;
    for (; isTooLong && head + tail < most && isSame(-1 - tail); tail++)
      pair(a[a.length - 1 - tail], b[b.length - 1 - tail]);
    const shift = head > 0 ? b[head - 1].index - a[head - 1].index : i >= 0 ? now[j].index - old[i].index : 0;
    for (const each of likeliestPairs(a.slice(head, a.length - tail), b.slice(head, b.length - tail), shift))
      pair(...each);
    [i, j] = [nextI, nextJ];
  }
  return found;
}
