import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { design } from '../../engine/analysis/design/design';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { EXAMPLES } from '../../renderer/features/help/examples';
import { bookOf, expectRange, expectTight } from '../workbook/support';

const FOLDER = new URL('../../assets/examples/', import.meta.url);
const bytesOf = (id) => readFileSync(new URL(`${id}.leeway`, FOLDER));
const open = (id, settings?) => bookOf({ ...readLeeway(bytesOf(id)), settings }).refine();
const verdicts = (book) => book.engine.findings(100).map(({ result }) => result.verdict);

/** The least and greatest value over all corners: the true range of a function monotonic in each argument. */
function corners(f, ...limits) {
  const points = limits.reduce((all, ends) => all.flatMap((point) => ends.map((end) => [...point, end])), [[]]);
  const values = points.map((point) => f(...point));
  return [Math.min(...values), Math.max(...values)];
}
const within = (nominal, percent) => [nominal * (1 - percent / 100), nominal * (1 + percent / 100)];
const about = (nominal, tolerance) => [nominal - tolerance, nominal + tolerance];

describe('the examples', () => {
  it('are all offered', () => {
    expect(readdirSync(FOLDER).sort()).toEqual(EXAMPLES.map(({ id }) => `${id}.leeway`).sort());
  });

  it.each(EXAMPLES)('$id is as Leeway would save it, with no error or warning', ({ id }) => {
    expect(writeLeeway(readLeeway(bytesOf(id)))).toBe(bytesOf(id).toString().replaceAll('\r\n', '\n'));
    const findings = open(id).engine.findings(100);
    expect(findings.filter(({ result }) => result.error ?? result.warning)).toEqual([]);
  });

  it('shaft: the end play can close up, and both fits hold', () => {
    const book = open('shaft');
    expectTight(book.at('play'), 0, 0.64); // 79.9 − 15 − 45.05 − 15 − 4.85 and 80.1 − 14.88 − 44.95 − 14.88 − 4.75
    expectTight(book.at('grip'), 2, 15 + 10); // k6 at 25 mm is +2 to +15 µm
    expectTight(book.at('clearance'), 0, 30 + 13); // H7 at 52 mm is 0 to +30 µm
    expect(verdicts(book)).toEqual(['fail', 'pass', 'pass']);
    book.set('spigot', '4.75 mm ±0.05');
    expect(verdicts(book.refine())).toEqual(['pass', 'pass', 'pass']);
  });

  it('bracket: the screws go in, but the largest hole lets the edge touch', () => {
    const book = open('bracket');
    const reach = 0.3 / 2 + 0.25 / 2 + (6.8 - 5.79) / 2 + (0.35 + 0.2) / 2 + 0.2 / 2;
    expectTight(book.at('gap'), 1 - reach, 1 + reach);
    expect(verdicts(book)).toEqual(['pass', 'fail']);
    expect(book.valuesOf(book.at('C22').witness).hole).toBe(6.8);
    book.set('tap_zone', '0.3 mm');
    expect(verdicts(book.refine())).toEqual(['fail', 'fail']);
  });

  it('regulator: meets 5% but needs better resistors for 3%', () => {
    const book = open('regulator');
    const output = (ref, top, bottom, bias) => ref * (1 + top / bottom) + bias * top;
    const [lo, hi] = corners(output, within(0.8, 1), within(31600, 1), within(10000, 1), [0, 1e-7]);
    expectTight(book.at('Vout'), lo, hi);
    expectTight(book.at('heat'), (4.75 - hi) * 50, (5.25 - lo) * 300);
    expect(verdicts(book)).toEqual(['pass', 'fail', 'pass', 'pass']);
    book.set('Rtop', '31.6 kΩ ±0.1%');
    book.set('Rbot', '10 kΩ ±0.1%');
    expect(verdicts(book.refine())).toEqual(['pass', 'pass', 'pass', 'pass']);
  });

  it('resistors: one thin-film part is enough in E96, where two thick-film ones never are', () => {
    const book = open('resistors');
    expect(verdicts(book)).toEqual(['fail', 'fail']);
    const found = design(readLeeway(bytesOf('resistors')));
    // With ±1% on both, the output spreads by 1% + 2% × 2.7/3.3, which is over 2.5%.
    expect([found.after.goal.value, found.isOptimal]).toEqual([expect.closeTo(12 + 0.6), true]);
    book.engine.edit(found.entries);
    expect(verdicts(book.refine())).toEqual(['pass', 'pass']);
  });

  it('drift: each part’s terms add up, at the temperature furthest from 25 °C', () => {
    const book = open('drift');
    const resistor = (ohms, grade) => within(ohms, grade + 50e-4 * 65 + 0.25);
    const trip = (ref, top, bottom, offset) => (ref + offset) * (1 + top / bottom);
    const limits = (grade) => [
      within(1.25, 0.2 + 30e-4 * 65),
      resistor(76800, grade),
      resistor(10000, grade),
      about(0, 0.003),
    ];
    expectTight(book.at('trip'), ...corners(trip, ...limits(1)));
    expect(verdicts(book)).toEqual(['pass', 'fail']);
    expect(book.valuesOf(book.at('C23').witness).ambient).toBe(-40);
    book.set('grade', '0.1%');
    expectTight(book.refine().at('trip'), ...corners(trip, ...limits(0.1)));
    expect(verdicts(book)).toEqual(['pass', 'pass']);
  });

  it('filter: the gain reaches 1 at resonance, which no corner does', () => {
    const book = open('filter');
    const omega = 2 * Math.PI * 5000;
    const gain = (l, c, r) => r / Math.hypot(r, omega * l - 1 / (omega * c));
    const [lo, bestCorner] = corners(gain, within(0.01, 5), within(1e-7, 5), within(100, 1));
    expect(bestCorner).toBeLessThan(0.9999);
    expectTight(book.at('gain'), lo, 1);
    const centre = (l, c) => 1e-3 / (2 * Math.PI * Math.sqrt(l * c));
    expectTight(book.at('centre'), ...corners(centre, within(0.01, 5), within(1e-7, 5)));
    expect(verdicts(book)).toEqual(['pass', 'fail']);
    book.set('C', '100 nF ±2%');
    expect(verdicts(book.refine())).toEqual(['pass', 'pass']);
  });

  it('bode: agrees with the transfer function, and closer capacitors meet the mask', () => {
    const book = open('bode');
    const omega = 2 * Math.PI * 400;
    const gain = (r1, r2, c1, c2) =>
      -20 * Math.log10(Math.hypot(1 - omega ** 2 * r1 * r2 * c1 * c2, omega * c2 * (r1 + r2)));
    expectTight(
      book.at('B16'),
      ...corners(gain, within(1e4, 1), within(1e4, 1), within(47e-9, 10), within(4.7e-9, 10)),
    );
    expect(verdicts(book).filter((verdict) => verdict !== 'pass')).toEqual(['fail']);
    book.set('C_1', '47 nF ±5%');
    book.set('C_2', '4.7 nF ±5%');
    expect(verdicts(book.refine())).toEqual(Array(7).fill('pass'));
  });

  it('linkage: agrees with the closed form of a slider-crank', () => {
    const book = open('linkage');
    const limits = [about(30, 0.05), about(100, 0.1), about(10, 0.1), about(Math.PI / 3, Math.PI / 360)];
    const position = (r, l, e, a) => r * Math.cos(a) + Math.sqrt(l ** 2 - (r * Math.sin(a) - e) ** 2);
    const angle = (r, l, e, a) => (Math.asin((r * Math.sin(a) - e) / l) * 180) / Math.PI;
    expectTight(book.at('position'), ...corners(position, ...limits));
    expectTight(book.at('phi'), ...corners(angle, ...limits));
    expect(verdicts(book)).toEqual(['pass', 'pass']);
  });

  it('thermal: agrees with the balance solved by hand', () => {
    const book = open('thermal');
    const junction = (rds, alpha, rjc, rca, current, ambient) => {
      const rise = (rjc + rca) * current ** 2 * rds;
      return (ambient + rise * (1 - 25 * alpha)) / (1 - rise * alpha);
    };
    const limits = [within(0.02, 15), about(0.006, 0.0005), within(1.5, 10), within(14, 15), within(10, 5), [0, 50]];
    expectTight(book.at('junction'), ...corners(junction, ...limits));
    expect(verdicts(book)).toEqual(['pass', 'fail']);
  });

  it('back-solving: a value inside the narrowed range can still fail', () => {
    const book = open('back-solving');
    expectTight(book.at('stock'), 2.8 / 0.02, 3.2 / 0.015);
    expect(book.at('stock').narrowed).toBe(true);
    expectTight(book.at('I_first'), 2800 / 151.5, 3200 / 148.5);
    expectTight(book.at('I_second'), 2800 / 181.8, 3200 / 178.2);
    expect(verdicts(book)).toEqual(['fail', 'pass']);
  });

  it('conflict: blames the swelling and the slim case, and leaves the mass live', () => {
    const book = open('conflict');
    expect(book.conflicts()).toEqual([['board', 'battery', 'display', 'total', 'C12', 'C14']]);
    expect(book.engine.conflicts()[0].message).toContain('10.2 mm'); // 1.5 + 5.8 + 2.4 + 0.5
    expect(verdicts(book)).toEqual(['pass']);
    book.set('C14', '=GIVEN(total <= 10.5 mm)');
    expect(book.refine().conflicts()).toEqual([]);
    expectTight(book.at('total'), 10.2, 10.5);
  });

  it('lhomme: 2B stops short where 3B and the search do not', () => {
    const book = open('lhomme');
    expectTight(book.at('I'), 1, 1.5);
    expectTight(book.at('X'), 0.5, 1);
    expectTight(book.at('Y'), 1, 1.5);
    const solution = { p: 2, q: 2, z: Math.PI / 2, t: Math.PI };
    for (const [name, value] of Object.entries(solution)) expectRange(book.at(name), value, value, 1e-4);
    expect(verdicts(book)).toEqual(['pass']);
    expectRange(open('lhomme', { consistency: '3b' }).at('X'), 0.5, 1, 1e-3);
    const weak = open('lhomme', { consistency: '2b' });
    expectRange(weak.at('X'), 0, 1);
    expect(verdicts(weak)).toEqual(['unknown']);
  });
});
