import { expect, test } from 'vitest';
import { writeReport } from '../../engine/analysis/report/report';
import { DEFAULT_STATS_OPTIONS } from '../../engine/analysis/statistics/types';
import { solved } from '../workbook/support';

const PROVENANCE = {
  fileName: 'stack.leeway',
  hash: 'c0ffee',
  version: '9.8.7',
  options: { ...DEFAULT_STATS_OPTIONS, samples: 2000, seed: 42 },
};
const chartsIn = (page) =>
  [...page.matchAll(/src="data:image\/svg\+xml,([^"]*)"/g)].map(([, svg]) =>
    decodeURIComponent(svg.replaceAll('&#39;', "'")),
  );

test('puts verdicts first, failures at their top, and ends with what it takes to repeat it', () => {
  const { engine } = solved({
    a: '10 mm ±0.1',
    b: '5 mm ±0.1',
    gap: '=a-b',
    g: '=GIVEN(a >= 0)',
    loose: '=gap>0',
    strict: '=SPEC(gap, 4.9 mm, )',
  });
  const page = writeReport(engine, PROVENANCE);
  expect([...page.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, title]) => title)).toEqual([
    'Verdicts',
    'What causes the range',
    'Inputs',
    'Formulas',
    'Assumptions',
    'Worst-case ranges',
    'Statistical estimates',
    'To repeat this report',
  ]);
  expect(page).toMatch(
    /1 of 2 checks proved.*1 can fail\..*✗ Fail.*Fails at a = 9\.9 mm, b = 5\.1 mm\. Assumes g\..*✓ Pass/s,
  );
  expect(page).toMatch(/c0ffee.*9\.8\.7.*2000 samples, seed 42/s);
  expect(chartsIn(page)).toHaveLength(6);
  expect(page).not.toMatch(/(src|href)="(?!data:)/);
});

test('names the trap that holds a check back, and lists it once it is accepted', () => {
  const { engine, at } = solved({ r: '10 ±0.1', wide: '=r +-1%', ok: '=wide>5' });
  expect(writeReport(engine, PROVENANCE)).toMatch(/0 of 1 check proved.*Rests on a trap in wide/s);
  engine.accept({ ...engine.locate('wide'), acceptance: { entry: '=r +-1%', traps: at('wide').acceptable } });
  expect(writeReport(engine, PROVENANCE)).toMatch(/1 of 1 check proved.*<h2>Accepted traps.*=r \+-1%/s);
});

test.each([
  [{ a: '4 ±1', ok: '=a>2' }, /summary pass">1 of 1 check proved for every part/],
  [{ a: '4 ±1', mode: 'Yes', helper: '=AND(mode="No")', ok: '=a>2' }, /summary pass">1 of 1 check proved/],
  [{ a: '4 ±1', g: '=GIVEN(a >= 4)', ok: '=a>3.5' }, /summary unknown.*Pass if screened.*Screened out at a = 3/s],
  [{ a: '1 ±2', x: '? in [0, 9]', g: '=GIVEN(x^2 = a)', ok: '=x<5' }, /summary unknown.*No solution at a = −/s],
])('says which parts a verdict covers: %o', (entries, wanted) => {
  const page = writeReport(solved(entries).engine, PROVENANCE);
  expect(wanted.test(page)).toBe(true);
  expect(page.includes('every part')).toBe(!entries.g);
});

test("users' text stays text, in the charts too", () => {
  const attack = '<script>x</script>&"';
  const { engine } = solved({
    A1: attack,
    B1: '1 ±0.1',
    A2: `${attack}2`,
    B2: '2 ±0.1',
    B3: `=IF(B1>1,"<img src=x>","</td>")`,
    B4: '=B1+B2>0',
  });
  const page = writeReport(engine, { ...PROVENANCE, fileName: '</title><script>' });
  expect(page).toContain('&#60;script&#62;x');
  expect(page).not.toMatch(/<script|<img src=x/);
  expect(chartsIn(page).join()).toContain('&lt;script&gt;x');
  expect(chartsIn(page).join()).not.toContain('<script');
});
