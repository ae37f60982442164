/** A stack loses a row whose sign is not written as the formula expects: `−` for `-`, `-` for `-1`, or not at all. */
import { formatAddress } from '../../../language/address';
import { asTextEntry } from '../../../language/entry';
import { NO_UNIT } from '../../../language/units/unit';
import type { Cell } from '../../graph/cell';
import { sheetOf } from '../../graph/sheet';
import type { Fix } from '../../results';
import type { Area, Single } from '../../values/values';
import { Finder, isKnownFull, NUMBERS } from '../finder';
import { itemsIn, placeOf, type Item } from '../items';
import { addressFrom, quote } from '../rewording';
import { BY_CRITERIA, comparisonsOf, EQUALITIES, searchesOf, summedBy, type Search } from '../searches';
import { cellNamedBy } from '../surroundings';
import { constantOf } from '../traces';
import { atEach, type Rule, type Site, type Suspicion, type Trap } from '../trap';

const PLUS = /^\s*(?:\(?[+＋]\)?|\+ve|plus|pos)\s*$/i;
const MINUS = /^\s*(?:\(?[-‐-―−－]\)?|[-−]ve|minus|neg)\s*$/i;

/** 1, -1, or 0 if it is no sign. */
function signOf(value: Single): number {
  if (value.kind === 'text') return PLUS.test(value.text) ? 1 : MINUS.test(value.text) ? -1 : 0;
  const number = value.kind === 'number' && !value.logical && value.unit === NO_UNIT ? constantOf(value) : 0;
  return Math.abs(number) === 1 ? number : 0;
}

const spellingOf = (sign: Single): string => (sign.kind === 'text' ? sign.text : `${signOf(sign)}`);

const SIGNS = new Finder((value) => signOf(value) !== 0);
const MINUSES = new Finder((value) => signOf(value) === -1);
const WRITTEN_SIGNS = new Finder((value) => value.kind === 'text' && signOf(value) !== 0);
const OTHER_NUMBERS = new Finder((value) => value.kind === 'number' && signOf(value) === 0 && constantOf(value) !== 0);
/** A column of quantities has ones and dashes too, but neither of these. */
const TELLTALES = new Finder((value) => signOf(value) === (value.kind === 'text' ? 1 : -1));

function writing({ cell }: Site, source: Cell | undefined, entry: string): Fix | undefined {
  if (!source || source.entry.kind === 'formula' || source.anchor) return undefined;
  return { label: `Write ${entry} in ${addressFrom(cell, source)}`, edits: [{ ...source.ref, entry }] };
}

/** `SUMIF(signs, "-", sizes)`, or `IF(A3="-", -B3, B3)` */
function otherSpellings({ operator, key, list, listPart }: Search, site: Site): Trap | undefined {
  const sign = operator === '=' || operator === '<>' ? signOf(key) : 0;
  if (!sign || !(key.kind === 'text' ? SIGNS : WRITTEN_SIGNS).isIn(list) || OTHER_NUMBERS.isIn(list)) return undefined;
  const sought = spellingOf(key);
  const isMissed = ({ value }: Item): boolean => {
    const spelling = spellingOf(value);
    if (signOf(value) !== sign || spelling.toLowerCase() === sought.toLowerCase()) return false;
    // `A3="-"` also asks whether a number is missing.
    if (value.kind === 'number') return !EQUALITIES.includes(site.step);
    return !site.cell.text.includes(`"${spelling}"`);
  };
  const missed = [...itemsIn(list, SIGNS)].find(isMissed);
  if (!missed) return undefined;
  const item = { source: listPart && cellNamedBy(site, listPart), ...missed };
  const spelling = spellingOf(item.value);
  return {
    // A label that is nearly the one sought has this key too, and is reported once.
    key: `near ${spelling}`,
    warning: `This looks for the sign ${quote(sought)}, and so misses ${quote(spelling)}${placeOf(site, item)}, which is written otherwise.`,
    fixes: () => [writing(site, item.source, key.kind === 'text' ? asTextEntry(sought) : sought)],
  };
}

/** A subtotal has no sign, and nor has a result under the stack. */
const isSize = ({ value, entry, precedents, col }: Cell): boolean =>
  constantOf(value) !== 0 &&
  (entry.kind !== 'formula' ||
    !precedents.some((each) => each.kind === 'block' || (each.kind === 'cell' && each.col === col)));

/**
 * `SUMIF(signs, "+", sizes)` with one sign left blank. Several blanks pick rows on purpose, and so may one among ticks.
 * Where only "-" is sought, a blank may stand for plus.
 */
function missingSign({ operator, key, list: signs }: Search, site: Site): Trap | undefined {
  const sizes = summedBy(site);
  if (operator !== '=' || signOf(key) !== 1 || signs.kind !== 'area' || sizes?.kind !== 'area') return undefined;
  const hasMinus = MINUSES.isIn(signs) || site.cell.text.includes('"-"');
  if (!hasMinus || site.cell.text.includes('""') || isKnownFull(signs) || OTHER_NUMBERS.isIn(signs)) return undefined;
  const sheet = sheetOf(signs);
  const unsigned = [...NUMBERS.cellsIn(sizes)]
    .map((size) => ({ size, row: signs.top + size.row - sizes.top, col: signs.left + size.col - sizes.left }))
    .filter(({ size, row, col }) => sheet.valueAt(row, col).kind === 'blank' && isSize(size));
  if (unsigned.length !== 1) return undefined;
  const [{ size, row, col }] = unsigned;
  const address = addressFrom(site.cell, { sheet, address: formatAddress(row, col) });
  const spellings = key.kind === 'text' ? [key.text, '-'] : ['1', '-1'];
  return {
    key: 'missing sign',
    warning: `${address} has no sign, so ${site.step} leaves out ${addressFrom(site.cell, size)}.`,
    fixes: () =>
      spellings.map((sign) => ({
        label: `Write ${sign} in ${address}`,
        edits: [{ sheet: sheet.index, row, col, entry: key.kind === 'text' ? asTextEntry(sign) : sign }],
      })),
  };
}

/** `SUMPRODUCT(signs, sizes)` */
function signsAsZero(signs: Area, site: Site): Suspicion | undefined {
  if (!WRITTEN_SIGNS.isIn(signs) || OTHER_NUMBERS.isIn(signs)) return undefined;
  const others = (site.wholes ?? []).filter((other) => other !== signs);
  const hasSize = ({ row, col }: Cell): boolean =>
    others.every(
      (other) =>
        other?.kind !== 'area' ||
        other.sheet.valueAt(other.top + row - signs.top, other.left + col - signs.left).kind === 'number',
    );
  const lost = [...WRITTEN_SIGNS.cellsIn(signs)].filter(hasSize);
  if (others.length === 0 || lost.length === 0) return undefined;
  const onlyWarns = TELLTALES.isIn(signs) ? undefined : true;
  return () =>
    lost.map((source) => ({
      key: `sign ${spellingOf(source.value)}`,
      warning: `SUMPRODUCT takes ${quote(spellingOf(source.value))} in ${addressFrom(site.cell, source)} for 0, since it is text.`,
      fixes: () => [writing(site, source, `${signOf(source.value)}`)],
      onlyWarns,
    }));
}

export const SIGN_RULES: readonly Rule[] = [
  atEach(BY_CRITERIA, searchesOf, otherSpellings),
  atEach(['SUMIF', 'SUMIFS'], searchesOf, missingSign),
  atEach(EQUALITIES, comparisonsOf, otherSpellings),
  atEach(['SUMPRODUCT'], ({ wholes = [] }) => wholes.filter((each) => each?.kind === 'area'), signsAsZero),
];
