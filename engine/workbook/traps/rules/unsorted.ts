/** Unless it is told to be exact, a lookup bisects its list, and settles for a key that is only near. */
import { conversion, NO_UNIT, sameDimension, type Unit } from '../../../language/units/unit';
import type { Fix } from '../../results';
import type { Bisection } from '../../values/meetings';
import type { Quantity, Single, Text } from '../../values/values';
import { partsOf } from '../parts';
import { quote, replacing } from '../rewording';
import { constantOf } from '../traces';
import { atMeetings, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf } from '../varying';

/** `MATCH(1E+99, A:A)` and `MATCH("zzz", A:A)` are known ways to find the last filled cell. */
const HUGE = 1e15;
const LAST_TEXT = /^(?:z{2,}|[ωΩя々]+)$/i;
/** Of a conversion in doubles. */
const NOISE = 1e-12;

function beingExact(site: Site): Fix | undefined {
  const parts = partsOf(site);
  if (site.step === 'LOOKUP') return undefined;
  const [place, mode] = site.step === 'MATCH' ? [2, '0'] : [3, 'FALSE'];
  const { end } = parts[place - 1];
  const given = parts.at(place);
  return replacing(site, given ?? { start: end, end }, given ? mode : `, ${mode}`, 'Look for an exact match');
}

function missedText({ candidates, hits }: Bisection, key: Text, site: Site): Trap | undefined {
  const sought = key.text.toLowerCase();
  const isKey = (item: Single): boolean => item.kind === 'text' && item.text.toLowerCase() === sought;
  if (hits.some(isKey) || LAST_TEXT.test(sought)) return undefined;
  const hit = hits.at(0);
  const isListed = candidates.some(({ item }) => isKey(item));
  if (!hit && !isListed) return undefined;
  const outcome = hit?.kind === 'text' ? `takes ${quote(hit.text)} for` : 'misses';
  return {
    key: isListed ? 'unsorted' : 'near text',
    warning: `${site.step} ${outcome} ${quote(key.text)}, ${isListed ? 'since the list is not sorted' : 'which is not in the list'}.`,
    fixes: () => [beingExact(site)],
  };
}

function sizeIn(unit: Unit, value: Quantity, site: Site): number {
  const size = nominalOf(site, value);
  if (value.unit === unit || !sameDimension(value.unit, unit)) return size;
  const { factor, piPower, offset } = conversion(value.unit, unit);
  return size * factor.toNumber() * Math.PI ** piPower + offset.toNumber();
}

function isSorted({ candidates, isRising }: Bisection, site: Site): boolean {
  let last: Quantity | undefined;
  for (const { item } of candidates) {
    if (item.kind !== 'number') continue;
    if (last) {
      const [before, size] = [sizeIn(last.unit, last, site), sizeIn(last.unit, item, site)];
      if ((isRising ? before - size : size - before) > NOISE * Math.abs(size)) return false;
    }
    last = item;
  }
  return true;
}

function outOfOrder(search: Bisection, key: Quantity, site: Site): Trap | Suspicion | undefined {
  const size = constantOf(key);
  const isKey = (hit: Single): boolean => hit.kind === 'number' && hit.unit === key.unit && constantOf(hit) === size;
  if (search.hits.some(isKey) || (key.unit === NO_UNIT && size >= HUGE)) return undefined;
  const trap: Trap = {
    key: 'unsorted',
    warning: `${site.step} needs its keys in ${search.isRising ? 'rising' : 'falling'} order. They are not, so it may take the wrong one.`,
    fixes: () => [Number.isNaN(size) ? undefined : beingExact(site)],
  };
  const varies = search.candidates.some(({ item }) => item.kind === 'number' && typeof item.amount === 'number');
  if (varies) return () => (isSorted(search, site) ? [] : [trap]);
  return isSorted(search, site) ? undefined : trap;
}

export const UNSORTED = atMeetings('bisection', (search, site) => {
  const { key } = search;
  if (key.kind === 'text') return missedText(search, key, site);
  return key.kind === 'number' && !key.logical ? outOfOrder(search, key, site) : undefined;
});
