/** The units that version 1 knew. This describes a released format, so it never changes. */
import { scanCompound, type Scanned } from '../../language/quantity-text';
import { parseUnit } from '../../language/units/parse-unit';
import type { Unit } from '../../language/units/unit';

const SYMBOL = new RegExp(
  '^Δ?(?:[fpnuµμmcdhkMGT]?(?:[mgsAKNJWCVSFHTL]|mol|cd|Hz|Pa|Wb|rad|bar|Ah|Wh|VA|Nm|eV)|[fpnuµμmkKMGT]?(?:[Ω\\u2126]|[oO]hms?)|' +
    '[uµμ]?in|inch|mils?|thou|ft|yd|mi|lb[fs]?|ozf?|kgf|min|hr?|sec|mph|rpm|RPM|psi|ksi|atm|hp|gal|m?l|' +
    '(?:deg|[°º])[CF]?|[℃℉]|arcmin|arcsec|rev|pp[mb])?$',
  'u',
);
/** Its powers were whole or halves, and had no brackets. */
const LATER_POWER = /\^\(|\^-?\d+\.(?!5(?!\d))/;

/** Its unit of that spelling. */
export function oldUnit(text: string): Unit | undefined {
  const isKnown = !LATER_POWER.test(text) && (text.match(/[\p{L}°º℃℉]+/gu) ?? []).every((word) => SYMBOL.test(word));
  const unit = isKnown ? parseUnit(text) : undefined;
  return unit?.surds.length === 0 && unit.factors.every(({ power }) => Number.isInteger(2 * power)) ? unit : undefined;
}

/** Where the unit of a literal in a formula ended, if it had one. */
export function endOfLiteralUnit(formula: string, at: number): number | undefined {
  return scanCompound(formula, at, (typed) => (/^[/%"1]|\*/.test(typed) ? undefined : oldUnit(typed)))?.end;
}

/** The unit that a part of a value starts with. A value could write mm2 for mm². */
export function scanOldUnit(text: string): Scanned<Unit> | undefined {
  return scanCompound(text, 0, (typed) => oldUnit(typed.replace(/(?<=.m|in|ft|\/s)[234](?![\d.])/g, '^$&')));
}
