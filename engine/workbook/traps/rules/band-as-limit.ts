import { partsOf, quote, replacing, typed } from '../rewording';
import type { Rule } from '../trap';

/** `SPEC(v, band)` has no upper limit at all. */
export const BAND_AS_LIMIT: Rule = {
  at: ['SPEC'],
  look(site) {
    const [parts, limit] = [partsOf(site), site.operands[1]];
    if (parts.length !== 2 || limit?.kind !== 'number' || typeof limit.amount !== 'number') return undefined;
    const band = typed(site, parts[1]);
    return {
      key: 'band',
      warning: `${site.isInEntry ? quote(band) : 'The limit'} has a tolerance, but it is read as the lower limit alone. There is no upper limit.`,
      fixes: () => [replacing(site, parts[1], `${band}, `, 'Keep it as the lower limit')],
    };
  },
};
