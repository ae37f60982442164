/** Whether a value in K is a point on the scale or a difference, as far as its size and its making tell. */
import { KELVIN } from '../../language/units/unit';
import type { Value } from '../values/values';
import { DIFFERENCE, POINT, type Marker } from './marks';
import { constantOf, KEEPERS, soleValueOf, tracesOf } from './traces';
import { RESULT } from './trap';

const NEITHER = POINT | DIFFERENCE;

export const LEAST_ABSOLUTE = 150;

/** Rises are mostly small. Below that, the only common temperatures are those of liquid nitrogen and helium. */
export const looksAbsolute = (kelvin: number): boolean =>
  kelvin >= LEAST_ABSOLUTE || Math.floor(kelvin) === 77 || kelvin === 4.2;

export const isDifference = (value: Value): boolean => (tracesOf(value) & NEITHER) === DIFFERENCE;

function marksOf(operand: Value | undefined): number {
  const value = soleValueOf(operand);
  if (value?.kind !== 'number' || value.unit !== KELVIN)
    return value?.kind === 'number' && value.unit.offset ? POINT : 0;
  return tracesOf(value) & NEITHER || (looksAbsolute(constantOf(value)) ? POINT : 0);
}

export const KELVIN_MARKER: Marker = {
  ofTyped: ({ unit }, { entry }) =>
    unit === KELVIN && entry.kind === 'input' && looksAbsolute(entry.nominal?.toNumber() ?? NaN) ? POINT : 0,
  ofStep({ step, operands }, result) {
    if (result.unit !== KELVIN) return 0;
    const marks = operands.map(marksOf);
    const [first, second] = marks;
    if (step === '-') return first === POINT && second === POINT ? DIFFERENCE : first;
    if (step === '*' || step === '/') return (first | second) === DIFFERENCE ? DIFFERENCE : first | second && NEITHER;
    if (step === RESULT || step === '±') return first;
    if (!KEEPERS.has(step)) return tracesOf(result) & NEITHER;
    if (marks.includes(NEITHER) || (step === '+' && first === POINT && second === POINT)) return NEITHER;
    return marks.includes(POINT) ? POINT : marks.includes(DIFFERENCE) ? DIFFERENCE : 0;
  },
};
