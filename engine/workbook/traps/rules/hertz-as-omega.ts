/** ω·L, 1/(ω·C) and ω²·x take radians a second. With hertz in its place they have the right unit, and lack a 2π. */
import type { Expression } from '../../../language/syntax';
import { parseUnit } from '../../../language/units/parse-unit';
import {
  isSameDimension,
  NO_UNIT,
  powerOfRole,
  sameDimension,
  simpleUnit,
  type Unit,
} from '../../../language/units/unit';
import type { Cell } from '../../graph/cell';
import type { Value } from '../../values/values';
import { PER_RADIAN } from '../marks';
import { allPartsOf, factorsOf, isProduct, writtenValueOf, type Factor } from '../parts';
import { productText, replacing } from '../rewording';
import { cellNamedBy, userOf, type Home } from '../surroundings';
import { ANY_PI, BARE_RATE, constantOf, isNear, tracesOf } from '../traces';
import { MEASURE, type Rule, type Site, type Suspicion, type Trap } from '../trap';

const [OHM, SIEMENS, FARAD, HENRY] = ['Ω', 'S', 'F', 'H'].map(simpleUnit);
const ACCELERATION = parseUnit('m/s^2') ?? NO_UNIT;
const IN_RADIANS = ANY_PI | BARE_RATE | PER_RADIAN;
/** As people type them, to two digits or more. */
const OF_PI = [1, 2, Math.PI, 2 * Math.PI, 4 * Math.PI].flatMap((x) => [x * Math.PI, 1 / (x * Math.PI)]);
const MOST_SEARCHED = 50;

const isOfPi = (x: number): boolean => OF_PI.some((each) => isNear(x, each, 0.01));

/** Traces of π end at most cells, so one that holds ω² or 2π·L is known by its formula. */
function hasPiBehind(site: Site): boolean {
  const seen = new Set<Cell>();
  const formulas: [Home, Expression][] = [[site, site.expression]];
  for (const [home, formula] of formulas) {
    for (const part of allPartsOf(formula)) {
      if (isOfPi(writtenValueOf({ part, power: 1 }))) return true;
      const cell = cellNamedBy(home, part);
      if (!cell || seen.has(cell) || seen.size === MOST_SEARCHED) continue;
      seen.add(cell);
      const { value, entry } = cell;
      if (tracesOf(value) & IN_RADIANS) return true;
      if (value.kind === 'number' && value.unit === NO_UNIT && isOfPi(constantOf(value))) return true;
      if (entry.kind === 'formula') formulas.push([{ ...home, cell }, entry.expression]);
    }
  }
  return false;
}

/** A power of it counts as it, as under the root of R² + X². */
function isFactor(site: Site): boolean {
  const user = userOf(site);
  const handsOn = user?.kind === 'unary' || (user?.kind === 'binary' && user.operator === '^');
  return handsOn ? isFactor({ ...site, expression: user }) : isProduct(user);
}

const isOne = ({ part }: Factor): boolean =>
  writtenValueOf({ part: part.kind === 'unary' ? part.operand : part, power: 1 }) === 1;

const isTwo = ({ part }: Factor): boolean => writtenValueOf({ part, power: 1 }) === 2;

/** 2·f·L and 1/(2·f·C) lack only the π. */
function hasTwoBeside(product: Expression, cycles: number): boolean {
  const twos = factorsOf(product).filter(isTwo);
  return twos.length === 1 && twos[0].power === cycles;
}

/** With any other factor it is a converter's formula, such as 1/(8·f·C) or 2·f·L/(1−D). */
function isReactance({ cell: { entry }, expression }: Site, unit: Unit): boolean {
  // f·C by itself is as often half of such a formula.
  const isAskedFor = entry.kind === 'formula' && entry.displayUnit !== undefined;
  if (!sameDimension(unit, OHM) && !(isAskedFor && sameDimension(unit, SIEMENS))) return false;
  const has = ({ dimension }: Unit): boolean =>
    unit.factors.some(({ atom }) => isSameDimension(atom.dimension, dimension));
  const count = hasTwoBeside(expression, powerOfRole('cycling', unit)) ? 3 : 2;
  return (has(FARAD) || has(HENRY)) && factorsOf(expression).filter((factor) => !isOne(factor)).length === count;
}

const isAcceleration = (value: Value | undefined): boolean =>
  value?.kind === 'number' && sameDimension(value.unit, ACCELERATION);

/** Over another, it is a number of g. */
const givesAcceleration = ({ step, operands, result }: Site): boolean =>
  isAcceleration(result) || (step === '/' && operands.every(isAcceleration));

function withoutTwoPi(site: Site): Suspicion | undefined {
  const { step, result, expression } = site;
  if ((step !== '*' && step !== '/') || result.kind !== 'number') return undefined;
  const cycles = powerOfRole('cycling', result.unit);
  if (cycles === 0 || site.operands.some((operand) => tracesOf(operand) & IN_RADIANS)) return undefined;
  const isOfCircuit = Math.abs(cycles) === 1 && isReactance(site, result.unit);
  const isOfMotion = (cycles === 1 || cycles === 2) && givesAcceleration(site);
  if (!(isOfCircuit || isOfMotion) || isFactor(site)) return undefined;
  const lacksOnlyPi = isOfCircuit && hasTwoBeside(expression, cycles);
  const [times, over] = lacksOnlyPi ? ['*PI()', '/PI()'] : ['*2*PI()', '/(2*PI())'];
  const ending = cycles === 2 ? '*(2*PI())^2' : cycles > 0 ? times : over;
  const trap: Trap = {
    key: 'turns',
    warning: isOfCircuit
      ? 'Hertz counts cycles, so no 2π is put in. A reactance needs one, though a switched capacitor or inductor does not.'
      : 'Hertz counts cycles, so no 2π is put in. The acceleration of a vibration or a rotation needs 2π·f.',
    fixes: () => [
      replacing(site, expression, productText(site, expression, factorsOf(expression), ending), 'Put in the 2π'),
    ],
    // A step in speed times a sampling rate has that form too.
    onlyWarns: (isOfMotion && cycles === 1) || undefined,
  };
  return () => (hasPiBehind(site) ? [] : [trap]);
}

export const HERTZ_AS_OMEGA: Rule = { at: [MEASURE], look: withoutTwoPi };
