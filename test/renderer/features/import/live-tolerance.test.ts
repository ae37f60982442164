import { expect, test } from 'vitest';
import { plusMinusStart } from '../../../../renderer/editor/typing-aids';
import { readRow } from '../../../../renderer/features/import/tolerance-table';
import { expectRange, sheet } from '../../../workbook/support';

/** A row in A1, B1…, with its input put in F1. An entry that ends in `!` is formatted as a percentage. */
function applied(roles, line, lower = 'signed') {
  const fields = line.split('|').map((typed) => ({ entry: typed.replace('!', ''), isPercentage: typed.endsWith('!') }));
  const mapping = { roles: roles.split(' '), lower };
  const placed = fields.map((field, i) => ({ ...field, address: `${'ABCD'[i]}1` }));
  const live = readRow(placed, mapping);
  const cells = Object.fromEntries(placed.map(({ address, entry }) => [address, entry]));
  return { live, book: sheet({ ...cells, F1: live.entry, F2: readRow(fields, mapping).entry }) };
}

test.each([
  ['nominal plusMinus', '10|0.1', '=10 ±B1'],
  ['nominal plusMinus', '-5 mm|0.2', '=-5 mm ±B1*1 mm'],
  ['nominal plusMinus', '5 mm|20 µm', '=5 mm ±B1'],
  ['nominal plusMinus', '25 °C|2', '=25 °C ±B1*1 Δ°C'],
  ['nominal plusMinus', '4k7|1%', '=4k7 ±B1'],
  ['nominal percent', '330|5', '=330 ±B1%'],
  ['nominal percent', '330|0.05!', '=330 ±(100*B1)%'],
  ['nominal plusMinus percent', '2 V|2 mV|0.1', '=2 V ±B1 ±C1%'],
  ['nominal upper lower', '25|0.021|-0.01', '=BETWEEN(25+C1, 25+B1, 25)'],
  ['nominal upper lower', '25 mm|0.028|0.02', '=BETWEEN(25 mm+C1*1 mm, 25 mm+B1*1 mm, 25 mm)'],
  ['nominal upper lower', '-200|1%|-2%', '=BETWEEN(-200+200*C1, -200+200*B1, -200)'],
  ['nominal upper lower', '25|0.1|', '=BETWEEN(25-0, 25+B1, 25)'],
  ['min max', '97|93', '=BETWEEN(B1, A1)'],
  ['min nominal max', '1|1.2|1.5', '=BETWEEN(A1, C1, 1.2)'],
  ['min nominal max', '|3|4', '=BETWEEN(3, C1, 3)'],
])('%s of %s is a formula that means the same as the typed input', (roles, line, formula) => {
  const { live, book } = applied(roles, line);
  expect(live.entry).toBe(formula);
  const [made, typed] = [book.at('F1'), book.at('F2')];
  expectRange(made, typed.lo, typed.hi);
  expect(made).toMatchObject({ kind: 'input', nominal: expect.closeTo(typed.nominal, 9) });
  expect([made.unit, made.warning]).toEqual([typed.unit, undefined]);
});

test('editing a column has its effect', () => {
  const { book } = applied('nominal upper lower', '25|0.1|0.2', 'unsigned');
  book.set('C1', '0.5');
  expectRange(book.at('F1'), 24.5, 25.1);
});

test('a tolerance that is text is written in, and the row says so', () => {
  expect(applied('nominal plusMinus', "10|'±0.1").live).toMatchObject({
    entry: '10 ±0.1',
    remark: 'It will not follow its columns.',
  });
});

test.each([
  ['=r +-', true],
  ['=r+/-', true],
  ['=10 mm+-', true],
  ['=SPEC(x, 20 +-', true],
  ['=r ±1%+-', true],
  ['=a+-', false],
  ['=a*2+-', false],
  ['=a * +-', false],
  ['="a +-', false],
])('%s as it is typed makes a ±: %s', (typed, makes) => expect(plusMinusStart(typed) !== undefined).toBe(makes));
