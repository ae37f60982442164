/** A share is a plain number, so nothing stops it from being added to one that is no share. */
import { isPercentage } from '../../../language/shapes';
import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import type { Cell } from '../../graph/cell';
import { shareWrittenIn } from '../../shown-unit';
import type { Area } from '../../values/values';
import { isProduct, isReference, partsOf } from '../parts';
import { addressFrom, asFactor, quote, replacing, typed } from '../rewording';
import { ANY_SHARE, OTHER_NUMBERS, SHARE, SHARES } from '../share-traces';
import { TOTALS, tracesOf } from '../traces';
import { atEach, type Rule, type Site, type Suspicion, type Trap } from '../trap';
import { nominalOf, rangeOf } from '../varying';

/** Up to this a number may be a factor or an error itself, to which a share is rightly added. */
const LARGEST_FACTOR = 1.2;
/** A plain number among shares may be one too, written as a fraction, unless it is this large and so many times theirs. */
const [LEAST_SLIP, DWARFING] = [0.05, 10];

const isErrorTerm = (part: Expression): boolean =>
  part.kind === 'call' && part.name === '±' && part.args[0].kind === 'omitted';

/** `v+5%` adds 0.05. */
function shareAdded(site: Site): Trap | Suspicion | undefined {
  const isReversed = site.step === '+' && (tracesOf(site.operands[0]) & SHARE) !== 0;
  const [whole, share] = isReversed ? site.operands.toReversed() : site.operands;
  if (!(tracesOf(share) & SHARE) || whole?.kind !== 'number' || whole.unit !== NO_UNIT || tracesOf(whole) & ANY_SHARE)
    return undefined;
  const [left, right] = isReversed ? partsOf(site).toReversed() : partsOf(site);
  const isTerm = isReference(left) || isProduct(left) || left.kind === 'number';
  if (!isTerm || !(isReference(right) || isPercentage(right) || isErrorTerm(right))) return undefined;
  const scaled = (): string => `${asFactor(site, left)}*(1${site.step}${typed(site, right)})`;
  const trap: Trap = {
    key: 'share added',
    warning: `A share is ${site.step === '+' ? 'added' : 'taken away'} as a plain number here: 5% is 0.05, and not 5% of the value.`,
    fixes: () => [replacing(site, site.expression, `(${scaled()})`, 'Take it as a share of the value')],
  };
  const isLarge = (): boolean => Math.abs(nominalOf(site, whole)) >= LARGEST_FACTOR;
  if (typeof whole.amount !== 'number') return isLarge() ? trap : undefined;
  return () => (isLarge() ? [trap] : []);
}

const TYPED = new Set(['number', 'input']);

function sizeOf(site: Site, { value }: Cell): number {
  return value.kind === 'number' && !value.logical ? rangeOf(site, value).magnitude() : 0;
}

function lackingSign(site: Site, source: Cell, sign: string): Trap {
  const { text, entry, ref } = source;
  const [address, meant] = [addressFrom(site.cell, source), text + (sign === '%' ? sign : ` ${sign}`)];
  const isLoneNumber = entry.kind === 'number' || /^±[\d. ]+$/.test(text);
  return {
    key: `among shares ${text}`,
    warning: `${quote(text)} in ${address} stands among shares, but has no ${sign}. It counts in full, where 1 is 100%.`,
    fixes: () => [
      isLoneNumber ? { label: `Write ${meant} in ${address}`, edits: [{ ...ref, entry: meant }] } : undefined,
    ],
  };
}

/** `40` in a column of ppm, which dwarfs the others. */
function plainAmongShares(range: Area, site: Site): Suspicion | undefined {
  if (range.left !== range.right && range.top !== range.bottom) return undefined;
  if (!SHARES.isIn(range) || !OTHER_NUMBERS.isIn(range)) return undefined;
  const typedIn = (cells: Iterable<Cell>): Cell[] => [...cells].filter(({ entry }) => TYPED.has(entry.kind));
  const [shares, others] = [SHARES.cellsIn(range), OTHER_NUMBERS.cellsIn(range)];
  return () => {
    const typedShares = typedIn(shares);
    const sign = typedShares.map(({ text }) => shareWrittenIn(text)).find(Boolean);
    const least = typedShares.reduce((most, each) => Math.max(most, DWARFING * sizeOf(site, each)), LEAST_SLIP);
    return sign
      ? typedIn(others).flatMap((each) => (sizeOf(site, each) >= least ? lackingSign(site, each, sign) : []))
      : [];
  };
}

const plainRangesOf = ({ operands, result }: Site): Area[] =>
  result.kind === 'number' && result.unit === NO_UNIT ? operands.filter((operand) => operand?.kind === 'area') : [];

export const SHARE_ADDED_RULES: readonly Rule[] = [
  { at: ['+', '-'], look: shareAdded },
  atEach(TOTALS, plainRangesOf, plainAmongShares),
];
