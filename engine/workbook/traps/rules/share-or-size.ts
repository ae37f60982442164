import { differenceUnit, isDimensionless } from '../../../language/units/unit';
import { hasAngle } from '../../compile/angles';
import type { Fix } from '../../results';
import type { DoubtfulShare } from '../../values/meetings';
import { asFactor, quote, replacing, typed } from '../rewording';
import { atMeetings, type Rule, type Site } from '../trap';

function fixesFor({ nominal, written, tolerance }: DoubtfulShare, site: Site): (Fix | undefined)[] {
  const [a, t] = [asFactor(site, written), asFactor(site, tolerance)];
  const asShare = replacing(site, tolerance, `${a}*${t}`, 'Take it as a share');
  if (!isDimensionless(nominal.unit) || hasAngle(nominal.unit)) {
    const { symbol } = differenceUnit(nominal.unit);
    const sized = tolerance.kind === 'number' ? `${t} ${symbol}` : `${t}*1 ${symbol}`;
    return [replacing(site, tolerance, sized, `Take it in ${symbol}`), asShare];
  }
  const isAlone =
    site.expression.kind === 'call' &&
    site.expression.name === '±' &&
    site.expression.args.at(-1) === tolerance &&
    site.expression.args.length === 2;
  return [
    isAlone ? replacing(site, site.expression, `BETWEEN(${a}-${t}, ${a}+${t})`, 'Take it as a size') : undefined,
    asShare,
  ];
}

/** `=25 mm ±0.1`, and `=gain ±fullScale*1%`. */
export const SHARE_OR_SIZE: Rule = atMeetings('share', (meeting, site) => {
  const [a, t] = [meeting.written, meeting.tolerance].map((part) => quote(typed(site, part)));
  return {
    key: 'share or size',
    warning: `The tolerance ${t} may be a share or a size. It is read as ${meeting.isShare ? `a share of ${a}` : 'a size'}.`,
    fixes: () => fixesFor(meeting, site),
  };
});
