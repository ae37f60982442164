/** An inverse sine or tangent is in radians, so a limit that it can never reach is meant in degrees. */
import type { Expression } from '../../../language/syntax';
import { NO_UNIT } from '../../../language/units/unit';
import { HALF_ARC, QUARTER_ARC, type Marker } from '../marks';
import { partsOf } from '../parts';
import { appending, typed } from '../rewording';
import { constantOf, soleValueOf, tracesOf } from '../traces';
import { RESULT, type Rule, type Site, type Trap } from '../trap';

const ARCS = QUARTER_ARC | HALF_ARC;
const ARC_OF = new Map(Object.entries({ ASIN: QUARTER_ARC, ATAN: QUARTER_ARC, ACOS: HALF_ARC, ATAN2: HALF_ARC }));
const KEEP_ARCS = new Set(['ABS', 'MIN', 'MAX', RESULT]);

export const ARC_MARKER: Marker = {
  ofStep({ step, operands }, result) {
    const keeps = result.unit === NO_UNIT && (KEEP_ARCS.has(step) || (step === '-' && operands.length === 1));
    return keeps ? tracesOf(soleValueOf(operands[0])) & ARCS : (ARC_OF.get(step) ?? 0);
  },
};

/** `ATAN(x/y)<2`. A limit of 1.6 or 3.2 is a right or a straight angle, rounded up. */
function limitOutOfReach(site: Site): Trap | undefined {
  const { operands } = site;
  const arc = operands.reduce((all, operand) => all | tracesOf(operand), 0) & ARCS;
  if (!arc) return undefined;
  const [least, reach] = arc & HALF_ARC ? [4, 'π'] : [2, 'π/2'];
  const limits = partsOf(site).filter((_, i) => {
    const limit = operands[i];
    return limit?.kind === 'number' && limit.unit === NO_UNIT && Math.abs(constantOf(limit)) >= least;
  });
  if (limits.length === 0) return undefined;
  const fix = (limit: Expression): ReturnType<typeof appending> =>
    appending(site, limit, limit.kind === 'number' ? ' deg' : '*1 deg', `Take ${typed(site, limit)} as degrees`);
  return {
    key: 'degrees as radians',
    warning: `This angle is in radians and never exceeds ${reach}, so its limit seems to be in degrees.`,
    fixes: () => limits.map(fix),
  };
}

export const ARC_LIMIT: Rule = { at: ['<', '<=', '>', '>=', 'SPEC'], look: limitOutOfReach };
