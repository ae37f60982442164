import { refusing, roughly, unlike } from './remarks';

const Z = 'COMPLEX(#(-3, 3), #(-3, 3))';
const [RATE, WHEN] = ['#(0.001, 0.2)', '#[0, 1]'];

const UNITS = [
  'g kg sg lbm ozm grain cwt uk_cwt stone ton uk_ton',
  'm mm mi Nmi in ft yd ang ell Pica pica survey_mi',
  'yr day hr mn ms',
  'Pa kPa atm mmHg psi Torr',
  'N dyn lbf pond',
  'J e c cal HPh kWh BTU',
  'kW HP PS',
  'T ga',
  'K C F Rank Reau',
  'm2 cm2 in2 ft2 uk_acre us_acre ar ha Morgen',
  'l m3 mm3 in3 gal qt pt cup oz tbs tsp tspm barrel uk_gal uk_qt uk_pt bushel GRT',
  'm/s km/h mph kn',
  'bit byte kibyte',
].map((kind) => kind.split(' '));

export const ENGINEERING = {
  COMPLEX: ['#(-9, 9), #(-9, 9)', '#[-1, 1], #[-1, 1], "j"'],
  'IMREAL IMAGINARY IMABS IMARGUMENT IMCONJUGATE IMSQRT IMEXP IMLN IMLOG10 IMLOG2': [Z, '#(0.1, 9)&"-"&#(0.1, 9)&"j"'],
  'IMSIN IMCOS IMTAN IMCOT IMSEC IMCSC IMSINH IMCOSH IMSECH IMCSCH': Z,
  'IMSUB IMDIV': [`${Z}, ${Z}`, `=IMARGUMENT(@@(IMDIV(${Z}, "2+i"), IMDIV(#(1, 3), ${Z})))`],
  'IMSUM IMPRODUCT': [`${Z}, "1-2i", #(-3, 3)`, `=IMABS(@@(IMDIV(1, ${Z}), IMEXP(COMPLEX(0, #(-9, 9))), PS))`],
  IMPOWER: [`${Z}, #(-3, 3)`, `=IMARGUMENT(IMPOWER(${Z}, -3))`],
  'ERF ERF.PRECISE ERFC ERFC.PRECISE': '#(-3, 3)',
  ERF: '#(-2, 0), #(0.1, 2)',
  'BESSELJ BESSELI': ['#(-5, 5), 1', '#(0, 40), 0', refusing('#(0, 30), #[0, 6]')],
  BESSELY: ['#(-1, 5), 1', '#(0.1, 30), 0', refusing('#(0.1, 20), #[0, 6]')],
  BESSELK: ['#(-1, 5), 1', '#(0.1, 30), 0', refusing('#(0.1, 20), #[0, 6]')].map(roughly),
  'DELTA GESTEP': ['#[-1, 1]', '#[0, 2], #[0, 2]'],
  'BITAND BITOR BITXOR': refusing('#[0, 9000000000], #[0, 9000000000]'),
  'BITLSHIFT BITRSHIFT': '#[0, 999], #[-5, 5]',
  'DEC2BIN DEC2OCT DEC2HEX': ['#[-600, 600]', '#[0, 300], 8'],
  'BIN2DEC BIN2OCT BIN2HEX': refusing('DEC2BIN(#[-512, 511])'),
  'OCT2DEC OCT2BIN OCT2HEX': refusing('DEC2OCT(#[-600, 600])'),
  'HEX2DEC HEX2BIN HEX2OCT': refusing('DEC2HEX(#[-600, 600])'),
  BASE: ['#[0, 99999], 36, 5', refusing('#[0, 999], #[2, 16]')],
  DECIMAL: refusing('"1a", #[9, 36]'),
  CONVERT: [
    ...UNITS.map(([first, ...rest]) =>
      roughly(`=#(1, 2)*${rest.map((unit) => `CONVERT(500, "${first}", "${unit}")`).join('*')}`),
    ),
    unlike('#(1, 9), "flb", "J"', '=#(1, 9)*1.3558179483314'),
    '#(-40, 99), "F", "C"',
    '#(1, 2), "m", "g"',
  ],
};

export const FINANCE = {
  'PMT FV PV': [
    `${RATE}, #[1, 40], #(-999, 999)`,
    `${RATE}, #(1, 40), #(-999, 999), #(-99, 99), ${WHEN}`,
    '0, 10, #(1, 9), 3',
  ],
  NPER: [`#(0.001, 0.05), #(-99, -60), #(100, 999), #(0, 99), ${WHEN}`, '0, -5, #(10, 99)'],
  'IPMT PPMT': `${RATE}, #[1, 3], #[5, 20], #(100, 999), #(0, 99), ${WHEN}`,
  'CUMIPMT CUMPRINC': `${RATE}, #[8, 20], #(100, 999), 1, 5, ${WHEN}`,
  NPV: `${RATE}, #(-9, 9), YS`,
  XNPV: `${RATE}, YS, {45000;45100;45300;45301;46000;47000}`,
  RATE: [refusing(`#[10, 30], #(-150, -110), 1000, #(-99, 0), ${WHEN}`), roughly(refusing('10, -100, #[999, 1000]'))],
  IRR: refusing('IF({1;0;0;0;0;0}, -#(15, 30), XS)'),
  XIRR: refusing('IF({1;0;0;0;0;0}, -#(15, 30), XS), {45000;45100;45300;45301;46000;47000}'),
  MIRR: `{-50, 20, -5, 45}, ${RATE}, ${RATE}`,
  EFFECT: `${RATE}, #[1, 12]`,
  RRI: '#(1, 20), #(10, 99), #(10, 99)',
  PDURATION: `${RATE}, #(10, 50), #(50, 99)`,
  FVSCHEDULE: '#(10, 99), PS',
  SLN: '#(500, 999), #(10, 99), #[5, 9]',
  'SYD DDB DB': '#(500, 999), #(10, 99), #[6, 9], #[1, 6]',
  DB: '#(500, 999), #(10, 99), 5, #[1, 6], #[1, 11]',
};
