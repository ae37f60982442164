/** Geometric tolerances and measured data. */
import { isPercentage } from '../../../language/shapes';
import { partsOf } from '../parts';
import { asFactor, quote, replacing, typed } from '../rewording';
import { atMeetings, type Rule, type Trap } from '../trap';
import { varies } from '../varying';
import { MISTAKEN_FEATURE } from './features-of-size';

/** The bonus is read off the size's own limits, so a size with none earns none. */
const NO_BONUS: Rule = {
  at: ['POSITION'],
  look(site) {
    const size = site.operands[1];
    if (size?.kind !== 'number' || site.result.kind === 'error') return undefined;
    const [zone, part] = partsOf(site);
    const trap: Trap = {
      key: 'no bonus',
      warning: `The size ${quote(typed(site, part))} has no tolerance, so it earns no bonus. Give it its limits.`,
      fixes: () => [replacing(site, site.expression, `POSITION(${typed(site, zone)})`, 'Take no bonus')],
    };
    return () => (typeof size.amount === 'number' && varies(site.network.graph, size.amount) ? [] : [trap]);
  },
};

/** A zone, a bonus and a clearance are whole widths, and the functions halve them. */
const HALVED_TWICE: Rule = {
  at: ['POSITION', 'PROFILE', 'FLOAT'],
  look(site) {
    const widths = partsOf(site).slice(0, site.step === 'PROFILE' ? 1 : 2);
    const half = widths.find(
      (part) => part.kind === 'binary' && part.operator === '/' && typed(site, part.right) === '2',
    );
    if (half?.kind !== 'binary' || !site.isInEntry) return undefined;
    return {
      key: 'halved twice',
      warning: `${site.step} takes whole widths and diameters, and halves them. ${quote(typed(site, half))} is halved twice.`,
      fixes: () => [replacing(site, half, typed(site, half.left), 'Give the whole width')],
    };
  },
};

const OUTSIDE_AS_SHARE: Rule = {
  at: ['PROFILE'],
  look(site) {
    const [zone, outside] = [partsOf(site).at(0), partsOf(site).at(1)];
    if (!zone || !outside || !isPercentage(outside) || !site.isInEntry) return undefined;
    const [width, share] = [asFactor(site, zone), typed(site, outside)];
    return {
      key: 'outside as share',
      warning: `PROFILE reads ${quote(share)} as a size, and not as a share of the zone.`,
      fixes: () => [replacing(site, outside, `${width}*${share}`, 'Take that share of the zone')],
    };
  },
};

/** Of n + 1 parts from one process, any is as likely as another to be the least, or the greatest. */
const NO_LIMITS = atMeetings('readings', ({ count }) => ({
  key: 'readings',
  warning: `The least and greatest of ${count} readings are not limits: about 2 in ${count + 1} further parts lie outside them.`,
  onlyWarns: true,
}));

export const MADE_INPUT_RULES: readonly Rule[] = [
  NO_BONUS,
  HALVED_TWICE,
  OUTSIDE_AS_SHARE,
  MISTAKEN_FEATURE,
  NO_LIMITS,
];
