/** 5 Δ°C over 100 °C is 1.34%, since it is over 373.15 K. That is right for Carnot, and wrong for a percent error. */
import type { Expression } from '../../../language/syntax';
import { KELVIN, sameDimension, type Unit } from '../../../language/units/unit';
import type { Fix } from '../../results';
import type { Conversion } from '../../values/meetings';
import type { Quantity } from '../../values/values';
import { looksAbsolute } from '../kelvin-traces';
import { factorsOf, isBracketed, partsOf, unwrittenFactorsOf, writtenValueOf } from '../parts';
import { replacing, typed } from '../rewording';
import { cellNamedBy, isBesideOne, productAround, type Home } from '../surroundings';
import { constantOf } from '../traces';
import { atMeetings, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf, rangeOf } from '../varying';

/** Two temperatures this near, in kelvin or as a share of the reading, are one value and its nominal. */
const NEAR_KELVIN = 5;
const NEAR_SHARE = 0.1;
/** No error is as large a share of the reading as the drop across an engine. */
const ENGINE_SHARE = 1 / 3;

/** How far another temperature lies from the divisor, in kelvin. */
interface Gap {
  readonly nominal: number;
  readonly lo: number;
  readonly hi: number;
  /** It is known to be the divisor less the other. */
  readonly isDrop: boolean;
}

const inKelvin = (x: number, { scale, offset }: Unit): number => x * scale.toNumber() + (offset?.toNumber() ?? 0);

function gapBetween(site: Site, other: Quantity, divisor: Quantity): Gap {
  const less = (a: number, b: number): number => inKelvin(a, divisor.unit) - inKelvin(b, other.unit);
  const [from, to] = [rangeOf(site, divisor), rangeOf(site, other)];
  const nominal = less(nominalOf(site, divisor), nominalOf(site, other));
  return { nominal, lo: less(from.lo, to.hi), hi: less(from.hi, to.lo), isDrop: true };
}

/** `(Th-Tc)/Th`, where the difference may have a cell of its own. */
function isTakenFromDivisor(site: Site): boolean {
  const [above, below] = partsOf(site);
  const written = unwrittenFactorsOf(above).at(0)?.part;
  const helper = written && cellNamedBy(site, written);
  const [home, difference]: [Home, Expression | undefined] =
    helper?.entry.kind === 'formula' ? [{ ...site, cell: helper }, helper.entry.expression] : [site, written];
  if (difference?.kind !== 'binary' || difference.operator !== '-') return false;
  const first = cellNamedBy(home, difference.left) ?? typed(home, difference.left);
  return first === (cellNamedBy(site, below) ?? typed(site, below));
}

function gapGivenBy(site: Site, difference: Quantity): Gap {
  // The 100 of a percentage may come first.
  const written = factorsOf(partsOf(site)[0]).reduce((all, factor) => all * (writtenValueOf(factor) || 1), 1);
  const size = difference.unit.scale.toNumber() / written;
  const { lo, hi } = rangeOf(site, difference);
  const nominal = nominalOf(site, difference) * size;
  return { nominal, lo: lo * size, hi: hi * size, isDrop: isTakenFromDivisor(site) };
}

function purposeOf(site: Site, { nominal, lo, hi, isDrop }: Gap, divisor: Quantity): 'error' | 'engine' | 'either' {
  const reading = Math.abs(nominalOf(site, divisor)) * divisor.unit.scale.toNumber();
  const isWithinRange = !Number.isNaN(constantOf(divisor)) && lo <= 0 && hi >= 0 && Number.isFinite(hi - lo);
  if (isWithinRange || Math.abs(nominal) <= Math.max(NEAR_KELVIN, NEAR_SHARE * reading)) return 'error';
  return isDrop && nominal >= ENGINE_SHARE * reading ? 'engine' : 'either';
}

function fromZeroOfScale(site: Site, zero: string, isRatio: boolean): Fix | undefined {
  const [above, below] = partsOf(site);
  const counted = (part: Expression): string => `(${typed(site, part)}-${zero})`;
  const label = `Count it from ${zero}`;
  if (!isRatio) return replacing(site, below, counted(below), label);
  const ratio = `${counted(above)}/${counted(below)}`;
  return replacing(site, site.expression, isBracketed(site.expression) ? `(${ratio})` : ratio, label);
}

function overTemperature({ value: divisor }: Conversion, site: Site): Suspicion | undefined {
  const [above, below] = site.operands;
  if (site.step !== '/' || !site.isInEntry || below !== divisor || !divisor.unit.offset) return undefined;
  if (above?.kind !== 'number' || !sameDimension(above.unit, KELVIN)) return undefined;
  // 0 °C is the ice point, 1 °C is another trap, and a further factor makes it a law, as in p·ΔT/T.
  if ([0, 1].includes(constantOf(divisor)) || unwrittenFactorsOf(productAround(site)).length > 2) return undefined;
  const isRatio = !above.unit.difference && isBesideOne(site, '-');
  if (!isRatio && above.unit.offset) return undefined;
  const zero = `0 ${divisor.unit.symbol}`;
  const trap: Trap = {
    key: 'share of a temperature',
    warning: `This is a share of the temperature in kelvin, as in Carnot’s efficiency, and not of the reading in ${divisor.unit.symbol}: 5 Δ°C in 100 °C is 1.34%.`,
    fixes: () => [fromZeroOfScale(site, zero, isRatio)],
  };
  return () => {
    if (!isRatio && !above.unit.difference && looksAbsolute(nominalOf(site, above))) return [];
    const purpose = purposeOf(site, isRatio ? gapBetween(site, above, divisor) : gapGivenBy(site, above), divisor);
    return purpose === 'engine' ? [] : [purpose === 'error' ? trap : { ...trap, onlyWarns: true }];
  };
}

export const PERCENT_ERROR: Rule = atMeetings('conversion', overTemperature);
