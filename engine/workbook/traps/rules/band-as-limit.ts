import { partsOf } from '../parts';
import { quote, replacing, typed } from '../rewording';
import type { Rule, Trap } from '../trap';
import { varies } from '../varying';

/** `SPEC(v, band)` has no upper limit at all. */
export const BAND_AS_LIMIT: Rule = {
  at: ['SPEC'],
  look(site) {
    const [parts, limit] = [partsOf(site), site.operands[1]];
    if (parts.length !== 2 || limit?.kind !== 'number' || typeof limit.amount !== 'number') return undefined;
    const node = limit.amount;
    const band = typed(site, parts[1]);
    const trap: Trap = {
      key: 'band',
      warning: `${site.isInEntry ? quote(band) : 'The limit'} has a tolerance, but it is read as the lower limit alone. There is no upper limit.`,
      fixes: () => [
        replacing(site, parts[1], `LOWEST(${band}), HIGHEST(${band})`, 'Check against both its ends'),
        replacing(site, parts[1], `${band}, `, 'Keep it as the lower limit'),
      ],
    };
    return () => (varies(site.network.graph, node) ? [trap] : []);
  },
};
