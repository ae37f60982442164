/** What would be limits in a cell of its own is plain arithmetic in a formula. */
import { partsOf } from '../parts';
import { quote, replacing, typed } from '../rewording';
import type { Rule, Site, Trap } from '../trap';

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

export const LIMITS_AS_ARITHMETIC: Rule = { at: ['SPEC'], look: limitsInOneArgument };
