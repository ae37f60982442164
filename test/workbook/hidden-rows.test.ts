import { expect, test } from 'vitest';
import { editOf } from '../../renderer/engine/revisions';
import { bookOf, workbookOf } from './support';

function bookHiding(hiddenRows, total) {
  const data = workbookOf({ A1: '10 ±1', A2: '5', A4: '20', C9: total, D9: '=C9>=30' });
  data.sheets[0].hiddenRows = hiddenRows;
  return bookOf(data);
}

test.each(['=SUBTOTAL(109,A1:A4)', '=SUBTOTAL(109,A1,A2:A4)', '=AGGREGATE(9,5,A:A)', '=AGGREGATE(9,3,(A1:A2,A4))'])(
  '%s over a hidden row holds a check back',
  (total) => {
    const book = bookHiding(['2:3'], total);
    expect(book.at('C9').warning).toMatch(/counts row 2, which is hidden/);
    expect(book.at('D9').verdict).toBe('unknown');
  },
);

test.each([
  ['2:2', '=SUBTOTAL(9,A1:A4)'],
  ['2:2', '=AGGREGATE(9,6,A1:A4)'],
  ['3:3', '=SUBTOTAL(109,A1:A4)'],
])('with %s hidden, %s is no trap', (rows, total) => expect(bookHiding([rows], total).at('D9').verdict).toBe('pass'));

test('the trap follows rows that are hidden and shown', () => {
  const book = bookHiding(undefined, '=SUBTOTAL(109,A1:A4)');
  const verdictWith = (value) => {
    const { hidings } = editOf([{ kind: 'part', sheet: 0, key: 'hiddenRows', value }]);
    for (const hiding of hidings) book.engine.hideRows(hiding);
    return book.at('D9').verdict;
  };
  expect([undefined, ['4:4'], undefined].map(verdictWith)).toEqual(['pass', 'unknown', 'pass']);
});
