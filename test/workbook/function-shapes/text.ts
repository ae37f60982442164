import { refusing, unlike } from './remarks';

const WORD = refusing('" o\'ring  Ø"&#[1, 99]&"x "');
const [DAY, LATER] = ['#[36000, 47000]', '#[47000, 48000]'];
const FORMATS = ['0', '0.00', '#,##0.0#', '0.0%', '0.00E+00', '##0.0E+0', '+0.0;-0.0', '0.0,\\k', '# ?/8'];

export const TEXT = {
  CONCATENATE: ['"R = ", #(0, 99), " Ω"', 'ROUND(#(0, 9), 0), "/", IF(#(0, 2)>1, "in", "out")'],
  CONCAT: 'WORDS, #[1, 9]',
  TEXTJOIN: '", ", #[0, 1], WORDS, "", #[1, 9]',
  VALUE: '#(-9, 9)&""',
  NUMBERVALUE: refusing('"1."&#[100, 999]&",5", ",", "."'),
  'LEN UPPER LOWER PROPER TRIM CLEAN CODE UNICODE': WORD,
  T: ['#(0, 9)', '"x"&#[0, 9]'],
  HYPERLINK: '"#A1", "Go to "&#[1, 9]',
  'LEFT RIGHT REPT': '"abcde", #[-1, 6]',
  MID: '"abcde", #[1, 6], #[0, 3]',
  REPLACE: '"abcde", #[1, 6], #[0, 3], "-"',
  SUBSTITUTE: ['"a-b-c-d", "-", "+", #[1, 4]', refusing('"1.5."&#[1, 9], ".", ","')],
  FIND: '"b", "aBcbdb", #[1, 6]',
  SEARCH: ['"b", "aBcbdb", #[1, 6]', '"b?d*.", "aBcbbd(2).", #[1, 5]'],
  TEXTBEFORE: unlike('"a-b-c-d", "-", #[1, 3]', '=LEFT("a-b-c-d", 2*#[1, 3]-1)'),
  TEXTAFTER: unlike('"a-b-c-d", "-", -#[1, 3]', '=RIGHT("a-b-c-d", 2*#[1, 3]-1)'),
  EXACT: refusing('"a"&#[1, 2], IF(#[0, 1], "a1", "A1")'),
  CHAR: '#[48, 126]',
  UNICHAR: '#[900, 1000]',
  TEXT: [
    ...FORMATS.map((format) => `#(-2000, 2000), "${format}"`),
    refusing('#(36000, 47000), "ddd d mmm yyyy hh:mm"'),
  ],
  FIXED: ['#(-9999, 9999)', refusing('#(-99999, 99999), #[-2, 3], #[0, 1]')],
  DOLLAR: '#(0, 9999), 1',
};

export const DATES = {
  DATE: '#[1990, 2040], #[-5, 20], #[-40, 70]',
  'YEAR MONTH DAY ISOWEEKNUM': DAY,
  'HOUR MINUTE SECOND': '#[0, 200000]/86400',
  TIME: '#[0, 23], #[0, 99], #[0, 99]',
  WEEKDAY: [DAY, `${DAY}, #[1, 3]`, `${DAY}, #[11, 17]`],
  WEEKNUM: ['#[45300, 45600], #[1, 2]', `${DAY}, 21`],
  DAYS: `${LATER}, ${DAY}`,
  'EDATE EOMONTH': `${DAY}, #[-30, 30]`,
  DATEDIF: ['Y', 'M', 'D', 'YM'].map((unit) => `${DAY}, ${LATER}, "${unit}"`),
  DAYS360: [`${DAY}, ${LATER}`, `${DAY}, ${LATER}, TRUE`],
  YEARFRAC: [`${DAY}, ${LATER}, #[0, 4]`, '#[45000, 45300], #[45300, 45400], 1'],
  NETWORKDAYS: '#[45000, 45030], #[45000, 45060], {45012, 45020}',
  WORKDAY: '#[45000, 45030], #[-20, 20], {45012, 45020}',
  DATEVALUE: refusing('"2024-03-"&#[10, 31]'),
  TIMEVALUE: refusing('#[10, 23]&":30:15"'),
  'TODAY NOW': '=IF(ABS(@@()-DATE(2100, 1, 1))<30000, #(1, 2), 0)',
};

const ANYTHING = 'CHOOSE(#[1, 5], 2, "x", TRUE, NA(), 1/0)';

export const INFORMATION = {
  'ISTEXT ISNONTEXT ISERROR': [ANYTHING, 'SQRT(#(-1, 1))'],
  'ISNA ISERR': [refusing(ANYTHING), 'SQRT(#(-1, 1))', 'MATCH(#(0, 3), {1, 2})'],
  ISNUMBER: 'CHOOSE(#[1, 3], 2, "x", NA())',
  ISLOGICAL: ['#(0, 2)>1', '#(0, 2)'],
  ISBLANK: ['INDEX(MIXED, 3)', '#(0, 1)'],
  'ISEVEN ISODD': '#[-9, 9]',
  N: ['CHOOSE(#[1, 3], 2, "x", NA())', '#(0, 2)>1'],
  TYPE: 'CHOOSE(#[1, 3], 2, "x", NA())',
  'ERROR.TYPE': [refusing('CHOOSE(#[1, 3], 2, NA(), 1/0)'), '1/#[0, 1]'],
  NA: '=IF(#(0, 2)>1, NA(), 1)',
  'ROWS COLUMNS': 'TABLE',
  'ROW COLUMN': '=@@(C7)*#(1, 2)',
};
