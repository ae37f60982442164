import { derived } from './define';

const NU = 'needs freedom>=1; nu := TRUNC(freedom)';
const F_SHAPES = 'needs top_freedom>=1, bottom_freedom>=1; a := TRUNC(top_freedom)/2; b := TRUNC(bottom_freedom)/2';
const F = 'top_freedom, bottom_freedom';
const LN_BETA = '(GAMMALN(a)+GAMMALN(b)-GAMMALN(a+b))';
/** At 0 a density that goes as a power of x is `atOne` for a shape of 1, and else 0 or an error. */
const fromZero = (shape: string, atOne: string, elsewhere: string): string =>
  `IF(z>0, ${elsewhere}, IF(${shape}=1, ${atOne}, 0^(${shape}-1)))`;
const BETA = 'needs a>0, b>0, low<high';
const TRIALS = 'n := TRUNC(trials); needs probability>=0, probability<=1';
const lnWays = (n: string, k: string): string => `(GAMMALN(${n}+1)-GAMMALN(${k}+1)-GAMMALN(${n}-${k}+1))`;
const DRAWN =
  'k := TRUNC(found); n := TRUNC(drawn); good := TRUNC(marked); total := TRUNC(population); bad := total-good';

// prettier-ignore
export const DERIVED_DISTRIBUTIONS = [
  derived('PHI(z)', 'NORM.S.DIST(z, FALSE)', 'The standard normal density.'),
  derived('GAUSS(z)', 'NORMSDIST(z)-0.5', 'The standard normal probability between 0 and z.'),
  derived('LOGNORM.DIST(x, mean, sigma, cumulative)', 'NORMDIST(LN(x), mean, sigma, cumulative)/IF(cumulative, 1, x)', 'The lognormal probability below x, or its density.'),
  derived('LOGNORMDIST(x, mean, sigma)', 'LOGNORM.DIST(x, mean, sigma, TRUE)', 'The lognormal probability below x.'),
  derived('LOGNORM.INV LOGINV(probability, mean, sigma)', 'EXP(NORMINV(probability, mean, sigma))', 'The x below which this lognormal probability lies.'),
  derived('EXPON.DIST EXPONDIST(x, rate, cumulative)', 'needs x>=0, rate>0; IF(cumulative, GAMMA.BELOW(rate*x, 1), rate*EXP(-rate*x))', 'The exponential probability below x, or its density.'),
  derived('WEIBULL.DIST WEIBULL(x, shape, scale, cumulative)', 'needs x>=0, shape>0, scale>0; z := x/scale; IF(cumulative, GAMMA.BELOW(z^shape, 1), shape/scale*z^(shape-1)*EXP(0-z^shape))', 'The Weibull probability below x, or its density.'),

  derived('GAMMA.DIST GAMMADIST(x, shape, scale, cumulative)', `needs x>=0, shape>0, scale>0; z := x/scale; IF(cumulative, GAMMA.BELOW(z, shape), ${fromZero('shape', '1', 'EXP((shape-1)*LN(z)-z-GAMMALN(shape))')}/scale)`, 'The gamma probability below x, or its density.'),
  derived('GAMMA.INV GAMMAINV(probability, shape, scale)', 'needs scale>0; scale*GAMMA.FROM.BELOW(probability, shape)', 'The x below which this gamma probability lies.'),
  derived('CHISQ.DIST(x, freedom, cumulative)', `${NU}; GAMMA.DIST(x, nu/2, 2, cumulative)`, 'The χ² probability below x, or its density.'),
  derived('CHISQ.DIST.RT CHIDIST(x, freedom)', `${NU}; needs x>=0; GAMMA.ABOVE(x/2, nu/2)`, 'The χ² probability above x.'),
  derived('CHISQ.INV(probability, freedom)', `${NU}; 2*GAMMA.FROM.BELOW(probability, nu/2)`, 'The χ² below which this probability lies.'),
  derived('CHISQ.INV.RT CHIINV(probability, freedom)', `${NU}; 2*GAMMA.FROM.ABOVE(probability, nu/2)`, 'The χ² above which this probability lies.'),

  derived('T.DIST.2T(t, freedom)', `${NU}; needs t>=0; STUDENT.ABOVE(t, nu)`, 'The probability that Student’s t is further than this from 0.'),
  derived('T.DIST.RT(t, freedom)', 'tail := T.DIST.2T(ABS(t), freedom)/2; IF(t>=0, tail, 1-tail)', 'The probability that Student’s t is above this.'),
  derived('T.DIST(t, freedom, cumulative)', `${NU}; a := 0.5; b := nu/2; IF(cumulative, T.DIST.RT(-t, nu), EXP(-${LN_BETA})/SQRT(nu)*(1+t^2/nu)^(-a-b))`, 'The probability that Student’s t is below this, or its density.'),
  derived('TDIST(t, freedom, tails)', 'needs tails>=1, tails<3; T.DIST.2T(t, freedom)*TRUNC(tails)/2', 'The probability in one or two tails of Student’s t.'),
  derived('T.INV.2T TINV(probability, freedom)', `${NU}; STUDENT.FROM.ABOVE(probability, nu)`, 'The t that has this probability in its two tails: a coverage factor.'),
  derived('T.INV(probability, freedom)', 'IF(probability<0.5, -TINV(2*probability, freedom), TINV(2-2*probability, freedom))', 'The t below which this probability lies.'),

  derived(`F.DIST(x, ${F}, cumulative)`, `${F_SHAPES}; needs x>=0; z := x*a/b; IF(cumulative, BETA.BELOW(z, a, b), a/b*${fromZero('a', 'b', `EXP((a-1)*LN(z)-(a+b)*LN(1+z)-${LN_BETA})`)})`, 'The F probability below x, or its density.'),
  derived(`F.DIST.RT FDIST(x, ${F})`, `${F_SHAPES}; needs x>=0; BETA.ABOVE(x*a/b, a, b)`, 'The F probability above x.'),
  derived(`F.INV(probability, ${F})`, `${F_SHAPES}; BETA.FROM.BELOW(probability, a, b)*b/a`, 'The F below which this probability lies.'),
  derived(`F.INV.RT FINV(probability, ${F})`, `${F_SHAPES}; BETA.FROM.ABOVE(probability, a, b)*b/a`, 'The F above which this probability lies.'),

  derived('BETA.DIST(x, a, b, cumulative, [low=0], [high=1])', `${BETA}, x>=low, x<=high; z := (x-low)/(high-low); IF(cumulative, IF(z<1, BETA.BELOW(1/(1-z)-1, a, b), 1), z^(a-1)*(1-z)^(b-1)*EXP(-${LN_BETA})/(high-low))`, 'The beta probability below x, or its density.'),
  derived('BETADIST(x, a, b, [low=0], [high=1])', 'BETA.DIST(x, a, b, TRUE, low, high)', 'The beta probability below x.'),
  derived('BETA.INV BETAINV(probability, a, b, [low=0], [high=1])', `${BETA}, probability>0; low+(high-low)/(1+1/BETA.FROM.BELOW(probability, a, b))`, 'The x below which this beta probability lies.'),

  derived('POISSON.DIST POISSON(count, mean, cumulative)', 'needs count>=0, mean>=0; k := TRUNC(count); IF(cumulative, GAMMA.ABOVE(mean, k+1), GAMMA.DIST(mean, k+1, 1, FALSE))', 'The Poisson probability of a count, or of at most that.'),
  derived(
    'BINOM.DIST BINOMDIST(successes, trials, probability, cumulative)',
    `${TRIALS}; k := TRUNC(successes); needs successes>=0, k<=n; ` +
      'IF(cumulative, IF(k=n, 1, IF(probability<1, BETA.ABOVE(1/(1-probability)-1, k+1, n-k), 0)), ' +
      `IF(OR(probability=0, probability=1), --(k=n*probability), EXP(${lnWays('n', 'k')}+k*LN(probability)+(n-k)*LN(1-probability))))`,
    'The binomial probability of a count, or of at most that.',
  ),
  derived('BINOM.DIST.RANGE(trials, probability, least, [most=least])', 'needs least>=0, most>=least; SUM(BINOM.DIST(TRUNC(least)+UP.TO(TRUNC(most)-TRUNC(least)), trials, probability, FALSE))', 'The binomial probability of a count between two limits.'),
  derived('BINOM.INV CRITBINOM(trials, probability, alpha)', `${TRIALS}, trials>=0, alpha>0, alpha<1; SUM(--(BINOM.DIST(UP.TO(n), n, probability, TRUE)<alpha))`, 'The least count whose binomial probability, summed, reaches alpha.'),
  derived('NEGBINOM.DIST(failures, successes, probability, cumulative)', 'k := TRUNC(failures); s := TRUNC(successes); needs k>=0, s>=1; IF(cumulative, BETADIST(probability, s, k+1), probability*BINOM.DIST(s-1, k+s-1, probability, FALSE))', 'The probability of so many failures before the last success, or of at most that.'),
  derived('NEGBINOMDIST(failures, successes, probability)', 'NEGBINOM.DIST(failures, successes, probability, FALSE)', 'The probability of so many failures before the last success.'),
  derived('HYPGEOMDIST(found, drawn, marked, population)', `${DRAWN}; needs k>=0, n>=0, good>=0, n<=total, bad>=0; rest := n-k; IF(OR(rest<0, k>good, rest>bad), 0, EXP(${lnWays('good', 'k')}+${lnWays('bad', 'rest')}-${lnWays('total', 'n')}))`, 'The probability of finding so many marked things in a draw.'),
  derived('HYPGEOM.DIST(found, drawn, marked, population, cumulative)', 'needs found>=0; IF(cumulative, SUM(HYPGEOMDIST(UP.TO(TRUNC(found)), drawn, marked, population)), HYPGEOMDIST(found, drawn, marked, population))', 'The same, or that of at most so many.'),
].flat();
