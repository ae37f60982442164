/** Finding a key in a list. Where tolerances leave the match open, the result covers every place that it may be. */
import type { Comparison } from '../../language/syntax';
import { NO_UNIT } from '../../language/units/unit';
import { AND, IS_DEFINED } from '../../solver/operations/logic';
import { MOST_REPEATED, WHOLE_COLUMN } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call } from '../compile/call';
import { choose, decided, mapCatching, mapEither } from '../compile/choice';
import { toText, toTruth } from '../compile/coercion';
import { compare, compareNumbers } from '../compile/comparison';
import { whereDefined } from '../compile/definedness';
import type { Numeric } from '../compile/quantities';
import { isOpenText, isTextual, nodesIn } from '../values/texts';
import {
  exactOf,
  failure,
  FALSE,
  TRUE,
  uncomputable,
  wholeNumber,
  ZERO,
  type Definite,
  type Failure,
  type Quantity,
  type Single,
} from '../values/values';
import { keyBeside, valueSpelledBy } from './criteria';
import { when } from './steps';
import type { Vector } from './table';

export const NOT_FOUND = failure('#N/A', 'The value is not in the list.');
const MOST_CHOICES = 20_000;

const typeOf = (value: Definite): string =>
  isTextual(value) ? 'text' : value.kind === 'number' && value.logical ? 'truth' : value.kind;

/** Excel's `*`, `?` and `~`, matched without backtracking far. */
export function matchesPattern(text: string, pattern: string): boolean {
  const parts = pattern.toLowerCase().match(/~[*?~]|[^]/gu) ?? [];
  const letters = Array.from(text.toLowerCase());
  let [at, part, star, resume] = [0, 0, -1, 0];
  while (at < letters.length) {
    if (parts[part] === '*') [star, resume] = [part++, at];
    else if (parts[part] === '?' || parts.at(part)?.replace(/^~(?=.)/, '') === letters[at])
      [at, part] = [at + 1, part + 1];
    else if (star >= 0) [part, at] = [star + 1, ++resume];
    else return false;
  }
  return parts.slice(part).every((rest) => rest === '*');
}

const hasWildcard = (key: Definite): boolean =>
  (key.kind === 'phrase' ? key.pieces : key.kind === 'text' ? [key.text] : []).some(
    (piece) => typeof piece === 'string' && /[*?~]/.test(piece),
  );

/** Where comparing them as they are would miss a pattern, or a value that a phrase spells. */
function needsCharacters(item: Definite, key: Definite, wildcards: boolean): boolean {
  if (key.kind === 'phrase' && item.kind === 'number') return item.unit !== NO_UNIT;
  const isWritten = (value: Definite): boolean => value.kind === 'complex' || value.kind === 'phrase';
  return wildcards && (isWritten(item) || isWritten(key)) && isTextual(item) && hasWildcard(key);
}

function matchesWritten(
  builder: Builder,
  item: Definite,
  operator: Comparison,
  key: Definite,
  wildcards: boolean,
): Numeric {
  const [written, pattern] = [item, key].map(toText);
  if (pattern.kind === 'error') return pattern;
  return written.kind === 'error' ? written : matches(builder, written, operator, pattern, wildcards);
}

/** Whether `item operator key`. An item of another type, or an error, never matches. */
export function matches(
  builder: Builder,
  item: Single,
  operator: Comparison,
  key: Definite,
  wildcards = false,
): Numeric {
  if (key.kind === 'error' && key.fatal) return key;
  const miss = operator === '<>' ? TRUE : FALSE;
  const test = (value: Definite): Single => {
    if (needsCharacters(value, key, wildcards)) return matchesWritten(builder, value, operator, key, wildcards);
    const sought = keyBeside(value, key);
    if (typeOf(value) !== typeOf(sought)) return whereDefined(builder, isOpenText(key) ? [key] : [], miss);
    if (wildcards && value.kind === 'text' && key.kind === 'text' && (operator === '=' || operator === '<>')) {
      return matchesPattern(value.text, key.text) === (operator === '=') ? TRUE : FALSE;
    }
    return compare(builder, operator, value, sought);
  };
  return toTruth(
    builder,
    mapCatching(builder, item, test, () => miss),
  );
}

/** The result at the first of the places, taken in this order, whose test holds. */
export function firstHit(
  builder: Builder,
  places: Iterable<number>,
  test: (i: number) => Numeric,
  result: (i: number) => Single,
  otherwise: () => Single,
): Single {
  const open: { condition: Quantity; place: number }[] = [];
  let last: Single | undefined;
  for (const place of places) {
    const condition = test(place);
    if (condition.kind === 'error') return condition;
    const known = decided(condition.amount);
    if (known === undefined) open.push({ condition, place });
    else if (known) last = result(place);
    if (last) break;
  }
  return open.reduceRight(
    (later, { condition, place }) => choose(builder, condition.amount, result(place), later),
    last ?? otherwise(),
  );
}

export function placesIn({ length }: Pick<Vector, 'length'>): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** Of an item that repeats to the end, the last place comes first. */
export function placesFromEnd(list: Vector): number[] {
  return placesIn(list)
    .with(-1, list.fullLength - 1)
    .reverse();
}

/** An item that repeats to the end counts each time, if it is of the key's type. */
function placesToBisect(list: Vector, key: Definite): number[] | Failure {
  const last = list.at(list.length - 1);
  if (last.kind === 'either' || typeOf(last) !== typeOf(key)) return placesIn(list);
  return list.fullLength - list.length > MOST_REPEATED ? WHOLE_COLUMN : placesIn({ length: list.fullLength });
}

/** For a search by size, which can go through items of one type only: the key as a value, if the list has its like. */
export function keyAmong(list: Vector, key: Definite): Definite {
  if (key.kind !== 'text' || !valueSpelledBy(key)) return key;
  const like = placesIn(list).find((place) => keyBeside(list.at(place), key) !== key);
  return like === undefined ? key : keyBeside(list.at(like), key);
}

/** The nodes of those items that may be errors. */
function doubtfulAmong(call: Call, items: readonly Single[]): number[] {
  const amounts = items.flatMap(nodesIn);
  if (amounts.length === 0) return [];
  const places = call.reacher.decide({
    topic: 'may be errors',
    amounts,
    choose: (prospects) => prospects.flatMap(({ errors, range }, i) => (errors !== 0 || range.isEmpty() ? i : [])),
  });
  return places.map((i) => amounts[i]);
}

/**
 * The last item that is at most (or at least) the key, by bisection as in Excel, so an unsorted list behaves as it does there.
 * Errors are passed over, which `LOOKUP(2, 1/(…), …)` relies on.
 */
export function sortedHit(
  call: Call,
  list: Vector,
  operator: '<=' | '>=',
  key: Definite,
  result: (i: number) => Single,
): Single {
  const { builder } = call;
  const sought = key.kind === 'blank' ? ZERO : keyAmong(list, key);
  const places = placesToBisect(list, sought);
  if ('kind' in places) return places;
  const items = places.map((place) => ({ place, item: list.at(place) }));
  const unusable = items.find(({ item }) => item.kind === 'either' || (item.kind === 'error' && item.fatal))?.item;
  if (unusable)
    return unusable.kind === 'error'
      ? unusable
      : uncomputable('A sorted list cannot hold a cell that may be text or a number.');
  const candidates = items.filter(({ item }) => item.kind !== 'either' && typeOf(item) === typeOf(sought));
  const hits: Single[] = [];
  const search = (from: number, to: number): Single => {
    if (to < 0) return NOT_FOUND;
    if (from > to) {
      hits.push(candidates[to].item);
      return result(candidates[to].place);
    }
    const middle = (from + to) >> 1;
    const isReached = toTruth(
      builder,
      mapEither(builder, candidates[middle].item, (item) => compare(builder, operator, item, sought)),
    );
    return when(
      builder,
      isReached,
      () => search(middle + 1, to),
      () => search(from, middle - 1),
    );
  };
  const found = search(0, candidates.length - 1);
  builder.meet({ kind: 'bisection', key: sought, candidates, isRising: operator === '<=', hits });
  const doubtful = doubtfulAmong(
    call,
    candidates.map(({ item }) => item),
  );
  if (doubtful.length === 0) return found;
  // Bisection would take another path for each set of errors. Among sorted items, all end where a search from the last does.
  const amongErrors = firstHit(
    builder,
    candidates.map(({ place }) => place).reverse(),
    (place) => matches(builder, list.at(place), operator, sought),
    result,
    () => NOT_FOUND,
  );
  const hasNoError = doubtful.map((node) => builder.apply(IS_DEFINED, node)).reduce((a, b) => builder.apply(AND, a, b));
  return choose(builder, builder.nodeOf(hasNoError), found, amongErrors);
}

/** The result at a place counted from 1, with the fraction cut off. */
export function atPlace(
  builder: Builder,
  place: Quantity,
  count: number,
  result: (i: number) => Single,
  outside: Single,
  before = outside,
): Single {
  const at = (whole: number): Single => (whole < 1 ? before : whole <= count ? result(whole - 1) : outside);
  const exact = exactOf(place)?.floor().toNumber();
  if (exact !== undefined) return at(exact);
  if (count > MOST_CHOICES)
    return uncomputable(`A place with a tolerance can choose among at most ${MOST_CHOICES} cells.`);
  const search = (from: number, to: number): Single => {
    if (from === to) return at(from);
    const middle = (from + to + 1) >> 1;
    return when(
      builder,
      compareNumbers(builder, '<', place, wholeNumber(middle)),
      () => search(from, middle - 1),
      () => search(middle, to),
    );
  };
  return search(0, count + 1);
}
