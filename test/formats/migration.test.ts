import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeOffer, keptEntries } from '../../engine/formats/kept-entries';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { parseEntry } from '../../engine/language/entry';
import { WorkbookDocument } from '../../engine/workbook/document/document';
import { answerOffer } from '../../renderer/features/convert/conversion';
import { INPUTS, LABELS, NUMBERS, REFUSED } from '../language/printed-entries';
import { summary } from '../language/support';
import { bookOf, RUNS, SEED } from '../workbook/support';

const saved = (name, ending = 'leeway') => readFileSync(new URL(`fixtures/${name}.${ending}`, import.meta.url));

test('a version 1 file that uses every key is saved with only its version changed', () => {
  const text = saved('version-1').toString();
  expect(writeLeeway(readLeeway(saved('version-1')))).toBe(text.replace('"version": 1', '"version": 2'));
});

test.each([
  ['A2', { text: '5.02/4.98' }],
  ['A3', { text: '1/4' }],
  ['A4', { text: '0.5 MAX' }],
  ['A5', { text: '(25)' }],
  ['A6', { nominal: 10 }],
  ['A7', { nominal: 3 }],
  ['B1', { error: '#VALUE!' }],
  ['B2', { error: '#VALUE!' }],
  ['B3', { error: '#VALUE!' }],
  ['B4', { error: '#UNIT!' }],
  ['B5', { error: '#NAME?' }],
  ['C1', { lo: 25_599, hi: 25_601 }],
  ['C2', { nominal: 2, unit: 'm^0.5' }],
  ['C3', { nominal: 4, unit: 'V' }],
  ['C4', { nominal: 3, unit: 'm' }],
])('%s of a version 1 file has the result that it had, and still has once it is saved', (address, result) => {
  const first = readLeeway(saved('version-1-readings'));
  for (const data of [first, readLeeway(Buffer.from(writeLeeway(first)))])
    expect(bookOf(data).at(address)).toMatchObject(result);
});

const opened = (cells, names = {}) =>
  readLeeway(Buffer.from(JSON.stringify({ format: 'leeway', version: 1, sheets: [{ name: 'S', cells }], names })));
const migrated = (entry) => opened({ A1: entry }).sheets[0].cells.A1;

/** Entries, and what release 0.1.0 made of each, in the words of `summary`. */
const RECORDED = Object.entries(JSON.parse(saved('version-1-meanings', 'json').toString()));

test('each entry means what version 1 was recorded to make of it', () => {
  expect(RECORDED.length).toBeGreaterThan(500);
  expect(RECORDED.map(([entry]) => [entry, summary(migrated(entry))])).toEqual(RECORDED);
});

test('whatever follows a sign that version 1 did not know stays the text that it was', () => {
  const printed = fc.constantFrom(...[...INPUTS, ...NUMBERS, ...REFUSED].map(([entry]) => entry), ...LABELS);
  fc.assert(
    fc.property(fc.constantFrom('∅', 'R', '±', '(', 'DIA ', 'max. ', 'φ', '#VALUE!: '), printed, (sign, entry) => {
      expect(parseEntry(migrated(sign + entry))).toEqual({ kind: 'text', text: sign + entry });
    }),
    { seed: SEED, numRuns: RUNS || 500 },
  );
});

test('a name or a power after a unit is never taken into it', () => {
  const name = fc.constantFrom('dB', 'dBm', 'day', 'yr', 'v', 'w', 'second', 'meter', 'PSI', 'amp');
  fc.assert(
    fc.property(fc.constantFrom('m', 'mm', 'V', 'N·m', 'kg/s', 'ft'), name, (unit, spelling) => {
      const cells = {
        A1: `=6 ${unit}/${spelling}`,
        A2: `=6/${spelling}`,
        A3: `=4 ${unit}^(1/2)`,
        A4: `=SQRT(4 ${unit})`,
      };
      const book = bookOf(opened(cells, { [spelling]: '2' }));
      expect([book.at('A1').nominal, book.at('A2').nominal, book.at('A2').unit]).toEqual([3, 3, undefined]);
      expect(book.at('A3')).toEqual(book.at('A4'));
    }),
    { seed: SEED, numRuns: 100 },
  );
});

test('the cells that could be values are offered, and converted in one step', () => {
  const document = new WorkbookDocument(readLeeway(saved('version-1-readings')));
  const before = writeLeeway(document.data);
  const kept = keptEntries(document.data);
  expect(kept.map(({ place }) => place.slice(6))).toEqual(['B1', 'A2', 'A3', 'B3', 'A4', 'B4']);
  expect(describeOffer(readLeeway(Buffer.from(before)))).toContain('Model!B1, Model!A2');

  document.transact('Convert', answerOffer(document.data, kept));
  const book = bookOf(document.data);
  expect([book.at('A6').nominal, book.at('B2').nominal, book.at('B4').unit]).toEqual([15.5, 20, 'm']);
  expect(writeLeeway(document.data)).not.toContain('offerValues');
  document.undo();
  expect(writeLeeway(document.data)).toBe(before);
});

test('text that the user had marked as text is not offered', () => {
  expect(keptEntries(opened({ A1: "'316L", A2: '1/4' })).map(({ entry }) => entry)).toEqual(['1/4']);
  expect(opened({ A1: "'316L", A2: '(25)' }).settings).toBeUndefined();
});
