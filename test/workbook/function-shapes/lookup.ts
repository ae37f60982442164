import { refusing, unlike } from './remarks';

const TEST = '#(0, 2)>1';

export const LOOKUP = {
  IF: `${TEST}, #(0, 9), "none"`,
  IFS: `${TEST}, 1, ${TEST}, 2`,
  IFERROR: 'SQRT(#(-1, 1)), #(5, 6)',
  'AND OR': `${TEST}, ${TEST}`,
  NOT: TEST,
  'TRUE FALSE': '=@@()+#(1, 2)',
  CHOOSE: '#(0.5, 4), #(0, 9), "b", 7',
  INDEX: ['TABLE, #[1, 6], #[1, 2]', '=SUM(INDEX(YS, #[1, 3]):INDEX(YS, #(3, 6)))'],
  MATCH: ['#(0, 14), XS', '"c*", WORDS, 0'],
  LOOKUP: '#(0, 14), XS, WORDS',
  VLOOKUP: '#(0, 14), TABLE, 2',
  HLOOKUP: '#(0, 4), {1, 2, 3; 7, 8, 9}, 2',
  XLOOKUP: unlike('#(0, 4), {1, 2, 3}, {7, 8, 9}, 0, 1', '=CHOOSE(1+INT(#(0, 4)), 7, 8, 9, 0)'),
  'COUNT COUNTA': 'YS, WORDS',
  COUNTIF: 'YS, ">"&#(-9, 9)',
  COUNTIFS: 'YS, ">0", PS, "<"&#(1, 9)',
  'SUMIF AVERAGEIF': 'XS, ">"&#(0, 9), YS',
  'SUMIFS AVERAGEIFS MAXIFS MINIFS': 'PS, YS, ">0", WORDS, "*e*"',
  COUNTBLANK: '=COUNTBLANK(MIXED)*#(1, 2)',
  SUBTOTAL: ['9, YS', '1, YS', '104, YS'],
  AGGREGATE: '5, 6, YS',
  SWITCH: '#[1, 3], 1, "a", 2, #(0, 9), "other"',
  IFNA: 'MATCH(#(0, 3), {1, 2}), 7',
  XOR: `${TEST}, ${TEST}`,
  LET: unlike('x, #(-3, 3), x*x-x', '=(#(-3, 3)-0.5)^2-0.25'),
  XMATCH: unlike('#(0, 4), {1, 2, 3}, -1', '=MATCH(#(0, 4), {1, 2, 3})'),
  OFFSET: ['=SUM(OFFSET(XS, #[0, 3], #[0, 1], 2))+SUM(YS)', '=AVERAGE(OFFSET(YS, #(0, 2), 0, #(1, 4)))'],
  INDIRECT: ['=INDIRECT("B"&ROW(INDEX(XS, 2)))', '=INDIRECT("B"&ROW(INDEX(XS, 1))+#[0, 5])'],
  ADDRESS: refusing('#[1, 99], #[1, 99], #[1, 4]'),
  'AREAS ISREF': 'XS',
  'SHEET SHEETS': '=@@()*#(1, 2)',
};

/** Each element has a weight of its own, so that one number tells of all of them and of their order. */
const weighed = (array, weights) => `=SUMPRODUCT(${array}, ${weights})`;
const [DOWN, ACROSS, SQUARE] = ['{1;2;3;5;7;11}', '{1,2,3,5,7,11}', '{1,2;3,5}'];
const MATRIX = '{1,0;0,0}*#(2, 5)+{0,1;0,0}*#(-1, 1)+{0,0;1,3}';
const LARGER = '{0,2,1,0;3,0,0,1;1,1,0,4;0,1,5,0}+MUNIT(4)*#(0, 1)';
const [FIRST_TWO, LAST_TWO] = ['{1;2;0;0;0;0}', '{0;0;0;0;1;2}'].map((weights) => weighed('YS', weights));

export const ARRAYS = {
  TRANSPOSE: weighed('TRANSPOSE(YS)', ACROSS),
  ARRAY: unlike(weighed('ARRAY(YS, 2, 1)', '{1;2}'), FIRST_TWO),
  SEQUENCE: unlike(weighed('SEQUENCE(2, 2, #(0, 9), 2)', SQUARE), '=11*#(0, 9)+46'),
  TAKE: unlike(weighed('TAKE(YS, 2)', '{1;2}'), FIRST_TWO),
  DROP: unlike(weighed('DROP(YS, 4)', '{1;2}'), LAST_TWO),
  CHOOSEROWS: unlike(weighed('CHOOSEROWS(YS, 5, -1)', '{1;2}'), LAST_TWO),
  CHOOSECOLS: unlike(weighed('CHOOSECOLS(TABLE, 2)', DOWN), weighed('INDEX(TABLE, 0, 2)', DOWN)),
  VSTACK: unlike(weighed('VSTACK(#(0, 9), #(0, 9))', '{1;2}'), '=#(0, 9)+2*#(0, 9)'),
  HSTACK: unlike(weighed('HSTACK(#(0, 9), #(0, 9))', '{1,2}'), '=#(0, 9)+2*#(0, 9)'),
  TOCOL: unlike(weighed('TOCOL(TRANSPOSE(YS))', DOWN), weighed('YS', DOWN)),
  TOROW: unlike(weighed('TOROW(YS)', ACROSS), weighed('YS', DOWN)),
  FILTER: unlike(refusing('=SUM(FILTER(YS, XS>4))'), '=SUMPRODUCT(YS*(XS>4))'),
  SORT: unlike(refusing('=INDEX(SORT(YS), 2)'), '=SMALL(YS, 2)'),
  SORTBY: unlike(refusing('=INDEX(SORTBY(XS, YS), 1)'), '=INDEX(XS, MATCH(MIN(YS), YS, 0))'),
  UNIQUE: unlike(refusing('=SUM(UNIQUE({1;2;2}*#[1, 9]))'), '=3*#[1, 9]'),
  FREQUENCY: weighed('FREQUENCY(YS, {-3;3})', '{1;10;100}'),
  MMULT: weighed(`MMULT(${MATRIX}, {1,2;3,4})`, SQUARE),
  MINVERSE: [weighed(`MINVERSE(${MATRIX})`, SQUARE), `=INDEX(MINVERSE(${LARGER}), #[1, 4], 2)`],
  MDETERM: [MATRIX, LARGER],
  MUNIT: weighed('MUNIT(2)*#(1, 2)', SQUARE),
  'LINEST LOGEST': [
    weighed('@@(PS, XS)', '{1,2}'),
    weighed('INDEX(@@(PS, TABLE, TRUE, TRUE), 2, 0)', '{1,2,3}'),
    ...[3, 4, 5].map((row) => `=SUMPRODUCT(INDEX(@@(PS, {1;2;3;5;7;8}, ${row % 2}, TRUE), ${row}, 0), {1,2})`),
  ],
  'TREND GROWTH': ['PS, XS, #(0, 15)', weighed('@@(PS, TABLE)', DOWN)],
};
