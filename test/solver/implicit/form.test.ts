import { describe, expect, test } from 'vitest';
import { Interval } from '../../../engine/interval/interval';
import { Rational } from '../../../engine/interval/rational';
import { Echelon } from '../../../engine/solver/implicit/form/echelon';
import { ODD_POWER } from '../../../engine/solver/implicit/form/odd-power';
import { peel, Remainder } from '../../../engine/solver/implicit/form/rank-one';
import { sectorsOf } from '../../../engine/solver/implicit/unique/sectors';
import { Scalar } from '../../../engine/solver/scalar';
import { gridOf, LOSSES, networkOf, pipesOf, STYLES, trussOf } from './models';
import { implicitly } from './support';

describe('each part is one link', () => {
  test.each(STYLES)('of a network in the %s style', (style) => {
    expect(implicitly(networkOf(gridOf(3), style), 'v_1').circuit.links).toHaveLength(14);
  });

  test('of a truss with sloping bars, and its load is another', () => {
    expect(implicitly(trussOf(2)).circuit.links).toHaveLength(11);
  });
});

test.each(Object.keys(LOSSES))('each pipe is one rising element, with its loss in the %s form', (form) => {
  const { elements } = implicitly(pipesOf(LOSSES[form])).circuit;
  expect(elements.map(({ operation }) => operation)).toEqual(Array.from({ length: 7 }, () => ODD_POWER));
});

test('a modulus for all bars and a lone load only scale the solution, but a film with the air behind it does not', () => {
  expect(implicitly(trussOf(2)).circuit.laws).toHaveLength(2);
  const sunk = { k: '2 ±5%', air: '20 ±5', a: '?', b: '?', near: '=GIVEN(k*(a-b) = 3)', far: '=GIVEN(k*(b-air) = 3)' };
  expect(implicitly(sunk, 'a').circuit.laws).toHaveLength(0);
});

test('a matrix is peeled to its rank, and what rounding leaves is kept', () => {
  const formOf = (row) => new Remainder(new Map(row.map((x, j) => [j, Scalar.ofDecimal(x)])));
  const rows = new Map(
    [
      [0.1, 0.3],
      [0.7, 2.1],
      [0.1, 0.4],
    ].map((row, i) => [i, formOf(row)]),
  );
  expect(peel(rows).map(({ weights }) => [...weights.keys()])).toEqual([[0, 1, 2], [2]]);
  const left = [...rows.get(1).magnitudes().values()];
  expect(left.every((size) => size > 0 && size < 1e-14)).toBe(true);
});

test('a row is in a span only if it is so exactly', () => {
  const span = new Echelon();
  const add = (...row) => span.add(new Map(row.map((x, j) => [j, Rational.fromDecimal(x)])));
  expect([add('0.1', '0.3'), add('0.7', '2.1'), add('0.7', '2.10000000000000000001')]).toEqual([true, false, true]);
});

test('an odd power has its range, slopes and inverse on both sides of zero', () => {
  const [x, n, z, slope] = [Interval.of(-4, 9), Interval.of(1.5), new Interval(), new Interval()];
  const expectAbout = ({ lo, hi }, from, to) =>
    expect([lo <= from, hi >= to, hi - lo < to - from + 1e-12]).toEqual([true, true, true]);
  ODD_POWER.range(z, x, n, n);
  expectAbout(z, -8, 27);
  ODD_POWER.slope(slope, 0, z, x, n, n);
  expectAbout(slope, 0, 4.5);
  ODD_POWER.narrow(0, Interval.of(-1, 8), x, n, n);
  expectAbout(x, -1, 4);
});

test('the chords of a pipe are never flat, though its slope can be', () => {
  const { circuit } = implicitly(
    { a: '2 ±1%', q: '?', h: '?', top: '=GIVEN(h = a)', loss: '=GIVEN(h = q*ABS(q))' },
    'q',
  );
  const everywhere = (side) => circuit.wiring.ports.map(() => side);
  const { lo, hi } = sectorsOf(circuit, everywhere(Interval.of(1)), everywhere(new Interval()))[circuit.bentPorts[0]];
  expect(lo).toBeGreaterThan(0.3);
  expect(lo).toBeLessThanOrEqual(2 * (Math.SQRT2 - 1));
  expect(hi).toBe(Infinity);
});
