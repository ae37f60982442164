import { derived } from './define';

// prettier-ignore
export const DERIVED_MATH = [
  derived('COT(angle)', 'COS(angle)/SIN(angle)', 'The cotangent.'),
  derived('SEC(angle)', '1/COS(angle)', 'The secant.'),
  derived('CSC(angle)', '1/SIN(angle)', 'The cosecant.'),
  derived('SQRTPI(number)', 'SQRT(number*PI())', 'The square root of a number times π.'),
  derived('ERF(number)', '1-ERFC(number)', 'The error function.'),
  derived('ERFC(number)', '2*NORMSDIST(-number*SQRT(2))', 'One minus the error function.'),
  derived('QUOTIENT(number, divisor)', 'TRUNC(number/divisor)', 'The whole part of a division.'),
  derived('EVEN(number)', '2*ROUNDUP(number/2)', 'Rounds away from zero to an even number.'),
  derived('ODD(number)', 'IF(number<0, -1, 1)*(2*ROUNDUP((ABS(number)+1)/2)-1)', 'Rounds away from zero to an odd number.'),
].flat();
