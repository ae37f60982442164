import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  fillFields,
  joinSections,
  sectionTyped,
  splitSections,
  typedSection,
} from '../../engine/formats/pages/header-codes';
import { paginate } from '../../engine/formats/pages/paginate';
import { parseRange } from '../../engine/workbook/sheet/places';

/** Ten rows by four columns at full size. */
const ROOM = { width: 400, height: 200 };

const contentOf = (inked, more = {}) => ({
  widthOf: () => 100,
  heightOf: () => 20,
  inked: inked.map(parseRange),
  whole: [],
  headings: { width: 0, height: 0 },
  ...more,
});

function pagesOf(setup, inked, more) {
  const text = (runs) => runs.map((run) => run.join('-')).join('+');
  const { scale, pages } = paginate(setup, contentOf(inked, more), ROOM);
  return [scale, ...pages.map(({ rows, columns }) => `${text(rows)} ${text(columns)}`)];
}

test.each([
  ['down and then across', {}, ['A1:E12'], [1, '0-9 0-3', '10-11 0-3', '0-9 4-4', '10-11 4-4']],
  ['across first', { order: 'across' }, ['A1:E12'], [1, '0-9 0-3', '0-9 4-4', '10-11 0-3', '10-11 4-4']],
  ['with no empty page', {}, ['A1', 'Z1000'], [1, '0-9 0-3', '990-999 24-25']],
  ['with none for an empty sheet', {}, [], [1]],
  ['at a scale', { scale: 50 }, ['A1:H21'], [0.5, '0-19 0-7', '20-20 0-7']],
  ['to fit the width', { fit: { wide: 1, tall: 0 }, breaks: ['B:B', '4:4'] }, ['A1:E12'], [0.8, '0-2 0-4', '3-11 0-4']],
  ['to fit one page, never enlarged', { fit: { wide: 1, tall: 1 } }, ['A1'], [1, '0-0 0-0']],
  ['with headings repeated', { repeatRows: '2:3' }, ['A1:A20'], [1, '0-9 0-0', '1-2+10-17 0-0', '1-2+18-19 0-0']],
  ['without headings that would fill the page', { repeatRows: '1:9' }, ['A1:A20'], [1, '0-9 0-0', '10-19 0-0']],
  ['of each print area', { areas: ['B2:C3', 'E:E'] }, ['A1:F5'], [1, '1-2 1-2', '0-4 4-4']],
])('pages run %s', (_, setup, inked, expected) => expect(pagesOf(setup, inked)).toEqual(expected));

test('a picture moves whole to the next page, and a column that is too wide shrinks the sheet', () => {
  expect(pagesOf({}, ['A1:A14'], { whole: [parseRange('A8:A12')] })).toEqual([1, '0-6 0-0', '7-13 0-0']);
  expect(pagesOf({}, ['A1'], { widthOf: () => 800 })).toEqual([0.5, '0-0 0-0']);
});

test('each row is on exactly one page, and no page overflows', () => {
  const row = fc.integer({ min: 1, max: 60 });
  const heights = fc.array(fc.constantFrom(0, 20, 35, 150, 420), { minLength: 1, maxLength: 60 });
  const property = fc.property(heights, row, row, fc.nat(3), (sizes, repeated, broken, tall) => {
    const setup = { repeatRows: `1:${repeated}`, breaks: [`${broken}:${broken}`], fit: { wide: 0, tall } };
    const { scale, pages } = paginate(setup, contentOf([`A1:A${sizes.length}`], { heightOf: (i) => sizes[i] }), ROOM);
    const linesOf = ([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
    expect(pages.flatMap(({ rows }) => linesOf(rows.at(-1)))).toEqual(sizes.map((_, i) => i));
    for (const { rows } of pages)
      expect(scale * rows.flatMap(linesOf).reduce((sum, i) => sum + sizes[i], 0)).toBeLessThan(ROOM.height + 1e-9);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a header keeps its parts, its fields and its ampersands', () => {
  const sections = splitSections('Top&L&"Arial,Bold"&12R&&D&RPage &P of &N');
  expect(joinSections(sections)).toBe('&L&"Arial,Bold"&12R&&D&CTop&RPage &P of &N');
  expect(Object.values(sections).map((codes) => fillFields(codes, { page: '2', pages: '3' }))).toEqual([
    'R&D',
    'Top',
    'Page 2 of 3',
  ]);
  expect([typedSection(sections.right), sectionTyped('R&D &[page] &[x]')]).toEqual([
    'Page &[Page] of &[Pages]',
    'R&&D &P &&[x]',
  ]);
});
