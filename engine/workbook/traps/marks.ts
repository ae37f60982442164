/** What a rule needs to know of where a number came from. These are bits of `Quantity.traces`, besides those of the other traces. */
import type { Cell } from '../graph/cell';
import type { Quantity } from '../values/values';
import type { Site } from './trap';

/** Up to `bit(17)`, they fit the small integers that the engine stores unboxed. */
const bit = (place: number): number => 1 << (12 + place);

/** A product has a temperature in °C or °F above its line, or below it. */
export const TIMES_DEGREES = bit(0);
export const OVER_DEGREES = bit(1);
/** Something else in the product shows that an absolute temperature is meant. */
export const THERMODYNAMIC = bit(2);
/** The temperature is multiplied by a margin, or divided by a count. */
export const SCALED = bit(3);
/** An inverse sine or tangent, within a quarter turn; an inverse cosine or ATAN2, within a half. */
export const QUARTER_ARC = bit(4);
export const HALF_ARC = bit(5);
/** √(k/m), √(L·C), R·C, or the reciprocal of one: a rate in radians a second, or the time for one radian. */
export const PER_RADIAN = bit(6);
/** A factor was typed in this share. */
export const PERCENT = bit(7);
export const PPM = bit(8);
/** The tail that its unit was typed with. */
export const GAUGE = bit(9);
export const ABSOLUTE = bit(10);
export const RMS = bit(11);
export const PEAK = bit(12);
export const PEAK_TO_PEAK = bit(13);
/** A plain input that would be a usual angle in degrees, and an odd one in radians. */
export const LIKE_DEGREES = bit(14);
/** A product has a gauge pressure in it; or an absolute temperature, a gas constant or an absolute pressure. */
export const OF_GAUGE = bit(15);
export const OF_GAS = bit(16);
/** Its unit was typed with this tail. */
export const DC = bit(17);
/** A value in K that looks like a temperature, and the difference of two such. With both bits it is known to be neither. */
export const POINT = 1 << 9;
export const DIFFERENCE = 1 << 11;

/** Follows some marks from the cells that are typed through each step of a formula. */
export interface Marker {
  ofTyped?(value: Pick<Quantity, 'unit'>, typed: Pick<Cell, 'text' | 'entry'>): number;
  ofStep(site: Site, result: Quantity): number;
}

export const ANY_MARK = (bit(18) - bit(0)) | POINT | DIFFERENCE;
