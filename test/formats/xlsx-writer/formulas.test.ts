import { expect, test } from 'vitest';
import { workbookOf } from '../../workbook/support';
import { written, writtenFormula } from './support';

const nested = (depth) => `${'ABS('.repeat(depth)}A2${')'.repeat(depth)}`;
const listOf = (count, item, joint) => new Array(count).fill(item).join(joint);

test.each([
  ['=(A1+1 ±A2 ±1%)*2', '(A1+1)*2'],
  ['=BETWEEN(A2, A1)', 'AVERAGE(A2,A1)'],
  ['=BETWEEN(A2, A1, A1-1)*2', '(A1-1)*2'],
  ['=SPEC(A1, A2 ±5% ±9)', 'ABS(A1-A2)<=ABS(A2*5%)+9'],
  ['=SPEC(A1, BETWEEN(A2, 20))', 'AND(A1>=A2,A1<=20)'],
  ['=A1+POSITION(0.2)+FLOAT(A3, A2)', 'A1+0+0'],
  ['=MEASURED(B1:B3)', 'AVERAGE(B1:B3)'],
  ['=MINIMIZE(A1*2)', 'A1*2'],
  ['=(A1*A2)+A3/(A2-(B1-B2))', '(A1*A2)+A3/(A2-(B1-B2))'],
  ['=ROUND(A1)', 'ROUND(A1,0)'],
  ['=STDEV.S(A1:A3)+SUM(7:8, F:F)', '_xlfn.STDEV.S(A1:A3)+SUM(7:8,F:F)'],
  ['=SUM({1%, -2})', 'SUM({0.01,-2})'],
  ['=Gone!A1+R', '#REF!+R_'],
  ['="a\u0007"&"_x0041_"', '("a"&CHAR(7))&"_x005F_x0041_"'],
  [`=LEN("${'x'.repeat(256)}")`, `LEN(("${'x'.repeat(127)}"&"${'x'.repeat(127)}"&"xx"))`],
  [`=${nested(64)}`, nested(64)],
  [`=SUM(${listOf(255, 'A2', ',')})`, `SUM(${listOf(255, 'A2', ',')})`],
])('formula %# is live in Excel', async (typed, formula) => {
  expect(await writtenFormula(typed)).toMatchObject({ formula, losses: [] });
});

test.each([
  ['=SPEC(A1, 9 ±A2)', true, 'this use of SPEC'],
  ['=LOWEST(A1)', 9, 'no function LOWEST'],
  [`=${nested(65)}`, 2, 'at most 64 deep'],
  [`=SUM(${listOf(256, 'A2', ',')})`, 512, 'number of arguments'],
  [`=1 mm+${listOf(1000, '1 in', '+')}`, 25_401, 'longer than Excel allows'],
  [`=${listOf(2000, 'A2', '+')}`, 4000, 'longer than Excel allows'],
  ['=SUM({A2, A3})', 5, 'between braces'],
  ['=1e-400*1e400', 1, 'beyond Excel’s range'],
  ['=STORED(7, "MyMacro(A2)", A2)', 7, 'stands in'],
  ['=STORED(7, "ABS(A2)", A3)', 7, 'stands in'],
  ['=SQRT(A2, A3)', '#VALUE!', 'number of arguments'],
  ['=WEBSERVICE("x")', '#NAME?', 'no function WEBSERVICE'],
  ['=1+', '#VALUE!', 'cannot be read'],
  ['=1 mm+1 V', '#VALUE!', 'units do not agree'],
  ['=GIVEN(A1>0)', '=GIVEN(A1>0)', 'no such statement'],
  ['=VARY(A1, 5, 20)', '=VARY(A1, 5, 20)', 'no such statement'],
])('formula %# is not handed to Excel, and is listed', async (typed, value, why) => {
  expect(await writtenFormula(typed)).toMatchObject({
    formula: undefined,
    value,
    isError: String(value).startsWith('#'),
    losses: [expect.stringMatching(`^Model!D1: .*${why}`)],
  });
});

test.each([
  ['=SUM(B1:B3^2)', { formula: 'SUM(B1:B3^2)', array: 'D1', isDynamic: true }],
  ['=SUMPRODUCT(B1:B3*A1:A3)', { formula: 'SUMPRODUCT(B1:B3*A1:A3)', array: undefined }],
  ['=B1:B3*A1', { formula: 'B1:B3*A1', array: 'D1:D3', isDynamic: true, value: 10 }],
  ['=ARRAY(B1:B3*2, 2, 1)', { formula: 'B1:B3*2', array: 'D1:D2', isDynamic: false }],
  ['=SUM(@B1:B3*@A1:A3)', { formula: 'SUM(B1:B3*A1:A3)', array: undefined }],
  ['=@B1:B3*SUM(B1:B3^2)', { formula: '_xlfn.SINGLE(B1:B3)*SUM(B1:B3^2)', array: 'D1' }],
  ['=SUMPRODUCT(@B1:B3*A1:A3)', { formula: 'SUMPRODUCT(_xlfn.SINGLE(B1:B3)*A1:A3)', array: undefined }],
  ['=LET(x, A1*2, x+A2)', { formula: '_xlfn.LET(_xlpm.x,A1*2,_xlpm.x+A2)' }],
  ['=SUM(B1:INDEX(B1:B3, 2), (A1, A3), A1:B2 B1:B3)', { formula: 'SUM(B1:INDEX(B1:B3,2),(A1,A3),(A1:B2 B1:B3))' }],
  ['=SUM(Model:Model!A2)', { formula: expect.stringMatching(/^SUM\('?Model:Model'?!A2\)$/) }],
  ['=SUM(OFFSET(B1, 0, 0, 2))+@INDIRECT("A2")', { formula: 'SUM(OFFSET(B1,0,0,2))+INDIRECT("A2")', array: undefined }],
  ['=IMABS(1/(1+COMPLEX(0, A1)*2))', { formula: 'IMABS(IMDIV(1,IMSUM(1,IMPRODUCT(COMPLEX(0,A1),2))))' }],
  ['=LET(z, COMPLEX(1, 2), -z^2)', { formula: '_xlfn.LET(_xlpm.z,COMPLEX(1,2),IMPOWER(IMPRODUCT(-1,_xlpm.z),2))' }],
  ['=STORED(7, "DSUM(B1:B3,1,A2:A3)", B1:B3, A2:A3)', { formula: 'DSUM(B1:B3,1,A2:A3)', value: 7 }],
])('%s means the same in Excel', async (typed, expected) => {
  expect(await writtenFormula(typed)).toMatchObject({ ...expected, losses: [] });
});

test('units go with complex numbers, spills and offsets', async () => {
  const { cells, losses } = await written(
    workbookOf({
      A1: '=COMPLEX(3 kΩ, 4 kΩ)',
      A2: '=IMABS(A1+1000 Ω) to Ω',
      B1: '1 in',
      B2: '2 in',
      C1: '=B1:B2*2',
      D1: '=SUM(C1#)+1 mm to mm',
      D2: '=OFFSET(B1, 1, 0)+1 mm to mm',
    }),
  );
  expect(losses).toEqual([]);
  expect(cells()).toMatchObject({
    A1: { value: '3+4i' },
    A2: { formula: expect.stringContaining('IMSUM(IMPRODUCT(A1,1000),1000)') },
    C2: { value: 4, formula: undefined },
    D1: { formula: expect.stringContaining('_xlfn.ANCHORARRAY(C1)*0.0254') },
    D2: { formula: expect.stringContaining('OFFSET(B1,1,0)*0.0254') },
  });
});

test('a function that takes only cells is given no converted range', async () => {
  const entries = { A1: '1 mm', A2: '2 mm' };
  const { formula, losses } = await writtenFormula('=SUMIF(A1:A2, "<>0")+1 in', entries);
  expect([formula, losses]).toEqual([undefined, [expect.stringContaining('another value')]]);
});

test('only the first formula to go astray becomes a value', async () => {
  const { cells, losses } = await written(workbookOf({ A1: '1.26 in', A2: '=ROUND(A1)+1 mm', A3: '=A2*2' }));
  expect([cells().A2.formula, cells().A3.formula, losses]).toEqual([
    undefined,
    'A2*2',
    [expect.stringContaining('A2')],
  ]);
});

test('a cell with no nominal is an error, which no sum passes over, and its entry is kept', async () => {
  const { cells, parts, losses } = await written(workbookOf({ A1: '? in [0, 9]', A2: "'#N/A", A3: '=1/0' }));
  expect([cells().A1, cells().A2, cells().A3]).toMatchObject([
    { value: '#N/A', isError: true },
    { value: '#N/A', isError: false },
    { value: '#DIV/0!', isError: true, formula: '1/0' },
  ]);
  expect([parts['xl/comments1.xml'], losses]).toEqual([
    expect.stringContaining('? in [0, 9]'),
    [expect.stringContaining('A1')],
  ]);
});

test('a check on a circular reference stays live', async () => {
  const { cells } = await written(workbookOf({ A1: '3 mm ±0.1', A2: '=A2/2+A1', A3: '=SPEC(A2, , 1 in)' }));
  expect(cells().A3).toMatchObject({ formula: expect.stringContaining('AND('), value: true });
});

test('names are made valid, and one that is left out takes no formula with it', async () => {
  const { names, cells, losses } = await written({
    names: { R1C1: 'History!A1', _xlfn: '2', here: 'A1', low: 'LOWEST(History!A1)' },
    sheets: [
      { name: 'History', cells: { A1: '5 ±1', A2: '=low+1' } },
      { name: 'a/b', cells: { A1: '=History!A1*_xlfn' } },
    ],
  });
  expect(names).toEqual({ _R1C1: 'History_2!$A$1', __xlfn: '2', '0!here': 'History_2!$A$1', '1!here': 'a_b!$A$1' });
  expect([cells().A2, cells(2).A1]).toMatchObject([
    { formula: undefined, value: 5 },
    { formula: 'History_2!A1*__xlfn' },
  ]);
  expect(losses.map((loss) => loss.split(':')[0])).toEqual(expect.arrayContaining(['a/b is a_b', 'low', 'History!A2']));
});
