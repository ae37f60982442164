/** Degrees and radians: a conversion by hand on top of Leeway's own or of another, and a number taken for radians. */
import type { Expression } from '../../../language/syntax';
import { NO_UNIT, powerOfRole } from '../../../language/units/unit';
import { isAngle, isScaledAngle } from '../../compile/angles';
import type { Fix } from '../../results';
import type { Conversion } from '../../values/meetings';
import { exactOf, type Value } from '../../values/values';
import { factorsOf, partGiving, partsOf, writtenValueOf } from '../parts';
import { appending, productText, replacing, typed } from '../rewording';
import {
  constantOf,
  conversionIn,
  inverted,
  isNear,
  TO_DEGREES,
  TO_RADIANS,
  tracesAsFactor,
  tracesOf,
  tracesOfFactor,
  tracesOfProduct,
} from '../traces';
import { atMeetings, type Rule, type Site, type Suspicion, type Trap } from '../trap';

export const TRIGONOMETRIC = ['SIN', 'COS', 'TAN', 'COT', 'SEC', 'CSC'];

const LEAVE_OUT = 'Leave out the conversion';
const TWICE = 'degrees twice';
/** What is left of π/360 and its like, once a whole conversion is taken out. */
const REMAINDERS = new Map([
  [1, ''],
  [0.5, '/2'],
  [2, '*2'],
]);

const measureOf = (conversion: number): string => (conversion === TO_RADIANS ? 'radians' : 'degrees');

function withoutConversion(site: Site, product: Expression | undefined, conversion: number): Fix | undefined {
  if (!product) return undefined;
  if (product.kind === 'call' && product.name === measureOf(conversion).toUpperCase())
    return replacing(site, product, `(${typed(site, product.args[0])})`, LEAVE_OUT);
  const factors = factorsOf(product);
  const converting = factors.filter((factor) => tracesOfFactor(writtenValueOf({ ...factor, power: 1 })));
  const whole = conversion === TO_RADIANS ? Math.PI / 180 : 180 / Math.PI;
  const size = converting.reduce((all, factor) => all * writtenValueOf(factor), 1);
  const ending = [...REMAINDERS].find(([remainder]) => isNear(size, whole * remainder, 0.004))?.[1];
  if (ending === undefined) return undefined;
  const rest = factors.filter((factor) => !converting.includes(factor));
  return replacing(site, product, productText(site, product, rest, ending), LEAVE_OUT);
}

/** For a factor that has a cell or a name of its own. */
function withoutHelper(site: Site): Fix | undefined {
  const isHelper = (value: Value | undefined): boolean =>
    !Number.isNaN(constantOf(value)) && conversionIn(tracesAsFactor(value)) !== 0;
  const kept = isHelper(site.operands[1]) ? 0 : site.step === '*' && isHelper(site.operands[0]) ? 1 : undefined;
  return kept === undefined
    ? undefined
    : replacing(
        site,
        site.expression,
        `(${typed(site, partsOf(site)[kept])})`.replace(/^\(([\w$!]+)\)$/, '$1'),
        LEAVE_OUT,
      );
}

/** `a*PI()/180` with a in degrees. */
function angleConvertedByHand(site: Site): Trap | undefined {
  const { result } = site;
  if (result.kind !== 'number' || result.unit === NO_UNIT) return undefined;
  const [conversion, power] = [conversionIn(tracesOfProduct(site)), powerOfRole('angle', result.unit)];
  // A stiffness per radian, times an angle that has been turned into radians, is as it should be.
  if (!conversion || power === 0 || (power < 0 && result.unit.piPower === 0)) return undefined;
  return {
    key: TWICE,
    warning: `This angle has its unit, so Leeway converts it. Converting it to ${measureOf(conversion)} by hand as well is out by 57.3 times.`,
    fixes: () => [withoutConversion(site, site.expression, conversion) ?? withoutHelper(site)],
  };
}

const already = (conversion: number): string => `This number has already been converted to ${measureOf(conversion)}`;

/** `RADIANS(a)*PI()/180`. Two angles may well be multiplied, so the second factor must be a bare 180, 57.3 or PI()/180. */
function factorRepeated(site: Site): Trap | undefined {
  const [a, b] = site.operands;
  const conversion = conversionIn(tracesOf(a));
  const factor = constantOf(b);
  if (!conversion || !(tracesOfFactor(factor) || tracesOfFactor(1 / factor)) || Math.abs(factor) === 360)
    return undefined;
  const added = site.step === '/' ? inverted(tracesAsFactor(b)) : tracesAsFactor(b);
  const isRepeat = added === conversion || (Math.abs(factor) === 180 && (added & conversion) !== 0);
  return isRepeat ? { key: TWICE, warning: `${already(conversion)}, and is converted again here.` } : undefined;
}

/** `RADIANS(a*PI()/180)`, and `SIN(DEGREES(x))`. */
function argumentConverted(site: Site): Trap | undefined {
  const [value] = site.operands;
  const wrong = site.step === 'RADIANS' ? TO_RADIANS : TO_DEGREES;
  if (value?.kind !== 'number' || value.unit !== NO_UNIT || conversionIn(tracesOf(value)) !== wrong) return undefined;
  const [part] = partsOf(site);
  return site.step === 'RADIANS' || site.step === 'DEGREES'
    ? {
        key: TWICE,
        warning: `${already(wrong)}, and ${site.step} converts it again.`,
        fixes: () => [withoutConversion(site, site.expression, wrong)],
      }
    : {
        key: 'degrees as radians',
        warning: `${already(wrong)}, but ${site.step} takes a plain number as radians.`,
        fixes: () => [replacing(site, part, `RADIANS(${typed(site, part)})`, 'Take it as degrees')],
      };
}

/** `x*180/PI() to deg`, and `90-a` with a in degrees. */
function numberTakenAsRadians({ value, unit, beside }: Conversion, site: Site): Trap | Suspicion | undefined {
  const [bare, angle] = value.unit === NO_UNIT ? [value, unit] : [beside, value.unit];
  if (bare?.unit !== NO_UNIT || !isAngle(angle)) return undefined;
  const asDegrees = (): Fix | undefined => appending(site, partGiving(site, bare), '*1 deg', 'Take it as degrees');
  if (conversionIn(tracesOf(bare)) === TO_DEGREES) {
    return {
      key: TWICE,
      warning: `${already(TO_DEGREES)}, but a plain number counts as radians, so it is converted again.`,
      fixes: () => [withoutConversion(site, partGiving(site, bare), TO_DEGREES) ?? asDegrees()],
    };
  }
  if (!beside || !isScaledAngle(angle)) return undefined;
  const trap: Trap = {
    key: 'degrees as radians',
    warning: `A plain number counts as radians beside ${angle.symbol}. Give it its unit.`,
    fixes: () => [asDegrees()],
  };
  const { amount } = bare;
  if (typeof amount !== 'number') return exactOf(bare) && trap;
  // An arctangent is in radians. An input hardly is, if it is over a whole turn or is added to degrees.
  const most = site.result.kind === 'number' && site.result.logical ? 2 * Math.PI : -1;
  return () => (Math.abs(site.network.graph.leaves[amount]?.nominal ?? NaN) > most ? [trap] : []);
}

export const DEGREE_RULES: readonly Rule[] = [
  { at: ['*', '/'], look: (site) => angleConvertedByHand(site) ?? factorRepeated(site) },
  { at: ['RADIANS', 'DEGREES', ...TRIGONOMETRIC], look: argumentConverted },
  atMeetings('conversion', numberTakenAsRadians),
];
