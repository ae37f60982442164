/** A row must meet every criterion, so `COUNTIFS(r, "<4", r, ">9")` is zero whatever r holds. */
import { sameDimension } from '../../../language/units/unit';
import type { Quantity, Value } from '../../values/values';
import { typed } from '../rewording';
import { BY_CRITERIA, searchesOf, type Search } from '../searches';
import { atEach, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf } from '../varying';

type Pair = readonly [Search, Search];

const EDGES = ['sheet', 'top', 'left', 'bottom', 'right'] as const;

const isSameRange = (a: Value, b: Value): boolean =>
  a.kind === 'area' && b.kind === 'area' && EDGES.every((edge) => a[edge] === b[edge]);

/** Each two criteria on one range, in both orders. An array of criteria is of alternatives, and is left out. */
function pairsIn(site: Site): Pair[] {
  const searches = searchesOf(site);
  const lone = searches.filter(({ part }, i) => searches[i + 1]?.part !== part && searches[i - 1]?.part !== part);
  return lone.flatMap((a) => lone.filter((b) => a !== b && isSameRange(a.list, b.list)).map((b): Pair => [a, b]));
}

function sizeOf(site: Site, limit: Quantity): number {
  const { scale, piPower, offset } = limit.unit;
  return nominalOf(site, limit) * scale.toNumber() * Math.PI ** piPower + (offset?.toNumber() ?? 0);
}

/** A key that comes from a cell may differ in each row of a table, and rightly find nothing in some. */
const isFixed = ({ operator, part }: Search): boolean =>
  operator === '=' && (part.kind === 'text' || part.kind === 'number');

function areOtherWords([a, b]: Pair): boolean {
  if (!isFixed(a) || !isFixed(b) || a.key.kind !== 'text' || b.key.kind !== 'text') return false;
  return a.key.text.toLowerCase() < b.key.text.toLowerCase() && !/[*?~]/.test(a.key.text + b.key.text);
}

function contradiction(pair: Pair, site: Site): Trap | Suspicion | undefined {
  const [floor, ceiling] = pair;
  const criteria = site.isInEntry ? pair.map(({ part }) => typed(site, part)).join(' and ') : 'criteria';
  const trap: Trap = {
    key: 'contradiction',
    warning: `No cell can meet both ${criteria}, so ${site.step} finds nothing. For either one, use two functions.`,
  };
  if (areOtherWords(pair)) return trap;
  const [least, most] = [floor.key, ceiling.key];
  if (least.kind !== 'number' || most.kind !== 'number' || !sameDimension(least.unit, most.unit)) return undefined;
  const isFloor = isFixed(floor) || floor.operator === '>' || floor.operator === '>=';
  const isCeiling = isFixed(ceiling) || ceiling.operator === '<' || ceiling.operator === '<=';
  if (!isFloor || !isCeiling) return undefined;
  // Limits that are equal make an empty bin, which is no slip.
  const areCrossed = (): boolean => sizeOf(site, least) > sizeOf(site, most);
  if (typeof least.amount !== 'number' && typeof most.amount !== 'number') return areCrossed() ? trap : undefined;
  return () => (areCrossed() ? [trap] : []);
}

export const CONTRADICTIONS: Rule = atEach(
  BY_CRITERIA.filter((step) => step.endsWith('IFS')),
  pairsIn,
  contradiction,
);
