import { describe, expect, test } from 'vitest';
import { Deadline } from '../../engine/analysis/deadline';
import { Simulation } from '../../engine/analysis/statistics/simulation';
import { expectRange, sheet, solved } from '../workbook/support';

const OPTIONS = { samples: 40_000, seed: 1, truncate: false, meanShift: 0 };
const simulate = ({ engine }, cells, options = {}) =>
  new Simulation(
    engine,
    { ...OPTIONS, ...options },
    cells.map((cell) => engine.locate(cell)),
  );
const statsOf = (book, cell, options = {}) => simulate(book, [cell], options).run()[0];

describe('CORRELATE', () => {
  const GUM = { V: '4.999 ±0.00962808', I: '19.661 ±0.028413', phi: '1.04446 ±0.00225619', res: '=1000*V/I*COS(phi)' };
  const TIES = { a: '=CORRELATE(V, I, -0.35531)', b: '=CORRELATE(V, phi, 0.85762)', c: '=CORRELATE(I, phi, -0.64511)' };

  test('gives the GUM’s figure for its example H.2, and changes no range', () => {
    const [apart, together] = [sheet(GUM), sheet({ ...GUM, ...TIES })];
    const { rss, mc, contributors } = statsOf(together, 'res');
    expect(rss.sigma).toBeCloseTo(0.071, 3);
    expect(mc.sigma).toBeCloseTo(0.071, 2);
    expect(contributors.reduce((sum, { varianceShare }) => sum + varianceShare, 0)).toBeCloseTo(1, 9);
    expect(statsOf(apart, 'res').rss.sigma / rss.sigma).toBeCloseTo(2.7, 1);
    expect(together.range('res')).toEqual(apart.range('res'));
  });

  test.each([
    ['10 ±1 ~uniform', '10 ±1 ~uniform', {}],
    ['10 ±1 ~triangular', '10 ±2', {}],
    ['int [1, 4]', '10 ±2 ~uniform', {}],
    ['10 ±1 ±0.5 ~uniform', '=-10 ±5% ±0.2', {}],
    ['=MEASURED(1, 1.2, 1.3, 1.5, 2)', '=POSITION(2)', {}],
    ['10 ±1', '10 ±1', { truncate: true }],
    ['10 ±1', '10 ±1', { meanShift: 1.5 }],
  ])('%s and %s keep their spreads, and have the correlation stated (%j)', (x, y, options) => {
    const [apart, book] = [sheet({ x, y, gap: '=x-y' }), sheet({ x, y, gap: '=x-y', tie: '=CORRELATE(x, y, 0.8)' })];
    const all = simulate(book, ['x', 'y', 'gap'], options).run();
    const [a, b, gap] = all.map(({ mc }) => mc.sigma);
    expect(a / statsOf(apart, 'x', options).rss.sigma).toBeCloseTo(1, 1.6);
    expect(b / statsOf(apart, 'y', options).rss.sigma).toBeCloseTo(1, 1.6);
    expect((a * a + b * b - gap * gap) / (2 * a * b)).toBeCloseTo(0.8, 2);
    expect(gap / all[2].rss.sigma).toBeCloseTo(1, 1.5);
  });

  test('matched parts cancel', () => {
    const book = sheet({
      x: '10 ±1',
      y: '10 ±1',
      z: '10 ±1',
      gap: '=x-z',
      a: '=CORRELATE(x, y, 1)',
      b: '=CORRELATE(y, z, 100%)',
      c: '=CORRELATE(x, z, 1)',
    });
    const { rss, mc } = statsOf(book, 'gap');
    expect([rss.sigma, mc.sigma]).toEqual([expect.closeTo(0, 7), expect.closeTo(0, 7)]);
  });

  test('an input has the same samples whichever results are asked for', () => {
    const book = sheet({ ...GUM, ...TIES });
    const samplesOf = (cell) =>
      simulate(book, [cell])
        .rawSamples(0, Deadline.NEVER)
        .get(book.engine.model.cellAt(book.engine.locate('phi')));
    expect(samplesOf('phi')).toHaveLength(1024);
    expect(samplesOf('phi')).toEqual(samplesOf('res'));
  });

  test.each([
    ['c', '=CORRELATE(I, phi, 0.9)', 'c', 'cannot hold together'],
    ['c', '=CORRELATE(phi, V, 0.5)', 'b', 'another coefficient'],
    ['c', '=CORRELATE(I, phi, 1.2)', 'c', 'between −1 and 1'],
    ['c', '=CORRELATE(I, I, 1)', 'c', 'two different'],
    ['c', '=CORRELATE(I, res, 0.1)', 'c', 'no tolerance of its own'],
    ['c', '=CORRELATE(I, phi, V/10)', 'c', 'plain number'],
    ['phi', '[1, 1.1] ~any', 'b', 'a condition'],
    ['phi', '=V/5', 'b', 'no tolerance of its own'],
  ])('with %s as %s, %s is an error and nothing is sampled', (cell, entry, faulty, cause) => {
    const book = sheet({ ...GUM, ...TIES });
    book.set(cell, entry);
    expect(book.at(faulty).message).toContain(cause);
    expect(statsOf(book, 'res')).toEqual({ cell: expect.anything(), warning: expect.stringContaining('is an error') });
  });
});

describe('MEASURED', () => {
  const READINGS = { A1: 'Bore', A2: '9.97 mm', A3: '10 mm', A4: '1.001 cm', A5: '10.02 mm', A7: '10.09 mm' };

  test('lies between its readings, is sampled from them, and warns that they are not limits', () => {
    const book = solved({ ...READINGS, part: '=MEASURED(A:A)', ok: '=part<10.1 mm' });
    expectRange(book.at('part'), 9.97, 10.09);
    expect(book.at('part')).toMatchObject({
      nominal: expect.closeTo(10.018, 9),
      warning: expect.stringContaining('2 in 6'),
    });
    expect(book.at('ok').verdict).toBe('pass');
    const { rss, mc } = statsOf(book, 'part');
    expect([rss.mean, rss.sigma]).toEqual([expect.closeTo(10.018, 9), expect.closeTo(0.039699, 6)]);
    expect(mc.sigma).toBeCloseTo(rss.sigma, 3);
    const [samples] = simulate(book, ['part']).rawSamples(0, Deadline.NEVER).values();
    expect(new Set(Array.from(samples, (each) => each.toFixed(9))).size).toBe(5);
  });

  test('a reading that is text holds back a pass', () => {
    const book = solved({ ...READINGS, A6: "'10.2", part: '=MEASURED(A1:A7)', ok: '=part<10.1 mm' });
    expect(book.at('ok').verdict).toBe('unknown');
  });

  test.each([
    ['=MEASURED(A1:A2)', 'at least two'],
    ['=MEASURED(A2:A7, 3 V)', 'Cannot compare'],
    ['=MEASURED(A2:A7, A9)', 'one number'],
  ])('%s is refused', (part, cause) => {
    expect(sheet({ ...READINGS, A9: '10 mm ±0.1', part }).at('part').message).toContain(cause);
  });
});

test('a float is sampled evenly, and a position as any tolerance is', () => {
  const book = sheet({ shift: '=FLOAT(10, 4)', axis: '=POSITION(6)', flat: '=POSITION(6) ~uniform' });
  const sigmas = ['shift', 'axis', 'flat'].map((cell) => statsOf(book, cell).rss.sigma);
  expect(sigmas).toEqual([Math.sqrt(3), 1, Math.sqrt(3)].map((sigma) => expect.closeTo(sigma, 6)));
});
