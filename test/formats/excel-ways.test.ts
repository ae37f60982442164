import { expect, test } from 'vitest';
import { fromArrayFormula, fromDynamicFormula, plainFormulaReader } from '../../engine/formats/excel-ways';
import { readLeeway } from '../../engine/formats/leeway';
import { drawCase, generatorOf, SHAPES } from '../workbook/function-shapes/cases';
import { bookOf, sheet } from '../workbook/support';

const names = {
  list: 'S!$C$1:$C$4',
  one: 'S!$C$1',
  powers: '{1,2}',
  twice: 'list*2',
  moving: 'OFFSET(S!$C$1,0,0,one)',
};
const unmarked = (formula) => formula.replaceAll('@', '');

test.each([
  '=SUM(@C1:C4*@C1:C4)',
  '=@list*one+ABS(-@(C:C))',
  '=SUM(list,moving,twice,C1*powers)+@twice+@moving',
  '=SUMPRODUCT(ABS(C1:C4)*list)+LOOKUP(2,1/(C1:C4>0),list)',
  '=SUM(IF(@C1:C4>0,C1:C4,list))',
  '=IF(one,@C1:C4,0)',
  '=VLOOKUP(@list,C1:D4,2)+COUNTIFS(list,@list,list,1,list,@list)',
  '=INDEX(list,MATCH(1,list,0))+INDEX(C1:D4,1,2)+@INDEX(C1:D4,1)+@INDEX(list,one)',
  '=OFFSET(C1,1,0)+@OFFSET(C1,1,0,2)+@INDIRECT("C1")',
  '=SUM(C1:INDEX(list,one))+@C1:INDEX(list,one)',
  '=@LINEST(list,C1:C4^{1,2})+ROW(C1)+@ROW(list)',
  '=LET(list,1,x,C1:C4,list+@x)',
  '=Macro(C1:C4)',
])('a plain formula of Excel is read as %s', (formula) => {
  const read = plainFormulaReader({ names, sheets: [{ name: 'S' }] });
  expect([read(unmarked(formula), 0), read(formula, 0)]).toEqual([formula, formula]);
});

test('a plain formula takes the cell in line with it, where one typed here takes them all', () => {
  const typed = '=SUM(C1:C4*C1:C4)';
  const imported = plainFormulaReader({ names, sheets: [] })(typed, 0);
  const book = sheet({
    C1: '1',
    C2: '3',
    C3: '5',
    C4: '7',
    A2: imported,
    B2: typed,
    D2: fromArrayFormula(typed, 2, 1),
  });
  expect(['A2', 'B2', 'D2', 'D3'].map((cell) => book.at(cell).nominal)).toEqual([9, 84, 84, 84]);
});

test('no function that takes a whole range is given one cell of it', () => {
  const read = plainFormulaReader({ names: {}, sheets: [] });
  const marked = SHAPES.map((shape) => read(drawCase(shape, generatorOf(1)).formula, 0));
  expect(marked.filter((formula) => /[(,] ?@[A-Z]\d+:[A-Z]\d+[,)]/.test(formula))).toEqual([]);
});

test('the spellings of a file become those that Excel shows', () =>
  expect(
    fromDynamicFormula(
      '=_xlfn.LET(_xlpm.n,_xlfn.ANCHORARRAY(S!A1),_xlpm.n+_xlfn.SINGLE(B:B)+_xlfn.SINGLE(INDEX(B:B,2))&"_xlpm.n")',
    ),
  ).toBe('=_xlfn.LET(n,S!A1#,n+@B:B+@(INDEX(B:B,2))&"_xlpm.n")'));

const opened = (cells) =>
  readLeeway(
    Buffer.from(
      JSON.stringify({
        format: 'leeway',
        version: 1,
        sheets: [{ name: 'S', cells: { C1: '1', C2: '3', C3: '5', ...cells } }],
        names,
      }),
    ),
  );

test.each([
  ['=@C1:C3*2', 6],
  ['=@list+SUM(C1:C3*C1:C3)', 38],
  ['=@{4,5}+@twice', 6],
  ['=IF(TRUE,@C:C,TRANSPOSE(C1:C3))', 3],
  ['=@INDEX(C1:C3,0)', 3],
  ['=@ROW(C1:C3)', 1],
])('a formula of version 1 becomes %s, and spills nothing', (formula, value) => {
  const data = opened({ A2: unmarked(formula) });
  const book = bookOf(data);
  expect([data.sheets[0].cells.A2, book.at('A2').nominal, book.at('A2').spills, data.settings]).toEqual([
    formula,
    value,
    undefined,
    undefined,
  ]);
});

test('a formula that version 1 had no function for is left as it was typed', () =>
  expect(opened({ E1: '=TRANSPOSE(C1:C3)*C1:C3' }).sheets[0].cells.E1).toBe('=TRANSPOSE(C1:C3)*C1:C3'));
