/** A literal that a formula reads otherwise than a hand calculation would. This goes by the spelling. */
import { Rational } from '../../../interval/rational';
import type { Expression } from '../../../language/syntax';
import { LENGTH } from '../../../language/units/atoms';
import { isSameDimension } from '../../../language/units/unit';
import { perMillikelvin } from '../../../language/values/doubts';
import { allPartsOf, factorsOf, isProduct, writtenValueOf } from '../parts';
import { quote, replacing, typed } from '../rewording';
import { isNear } from '../traces';
import { SPELLING, type Rule, type Site, type Trap } from '../trap';

const MAY_MISLEAD = /\d ?\p{L}+\^|\d\/\d+ ?[a-zW]|\/mK/u;
const POWERED = /^([^\p{L}]*(?:e[-+]?\d+ ?)?\p{L}+)\^([234])$/u;
/** After a fraction these are the unit of all of it, whereas `1/50 Hz` is a period. */
const FRACTION = /(?<![\p{L}\d.$_^])(\d\d?)\/(2|3|4|8|16|32|64) ?(in|inch|ft|mm|hp|W|lbs?|lbf|oz)(?![\p{L}\d/·^(])/u;

/** π·r², b·h³/12 and a root of squares: there a power of a length is not just the unit of an area or a volume. */
function isInGeometry(parts: readonly Expression[], literal: Expression): boolean {
  const isShapeFactor = (x: number): boolean => [Math.PI, Math.PI / 4, 1 / 12].some((each) => isNear(x, each));
  return parts.some((part) => {
    if (part.kind === 'call' && part.name === 'SQRT')
      return part.args.some(
        (arg) => arg.kind === 'binary' && arg.operator === '+' && allPartsOf(arg).includes(literal),
      );
    const factors = isProduct(part) ? factorsOf(part) : [];
    return factors.some((each) => each.part === literal) && factors.map(writtenValueOf).some(isShapeFactor);
  });
}

/** `12 V^2` is twelve square volts. */
function poweredUnit(site: Site, parts: readonly Expression[], part: Expression): Trap | undefined {
  if (part.kind !== 'number' || part.unit?.factors.length !== 1 || part.value.equals(Rational.ONE)) return undefined;
  const [written, base, power] = POWERED.exec(typed(site, part)) ?? [];
  const isOfLength = isSameDimension(part.unit.factors[0].atom.dimension, LENGTH);
  if (!written || written.startsWith('(') || (isOfLength && !isInGeometry(parts, part))) return undefined;
  const [whole, unitAlone] = [`(${base})^${power}`, base + '²³⁴'[Number(power) - 2]];
  return {
    key: 'power of the unit',
    warning: `In ${quote(written)} the power is that of the unit alone. The number is not raised to it.`,
    fixes: () => [whole, unitAlone].map((text) => replacing(site, part, text, `Write ${text}`)),
  };
}

/** `1/2 in` is one over two inches. */
function fractionOfUnit(site: Site, parts: readonly Expression[]): Trap | undefined {
  const match = FRACTION.exec(site.cell.text);
  if (!match) return undefined;
  const [written, top, bottom, unit] = match;
  const span = { start: match.index, end: match.index + written.length };
  const isLiteral = parts.some(({ kind, end }) => kind === 'number' && end === span.end);
  if (!isLiteral || Number(top) >= Number(bottom)) return undefined;
  const decimal = Rational.of(Number(top), Number(bottom)).toDecimal();
  const readings = [decimal ? `${decimal} ${unit}` : `(${top} ${unit}/${bottom})`, `${top}/(${bottom} ${unit})`];
  return {
    key: 'fraction',
    warning: `In a formula, ${quote(written)} is ${top} divided by ${bottom} ${unit}.`,
    fixes: () => readings.map((text) => replacing(site, span, text, `Write ${text}`)),
  };
}

function conductivity(site: Site, parts: readonly Expression[]): Trap | undefined {
  const { text, entry, ref } = site.cell;
  const units = [entry.kind === 'formula' ? entry.displayUnit : undefined];
  for (const part of parts) if (part.kind === 'number') units.push(part.unit);
  const doubt = units.map((unit) => perMillikelvin(text, unit)).find(Boolean);
  if (!doubt) return undefined;
  const fixes = doubt.spellings.map((spelling) => ({ label: 'Write m·K', edits: [{ ...ref, entry: spelling }] }));
  return { key: doubt.key, warning: doubt.warning, fixes: () => fixes };
}

export const MISREAD_LITERALS: Rule = {
  at: [SPELLING],
  look(site) {
    if (!MAY_MISLEAD.test(site.cell.text)) return undefined;
    const parts = allPartsOf(site.expression);
    const powers = parts.map((part) => poweredUnit(site, parts, part));
    const traps = [...powers, fractionOfUnit(site, parts), conductivity(site, parts)].filter(
      (trap) => trap !== undefined,
    );
    return traps.length > 0 ? () => traps : undefined;
  },
};
