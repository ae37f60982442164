import { derived } from './define';

const bessel = (kind: string): string => `needs order>=0; BESSEL.${kind}(x, TRUNC(order))`;
const BITS = 'needs number>=0, number<2^48, number=INT(number), ABS(places)<=53';

// prettier-ignore
export const DERIVED_ENGINEERING = [
  derived('ERF(number, [upper=""])', 'IF(ISTEXT(upper), ERF.PRECISE(number), ERFC(number)-ERFC(upper))', 'The error function, or its rise from one limit to another.'),
  derived('ERF.PRECISE(number)', '1-ERFC(number)', 'The error function.'),
  derived('ERFC ERFC.PRECISE(number)', '2*NORMSDIST(-number*SQRT(2))', 'One minus the error function.'),
  derived('BESSELJ(x, order)', bessel('J'), 'The Bessel function of the first kind.'),
  derived('BESSELY(x, order)', bessel('Y'), 'The Bessel function of the second kind.'),
  derived('BESSELI(x, order)', bessel('I'), 'The modified Bessel function of the first kind.'),
  derived('BESSELK(x, order)', bessel('K'), 'The modified Bessel function of the second kind.'),
  derived('DELTA(number, [other=0])', '--(number=other)', '1 if the numbers are equal, and else 0.'),
  derived('GESTEP(number, [step=0])', '--(number>=step)', '1 if the number reaches the step, and else 0.'),
  derived('BITLSHIFT(number, places)', `${BITS}; shifted := INT(number*2^TRUNC(places)); needs shifted<2^48; shifted`, 'Shifts the bits to the left.'),
  derived('BITRSHIFT(number, places)', 'BITLSHIFT(number, -places)', 'Shifts the bits to the right.'),
].flat();
