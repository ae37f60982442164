import { derived } from './define';

/** Sums about the means, in which each number occurs less often than in the sums of squared deviations. SUM would not do for temperatures, of which it takes all but the first as rises. */
const about = (a: string, b: string): string =>
  `(${a === b ? `SUMSQ(${a})` : `SUMPRODUCT(${a}, ${b})`}-PRODUCT(COUNT(${a}), AVERAGE(${a}), AVERAGE(${b})))`;
const [XX, XY] = [about('xs', 'xs'), about('xs', 'ys')];

// prettier-ignore
export const DERIVED_STATISTICS = [
  derived('SLOPE({ys}, {xs})', `${XY}/${XX}`, 'The slope of the least-squares line.'),
  derived('INTERCEPT({ys}, {xs})', 'AVERAGE(ys)-SLOPE(ys, xs)*AVERAGE(xs)', 'Where the least-squares line meets x = 0.'),
  derived('FORECAST FORECAST.LINEAR(x, {ys}, {xs})', 'AVERAGE(ys)+SLOPE(ys, xs)*(x-AVERAGE(xs))', 'The least-squares line at x.'),
].flat();
