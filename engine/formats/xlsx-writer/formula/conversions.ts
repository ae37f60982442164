/** In Excel a cell holds a bare number, in the unit that Leeway gives it. Formulas convert through SI. */
import { writeNumber } from '../../../language/tolerance-text';
import { isSameDimension, NO_UNIT, type Unit } from '../../../language/units/unit';

export const isCoherent = (unit: Unit): boolean => unit.scale.n === unit.scale.d && unit.piPower === 0 && !unit.offset;

/** One linear unit alone can be left as it is. */
export function needsConversion(all: Iterable<Unit>): boolean {
  const units = [...new Set(all)].filter((unit) => unit !== NO_UNIT);
  return !(units.length === 1 && units[0].piPower === 0) && !units.every(isCoherent);
}

function factorOf({ scale, piPower }: Unit): string {
  const { n, d } = scale.reduced();
  return (
    (scale.toDecimal() === undefined ? `${n}/${d}` : writeNumber(scale)) +
    (piPower === 0 ? '' : `*PI()${piPower === 1 ? '' : `^(${piPower})`}`)
  );
}

export function toSi(text: string, unit: Unit, isComplex: boolean): string {
  if (isComplex && !isCoherent(unit)) return `IMPRODUCT(${text},${factorOf(unit)})`;
  return isCoherent(unit) ? text : `(${text}*${factorOf(unit)}${unit.offset ? `+${writeNumber(unit.offset)}` : ''})`;
}

export function fromSi(text: string, unit: Unit, isComplex: boolean): string {
  if (isComplex && !isCoherent(unit)) return `IMDIV(${text},${factorOf(unit)})`;
  return isCoherent(unit) || (text === '0' && !unit.offset)
    ? text
    : `(${text}${unit.offset ? `-${writeNumber(unit.offset)}` : ''})/(${factorOf(unit)})`;
}

/** For a place where Excel takes a number and no formula. */
export function numberInSi(x: number, { scale, piPower, offset }: Unit): number {
  return x * scale.toNumber() * Math.PI ** piPower + (offset?.toNumber() ?? 0);
}

/** Nothing unless the one unit is a multiple of the other, or is so but for an offset. */
export function numberIn(x: number, from: Unit, to: Unit): number | undefined {
  if (from === to) return x;
  if (!isSameDimension(from.dimension, to.dimension) || from.level || to.level) return undefined;
  const [zero, one] = [numberInSi(0, to), numberInSi(1, to)];
  return Number(((numberInSi(x, from) - zero) / (one - zero)).toPrecision(12));
}
