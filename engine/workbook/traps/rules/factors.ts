/** A conversion factor from a sheet that had no units, left in a formula that has them. */
import type { Expression } from '../../../language/syntax';
import { conversion, NO_UNIT } from '../../../language/units/unit';
import type { Fix } from '../../results';
import { factorsOf, productText, replacing, typed, writtenValueOf, type Factor } from '../rewording';
import { isNear } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';

/** A unit, and numbers that are hardly ever written beside it but to convert it. */
const FACTORS = new Map<string, { times?: readonly number[]; over?: readonly number[] }>([
  ['in', { times: [25.4, 2.54, 0.0254] }],
  ['mm', { times: [0.03937], over: [25.4] }],
  ['ft', { times: [0.3048, 304.8] }],
  ['lbf', { times: [4.448] }],
  ['lb', { times: [0.4536] }],
  ['hp', { times: [745.7] }],
  ['rpm', { times: [0.10472], over: [60, 9.549, 9549, 5252, 63025] }],
]);

function trapFor(site: Site, product: Expression, factor: Factor): Trap {
  const fix = (): Fix | undefined => {
    const rest = factorsOf(product).filter(({ part }) => part !== factor.part);
    return replacing(site, product, productText(site, product, rest), 'Leave out the conversion');
  };
  const written = site.isInEntry ? typed(site, factor.part) : 'factor';
  return {
    key: 'converted twice',
    warning: `This value has its unit, so Leeway converts it. The ${written} seems to convert it a second time.`,
    fixes: () => [fix()],
  };
}

/** `x*25.4` with x in inches. */
function knownFactor(site: Site): Trap | undefined {
  const { result, step, expression } = site;
  if (result.kind !== 'number' || result.unit === NO_UNIT) return undefined;
  const known = result.unit.factors.flatMap(
    ({ atom, power }) => (power === 1 && FACTORS.get(atom.symbol)?.[step === '*' ? 'times' : 'over']) || [],
  );
  if (known.length === 0) return undefined;
  const isKnown = (factor: Factor): boolean =>
    known.some((each) => isNear(writtenValueOf({ ...factor, power: 1 }), each, 5e-4));
  const factor = factorsOf(expression).find((each) => (each.power === 1) === (step === '*') && isKnown(each));
  return factor && trapFor(site, expression, factor);
}

/** `I*1000 to mA`. */
function factorOfResult(site: Site): Trap | undefined {
  const {
    operands: [value],
    result,
    expression,
    cell: { entry },
  } = site;
  if (entry.kind !== 'formula' || !entry.displayUnit || value?.kind !== 'number' || result.kind !== 'number')
    return undefined;
  const { factor: exact, piPower } = conversion(value.unit, result.unit);
  const size = exact.toNumber() * Math.PI ** piPower;
  const factors = factorsOf(expression);
  const factor =
    size === 1 || factors.length < 2 ? undefined : factors.find((each) => isNear(writtenValueOf(each), size));
  return factor && trapFor(site, expression, factor);
}

export const FACTOR_RULES: readonly Rule[] = [
  { at: ['*', '/'], look: knownFactor },
  { at: [RESULT], look: factorOfResult },
];
