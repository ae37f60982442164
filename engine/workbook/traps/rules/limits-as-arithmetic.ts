/** What would be limits or a margin in a cell of its own is plain arithmetic in a formula. */
import { isPercentage } from '../../../language/shapes';
import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import { asFactor, partsOf, quote, replacing, typed } from '../rewording';
import { ANY_SHARE, SHARE } from '../share-traces';
import { isProduct, isReference } from '../surroundings';
import { nominalOf, tracesOf } from '../traces';
import type { Rule, Site, Suspicion, Trap } from '../trap';

/** Up to this a number may be a factor or an error itself, to which a share is rightly added. */
const LARGEST_FACTOR = 1.2;

/** `SPEC(x, 5-6)` and `SPEC(x, 10.1/9.9)`. `SPEC(x, 10-0.1)` is a lower limit. */
function limitsInOneArgument(site: Site): Trap | undefined {
  const parts = partsOf(site);
  const pair = parts.length === 2 ? parts[1] : undefined;
  if (pair?.kind !== 'binary' || pair.left.kind !== 'number' || pair.right.kind !== 'number') return undefined;
  const { operator, left, right } = pair;
  const ratio = right.value.toNumber() / left.value.toNumber();
  const isClose = ratio >= 0.8 && ratio <= 1.25;
  if (left.unit !== right.unit || (operator === '-' ? ratio < 0.8 : operator !== '/' || !isClose)) return undefined;
  const limits = (ratio < 1 ? [right, left] : [left, right]).map((part) => typed(site, part)).join(', ');
  return {
    key: 'limits',
    warning: `In a formula, ${quote(typed(site, pair))} is worked out, and is the lower limit alone.`,
    fixes: () => [replacing(site, pair, limits, 'Take them as two limits')],
  };
}

const isErrorTerm = (part: Expression): boolean =>
  part.kind === 'call' && part.name === '±' && part.args[0].kind === 'omitted';

/** `v+5%` adds 0.05. */
function shareAdded(site: Site): Trap | Suspicion | undefined {
  const [whole, share] = site.operands;
  if (!(tracesOf(share) & SHARE) || whole?.kind !== 'number' || whole.unit !== NO_UNIT || tracesOf(whole) & ANY_SHARE)
    return undefined;
  const [left, right] = partsOf(site);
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

export const LIMITS_AS_ARITHMETIC: readonly Rule[] = [
  { at: ['SPEC'], look: limitsInOneArgument },
  { at: ['+', '-'], look: shareAdded },
];
