import { expect, test } from 'vitest';
import { describeImport } from '../../../engine/formats/describe-import';
import { summariseWorkbook } from '../../../engine/formats/import-summary';
import { readWorkbook } from '../../../engine/formats/open';
import { excelFile } from '../excel-fixture';
import { openedCells } from './support';

const text = (f, v) => ({ f, v, type: 'str' });
const THIRDS = { A1: 1 / 3, A2: 1 / 3, A3: 1 / 3, A4: { f: 'SUM(A1:A3)', v: 1 } };

test('differences are grouped by where they arise, the gravest first', async () => {
  const { summary } = await openedCells({
    ...THIRDS,
    B1: { f: 'ABS(-2)', v: 3 },
    C1: { f: 'ABS(-5)', v: 6 },
    D1: { f: 'missing*2', v: 1 },
    E1: { f: 'RAND()', v: 0.123 },
    F1: { f: 'Friction(1)', v: 1 },
    B2: { f: 'SUM(B1:C1)', v: 9 },
    C2: { f: 'B2+D1', v: 10 },
    D2: { f: 'IF(A4=1,10,0)', v: 10 },
    E2: { f: 'E1*2', v: 0.246 },
    F2: { f: 'F1*2', v: 2 },
    B3: { f: 'B2*2+D2', v: 28 },
    D3: { f: 'D2+1', v: 11 },
  });
  expect(summary.causes.map(({ kind, cells, followers, first }) => [kind, cells, followers, first.place])).toEqual([
    ['error', 1, 1, 'S!D1'],
    ['value', 2, 2, 'S!B1'],
    ['stand-in', 1, 0, 'S!F1'],
    ['branch', 1, 1, 'S!D2'],
    ['changing', 1, 1, 'S!E1'],
  ]);
  expect(describeImport(summary)).toEqual([
    '2 of 11 formulas agree with the values that Excel stored.',
    'Different: 4. Not computed: 3.',
    'Apart only by Excel’s rounding: 2.',
    'Formulas that rest on the clock or on chance, and are not compared: 2.',
  ]);
});

test.each([
  ['branch', text('IF(A4=1,"whole","short")', 'whole')],
  ['branch', { f: 'A4=1', v: 1, type: 'b' }],
  ['branch', { f: 'INT(A4*5)', v: 5 }],
  ['branch', { f: 'INT((0.1+0.7)*10)', v: 7 }],
  ['noise', { f: '(1000.1-1000-0.1)*1000000', v: 2.2731816429e-8 }],
  ['noise', { f: '(1-A4)*1E9', v: 0 }],
  ['noise', { f: '1/(1-A4)', v: '#DIV/0!', type: 'e' }],
  ['noise', { f: '1E6*COS(RADIANS(90))', v: 1e6 * Math.cos(Math.PI / 2) }],
  ['noise', { f: '1/COS(RADIANS(90))', v: 1.633123935319537e16 }],
  ['value', { f: '1E6*COS(RADIANS(90))', v: 0.001 }],
  ['value', text('IF(A4=1,"whole","short")', 'other')],
  ['value', { f: 'IF(A5=2,1,0)', v: 0 }],
  ['value', { f: 'A4*2', v: 2.000001 }],
  ['value', { f: 'B1/2+1', v: 1.999 }],
])('%s: %j', async (kind, B1) => {
  const { summary } = await openedCells({ ...THIRDS, B1, A5: 2 });
  expect(summary.causes).toMatchObject([{ kind, cells: 1, followers: 0 }]);
});

const colebrook = (f) => `1/(-2*LOG(0.0001/3.7+2.51/(100000*SQRT(${f}))))^2`;
const FRICTION = 0.0185138660775;

test.each([
  { A1: { f: colebrook('A1'), v: FRICTION }, A2: { f: 'A1*50', v: 50 * FRICTION } },
  { A1: { f: colebrook('A1'), v: FRICTION }, A2: text('IF(A1<0.01,"smooth","rough")', 'rough') },
  { A1: { f: colebrook('A1'), v: FRICTION }, A2: { f: 'A1<0.01', v: 0, type: 'b' } },
  { A1: { f: `IF(A1=0,0.02,${colebrook('A1')})`, v: FRICTION } },
  { A1: { f: 'IF(ISERROR(A2),0.02,A2)', v: FRICTION }, A2: { f: colebrook('A1'), v: FRICTION } },
  { A1: { f: '10-A2', v: 2 }, A2: { f: 'A1^3', v: 8 } },
])('a circular reference that has settled agrees: %j', async (cells) => {
  const { summary } = await openedCells(cells);
  expect(summary).toMatchObject({ agreeing: Object.keys(cells).length, differences: [] });
});

test('a circular reference does not agree if its iteration stopped early', async () => {
  const { summary } = await openedCells({ A1: { f: colebrook('A1'), v: 0.0186 } });
  expect(summary.causes).toMatchObject([
    { reason: expect.stringContaining('last step'), first: { leeway: String(FRICTION) } },
  ]);
});

test('a circular reference with two solutions says how to choose one', async () => {
  const { summary, book } = await openedCells({ B1: { f: '25+20*1.007^(B1-25)', v: 48.58 } });
  expect(summary.causes).toMatchObject([{ reason: expect.stringContaining('in [0, 100]') }]);
  book.set('B1', '=25+20*1.007^(B1-25) in [0, 100]');
  book.engine.findNominals([book.engine.locate('B1')], 60);
  expect(book.at('B1').nominal).toBeCloseTo(48.58, 1);
});

test.each(["'It''s'!A1", 'k', `INDIRECT("'It''"&"s'!A1")`, 'SUM(First:Last!A1)', "SUM(OFFSET('It''s'!B2,-1,-1))"])(
  'a summary made alone loads all that %s reads',
  async (f) => {
    const sheets = [
      { name: 'S', cells: { A1: { f, v: 5 } } },
      { name: 'First', cells: {} },
      { name: "It's", cells: { A1: 5 } },
      { name: 'Last', cells: {} },
    ];
    const { data, imported } = await readWorkbook(
      'a.xlsx',
      excelFile(sheets, { names: f === 'k' ? `<definedName name="k">'It''s'!$A$1</definedName>` : '' }),
    );
    expect(summariseWorkbook(data, imported).agreeing).toBe(1);
  },
);
