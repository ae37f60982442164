/** A share is a plain number, so nothing stops it from being added to one that is no share. */
import { isPercentage } from '../../../language/shapes';
import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import { isProduct, isReference, partsOf } from '../parts';
import { asFactor, replacing, typed } from '../rewording';
import { ANY_SHARE, SHARE } from '../share-traces';
import { tracesOf } from '../traces';
import type { Rule, Site, Suspicion, Trap } from '../trap';
import { nominalOf } from '../varying';

/** Up to this a number may be a factor or an error itself, to which a share is rightly added. */
const LARGEST_FACTOR = 1.2;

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

export const SHARE_ADDED_RULES: readonly Rule[] = [{ at: ['+', '-'], look: shareAdded }];
