import { expect, test } from 'vitest';
import { deleteSheet, duplicateSheet, renameSheet } from '../../editing/sheets';
import { deleteLines, insertLines } from '../../editing/structure';
import { renameName, shiftReferences } from '../../engine/language/rewrite';
import { cellsOf, open, select } from './support';

const others = () => ['Jan', 'Feb', 'Mar'].map((name) => ({ name, cells: {} }));

test('references of every form follow rows that come and go', () => {
  const model = open(
    { F1: '=SUM(B2:INDEX(B2:B4,2),Model!C2:Model!C4,(D2,D4),E4#,@A2:A4,Jan:Mar!A4)' },
    { others: others() },
  );
  insertLines(select(model, 'A3'), 'row');
  expect(cellsOf(model).F1).toBe('=SUM(B2:INDEX(B2:B5,2),Model!C2:C5,(D2,D5),E5#,@A2:A5,Jan:Mar!A4)');
  deleteLines(select(model, 'A5'), 'row');
  expect(cellsOf(model).F1).toBe('=SUM(B2:INDEX(B2:B4,2),Model!C2:C4,(D2,#REF!),#REF!#,@A2:A4,Jan:Mar!A4)');
});

test('they move when they are filled', () =>
  expect(shiftReferences("=Jan:Mar!A1+'a b:c'!$A1+A1#+SUM(S!A1:S!A2,A1:OFFSET(A1,1,0))", 1, 1)).toBe(
    "=Jan:Mar!B2+'a b:c'!$A2+B2#+SUM(S!B2:B3,B2:OFFSET(B2,1,0))",
  ));

test('a span of sheets follows a new name, and draws in when an end is deleted', () => {
  const model = open({ A1: '=SUM(Jan:Mar!A1,Jan!A1:Jan!A2)' }, { others: others() });
  const after = (change) => (change(), cellsOf(model, 0).A1);
  expect(after(() => renameSheet(model, 1, 'Q1'))).toBe("=SUM('Q1:Mar'!A1,'Q1'!A1:A2)");
  expect(after(() => deleteSheet(model, 1))).toBe('=SUM(Feb:Mar!A1,#REF!)');
  expect(after(() => deleteSheet(model, 2))).toBe('=SUM(Feb!A1,#REF!)');
});

test('the copy of a sheet keeps a span that starts on the original', () => {
  const model = open({ A1: '=SUM(Model:Jan!B1)+Model!B2' }, { others: others() });
  duplicateSheet(model, 0);
  expect(cellsOf(model, 1).A1).toBe("=SUM(Model:Jan!B1)+'Model (2)'!B2");
});

test('renaming a name leaves a variable of LET that is spelt like it', () =>
  expect(renameName('=LET(x,x+1,x*2)+x', 'x', 'gap')).toBe('=LET(x,gap+1,x*2)+gap'));
