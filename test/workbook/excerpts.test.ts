import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rational } from '../../engine/interval/rational';
import { parseEntry } from '../../engine/language/entry';
import { Engine, refineFor } from '../../engine/workbook/engine';
import { totalOf } from '../../engine/workbook/excerpts/total';
import { valueEntryOf } from '../../engine/workbook/excerpts/value-entry';

const at = (row) => ({ sheet: 0, row, col: 0 });

function column(...entries) {
  const cells = Object.fromEntries(entries.map((entry, row) => [`A${row + 1}`, entry]));
  const engine = new Engine({ sheets: [{ name: 'Model', cells }], names: {} });
  refineFor(engine, 5);
  return engine;
}

function valueOfLast(...entries) {
  const [engine, cell] = [column(...entries), at(entries.length - 1)];
  const value = valueEntryOf(engine, cell, engine.result(cell));
  return value.entry ?? value;
}

describe('a result as a value', () => {
  test.each([
    ['=A1-4.9 mm', '5.1 mm ±0.10000000000001'],
    ['=0.1+0.2', '0.3'],
    ['=3 V/2 kΩ', '1.5 mA'],
    ['=BETWEEN(1, 2) ~any', '1.5 ±0.5 ~any'],
    ['="10 ±1"', "'10 ±1"],
    ['=1/0', '=#DIV/0!'],
    ['=SPEC(A1, 9 mm, 11 mm)', 'TRUE'],
    ['=A1>20 mm', 'FALSE'],
    ['=A1>10 mm', 'int [0, 1]'],
  ])('%s is %s', (formula, entry) => expect(valueOfLast('10 ±0.1 mm', formula)).toBe(entry));

  test('is refused where an entry would say less than the cell does', () => {
    expect(valueOfLast('10 ±1', '=1/(A1-10)').problem).toMatch(/warning/);
    expect(valueOfLast('10 ±1', '=IF(A1>10,"a","b")').problem).toMatch(/a or b/);
    expect(valueOfLast('10 ±1', '=GIVEN(A1>20)', '=A1*2').problem).toMatch(/conflict/);
  });

  test.each([
    ['20 ±2 °C', '=A1'],
    ['20 ±2 °C', '=A1-10 °C'],
    ['10 ±1 dBm', '=A1'],
    ['30 ±1°', '=A1'],
    ['5 +0.028/+0.020', '=A1'],
    ['1 µF ±5%', '=1/SQRT(1 mH*A1)'],
    ['10 ±0.1 mm', '=A1*2 to in'],
  ])('of %s, %s has the same nominal and unit', (input, formula) => {
    const engine = column(input, formula, valueOfLast(input, formula), '=NOMINAL(A3)-NOMINAL(A2)');
    expect(Math.abs(engine.result(at(3)).nominal)).toBeLessThan(1e-9);
  });

  test('holds the whole range, to the last bit', () => {
    const number = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -12, max: 12 }));
    const holds = ([digits, exponent], divisor) => {
      const entries = [`${digits || 1}e${exponent} ±3%`, `=A1/${divisor}`];
      const { lo, hi } = column(...entries).result(at(1));
      const { domain } = parseEntry(valueOfLast(...entries));
      expect(domain.lo.compare(Rational.fromNumber(lo))).toBeLessThanOrEqual(0);
      expect(domain.hi.compare(Rational.fromNumber(hi))).toBeGreaterThanOrEqual(0);
      expect(domain.hi.sub(domain.lo).toNumber() / (hi - lo)).toBeCloseTo(1, 9);
    };
    fc.assert(fc.property(number, fc.integer({ min: 1, max: 30 }), holds), { seed: 1, numRuns: 150 });
  });
});

describe('the total of some results', () => {
  function total(...entries) {
    const engine = column(...entries);
    return totalOf(entries.map((_, row) => engine.result(at(row))));
  }

  test('adds the ends in the first unit, and counts text and checks without adding them', () => {
    const { count, sum } = total('Length', '10 ±0.1 mm', '1 ±0.01 in', '=SPEC(A2, 0 mm, 20 mm)', 'TRUE');
    expect([count, sum.unit, sum.tight]).toEqual([5, 'mm', true]);
    expect([sum.lo, sum.nominal, sum.hi]).toEqual([35.046, 35.4, 35.754].map((x) => expect.closeTo(x, 12)));
  });

  test('is not called tight where cells may share an input', () => {
    expect(total('10 ±1', '=-A1').sum).toMatchObject({ lo: -2, hi: 2, tight: false });
  });

  test.each([
    ['1 mm', '1 V'],
    ['1 mm', '1'],
    ['20 °C', '30 °C'],
    ['1 dBm', '2 dBm'],
    ['1', '10 ±'],
  ])('of %s and %s is not given', (...entries) => {
    expect(total(...entries)).toEqual({ count: 2, problem: expect.any(String) });
  });
});
