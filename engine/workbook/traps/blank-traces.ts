/** A zero that comes of blank cells alone, such as a product with a factor missing, keeps a trace of that. */
import type { Value } from '../values/values';
import { isMany, rangesBehind } from './array-origins';
import { Finder } from './finder';
import { BY_CRITERIA, searchesOf, summedBy, type Search } from './searches';
import { constantOf } from './traces';
import { RESULT, type Site } from './trap';

/** A bit of `Quantity.traces`. */
export const OF_BLANKS = 1024;

const OWN_NUMBERS = new Finder((value) => value.kind === 'number' && !isOfBlanks(value));

export function isOfBlanks(value: Value | undefined): boolean {
  if (value?.kind === 'number') return ((value.traces ?? 0) & OF_BLANKS) !== 0;
  return value?.kind === 'area' || value?.kind === 'matrix' ? !OWN_NUMBERS.isIn(value) : value?.kind === 'blank';
}

const ENTRIES = new Finder((value) => value.kind !== 'blank' && (value.kind !== 'text' || value.text !== ''));

/** `COUNTIF(C:C, ">5")` with no number in C. `COUNTIF(C:C, "<>")` asks just whether it is empty. */
function isInVain({ key, list }: Search): boolean {
  if (key.kind === 'number' && !key.logical) return isOfBlanks(list);
  return key.kind !== 'blank' && !(key.kind === 'text' && /^[*?]*$/.test(key.text)) && !ENTRIES.isIn(list);
}

function findsNothing(site: Site): boolean {
  return isOfBlanks(summedBy(site)) || (constantOf(site.result) === 0 && searchesOf(site).some(isInVain));
}

/** `SUMPRODUCT(--(C1:C9>5))` with nothing in C. */
function countsNothing({ operands, result }: Site): boolean {
  const ranges = constantOf(result) === 0 ? operands.filter(isMany).flatMap(rangesBehind) : [];
  return ranges.length > 0 && !ranges.some((range) => ENTRIES.isIn(range)) && operands.every(isMany);
}

type Test = (site: Site) => boolean;

const atSteps = (steps: string, test: Test): [string, Test][] => steps.split(' ').map((step) => [step, test]);

/** Which operands must be blank for the result to be zero whatever the others are. */
const TESTS = new Map([
  ...atSteps('*', ({ operands }) => operands.some(isOfBlanks)),
  ...atSteps('SUMPRODUCT', (site) => site.operands.some(isOfBlanks) || countsNothing(site)),
  ...atSteps('+ -', ({ operands }) => operands.every(isOfBlanks)),
  ...atSteps(
    'SUM SUMSQ PRODUCT AVERAGE MIN MAX MEDIAN',
    (site) => site.operands.every(isOfBlanks) || countsNothing(site),
  ),
  ...atSteps(BY_CRITERIA.join(' '), findsNothing),
  ...atSteps(`${RESULT} / ^ % ABS SQRT POWER ROUND ROUNDUP ROUNDDOWN`, ({ operands }) => isOfBlanks(operands[0])),
]);

export function tracesOfBlanks(site: Site): number {
  return (TESTS.get(site.step)?.(site) ?? isOfBlanks(site.result)) ? OF_BLANKS : 0;
}
