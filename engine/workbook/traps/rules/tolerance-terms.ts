/** What follows `±` in a formula, where it is not the tolerance that it looks like. */
import { parseEntry } from '../../../language/entry';
import { outlineOf } from '../../../language/outline';
import { isPercentage, isSum } from '../../../language/shapes';
import type { Expression } from '../../../language/syntax';
import { doubtAbout } from '../../../language/values/doubts';
import type { Value } from '../../values/values';
import { allPartsOf, isBracketed, partsOf } from '../parts';
import { asFactor, quote, replacing, typed } from '../rewording';
import { atEach, atMeetings, SPELLING, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { rangeOf } from '../varying';

type Toleranced = Expression & { kind: 'call' };

function tolerancedIn({ cell: { entry } }: Site): Toleranced[] {
  if (entry.kind !== 'formula' || !outlineOf(entry.expression).hasTolerance) return [];
  return allPartsOf(entry.expression).filter((part): part is Toleranced => part.kind === 'call' && part.name === '±');
}

const tolerancesIn = (site: Site): Expression[] => tolerancedIn(site).flatMap(({ args }) => args.slice(1));

const addendsOf = (part: Expression): Expression[] =>
  isSum(part) && part.operator === '+' ? [...addendsOf(part.left), ...addendsOf(part.right)] : [part];

/** `=supply ±5% - drop`. A datasheet's `±0.08% + 2 mV` is one tolerance, and so is `±initial+drift` at the end. */
function swallowedTerm(tolerance: Expression, site: Site): Trap | undefined {
  if (!isSum(tolerance) || isBracketed(tolerance)) return undefined;
  const { left, operator, right } = tolerance;
  if (operator === '+' && isPercentage(left) && right.kind === 'number') return undefined;
  const isLast = tolerancedIn(site).some(({ args }) => args.at(-1) === tolerance);
  if (operator === '+' && isLast && !isPercentage(left) && left.kind !== 'number') return undefined;
  const text = typed(site, tolerance);
  return {
    key: 'term in a tolerance',
    warning: `${quote(typed(site, right))} is read as part of the tolerance. To ${operator === '+' ? 'add it to' : 'take it from'} the value, write it before the ±.`,
    fixes: () => [replacing(site, tolerance, `(${text})`, 'Keep it in the tolerance')],
  };
}

/** `=3.3 ±50 mV` is as doubtful as it is without the `=`. */
function doubtfulLiteral({ args }: Toleranced, site: Site): Trap | undefined {
  const span = { start: args[0].start, end: args[args.length - 1].end };
  const text = typed(site, span);
  const doubt = doubtAbout(text, parseEntry(text));
  if (!doubt) return undefined;
  const { key, warning, spellings } = doubt;
  return { key, warning, fixes: () => spellings.map((each) => replacing(site, span, each, `Write ${each}`)) };
}

/** `±(1% + 100 ppm/K*(T-25 °C))`: in the cold, the drift is taken off the 1%. */
function signedAddend(value: Value | undefined, part: Expression, site: Site): Suspicion | undefined {
  if (value?.kind !== 'number') return undefined;
  const trap: Trap = {
    key: 'signed term',
    warning: `${quote(typed(site, part))} may be negative, and then makes the tolerance smaller.`,
    fixes: () => [replacing(site, part, `ABS(${typed(site, part)})`, 'Add its size')],
  };
  return () => (rangeOf(site, value).lo < 0 ? [trap] : []);
}

function placesOfAddends(site: Site): number[] {
  const addends = site.isInEntry ? tolerancesIn(site).flatMap(addendsOf) : [];
  return addends.length === 0 ? [] : [0, 1].filter((place) => addends.includes(partsOf(site)[place]));
}

/** `=a ±0.5°` with a plain `30`. */
function degreesOnPlain(written: Expression, site: Site): Trap {
  const nominal = asFactor(site, written);
  return {
    key: 'angle on a plain number',
    warning: `${quote(nominal)} has no unit, so beside this tolerance it is read in radians.`,
    fixes: () => ['deg', 'rad'].map((unit) => replacing(site, written, `${nominal}*1 ${unit}`, `Take it in ${unit}`)),
  };
}

export const TOLERANCE_TERM_RULES: readonly Rule[] = [
  atEach([SPELLING], tolerancesIn, swallowedTerm),
  atEach([SPELLING], tolerancedIn, doubtfulLiteral),
  // A sum with a share in it is never compiled as one, so its addends come as meetings.
  atEach(['+'], placesOfAddends, (place, site) => signedAddend(site.operands[place], partsOf(site)[place], site)),
  atMeetings('term', ({ role, value, part, written }, site) =>
    role === 'addend' ? signedAddend(value, part, site) : degreesOnPlain(written, site),
  ),
];
