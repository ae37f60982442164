/** A value in kelvin may be a point on the scale or a difference, and 273.15 may have been added already. */
import { formatNumber } from '../../../language/display';
import { KELVIN, NO_UNIT } from '../../../language/units/unit';
import { isBelowAbsoluteZero } from '../../../language/values/doubts';
import type { Fix } from '../../results';
import type { Conversion, Rise } from '../../values/meetings';
import type { Quantity, Value } from '../../values/values';
import { isDifference, LEAST_ABSOLUTE, looksAbsolute } from '../kelvin-traces';
import { partGiving, partsOf } from '../parts';
import { replacing, typed } from '../rewording';
import { constantOf, isIcePoint, isNear, MINUS_273, PLUS_273, tracesOf } from '../traces';
import { atMeetings, isCrowded, RESULT, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf } from '../varying';

const TWICE = 'kelvin twice';
const EITHER = 'point or difference';

/** The fix that leaves one term of a sum. */
function keepingOnly(site: Site, kept: Value): Fix | undefined {
  const part = site.expression.kind === 'binary' ? partGiving(site, kept) : undefined;
  return (
    part &&
    replacing(
      site,
      site.expression,
      part.kind === 'binary' ? `(${typed(site, part)})` : typed(site, part),
      'Leave out the conversion',
    )
  );
}

const mayDropTemperature = ({ rise, isTaken }: Rise): boolean => isTaken && rise.unit === KELVIN && !isDifference(rise);
const dropsTemperature = (meeting: Rise, site: Site): boolean =>
  mayDropTemperature(meeting) && looksAbsolute(nominalOf(site, meeting.rise));

/** `T+273.15 K` and `85 °C−300 K`. */
function besideTemperature(meeting: Rise, site: Site): Trap | Suspicion | undefined {
  const { temperature, rise, isTaken } = meeting;
  const size = Math.abs(constantOf(rise));
  if (isIcePoint(size) || (temperature.unit.symbol === '°F' && isNear(size, 459.67, 1e-3))) {
    return {
      key: TWICE,
      warning: `This temperature is in ${temperature.unit.symbol}, so Leeway converts it. ${isTaken ? 'Taking away' : 'Adding'} ${formatNumber(size)} as well moves it by that much.`,
      fixes: () => [keepingOnly(site, temperature)],
    };
  }
  if (!mayDropTemperature(meeting)) return undefined;
  const rewritten = (write: (left: string, right: string) => string, label: string): Fix | undefined => {
    const [left, right] = partsOf(site).map((part) => typed(site, part));
    return site.step === '-' ? replacing(site, site.expression, `(${write(left, right)})`, label) : undefined;
  };
  const trap: Trap = {
    key: EITHER,
    warning: `What is taken from ${temperature.unit.symbol} is read as a drop, but this value in K looks like a temperature.`,
    fixes: () => [
      rewritten((left, right) => `${left}-0 °C-(${right}-0 °C)`, 'Take the difference of two temperatures'),
      rewritten((left, right) => `${left}-${right}*1 Δ°C/(1 K)`, 'Keep it as a drop'),
    ],
  };
  return () => (dropsTemperature(meeting, site) ? [trap] : []);
}

/** `T2−T1 to °C` with both in kelvin, and a rise of `10 K` held against `40 °C`. */
function ontoScale({ value, unit, beside }: Conversion, site: Site): Trap | Suspicion | undefined {
  const [kelvin, scale] = value.unit === KELVIN ? [value, unit] : [beside, value.unit];
  if (kelvin?.unit !== KELVIN || !scale.offset) return undefined;
  const read = `This value in K is read as a temperature, counted from absolute zero, and not as a difference in ${scale.symbol}.`;
  if (tracesOf(kelvin) & MINUS_273) return { key: TWICE, warning: `273.15 has already been taken away. ${read}` };
  const asDifference = (): Fix | undefined => {
    const { text } = site.cell;
    const start = site.step === RESULT ? text.indexOf('to', site.expression.end) : -1;
    const at = start < 0 ? -1 : start + (/^to\s*/.exec(text.slice(start))?.[0].length ?? 0);
    return at < 0 ? undefined : replacing(site, { start: at, end: at }, 'Δ', 'Show it as a difference');
  };
  const trap: Trap = { key: EITHER, warning: read, fixes: () => [asDifference()] };
  if (isDifference(kelvin)) return trap;
  return () => {
    const nominal = nominalOf(site, kelvin);
    return (nominal === 0 && constantOf(kelvin) === 0) || Number.isNaN(nominal) || looksAbsolute(nominal) ? [] : [trap];
  };
}

/** `Tk+273.15`, where Tk was itself made so, or is a temperature in kelvin. */
function icePointAgain(site: Site): Trap | Suspicion | undefined {
  const [a, b] = site.operands;
  const added = site.step === '-' ? -constantOf(b) : constantOf(b);
  const [other, sign] = isIcePoint(Math.abs(added))
    ? [a, Math.sign(added)]
    : [b, Number(site.step === '+' && isIcePoint(constantOf(a)))];
  if (sign === 0 || other?.kind !== 'number' || (other.unit !== NO_UNIT && other.unit !== KELVIN)) return undefined;
  const trap: Trap = {
    key: TWICE,
    warning: `This temperature is already in ${sign > 0 ? 'kelvin, and 273.15 is added' : '°C, and 273.15 is taken away'} again.`,
    fixes: () => [keepingOnly(site, other)],
  };
  if (tracesOf(other) & (sign > 0 ? PLUS_273 : MINUS_273)) return trap;
  return sign > 0 && other.unit === KELVIN ? () => (nominalOf(site, other) >= LEAST_ABSOLUTE ? [trap] : []) : undefined;
}

/** `T/(1 °C)` and `x*1 °C`, written to take off a unit or to put it on. */
function oneDegree({ operands }: Site): Trap | undefined {
  const degree = operands.find(
    (operand) => operand?.kind === 'number' && operand.unit.offset && constantOf(operand) === 1,
  );
  if (degree?.kind !== 'number') return undefined;
  const { symbol } = degree.unit;
  return {
    key: EITHER,
    warning: `1 ${symbol} is a temperature, and counts from absolute zero here. For the number of degrees write (T-0 ${symbol})/(1 Δ${symbol}).`,
  };
}

/** `20 °C−400 Δ°C`. It is reported where it first arises. */
function belowAbsoluteZero(meeting: Rise, site: Site): Suspicion | undefined {
  const { temperature, isTaken } = meeting;
  const { result } = site;
  if (result.kind !== 'number' || !result.unit.offset) return undefined;
  const isBelow = (value: Quantity): boolean => isBelowAbsoluteZero(nominalOf(site, value), value.unit);
  const trap: Trap = {
    key: 'below absolute zero',
    warning:
      'This temperature is below absolute zero. Is a difference taken for a temperature, or the other way round?',
  };
  const isRemote = typeof result.amount === 'number' ? !isTaken && isCrowded(site) : !isBelow(result);
  return isRemote
    ? undefined
    : () => (isBelow(result) && !isBelow(temperature) && !dropsTemperature(meeting, site) ? [trap] : []);
}

export const KELVIN_RULES: readonly Rule[] = [
  atMeetings('rise', besideTemperature),
  atMeetings('rise', belowAbsoluteZero),
  atMeetings('conversion', ontoScale),
  { at: ['+', '-'], look: icePointAgain },
  { at: ['*', '/'], look: oneDegree },
];
