/** A limit that is only drawn is no check, so nothing else says that a band goes beyond it. */
import { hasWidth, isLimit, type Ends, type Plot, type PlotSeries } from './plot';

const UPPER = /\b(max(imum)?|upper|usl)\b/i;
const LOWER = /\b(min(imum)?|lower|lsl)\b/i;

const exceeds = (a: number, b: number): boolean => a > b && hasWidth([b, a]);

/** If a limit's name does not tell its side, only a range that lies across it is known to break it. */
function breachOf({ name }: PlotSeries): [word: string, test: (range: Ends, limit: Ends) => boolean] {
  const [isUpper, isLower] = [UPPER.test(name), LOWER.test(name)];
  if (isUpper && !isLower) return ['above', ([, hi], limit) => exceeds(hi, limit[1])];
  if (isLower && !isUpper) return ['below', ([lo], limit) => exceeds(limit[0], lo)];
  return ['across', ([lo, hi], limit) => exceeds(hi, limit[1]) && exceeds(limit[0], lo)];
}

/** In sentences. Of several curves on one axis, it is not known which a limit is for. */
export function crossingsOf({ series }: Plot, noun: string): string[] {
  return series.filter(isLimit).flatMap((limit) => {
    const curves = series.filter((each) => !isLimit(each) && each.side === limit.side);
    if (curves.length !== 1) return [];
    const [word, breaks] = breachOf(limit);
    const limits = new Map(limit.points.map(({ x, range }) => [x, range]));
    const found = curves[0].points.filter(({ x, range, fails }) => {
      const there = limit.mark === 'level' ? limit.points[0].range : limits.get(x);
      return !fails && range && there && breaks(range, there);
    });
    if (found.length === 0) return [];
    return found.length === 1
      ? `1 ${noun} reaches ${word} ${limit.name} (${found[0].label}).`
      : `${found.length} ${noun}s reach ${word} ${limit.name} (first ${found[0].label}).`;
  });
}
