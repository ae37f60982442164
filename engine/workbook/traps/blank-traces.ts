/** A zero that comes of blank cells alone, such as a product with a factor missing, keeps a trace of that. */
import type { Value } from '../values/values';
import { Finder } from './finder';
import { RESULT, type Site } from './trap';

/** A bit of `Quantity.traces`. */
export const OF_BLANKS = 1024;

const OWN_NUMBERS = new Finder((value) => value.kind === 'number' && !isOfBlanks(value));

export function isOfBlanks(value: Value | undefined): boolean {
  if (value?.kind === 'number') return ((value.traces ?? 0) & OF_BLANKS) !== 0;
  return value?.kind === 'area' || value?.kind === 'matrix' ? !OWN_NUMBERS.isIn(value) : value?.kind === 'blank';
}

type Test = (operands: Site['operands']) => boolean;

const atSteps = (steps: string, test: Test): [string, Test][] => steps.split(' ').map((step) => [step, test]);

/** Which operands must be blank for the result to be zero whatever the others are. */
const TESTS = new Map([
  ...atSteps('* SUMPRODUCT', (operands) => operands.some(isOfBlanks)),
  ...atSteps('+ - SUM SUMSQ PRODUCT AVERAGE MIN MAX MEDIAN', (operands) => operands.every(isOfBlanks)),
  ...atSteps(`${RESULT} / ^ % ABS SQRT POWER ROUND ROUNDUP ROUNDDOWN SUMIFS`, ([first]) => isOfBlanks(first)),
]);

export function tracesOfBlanks({ step, operands, result }: Site): number {
  return (TESTS.get(step)?.(operands) ?? isOfBlanks(result)) ? OF_BLANKS : 0;
}
