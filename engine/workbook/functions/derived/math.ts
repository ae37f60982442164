import { derived } from './define';

const WHOLE = 'n := TRUNC(number); k := TRUNC(chosen)';
/** Past 170, a factorial is too large for a double. */
const ways = (below: string, logOfBelow: string): string =>
  `IF(n<=170, FACT(n)/(${below}), ROUND(EXP(GAMMALN(n+1)-(${logOfBelow})), 0))`;
/** A mode turns the way of a negative number round. */
const stepping = (round: string, other: string): string =>
  `size := ABS(multiple); IF(size=0, 0, size*IF(AND(mode<>0, number<0), ${other}, ${round}))`;
const [UP, DOWN] = ['-INT(-number/size)', 'INT(number/size)'];

// prettier-ignore
export const DERIVED_MATH = [
  derived('COT(angle)', 'COS(angle)/SIN(angle)', 'The cotangent.'),
  derived('SEC(angle)', '1/COS(angle)', 'The secant.'),
  derived('CSC(angle)', '1/SIN(angle)', 'The cosecant.'),
  derived('ACOT(number)', 'PI()/2-ATAN(number)', 'The arccotangent, in radians from 0 to π.'),
  derived('COTH(number)', '1/TANH(number)', 'The hyperbolic cotangent.'),
  derived('SECH(number)', '1/COSH(number)', 'The hyperbolic secant.'),
  derived('CSCH(number)', '1/SINH(number)', 'The hyperbolic cosecant.'),
  derived('ACOTH(number)', 'needs ABS(number)>1; ATANH(1/number)', 'The inverse hyperbolic cotangent.'),
  derived('SQRTPI(number)', 'SQRT(number*PI())', 'The square root of a number times π.'),
  derived('QUOTIENT(number, divisor)', 'TRUNC(number/divisor)', 'The whole part of a division.'),

  derived('EVEN(number)', '2*ROUNDUP(number/2)', 'Rounds away from zero to an even number.'),
  derived('ODD(number)', 'IF(number<0, -1, 1)*(2*ROUNDUP((ABS(number)+1)/2)-1)', 'Rounds away from zero to an odd number.'),
  derived('CEILING.MATH(number, [multiple=1], [mode=0])', stepping(UP, DOWN), 'Rounds up to a multiple; with a mode, away from zero.'),
  derived('FLOOR.MATH(number, [multiple=1], [mode=0])', stepping(DOWN, UP), 'Rounds down to a multiple; with a mode, towards zero.'),
  derived('CEILING.PRECISE ISO.CEILING(number, [multiple=1])', 'CEILING.MATH(number, multiple)', 'Rounds up to a multiple, whatever the signs.'),
  derived('FLOOR.PRECISE(number, [multiple=1])', 'FLOOR.MATH(number, multiple)', 'Rounds down to a multiple, whatever the signs.'),
  derived('ISEVEN(number)', 'MOD(TRUNC(number), 2)=0', 'TRUE if the whole part is even.'),
  derived('ISODD(number)', 'MOD(TRUNC(number), 2)=1', 'TRUE if the whole part is odd.'),

  derived('GAMMALN GAMMALN.PRECISE(number)', 'LN.GAMMA(number)', 'The natural logarithm of the gamma function.'),
  derived('GAMMA(number)', 'needs OR(number>0, number<>INT(number)); IF(number>0, GAMMA.OF.POSITIVE(number), PI()/SIN(PI()*number)/GAMMA.OF.POSITIVE(1-number))', 'The gamma function.'),
  derived('FACT(number)', 'needs number>=0; GAMMA.OF.POSITIVE(TRUNC(number)+1)', 'The factorial.'),
  derived('FACTDOUBLE(number)', 'needs number>=0; k := INT(number/2); even := 2^k*FACT(k); IF(ISODD(number), FACT(number)/even, even)', 'n × (n − 2) × (n − 4)…'),
  derived('COMBIN(number, chosen)', `${WHOLE}; needs chosen>=0, n>=k; ${ways('FACT(k)*FACT(n-k)', 'GAMMALN(k+1)+GAMMALN(n-k+1)')}`, 'The ways to choose some of a number of things.'),
  derived('COMBINA(number, chosen)', `${WHOLE}; needs number>=0, chosen>=0; IF(k=0, 1, COMBIN(n+k-1, k))`, 'The ways to choose, if a thing may be taken again.'),
  derived('PERMUT(number, chosen)', `${WHOLE}; needs chosen>=0, n>=k; ${ways('FACT(n-k)', 'GAMMALN(n-k+1)')}`, 'The ways to choose some things in order.'),
  derived('PERMUTATIONA(number, chosen)', `${WHOLE}; needs number>=0, chosen>=0; n^k`, 'The ways to choose in order, if a thing may be taken again.'),
  derived('MULTINOMIAL({number}…)', 'FACT(SUM(TRUNC(number)))/PRODUCT(FACT(number))', 'The factorial of a sum, over those of its terms.'),

  derived('SUMX2MY2({xs}, {ys})', 'SUMSQ(xs)-SUMSQ(ys)', 'The sum of x² − y².'),
  derived('SUMX2PY2({xs}, {ys})', 'SUMSQ(xs, ys)', 'The sum of x² + y².'),
  derived('SUMXMY2({xs}, {ys})', 'SUMSQ(xs-ys)', 'The sum of (x − y)².'),
  derived('SERIESSUM(x, first_power, step, {coefficients})', 'SUM(coefficients*x^(first_power+step*UP.TO(ROWS(coefficients)-1)))', 'A power series.'),
].flat();
