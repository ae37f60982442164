import { expect, test } from 'vitest';
import { countedTwiceWarning } from '../../engine/analysis/counted-twice';
import { sheet } from '../workbook/support';

const TABLE = { A1: '10', B1: '0.1', A2: '5', B2: '0.2' };

function warningOn(entries, role = 'deviations') {
  const { engine } = sheet({ ...TABLE, ...entries });
  const column = (letter) => [1, 2].map((row) => engine.locate(`${letter}${row}`));
  return countedTwiceWarning(engine, { inputs: column('A'), deviations: [], limits: [], [role]: column('B') });
}

test.each([
  [{ C1: '=A1+B1', C2: '=A2+B2', C3: '=SUM(C1:C2)' }, 'in C1 (=A1+B1), C2 (=A2+B2). '],
  [{ A3: '=SUM(A1:A2)', B3: '=SQRT(SUMSQ(B1:B2))', A4: '=A3-B3' }, 'in A4 (=A3-B3). '],
  [{ B1: '=A1*1%', C1: '=A1+B1' }, 'in C1 (=A1+B1). '],
])('names where %o adds the tolerances itself', (entries, named) => {
  expect(warningOn(entries)).toContain(named);
});

test('a limit that is worked out from its nominal counts twice', () => {
  expect(warningOn({ B1: '=A1+0.1' }, 'limits')).toContain('in B1 ');
});

test.each([{}, { A3: '=SUM(A1:A2)', B3: '=SUM(B1:B2)' }, { B1: '=A1*1%', B3: '=SUM(B1:B2)' }])(
  '%o does not',
  (entries) => {
    expect(warningOn(entries)).toBeUndefined();
  },
);
