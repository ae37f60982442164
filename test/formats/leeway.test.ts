import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileError } from '../../engine/formats/file-error';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { columnLetters, formatAddress, MAX_COLUMNS, MAX_ROWS } from '../../engine/language/address';
import type { WorkbookData } from '../../engine/workbook/data';
import { MAX_FILE_BYTES } from '../../engine/workbook/document/limits';
import { SHEET_KEY_NAMES } from '../../engine/workbook/sheet/sheet-keys';

const fixture = readFileSync(new URL('fixtures/version-2.leeway', import.meta.url), 'utf8');
const read = (text: string) => readLeeway(Buffer.from(text));
const file = (workbook: object) => JSON.stringify({ format: 'leeway', version: 2, ...workbook });
const withSheet = (sheet: object) => file({ sheets: [{ name: 'Model', cells: {}, ...sheet }] });
const withCellText = (text: string) => withSheet({}).replace('{}', () => `{${text}}`);

describe('a file that uses every key', () => {
  test('is read', () => {
    const { sheets, names, settings } = read(fixture);
    expect(sheets[0]).toMatchObject({
      cells: { B2: '4.7 kΩ ±1%', AA2: `'=text, with a "quote"\nand a second line` },
      names: { gain: '2' },
      styles: { A1: { bold: true, italic: true, fill: '#ffeecc', align: 'center' }, B2: { display: 'percent' } },
      notes: { B2: 'From the data sheet' },
      locked: { B2: true },
      widths: { B: 180 },
      frozen: { rows: 1, columns: 1 },
      merges: ['A1:D1'],
    });
    expect(sheets[1].hidden).toBe(true);
    expect(Object.keys(names)).toEqual(['R_top', '__proto__']);
    expect(settings).toMatchObject({ consistency: '3b', precision: 0.001, display: 'deviations' });
  });

  test('has them all', () => {
    expect(read(fixture).sheets.flatMap(Object.keys)).toEqual(expect.arrayContaining(SHEET_KEY_NAMES));
  });

  test('is written back byte for byte, unknown keys and all', () => {
    expect(writeLeeway(read(fixture))).toBe(fixture);
  });

  test.each([
    ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${fixture}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${fixture}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${fixture}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(fixture, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(fixture, 'utf16le').swap16()],
    ['Windows line ends', Buffer.from(fixture.replaceAll('\n', '\r\n'))],
  ])('reads the same in %s', (_, bytes) => {
    expect(writeLeeway(readLeeway(bytes))).toBe(fixture);
  });

  test('is called cut short wherever it is cut', () => {
    const bytes = Buffer.from(fixture.trimEnd());
    for (let length = 1; length < bytes.length; length++) {
      expect(() => readLeeway(bytes.subarray(0, length))).toThrow(/cut short/);
    }
  });
});

test("a version 1 file's own keys are kept, under another name if theirs now means something else", () => {
  const sheet = { name: 'S', cells: {}, charts: 'none', gridlines: false, styles: { A1: { size: 'big', bold: true } } };
  const saved = writeLeeway(read(file({ version: 1, about: 'A divider', sheets: [sheet] })));
  expect(read(saved)).toEqual({
    'about (version 1)': 'A divider',
    names: {},
    sheets: [
      {
        name: 'S',
        cells: {},
        'charts (version 1)': 'none',
        gridlines: false,
        styles: { A1: { 'size (version 1)': 'big', bold: true } },
      },
    ],
  });
});

test('empty optional keys are left out', () => {
  const empty = { names: {}, styles: { A1: {} }, notes: { A1: '' }, widths: {}, locked: {}, merges: [], hidden: false };
  const text = writeLeeway({ sheets: [{ name: 'S', cells: { A1: '' }, ...empty }], names: {}, settings: {} });
  expect(JSON.parse(text)).toEqual({ format: 'leeway', version: 2, sheets: [{ name: 'S', cells: {} }], names: {} });
});

test('a file written by hand may use lower case, empty entries, and no names', () => {
  expect(read(withSheet({ cells: { b2: '1', C3: '' }, widths: { b: 50 } }))).toEqual({
    sheets: [{ name: 'Model', cells: { B2: '1' }, widths: { B: 50 } }],
    names: {},
  });
});

test('an over-long entry is left for its own cell to complain of', () => {
  const entry = `=${'1+'.repeat(10_000)}1`;
  expect(read(withSheet({ cells: { A1: entry } })).sheets[0].cells.A1).toBe(entry);
});

test('brackets and colons in text, and "cells" under unknown keys, do not count as structure', () => {
  const cells = { A1: `${'['.repeat(300)}": \\`, A2: '"cells": {' };
  const text = file({ other: [{ cells: { a: 1, b: 2, c: 3 } }], sheets: [{ name: 'cells', cells, x: { cells: 1 } }] });
  expect(read(text).sheets[0].cells).toEqual(cells);
});

test.each([
  ['', /empty/],
  ['a,b\n1,2', /not a Leeway workbook/],
  ['{"sheets": []}', /"format" is missing/],
  [file({ version: 3 }), /newer Leeway.*version 3/],
  [file({ version: '1' }), /"version" is "1"/],
  [fixture.replace('"Divider",', '"Divider"'), /not valid JSON at line 10/],
  [fixture.replace('        "A1"', '<<<<<<< HEAD\n"A1"'), /merge conflict at line 9/],
  [file({ sheets: [] }), /at least one sheet/],
  [file({ sheets: [null] }), /sheet 1 must be an object/],
  [file({ sheets: [{ name: 'One' }, { name: 'ONE' }] }), /two sheets are called "ONE"/],
  [file({ sheets: [{ name: 'S' }], names: { gap: '1', Gap: '2' } }), /"Gap" is defined twice/],
  [file({ sheets: [{ name: 'S' }], names: { R1: 'S!B1' } }), /R_1/],
  [file({ sheets: [{ name: 'S' }], settings: { precision: -1 } }), /"precision" must be a number/],
  [file({ sheets: [{ cells: {} }] }), /sheet 1, "name" is missing/],
  [withSheet({ name: '' }), /"name" must be text/],
  [withSheet({ cells: { A0: '1' } }), /sheet "Model".*"A0" is not a cell address/],
  [withSheet({ cells: { $A$1: '1' } }), /"\$A\$1" is not a cell address/],
  [withSheet({ cells: { XFE1: '1' } }), /"XFE1" is outside the grid/],
  [withSheet({ cells: { A1048577: '1' } }), /"A1048577" is outside the grid/],
  [withSheet({ cells: { A1: '1', a1: '2' } }), /"A1" twice/],
  [withCellText('"A1": "x:", "B1": "2", "B1": "3"'), /"B1" twice/],
  [withCellText('"A1": "1" }, "cells": { "B1": "2"'), /"cells" twice/],
  [withCellText('"A1": "1" }, "c\\u0065lls": { "B1": 2'), /"B1" must be text/],
  [withCellText('"A1": "1" } }], "sheets": [{ "name": "T", "cells": { "B1": 2'), /"sheets" twice/],
  [withCellText('"__proto__": "1"'), /"__proto__" is not a cell address/],
  [withSheet({ cells: { A1: 5 } }), /"A1" must be text in quotes, not 5/],
  [withSheet({ cells: [] }), /"cells" must be an object, not a list/],
  [withSheet({ styles: { A1: { fill: 'red' } } }), /"A1" "fill" must be a colour/],
  [withSheet({ widths: { A1: 5 } }), /"A1" is not a column/],
  [withSheet({ frozen: { rows: 1.5, columns: 0 } }), /"rows" must be a whole number/],
  [withSheet({ merges: ['A1'] }), /"A1" is not a range/],
  [withSheet({ styles: { A1: { borders: { top: { line: 'wavy' } } } } }), /"borders" "top" "line" must be "thin"/],
  [withSheet({ dropDowns: [{ range: 'A1:B' }] }), /item 1 "range" "A1:B" is not a range/],
  [withSheet({ conditionalFormats: [{ range: 'A1', test: 'between', values: ['1'], style: {} }] }), /list of 2/],
  [withSheet({ media: { a: 'https://example.com/a.png' } }), /PNG, JPEG or GIF/],
  [withSheet({ media: { a: 'data:image/svg+xml;base64,PHN2Zz4=' } }), /PNG, JPEG or GIF/],
  [withSheet({ media: { a: 'data:image/png;base64,PHN2Zz4=' } }), /PNG, JPEG or GIF/],
  [withSheet({ media: { a: 'data:image/gif;base64,R0lGODlh"><b>' } }), /PNG, JPEG or GIF/],
  [withSheet({ locked: { A1: 1 } }), /must be true/],
])('refusal %# names its cause', (text, cause) => {
  expect(() => read(text)).toThrow(FileError);
  expect(() => read(text)).toThrow(cause);
});

test('text in a Windows code page is refused, not misread', () => {
  expect(() => readLeeway(Buffer.from(withSheet({ cells: { A1: '10 ±1' } }), 'latin1'))).toThrow(/not valid UTF-8/);
});

test('each limit is named', () => {
  expect(() => readLeeway(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow(/200 MB/);
  expect(() => read(withCellText('"A1":"1",'.repeat(2_000_001)))).toThrow(/2 million filled cells/);
  expect(() => read(`{"x":${'['.repeat(256)}`)).toThrow(/256 levels/);
  expect(() => read(`{"x":[${'{},'.repeat(4_000_001)}`)).toThrow(/8 million/);
});

test('any workbook reopens the same, whatever the order of its keys', () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const address = fc.tuple(fc.nat(MAX_ROWS - 1), fc.nat(MAX_COLUMNS - 1)).map(([row, col]) => formatAddress(row, col));
  const table = <T>(key: fc.Arbitrary<string>, value: fc.Arbitrary<T>) => fc.dictionary(key, value, { minKeys: 1 });
  const names = table(fc.constantFrom('__proto__', 'constructor', 'gap', 'Ω'), text);
  const sheet = fc.record(
    {
      cells: fc.dictionary(address, text),
      names,
      styles: table(address, fc.record({ bold: fc.boolean(), format: text })),
      notes: table(address, text),
      widths: table(fc.nat(MAX_COLUMNS - 1).map(columnLetters), fc.nat(900)),
      extra: fc.json({ maxDepth: 3 }).map((json) => JSON.parse(json)),
    },
    { requiredKeys: ['cells'] },
  );
  const reversed = (record: object) => Object.fromEntries(Object.entries(record).reverse());
  fc.assert(
    fc.property(fc.array(sheet, { minLength: 1, maxLength: 3 }), names, text, (parts, names, stem) => {
      const data: WorkbookData = { sheets: parts.map((part, i) => ({ name: stem + i, ...part })), names };
      const saved = writeLeeway(data);
      expect(read(saved)).toEqual(data);
      const sheets = data.sheets.map((each) => reversed({ ...each, cells: reversed(each.cells) }));
      expect(writeLeeway({ names: reversed(names), sheets } as WorkbookData)).toBe(saved);
    }),
    { seed: 1, numRuns: 150 },
  );
});
