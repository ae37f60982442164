/** Watts and volt-amperes have one dimension, but a load of so many watts draws more volt-amperes, by its power factor. */
import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import { coneOf } from '../../graph/cell';
import type { Value } from '../../values/values';
import { Finder } from '../finder';
import { ORDERS } from '../orders';
import { allPartsOf, factorsOf, isProduct, writtenValueOf } from '../parts';
import { cellNamedBy, type Home } from '../surroundings';
import { MEASURE, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf } from '../varying';

const MIXERS = new Set(['+', '-', 'SUM']);

function isIn(symbol: RegExp, value: Value | undefined): boolean {
  const factors = value?.kind === 'number' ? value.unit.factors : [];
  return factors.length === 1 && factors[0].power === 1 && symbol.test(factors[0].atom.symbol);
}

const [WATTS, VOLT_AMPERES] = [/^.?W$/, /^.?VA$/].map((symbol) => new Finder((value) => isIn(symbol, value)));

/** Any plain factor may be, unless it is known to be 1 or more, as a count or a margin is. */
function mayBePowerFactor(site: Site, home: Home, part: Expression): boolean {
  if (part.kind === 'number') return writtenValueOf({ part, power: 1 }) < 1;
  const value = cellNamedBy(home, part)?.value;
  return value?.kind !== 'number' || (value.unit === NO_UNIT && nominalOf(site, value) < 1);
}

/** VA times a power factor is still shown in VA, so the formulas behind it are read. */
function hasPowerFactor(site: Site): boolean {
  return coneOf([site.cell]).some((cell) => {
    if (cell.kind !== 'cell' || cell.entry.kind !== 'formula') return false;
    const factors = allPartsOf(cell.entry.expression).filter(isProduct).flatMap(factorsOf);
    return factors.some(({ part }) => mayBePowerFactor(site, { ...site, cell }, part));
  });
}

const TRAP: Trap = {
  key: 'watts as VA',
  warning: 'This takes watts and volt-amperes as the same, which they are only at a power factor of 1.',
};

const unlessConverted =
  (site: Site): Suspicion =>
  () =>
    hasPowerFactor(site) ? [] : [TRAP];

function added(site: Site): Suspicion | undefined {
  const { step, operands, result } = site;
  const has = (finder: Finder): boolean => operands.some((operand) => finder.isIn(operand));
  if (!MIXERS.has(step) || !(WATTS.isIn(result) || VOLT_AMPERES.isIn(result))) return undefined;
  return has(VOLT_AMPERES) && has(WATTS) ? unlessConverted(site) : undefined;
}

/** Volt-amperes that are within so many watts are safe. */
function compared(site: Site): Suspicion | undefined {
  const { step, operands } = site;
  const isRisky = ORDERS[step]?.some(([less, more]) => VOLT_AMPERES.isIn(operands[more]) && WATTS.isIn(operands[less]));
  return isRisky ? unlessConverted(site) : undefined;
}

export const APPARENT_POWER_RULES: readonly Rule[] = [
  { at: [MEASURE], look: added },
  { at: Object.keys(ORDERS), look: compared },
];
