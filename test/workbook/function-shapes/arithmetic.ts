import { refusing } from './remarks';

const ANY = '#(-9, 9)';

export const ARITHMETIC = {
  'ABS SIGN EXP SIN COS TAN COT SEC CSC ATAN ACOT SINH COSH TANH COTH SECH CSCH ASINH RADIANS DEGREES INT EVEN ODD':
    ANY,
  'SQRT SQRTPI LN LOG10 ACOSH': '#(-1, 9)',
  'ASIN ACOS ATANH': '#(-1.2, 1.2)',
  ACOTH: '#(-4, 4)',
  PI: '=PI()*#(1, 2)',
  LOG: ['#(0.1, 99)', '#(0.1, 99), #(1.5, 9)'],
  POWER: [`#(0.1, 9), ${ANY}`, `${ANY}, #[-3, 3]`],
  'MOD QUOTIENT ATAN2': `${ANY}, ${ANY}`,
  'TRUNC ROUND ROUNDUP ROUNDDOWN': '#(-999, 999), #[-2, 2]',
  'CEILING FLOOR': [`${ANY}, #(0.1, 3)`, '#(-9, -1), #(-3, -0.1)'],
  MROUND: '#(0, 9), #(0.1, 3)',
  'CEILING.MATH FLOOR.MATH': [ANY, `${ANY}, #(0.1, 3), #[0, 1]`],
  'CEILING.PRECISE ISO.CEILING FLOOR.PRECISE': [ANY, `${ANY}, #(-3, 3)`],
  'GAMMALN GAMMALN.PRECISE': '#(-1, 30)',
  GAMMA: '#(-4, 12)',
  FACT: '#(-2, 25)',
  FACTDOUBLE: '#(0, 25)',
  'COMBIN PERMUT': ['#[0, 30], #[0, 12]', '#[200, 2000], #[1, 3]'],
  'COMBINA PERMUTATIONA': '#[5, 12], #[1, 5]',
  MULTINOMIAL: '#[0, 5], #[1, 5], #[1, 4]',
  'GCD LCM': refusing('#[1, 60], #[1, 60], {12, 30}'),
  'SUM SUMSQ PRODUCT AVERAGE MIN MAX': [`YS, ${ANY}`, 'WORDS, #(1, 2)'],
  'MINA MAXA AVERAGEA': `MIXED, ${ANY}`,
  'SUMX2MY2 SUMX2PY2 SUMXMY2 SUMPRODUCT': 'XS, YS',
  SERIESSUM: '#(0.1, 2), #[0, 2], #[1, 2], YS',
  RAND: '=IF(RAND()>=0, #(1, 2), 0)',
  RANDBETWEEN: ['=IF(RANDBETWEEN(2, 5)<=5, #(1, 2), 0)', '=RANDBETWEEN(3, 3)*#(1, 2)'],
};
