import { expect, test } from 'vitest';
import { solved } from './support';

const budget = (labels, sought) =>
  solved({
    ...Object.fromEntries(
      labels.flatMap((label, i) => [
        [`A${i + 1}`, label],
        [`B${i + 1}`, '10 ±1'],
      ]),
    ),
    D1: `=SUMIF(A1:A9, "${sought}", B1:B9)`,
    D2: '=D1<15',
  });

test.each([
  [['Analog', 'Analog '], 'analog'],
  [['Core rail', 'Core_rail'], 'Core rail'],
  [['Analog', 'Analog'], 'Anlaog'],
  [['Digital', 'Digital'], 'Digtal'],
  [['Sensor', 'Sensor'], 'Sensors'],
])('a sum that nearly matches %j by “%s” holds back a pass', (labels, sought) => {
  const book = budget(labels, sought);
  expect(book.at('D1').warning).toContain('leaves out');
  expect(book.at('D2').verdict).toBe('unknown');
});

test.each([
  [['VDDA', 'VDDA'], 'VDDB'],
  [['Rail 1 core', 'Rail 1 core'], 'Rail 2 core'],
  [['Motor A', 'Motor A'], 'Motor B'],
  [['Inner', 'Diner'], 'Inner'],
  [['Analog', 'Digital'], 'Spare'],
])('among %j, “%s” is a label of its own', (labels, sought) => {
  expect(budget(labels, sought).at('D2').verdict).toBe('pass');
});

test('the fix respells the label, and the check then fails', () => {
  const book = budget(['Analog', 'Analog '], 'Analog');
  book.engine.edit(book.at('D1').fixes[0].edits);
  expect(book.refine().at('D2').verdict).toBe('fail');
});
