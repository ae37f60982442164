/** √(k/m) and 1/(R·C) come out in hertz, but they count radians: the frequency is 2π times less. */
import {
  isSameDimension,
  NO_UNIT,
  powerOfRole,
  sameDimension,
  simpleUnit,
  type Unit,
} from '../../../language/units/unit';
import type { Quantity, Value } from '../../values/values';
import { PER_RADIAN, type Marker } from '../marks';
import { factorsOf, partsOf, writtenValueOf } from '../parts';
import { appending, asFactor, replacing } from '../rewording';
import { ANY_PI, BARE_RATE, constantOf, isOfTimesAlone, tracesOf } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';

const [SECOND, HERTZ, OHM, FARAD, HENRY] = ['s', 'Hz', 'Ω', 'F', 'H'].map(simpleUnit);

const isTimeOrRate = (unit: Unit): boolean =>
  Math.abs(unit.dimension[2]) === 1 && (sameDimension(unit, SECOND) || sameDimension(unit, HERTZ));
const isPerRadian = (value: Value | undefined): boolean => (tracesOf(value) & PER_RADIAN) !== 0;
const isOne = (value: Value | undefined): boolean =>
  value?.kind === 'number' && value.unit === NO_UNIT && constantOf(value) === 1;
const isShownInHertz = ({ cell: { entry } }: Site): boolean =>
  entry.kind === 'formula' && entry.displayUnit !== undefined && powerOfRole('cycling', entry.displayUnit) === 1;

/** R·C or L/R with no other factor, such as the 0.693 of a timer. */
function isTimeConstant({ expression }: Site, { factors }: Unit): boolean {
  const has = ({ dimension }: Unit): boolean => factors.some(({ atom }) => isSameDimension(atom.dimension, dimension));
  if (factors.length !== 2 || !has(OHM) || !(has(FARAD) || has(HENRY))) return false;
  return factorsOf(expression).filter((factor) => writtenValueOf(factor) !== 1).length === 2;
}

/** The root of a sum of squared times, or of two frequencies multiplied, is no resonance. */
function isResonance({ step, operands: [base, exponent] }: Site): boolean {
  const isRoot = step === 'SQRT' || ((step === '^' || step === 'POWER') && Math.abs(constantOf(exponent)) === 0.5);
  if (!isRoot || base?.kind !== 'number' || tracesOf(base) & ANY_PI) return false;
  return (
    !isOfTimesAlone(base.unit) && powerOfRole('cycling', base.unit) === 0 && powerOfRole('turning', base.unit) === 0
  );
}

function countsRadians(site: Site, { unit }: Quantity): boolean {
  const { step, operands } = site;
  if (!isTimeOrRate(unit)) return false;
  if (step === RESULT) return isPerRadian(operands[0]) && !isShownInHertz(site) && powerOfRole('turning', unit) === 0;
  if (step !== '*' && step !== '/') return isResonance(site);
  return (isOne(operands[0]) && isPerRadian(operands[1])) || isTimeConstant(site, unit);
}

export const ANGULAR_MARKER: Marker = {
  ofStep(site, result) {
    if (!countsRadians(site, result)) return 0;
    return site.step === RESULT && powerOfRole('cycling', result.unit) === 1 ? PER_RADIAN | BARE_RATE : PER_RADIAN;
  },
};

const isFrequency = (value: Value | undefined): boolean =>
  value?.kind === 'number' &&
  powerOfRole('cycling', value.unit) === 1 &&
  sameDimension(value.unit, HERTZ) &&
  (tracesOf(value) & (ANY_PI | BARE_RATE | PER_RADIAN)) === 0;

function takenAsHertz(site: Site): Trap | undefined {
  const { step, operands } = site;
  const place = operands.findIndex(isPerRadian);
  const rate = place < 0 ? undefined : operands[place];
  if (rate?.kind !== 'number' || !sameDimension(rate.unit, HERTZ)) return undefined;
  if (step === RESULT ? !isShownInHertz(site) : !operands.some(isFrequency)) return undefined;
  const [part, label] = [partsOf(site)[place], 'Put in the 2π'];
  return {
    key: 'turns',
    warning:
      'This rate was worked out in radians a second, but it is taken as hertz here. Its frequency is 2π times less.',
    fixes: () => [
      step === '/' && place === 1
        ? replacing(site, part, `(${asFactor(site, part)}/(2*PI()))`, label)
        : appending(site, part, '/(2*PI())', label),
    ],
  };
}

export const ANGULAR_RATE: Rule = { at: [...'/ + - = < <= > >= SPEC'.split(' '), RESULT], look: takenAsHertz };
