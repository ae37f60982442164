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

test('puts verdicts first, failures at their top, and ends with what it takes to repeat it and a place to sign', () => {
  const book = solved({
    a: '10 mm ±0.1',
    b: '5 mm ±0.1',
    gap: '=a-b',
    g: '=GIVEN(a >= 0)',
    loose: '=gap>0',
    strict: '=SPEC(gap, 4.9 mm, )',
  });
  const page = writeReport(book, PROVENANCE);
  expect([...page.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, title]) => title)).toEqual([
    'Verdicts',
    'What causes the range',
    'Inputs',
    'Formulas',
    'Assumptions',
    'Worst-case ranges',
    'Statistical estimates',
    'To repeat this report',
    'Sign-off',
  ]);
  expect(page).toMatch(
    /1 of 2 checks proved.*1 can fail\..*✗ Fail.*Fails at a = 9\.9 mm, b = 5\.1 mm\. Assumes g\..*✓ Pass/s,
  );
  expect(page).toMatch(/c0ffee.*9\.8\.7.*2000 samples, seed 42/s);
  expect(chartsIn(page)).toHaveLength(6);
  expect(page).not.toMatch(/(src|href)="(?!data:)/);
});

test('names the trap that holds a check back, and lists it once it is accepted', () => {
  const book = solved({ r: '10 ±0.1', wide: '=r +-1%', ok: '=wide>5' });
  const { engine, at } = book;
  expect(writeReport(book, PROVENANCE)).toMatch(/0 of 1 check proved.*Rests on a trap in wide/s);
  engine.accept({ ...engine.locate('wide'), acceptance: { entry: '=r +-1%', traps: at('wide').acceptable } });
  expect(writeReport(book, PROVENANCE)).toMatch(/1 of 1 check proved.*<h2>Accepted traps.*=r \+-1%/s);
});

test.each([
  [{ a: '4 ±1', ok: '=a>2' }, /summary pass">1 of 1 check proved for every part/],
  [{ a: '4 ±1', mode: 'Yes', helper: '=AND(mode="No")', ok: '=a>2' }, /summary pass">1 of 1 check proved/],
  [{ a: '4 ±1', g: '=GIVEN(a >= 4)', ok: '=a>3.5' }, /summary unknown.*Pass if screened.*Screened out at a = 3/s],
  [{ a: '1 ±2', x: '? in [0, 9]', g: '=GIVEN(x^2 = a)', ok: '=x<5' }, /summary unknown.*No solution at a = −/s],
])('says which parts a verdict covers: %o', (entries, wanted) => {
  const page = writeReport(solved(entries), PROVENANCE);
  expect(wanted.test(page)).toBe(true);
  expect(page.includes('every part')).toBe(!entries.g);
});

test("users' text stays text, in the charts too", () => {
  const attack = '<script>x</script>&"';
  const book = solved({
    A1: attack,
    B1: '1 ±0.1',
    A2: `${attack}2`,
    B2: '2 ±0.1',
    B3: `=IF(B1>1,"<img src=x>","</td>")`,
    B4: '=B1+B2>0',
  });
  book.data.about = { title: `</style>${attack}`, author: attack, revision: '"}</style><script>' };
  const page = writeReport(book, { ...PROVENANCE, fileName: '</title><script>' });
  expect(page).toContain('&#60;script&#62;x');
  expect(page).not.toMatch(/<script|<img src=x/);
  expect(page.match(/<\/style>/g)).toHaveLength(1);
  expect(chartsIn(page).join()).toContain('&lt;script&gt;x');
  expect(chartsIn(page).join()).not.toContain('<script');
});

const rowsUnder = (page, title) =>
  [
    ...page
      .split(`<h2>${title}</h2>`)[1]
      .split('<h2>')[0]
      .matchAll(/<tr>(<td>.*?)<\/tr>/g),
  ].map(([, row]) =>
    row
      .split('</td>')
      .slice(0, -1)
      .map((cell) => cell.replace(/<.*?>/g, '').trim()),
  );

test('heads the page with the workbook’s details, lists every input in full, and keeps signs apart', () => {
  const book = solved({
    A1: 'Part',
    B1: 'Size',
    C1: 'Direction',
    D1: 'Signed',
    A2: 'Housing',
    B2: '30 mm ±0.1 ~uniform',
    C2: '1',
    D2: '=B2*C2',
    A3: 'Bearing',
    B3: '10 mm ±0.05',
    C3: '-1',
    D3: '=B3*C3',
    A4: 'Spacer',
    B4: '=B6 ±0.02 mm ~normal(4)',
    C4: '-1',
    D4: '=B4*C4',
    A6: 'Stock',
    B6: '19 mm',
    A7: 'Gap',
    B7: '=SPEC(SUM(D2:D4), 0.5 mm, )',
  });
  book.data.about = {
    title: 'End play',
    project: 'Gearbox',
    author: 'Design office',
    revision: 'B',
    date: '2026-03-01',
  };
  const page = writeReport(book, PROVENANCE);
  expect(page).toMatch(/<h1>End play<.*Gearbox.*Design office.*Revision<\/dt><dd>B<.*2026-03-01.*All parts/s);
  expect(rowsUnder(page, 'Inputs')).toEqual([
    ['Housing', 'B2', '30 mm ±0.1 ~uniform', '30', '29.9 … 30.1', 'mm', 'Uniform'],
    ['Bearing', 'B3', '10 mm ±0.05', '10', '9.95 … 10.05', 'mm', 'Normal, ±3σ (assumed)'],
    ['Spacer, Size', 'B4', '=B6 ±0.02 mm ~normal(4)', '19', '18.98 … 19.02', 'mm', 'Normal, ±4σ'],
  ]);
  expect(rowsUnder(page, 'Constants')).toEqual([
    ['Direction', 'C2:C4', '1, -1, -1'],
    ['Stock', 'B6', '19 mm'],
  ]);
  expect(rowsUnder(page, 'Formulas')).toContainEqual(['Signed', 'D2:D4', '=B2*C2 filled down']);
});

test('draws the charts of the sheet, and a sweep leaves the other results as they were', () => {
  const book = solved({ A1: '1', A2: '2', C1: '=A1*k', C2: '=A2*k', k: '3 ±1', hump: '=k*(6-k)' });
  const anchor = { cell: 'E1', x: 0, y: 0, width: 400, height: 300 };
  book.data.sheets[0].charts = [
    { kind: 'line', anchor, title: 'Ramp', series: [{ x: 'A1:A2', y: 'C1:C2' }] },
    { kind: 'sweep', anchor, series: [{ x: 'k', y: 'hump' }] },
  ];
  const page = writeReport(book, PROVENANCE);
  expect(page).toMatch(/Figure 1\. Ramp.*Figure 2\. hump over k/s);
  expect(chartsIn(page)[1]).toContain('between the steps too');
  expect(rowsUnder(page, 'Inputs')[0][4]).toBe('2 … 4');
});

test('of many checks it explains those with least room, and says so', () => {
  const checks = Object.fromEntries(Array.from({ length: 15 }, (_, i) => [`D${i + 1}`, `=SPEC(A1*A1, , ${40 - i})`]));
  const page = writeReport(solved({ A1: '3 ±1', ...checks }), PROVENANCE);
  const causes = /What causes the range(.*?)<h2>/s.exec(page)[1];
  expect(causes).toContain('the 12 of 15 checks');
  expect([...causes.matchAll(/<h3>(D\d+)</g)].map(([, cell]) => cell)).toEqual(Object.keys(checks).slice(3));
});

test.each([
  ['2 ±1', false],
  ['2', true],
])('beside a column of multiples of %s, a filled column of plain numbers is listed: %s', (factor, isListed) => {
  const rows = [2, 3, 4, 5, 6, 7, 8].flatMap((r) => [
    [`A${r}`, `=A${r - 1}*2`],
    [`B${r}`, `=A${r}*$D$1`],
  ]);
  const page = writeReport(solved({ A1: '1', D1: factor, ...Object.fromEntries(rows) }), PROVENANCE);
  const ranges = /Worst-case ranges(.*?)<h2>/s.exec(page)[1];
  expect([ranges.includes('>A5<'), ranges.includes('>B5<')]).toEqual([isListed, true]);
});
