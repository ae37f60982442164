import { derived } from './define';

/**
 * A sum of products about the means, in which each number occurs less often than it would in deviations. The sum of a list
 * is its count times its mean, since SUM takes all temperatures but the first as rises.
 */
const about = (a: string, b: string): string =>
  `(${a === b ? `SUMSQ(${a})` : `SUMPRODUCT(${a}, ${b})`}-PRODUCT(ROWS(${a}), AVERAGE(${a}), AVERAGE(${b})))`;
const [XX, XY, YY] = [about('xs', 'xs'), about('xs', 'ys'), about('ys', 'ys')];

const moment = (power: number, spread: string): string => `SUM(((number-AVERAGE(number))/${spread}(number))^${power})`;
const SIZE = 'n := ROWS(number)';
/** Between the two numbers on either side of `place`, which counts from 1. */
const AT_PLACE =
  'list := RISING(range); i := MIN(INT(place), MAX(n-1, 1)); low := INDEX(list, i); low+(place-i)*(INDEX(list, MIN(i+1, n))-low)';
const AHEAD = 'IF(OR(range=number), 1+SUM(--IF(rising, range<number, range>number)), NA())';
const SHARE_BELOW =
  'n := ROWS(range); list := RISING(range); needs digits>=1; i := SUM(--(range<x)); high := INDEX(list, MIN(i+1, n)); low := INDEX(list, MAX(i, 1)); ' +
  'place := IF(OR(x<INDEX(list, 1), x>INDEX(list, n)), NA(), IF(x=high, i, i-1+(x-low)/(high-low)))';
const TWO_SAMPLES = 'n := COUNT(first); m := COUNT(second); gap := ABS(AVERAGE(first)-AVERAGE(second))';

// prettier-ignore
export const DERIVED_STATISTICS = [
  derived('SLOPE({ys}, {xs})', `${XY}/${XX}`, 'The slope of the least-squares line.'),
  derived('INTERCEPT({ys}, {xs})', 'AVERAGE(ys)-SLOPE(ys, xs)*AVERAGE(xs)', 'Where the least-squares line meets x = 0.'),
  derived('FORECAST FORECAST.LINEAR(x, {ys}, {xs})', 'AVERAGE(ys)+SLOPE(ys, xs)*(x-AVERAGE(xs))', 'The least-squares line at x.'),
  derived('CORREL PEARSON({xs}, {ys})', `${XY}/SQRT(${XX}*${YY})`, 'The coefficient of correlation.'),
  derived('RSQ({ys}, {xs})', `${XY}^2/(${XX}*${YY})`, 'The square of the coefficient of correlation.'),
  derived('STEYX({ys}, {xs})', 'SQRT(SUMSQ(ys-AVERAGE(ys)-SLOPE(ys, xs)*(xs-AVERAGE(xs)))/MAX(ROWS(xs)-2, 0))', 'The standard error about the least-squares line.'),
  derived('COVAR COVARIANCE.P({xs}, {ys})', `${XY}/ROWS(xs)`, 'The covariance of a population.'),
  derived('COVARIANCE.S({xs}, {ys})', `${XY}/(ROWS(xs)-1)`, 'The covariance of a sample.'),

  derived('AVEDEV({number}…)', 'AVERAGE(ABS(number-AVERAGE(number)))', 'The mean distance from the mean.'),
  derived('DEVSQ({number}…)', 'SUMSQ(number-AVERAGE(number))', 'The sum of the squared distances from the mean.'),
  derived('GEOMEAN({number}…)', 'needs number>0; n := ROWS(number); first := INDEX(number, 1); IF(n<=16, PRODUCT(number)^(1/n), first*EXP(AVERAGE(LN(number/first))))', 'The geometric mean.'),
  derived('HARMEAN({number}…)', 'needs number>0; 1/AVERAGE(1/number)', 'The harmonic mean.'),
  derived('TRIMMEAN({range}, share)', 'needs share>=0, share<1; n := ROWS(range); cut := INT(n*share/2); i := UP.TO(n-1); AVERAGE(IF((i>=cut)*(i<n-cut), RISING(range), ""))', 'The mean, less a share from the two ends.'),
  derived('SKEW({number}…)', `${SIZE}; ${moment(3, 'STDEV')}*n/(n-1)/(n-2)`, 'The skewness of a sample.'),
  derived('SKEW.P({number}…)', `${SIZE}; ${moment(3, 'STDEVP')}/n`, 'The skewness of a population.'),
  derived('KURT({number}…)', `${SIZE}; (${moment(4, 'STDEV')}*n*(n+1)/(n-1)-3*(n-1)^2)/(n-2)/(n-3)`, 'The excess kurtosis of a sample.'),

  derived('PERCENTILE PERCENTILE.INC({range}, share)', `needs share>=0, share<=1; n := ROWS(range); place := 1+(n-1)*share; ${AT_PLACE}`, 'The value below which a share of the numbers lies.'),
  derived('PERCENTILE.EXC({range}, share)', `n := ROWS(range); place := (n+1)*share; needs place>=1, place<=n; ${AT_PLACE}`, 'A percentile, with the ends left out.'),
  derived('QUARTILE QUARTILE.INC({range}, quarter)', 'PERCENTILE(range, INT(quarter)/4)', 'A quartile: 0 is the least number and 4 the greatest.'),
  derived('QUARTILE.EXC({range}, quarter)', 'PERCENTILE.EXC(range, INT(quarter)/4)', 'A quartile, with the ends left out.'),
  derived('PERCENTRANK PERCENTRANK.INC({range}, x, [digits=3])', `${SHARE_BELOW}; IF(n=1, 1+place, TRUNC(place/(n-1), digits))`, 'The share of the numbers that lie below x.'),
  derived('PERCENTRANK.EXC({range}, x, [digits=3])', `${SHARE_BELOW}; TRUNC((place+1)/(n+1), digits)`, 'The same share, with the ends left out.'),
  derived('RANK RANK.EQ(number, {range}, [rising=0])', AHEAD, 'The place of a number among others, from the greatest by default.'),
  derived('RANK.AVG(number, {range}, [rising=0])', 'RANK(number, range, rising)+(SUM(--(range=number))-1)/2', 'The same, with equal numbers given their mean place.'),

  derived('STANDARDIZE(x, mean, sigma)', 'needs sigma>0; (x-mean)/sigma', 'How many standard deviations x is above the mean.'),
  derived('FISHER(x)', 'ATANH(x)', 'Fisher’s transformation.'),
  derived('FISHERINV(y)', 'TANH(y)', 'Undoes Fisher’s transformation.'),
  derived('CONFIDENCE CONFIDENCE.NORM(alpha, sigma, size)', 'needs alpha<1, sigma>0, size>=1; -NORMSINV(alpha/2)*sigma/SQRT(TRUNC(size))', 'Half the width of a mean’s confidence interval.'),
  derived('CONFIDENCE.T(alpha, sigma, size)', 'needs alpha<1, sigma>0; TINV(alpha, size-1)*sigma/SQRT(TRUNC(size))', 'The same by Student’s t, for a sigma that is estimated.'),
  derived('Z.TEST ZTEST({range}, mean, [sigma=STDEV(range)])', 'NORMSDIST((mean-AVERAGE(range))/sigma*SQRT(ROWS(range)))', 'The chance of a sample mean as high as this one.'),
  derived('F.TEST FTEST(<first>, <second>)', 'above := FDIST(VAR(first)/VAR(second), COUNT(first)-1, COUNT(second)-1); 2*MIN(above, 1-above)', 'The chance of two variances as unlike as these.'),
  derived(
    'T.TEST TTEST(<first>, <second>, tails, kind)',
    `needs tails>=1, tails<3, kind>=1, kind<4; ${TWO_SAMPLES}; u := VAR(first)/n; v := VAR(second)/m; ` +
      'gaps := GAPS(first, second); ' +
      'freedom := CHOOSE(kind, ROWS(gaps)-1, n+m-2, (u+v)^2/(u^2/(n-1)+v^2/(m-1))); ' +
      'squared := CHOOSE(kind, AVERAGE(gaps)^2*ROWS(gaps)/VAR(gaps), gap^2*freedom/(DEVSQ(first)+DEVSQ(second))/(1/n+1/m), gap^2/(u+v)); ' +
      'TRUNC(tails)/2*STUDENT.ABOVE(SQRT(squared), freedom)',
    'The chance of two means as unlike as these. The kind is 1 for pairs, 2 for equal variances, or 3.',
  ),
  derived('CHISQ.TEST CHITEST(<found>, <expected>)', 'CHIDIST(SUM((found-expected)^2/expected), MAX(ROWS(found)-1, 1)*MAX(COLUMNS(found)-1, 1))', 'The chance of counts as far from those expected as these.'),
].flat();
