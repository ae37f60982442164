/** An angle has no dimension, so no check of dimensions catches a missing or a doubled 2π. */
import type { Atom } from '../../../language/units/atoms';
import {
  isSameDimension,
  NO_UNIT,
  powerOfRole,
  sameDimension,
  simpleUnit,
  type Unit,
} from '../../../language/units/unit';
import { cellsBehind } from '../../graph/cell';
import type { Fix } from '../../results';
import type { Conversion } from '../../values/meetings';
import type { Quantity } from '../../values/values';
import { factorsOf, partGiving, writtenValueOf } from '../parts';
import { appending, productText, replacing } from '../rewording';
import { ANY_PI, BARE_RATE, isNear, tracesOf } from '../traces';
import { atMeetings, RESULT, type Rule, type Site, type Trap } from '../trap';

const [METRE, NEWTON] = ['m', 'N'].map(simpleUnit);
const TAKE_RADIANS = new Set(['SIN', 'COS', 'TAN', 'RADIANS', 'DEGREES']);

const isLengthOrVolume = ({ dimension }: Atom): boolean =>
  dimension[0] !== 0 && dimension.slice(1).every((power) => power === 0);

/** The power of length in its plain lengths and volumes. */
const lengthIn = ({ factors }: Unit): number =>
  factors.reduce((sum, { atom, power }) => sum + (isLengthOrVolume(atom) ? power * atom.dimension[0] : 0), 0);

/** In the laws of force and energy a speed is in radians. With lengths, volumes and times alone, it may be in either. */
const mayCountTurns = (unit: Unit): boolean =>
  Math.abs(lengthIn(unit)) >= 3 || unit.factors.every(({ atom }) => atom.dimension[1] === 0);

const hasTorque = ({ factors }: Unit): boolean =>
  factors.some(({ atom }) => atom.symbol.endsWith('Nm')) ||
  [METRE, NEWTON].every(({ dimension }) =>
    factors.some(({ atom, power }) => power === 1 && isSameDimension(atom.dimension, dimension)),
  );

/** `excess` is the power of turns that `value` has and should not. */
function turnsOrRadians(site: Site, value: Quantity, excess: number): Trap {
  const part = partGiving(site, value);
  const by = (unit: string): string => (excess > 0 ? `/(1 ${unit})` : `*1 ${unit}`);
  return {
    key: 'turns',
    warning: 'Nothing says whether this counts turns or radians. It is read in radians, so a turn counts as 2π.',
    fixes: () => [appending(site, part, by('rev'), 'Count turns'), appending(site, part, by('rad'), 'Count radians')],
  };
}

function twoPiTwice(site: Site, value: Quantity): Trap {
  const withoutPi = (): Fix | undefined => {
    const product = partGiving(site, value);
    const factors = product ? factorsOf(product) : [];
    const converting = factors.filter((factor) =>
      [2, 30, 60, Math.PI, 2 * Math.PI].some((x) => isNear(writtenValueOf({ ...factor, power: 1 }), x)),
    );
    const size = converting.reduce((all, factor) => all * writtenValueOf(factor), 1);
    const rest = factors.filter((factor) => !converting.includes(factor));
    const isConversion = [2 * Math.PI, Math.PI / 30].some((x) => isNear(size, x) || isNear(1 / size, x));
    return product && isConversion
      ? replacing(site, product, productText(site, product, rest), 'Leave out the 2π')
      : undefined;
  };
  return {
    key: 'turns',
    warning: 'A turn already counts as 2π, so the π in this formula seems to be there twice.',
    fixes: () => [withoutPi() ?? appending(site, partGiving(site, value), '/(1 rev)', 'Count turns')],
  };
}

function twoPiMissing(site: Site, value: Quantity, cycles: number, warning: string): Trap {
  const fix = (): Fix | undefined =>
    appending(site, partGiving(site, value), cycles > 0 ? '*2*PI()' : '/(2*PI())', 'Put in the 2π');
  return { key: 'turns', warning, fixes: () => [fix()] };
}

function acrossConversion({ value: converted, unit, beside }: Conversion, site: Site): Trap | undefined {
  // A limit is converted to the unit of what it limits, but it is that which needs mending.
  const [value, other] =
    beside && partGiving(site, beside)?.kind !== 'number' ? [beside, converted.unit] : [converted, unit];
  const [turns, radians, cycles] = (['turning', 'angle', 'cycling'] as const).map(
    (role) => powerOfRole(role, value.unit) - powerOfRole(role, other),
  );
  const traces = tracesOf(converted) | tracesOf(beside);
  const units = [value.unit, other];
  if (turns === 0) {
    if (traces & (ANY_PI | BARE_RATE)) return undefined;
    if (radians * cycles < 0) return twoPiMissing(site, value, cycles, 'Between rad/s and Hz no 2π is put in for you.');
    const isShaftPower = Math.abs(cycles) === 1 && radians === 0 && units.some(hasTorque);
    return isShaftPower
      ? twoPiMissing(site, value, cycles, 'Hertz counts cycles, so no 2π is put in between a torque and a power.')
      : undefined;
  }
  if (traces & ANY_PI && value.unit !== NO_UNIT) return twoPiTwice(site, value);
  if (traces & BARE_RATE && cycles !== 0)
    return twoPiMissing(
      site,
      value,
      -cycles,
      'This rate is shown in hertz, so it counts turns here, but it was worked out as one in radians would be.',
    );
  if (Math.abs(turns) !== 1 || turns + radians + cycles === 0 || TAKE_RADIANS.has(site.step)) return undefined;
  return mayCountTurns(value.unit) ? turnsOrRadians(site, value, turns) : undefined;
}

/** Such as rpm·mm. */
const isLeftOpen = (unit: Unit): boolean =>
  powerOfRole('turning', unit) === 1 && powerOfRole('angle', unit) === 0 && lengthIn(unit) > 0 && mayCountTurns(unit);

/** A result that still has its turn is questioned in the cell where it arises, and not in each that hands it on. */
function inResult(site: Site): Trap | undefined {
  const { result, cell } = site;
  if (result.kind !== 'number' || result.unit === NO_UNIT || powerOfRole('turning', result.unit) <= 0) return undefined;
  if (tracesOf(result) & ANY_PI) return twoPiTwice(site, result);
  const isInherited = (): boolean =>
    cellsBehind(cell.precedents).some(
      ({ value, entry }) =>
        entry.kind === 'formula' &&
        value.kind === 'number' &&
        isLeftOpen(value.unit) &&
        sameDimension(value.unit, result.unit),
    );
  return isLeftOpen(result.unit) && !isInherited() ? turnsOrRadians(site, result, 1) : undefined;
}

export const TURN_RULES: readonly Rule[] = [
  atMeetings('conversion', acrossConversion),
  { at: [RESULT], look: inResult },
];
