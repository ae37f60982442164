import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatArea, positionOf } from '../../editing/area';
import { disturbedBy } from '../../editing/sort/disturbed';
import { shuffleBy, shuffling } from '../../editing/sort/sort';
import { bodyOf, tableAround } from '../../editing/sort/table';
import { formatAddress } from '../../engine/language/address';
import { Engine } from '../../engine/workbook/engine';
import { QUESTIONS } from '../../renderer/engine/questions';
import { cellsOf, open, select } from './support';

const grid = (...rows) =>
  Object.fromEntries(
    rows.flatMap((row, r) => row.flatMap((entry, c) => (entry ? [[formatAddress(r, c), entry]] : []))),
  );

/** Sorts, and returns the addresses that it would have warned of. */
function sort(model, range, levels = [{ col: 0 }]) {
  const { data } = model.document;
  const { area } = select(model, range).selection;
  const keys = QUESTIONS.sortKeys(new Engine(data), [{ sheet: 0, ...area }]);
  const shuffle = shuffleBy(data, { sheet: 0, area }, levels, keys);
  const disturbed = disturbedBy(data, shuffle).map(({ row, col }) => formatAddress(row, col));
  model.perform(shuffling(data, shuffle));
  return disturbed;
}

function sorted(entries, descending = false) {
  const model = open(grid(...entries.map((entry) => [entry])));
  sort(model, `A1:A${entries.length}`, [{ col: 0, descending }]);
  return entries.map((_, row) => cellsOf(model)[`A${row + 1}`] ?? '');
}

describe('the order', () => {
  test('is by nominal, whatever the unit', () => {
    expect(sorted(['1 in', '30 ±20 mm', '=2 cm', '500 µm'])).toEqual(['500 µm', '=2 cm', '1 in', '30 ±20 mm']);
    expect(sorted(['300 K', '20 °C', '70 °F'])).toEqual(['20 °C', '70 °F', '300 K']);
    expect(sorted(['1 in', '25.4 mm'], true)).toEqual(['1 in', '25.4 mm']);
  });

  test('has numbers, text, truth values and errors, and blanks last either way', () => {
    const entries = ['', '=1/0', 'Pin 10', 'TRUE', 'pin 2', '4k7'];
    expect(sorted(entries)).toEqual(['4k7', 'pin 2', 'Pin 10', 'TRUE', '=1/0', '']);
    expect(sorted(entries, true)).toEqual(['=1/0', 'TRUE', 'Pin 10', 'pin 2', '4k7', '']);
  });

  test('goes by the next column in a tie, and leaves hidden rows where they are', () => {
    const model = open(grid(['b', '1'], ['z', '0'], ['a', '1'], ['a', '2']), { sheet: { hiddenRows: ['2:2'] } });
    sort(model, 'A1:B4', [{ col: 0 }, { col: 1, descending: true }]);
    expect(cellsOf(model)).toEqual(grid(['a', '2'], ['z', '0'], ['a', '1'], ['b', '1']));
  });
});

describe('a sort', () => {
  const parts = grid(['c', '30 ±3', '1'], ['a', '10 ±1', '-1'], ['b', '20 ±2', '1']);

  test('takes references, names, styles, notes and merges along, in one undo step', () => {
    const sheet = { styles: { B1: { bold: true } }, notes: { B1: 'why' }, locked: { B1: true }, merges: ['C1:D1'] };
    const others = [{ name: 'Other', cells: { A1: '=Model!$B$2' } }];
    const model = open({ ...parts, C3: '=B3/B1', F1: '=B1-B2' }, { sheet, others, names: { bore: 'Model!B1' } });
    const before = structuredClone(model.document.data);
    expect(sort(model, 'A1:D3')).toEqual([]);
    expect(cellsOf(model)).toMatchObject({ B3: '30 ±3', C2: '=B2/B3', F1: '=B3-B1' });
    expect([cellsOf(model, 1).A1, model.document.data.names.bore]).toEqual(['=Model!$B$1', 'Model!B3']);
    const { styles, notes, locked, merges } = model.sheetData;
    expect([styles, notes, locked, merges]).toEqual([{ B3: { bold: true } }, { B3: 'why' }, { B3: true }, ['C3:D3']]);
    model.undo();
    expect(model.document.data).toEqual(before);
  });

  test.each([
    ['=SUM(B1:B3)+MAX(B:B)', false],
    ['=SUMPRODUCT(B1:B3,C1:C3)', false],
    ['=SUM(ABS(B1:B3)*C1:C3)', false],
    ['=SUMPRODUCT(B2:B3,H1:H2)', false],
    ['=SUM(sizes)', false],
    ['=SUM(B1:B2)', true],
    ['=SUM(B1:H1)', true],
    ['=SUMPRODUCT(B1:B3,H1:H3)', true],
    ['=SUMPRODUCT(B1:B3,{1;2;3})', true],
    ['=INDEX(B1:B3,1)', true],
    ['=INDEX(sizes,1)', true],
    ['=VLOOKUP("a",A1:B3,2)', true],
    ['=OFFSET(D1,0,-2)', true],
    ['=INDIRECT("B1")', true],
  ])('asks about %s: %s', (formula, isAsked) => {
    const model = open({ ...parts, F9: formula }, { names: { sizes: 'Model!B1:B3' } });
    expect(sort(model, 'A1:C3')).toEqual(isAsked ? ['F9'] : []);
  });

  test('keeps a running total running, and says so', () => {
    const model = open({ ...parts, C1: '=SUM(B$1:B1)', C2: '=SUM(B$1:B2)', C3: '=SUM(B$1:B3)' });
    expect(sort(model, 'A1:C3')).toEqual(['C1', 'C2', 'C3']);
    expect(cellsOf(model)).toMatchObject({ A1: 'a', C1: '=SUM(B$1:B1)', C2: '=SUM(B$1:B2)', C3: '=SUM(B$1:B3)' });
  });

  test('is refused where a merge ties rows together', () => {
    expect(() => sort(open(parts, { sheet: { merges: ['D1:D2'] } }), 'A1:D3')).toThrow(/D1:D2/);
  });

  test('changes no result that it has not asked about', () => {
    const [row, column] = [fc.integer({ min: 1, max: 7 }), fc.constantFrom('A', 'B', 'C')];
    const formula = fc.tuple(fc.nat(5), column, row, column, row, row).map(([shape, c, r, d, s, t]) => {
      const [x, y] = [`${c}${r}:${c}${s}`, `${d}${r}:${d}${s}`];
      const block = `${c}${r}:${d}${t}`;
      return `=${[`${c}${r}-${d}${s}`, `SUM(${block})`, `SUMPRODUCT(${x},${y})`, `INDEX(${block},1,1)`, `SUMIF(${x},">3",${y})`, `SUMPRODUCT(${x},${d}${r + 1}:${d}${s + 1})`][shape]}`;
    });
    const rows = fc.array(fc.array(fc.nat(99).map(String), { minLength: 3, maxLength: 3 }), {
      minLength: 8,
      maxLength: 8,
    });
    let kept = 0;
    const keeps = (numbers, entry) => {
      const model = open({ ...grid(...numbers), E1: entry });
      const result = () => {
        const { nominal, error } = new Engine(model.document.data).result({ sheet: 0, row: 0, col: 4 });
        return error ?? nominal;
      };
      const before = result();
      if (sort(model, 'A2:B6').length > 0) return;
      kept++;
      expect(result()).toEqual(before);
    };
    fc.assert(fc.property(rows, formula, keeps), { seed: 2, numRuns: 400 });
    expect(kept).toBeGreaterThan(150);
  });
});

test('the table around a cell leaves out its title, its header and its totals', () => {
  const body = (cells, sheet = {}) =>
    formatArea(bodyOf(tableAround({ name: 'Model', cells, ...sheet }, positionOf('A3'))));
  const rows = [
    ['Part', 'Size'],
    ['a', '1'],
    ['b', '2'],
    ['c', '3'],
  ];
  expect(body(grid(...rows))).toBe('A2:B4');
  expect(body(grid(...rows.slice(1)))).toBe('A1:B3');
  expect(body(grid(['Stack'], ...rows, ['Total', '=SUM(B3:B5)'], ['Check', '=B6>0']))).toBe('A3:B5');
  expect(body(grid(['Part'], ['b'], ['a']))).toBe('A1:A3');
  expect(body(grid(['Part'], ['b'], ['a']), { styles: { A1: { bold: true } } })).toBe('A2:A3');
});
