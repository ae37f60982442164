/** A conversion factor from a sheet that had no units, left in a formula that has them. */
import type { Expression } from '../../../language/syntax';
import { conversion, NO_UNIT, sameDimension, simpleUnit, type Unit } from '../../../language/units/unit';
import { isComparison } from '../../compile/comparison';
import type { Fix } from '../../results';
import { PERCENT, PPM, type Marker } from '../marks';
import { factorsOf, isProduct, partsOf, writtenValueOf, type Factor } from '../parts';
import { productText, replacing, typed } from '../rewording';
import { shareOfTyped } from '../share-traces';
import { userOf } from '../surroundings';
import { isNear, KEEPERS, soleValueOf, tracesOf, tracesOfOperands } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';

/** A unit, and numbers that it is hardly ever multiplied by but to convert it. */
const HANDBOOK = new Map(
  Object.entries({
    in: [25.4, 2.54, 0.0254],
    mm: [1 / 25.4],
    ft: [0.3048, 304.8],
    lbf: [4.448],
    lb: [0.4536],
    hp: [745.7, 0.7457],
    kW: [1.341],
    psi: [6895, 1 / 14.5, 1 / 1714],
    bar: [14.5, 1 / 600],
    gal: [3.785, 231],
    rpm: [1 / 9.549, 1 / 60, 1 / 9549, 1 / 5252, 1 / 63025],
  }),
);

/** As the last factors of a product, these take it to the unit that it is usually read in. */
const TO_USUAL = Object.entries({
  m: [1e3],
  mm: [1e3],
  A: [1e3],
  V: [1e3],
  s: [1e3],
  W: [1e-3],
  N: [1e-3],
  J: [1e-3],
  Pa: [1e-3, 1e-5, 1e-6],
}).map(([symbol, sizes]) => ({ unit: simpleUnit(symbol), sizes }));

const HERTZ = simpleUnit('Hz');
const TYPED_AS_SHARE = PERCENT | PPM;
/** Of a unit with more parts than this, only the first are tried in every combination. */
const MOST_PARTS = 5;

const isSmallCount = (x: number): boolean => Number.isInteger(x) && x < 60;
const isExactly = (x: number, target: number): boolean => isNear(x, target, 1e-9);

/** `rest` is what is left of the factor once the conversion is out of it. */
function trapFor(site: Site, factor: Factor, reason = 'has its unit', rest = ''): Trap {
  const product = site.expression;
  const fix = (): Fix | undefined => {
    const others = factorsOf(product).filter(({ part }) => part !== factor.part);
    return replacing(site, product, productText(site, product, others, rest), 'Leave out the conversion');
  };
  const written = site.isInEntry ? typed(site, factor.part) : 'factor';
  return {
    key: 'converted twice',
    warning: `This value ${reason}, so Leeway converts it. The ${written} seems to convert it a second time.`,
    fixes: () => [fix()],
  };
}

function isRound(size: number): boolean {
  const decades = Math.abs(Math.log10(size));
  if (decades > 2.5 && isExactly(decades, Math.round(decades))) return true;
  return [3.6, 60, 3600, 60_000].some((each) => isExactly(size, each) || isExactly(1 / size, each));
}

const toSI = new Map<Unit, number[]>();

/** The round numbers that would take some of the unit's parts to SI: 1/1000, 1/60 and 1/60000 for L/min. */
function sizesToSI(unit: Unit): number[] {
  let sizes = toSI.get(unit);
  if (!sizes) {
    const parts = unit.factors.slice(0, MOST_PARTS).filter(({ atom }) => atom.piPower === 0);
    const products = parts.reduce(
      (all, { atom, power }) => [...all, ...all.map((size) => size * atom.scale.toNumber() ** power)],
      [1],
    );
    const hasPercent = parts.some(({ atom, power }) => atom.symbol === '%' && power === 1);
    toSI.set(unit, (sizes = [...products.filter(isRound), ...(hasPercent ? [0.01] : [])]));
  }
  return sizes;
}

const sharesIn = (site: Site): number => tracesOfOperands(site) & TYPED_AS_SHARE;

/** `deflection<span/1000` is a limit in proportion. */
function isLimit(user: Expression | undefined, part: Expression): boolean {
  if (user?.kind === 'binary') return isComparison(user.operator) && user.right === part;
  return user?.kind === 'call' && (user.name === 'SPEC' || user.name === '±') && user.args[0] !== part;
}

/** `d/1000` in millimetres, `P/1000` in watts, and `e/100` in percent. The rest of the product may cancel the unit. */
function roundFactor(site: Site, unit: Unit, factor: Factor, size: number, isFirst: boolean): Trap | undefined {
  const shares = sharesIn(site);
  const isOfShare = (shares & PERCENT && isExactly(size, 0.01)) || (shares & PPM && isExactly(size, 1e-6));
  const isUnit = (other: Unit): boolean => sameDimension(unit, other) && unit.scale.equals(other.scale);
  const isAmong = (sizes: readonly number[]): boolean => sizes.some((each) => isExactly(size, each));
  const isOfMains = (size === 60 || size === 120) && unit === HERTZ;
  const isOfUnit =
    isAmong(sizesToSI(unit)) || (!isFirst && TO_USUAL.some((each) => isAmong(each.sizes) && isUnit(each.unit)));
  if (!isOfShare && !isOfMains && !isOfUnit) return undefined;
  const user = userOf(site);
  if (isProduct(user)) return undefined;
  if (isOfShare) return trapFor(site, factor, `was typed in ${size > 0.001 ? '%' : 'ppm'}`);
  if (isOfMains) return trapFor(site, factor, undefined, size === 120 ? '*2' : '');
  return isLimit(user, site.expression) ? undefined : trapFor(site, factor);
}

/** `x*25.4` with x in inches, and `9550*P/n` with n in rpm. */
const isInHandbook = ({ factors }: Unit, size: number): boolean =>
  factors.some(
    ({ atom, power }) =>
      Math.abs(power) === 1 && HANDBOOK.get(atom.symbol)?.some((each) => isNear(size ** power, each, 5e-4)),
  );

/** Most products are of cells, units and small counts, and need not be taken apart. */
function mayHaveWrittenFactor(product: Expression): boolean {
  const mayConvert = (part: Expression): boolean =>
    part.kind === 'number' ? !part.unit && !isSmallCount(part.value.toNumber()) : part.kind === 'binary';
  let rest = product;
  for (; rest.kind === 'binary' && isProduct(rest); rest = rest.left) if (mayConvert(rest.right)) return true;
  return mayConvert(rest);
}

function knownFactor(site: Site): Trap | undefined {
  const { result, expression } = site;
  if (result.kind !== 'number' || (result.unit === NO_UNIT && !sharesIn(site))) return undefined;
  const factors = mayHaveWrittenFactor(expression) ? factorsOf(expression) : [];
  for (const factor of factors) {
    const size = writtenValueOf(factor);
    if (!(size > 0)) continue;
    const trap = isInHandbook(result.unit, size)
      ? trapFor(site, factor)
      : roundFactor(site, result.unit, factor, size, factor === factors[0]);
    if (trap) return trap;
  }
  return undefined;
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
  return factor && trapFor(site, factor);
}

/** `e%`, where `e` is typed as `1%`. */
function percentTwice(site: Site): Trap | undefined {
  const [part] = partsOf(site);
  if (!(sharesIn(site) & PERCENT)) return undefined;
  return {
    key: 'converted twice',
    warning: 'This value was typed in %, so the % after it divides it by 100 a second time.',
    fixes: () => [replacing(site, site.expression, typed(site, part), 'Leave out the %')],
  };
}

const MARK_OF_SHARE = new Map(Object.entries({ '%': PERCENT, ppm: PPM }));

/** A share stays marked through the product that it is a factor of, and through cells that only hand it on. */
export const SHARE_MARKER: Marker = {
  ofTyped: (value, { text }) => MARK_OF_SHARE.get(shareOfTyped(value, text) ?? '') ?? 0,
  ofStep(site) {
    const { step, operands, expression } = site;
    if (step === '%') return PERCENT;
    const shares = sharesIn(site);
    if (!shares) return 0;
    if (step === '*' || step === '/') {
      const isUndone = factorsOf(expression).some((factor) => writtenValueOf(factor) >= 100);
      return isUndone ? 0 : (tracesOf(operands[0]) | (step === '*' ? tracesOf(operands[1]) : 0)) & TYPED_AS_SHARE;
    }
    if (step === RESULT) return isProduct(expression) ? 0 : shares;
    return KEEPERS.has(step) && operands.every((operand) => tracesOf(soleValueOf(operand)) & shares) ? shares : 0;
  },
};

export const FACTOR_RULES: readonly Rule[] = [
  { at: ['*', '/'], look: knownFactor },
  { at: [RESULT], look: factorOfResult },
  { at: ['%'], look: percentTwice },
];
