import { describe, expect, test } from 'vitest';
import { asTextEntry, parseEntry } from '../../engine/language/entry';
import { nameProblem, suggestName } from '../../engine/language/names';
import { notationOf, toleranceOf, writeTolerance } from '../../engine/language/tolerance-text';
import { sheet } from '../workbook/support';
import { summary } from './support';

describe('values', () => {
  test.each([
    ['5%', 'number 0.05'],
    ['-1e-3', 'number -0.001'],
    ['50 ppm', 'number 0.00005'],
    ['4k7', 'number 4700'],
    ['60k6', 'number 60600'],
    ['300K', 'number 300 K'],
    ['2m', 'number 2 m'],
    ['4R7 ohm', 'number 4.7 Ω'],
    ['100 uF', 'number 100 µF'],
    ['5 N*m', 'number 5 N·m'],
    ['12e-6 /K', 'number 0.000012 1/K'],
    [' 10 +- 0.1 ', 'input 9.9 10 10.1'],
    ['10+/-0.1', 'input 9.9 10 10.1'],
    ['−10\u00a0±1%', 'input -10.1 -10 -9.9'],
    ['5% ±1%', 'input 0.04 0.05 0.06'],
    ['5 +0.028/+0.020', 'input 5.02 5 5.028'],
    ['30 0/-0.013', 'input 29.987 30 30'],
    ['25 -0.007/-0.02 mm', 'input 24.98 25 24.993 mm'],
    ['10 +0.2 -0.1', 'input 9.9 10 10.2'],
    ['10 +5%/-0', 'input 10 10 10.5'],
    ['9.9..10.1', 'input 9.9 10 10.1'],
    ['[0, inf]', 'input 0 _ _'],
    ['[1 in, 50.8 mm]', 'input 1 1.5 2 in'],
    ['[1, 2] %', 'input 0.01 0.015 0.02'],
    ['int [0.5, 10]', 'input int 1 6 10'],
    ['7.4 km ±5 m', 'input 7.395 7.4 7.405 km'],
    ['25 ±0.1 mm', 'input 24.9 25 25.1 mm'],
    ['4.7k ±1%', 'input 4653 4700 4747'],
    ['4.7kΩ±47 Ω', 'input 4.653 4.7 4.747 kΩ'],
    ['25 °C ±9 °F', 'input 20 25 30 °C'],
    ['10 V ±50 ppm ~uniform', 'input 9.9995 10 10.0005 V'],
    ['60 k6', 'input 60.002 60 60.021 mm'],
    ['25 mm H7', 'input 25 25 25.021 mm'],
    ['30.0000000000000000001 h7', 'input 29.9750000000000000001 30.0000000000000000001 30.0000000000000000001 mm'],
    ['40 ISO2768-m', 'input 39.7 40 40.3 mm'],
    ['40 ISO 2768-mK', 'input 39.7 40 40.3 mm'],
    ['25 H7 mm', 'input 25 25 25.021 mm'],
    ['Ø25 g6', 'input 24.98 25 24.993 mm'],
    ['⌀ 8 ±0.1', 'input 7.9 8 8.1'],
    ['10 mm m3', 'input 10.006 10 10.0085 mm'],
    ['50 +/- 10V', 'input 40 50 60 V'],
    ['10 +/-0.1m/s', 'input 9.9 10 10.1 m/s'],
    ['10 + - 0.1', 'input 9.9 10 10.1'],
    ['10 +0/-0.031', 'input 9.969 10 10'],
    ['10 +0.012/-0', 'input 10 10 10.012'],
    ['10 -0.1 +0.2', 'input 9.9 10 10.2'],
    ['10-0.1/+0.2', 'input 9.9 10 10.2'],
    ['10 0 -0.1', 'input 9.9 10 10'],
    ['10 + 0.2 / - 0.1', 'input 9.9 10 10.2'],
    ['10 +5/-3%', 'input 9.7 10 10.5'],
    ['10 mm +50 µm/-0.01 mm', 'input 9.99 10 10.05 mm'],
    ['50 ppm ±10%', 'input 0.000045 0.00005 0.000055'],
    ['50 ppm ±10', 'input 0.00004 0.00005 0.00006'],
    ['2 1/°C ±1', 'input 1 2 3 1/°C'],
    ['9.9 … 10.1', 'input 9.9 10 10.1'],
    ['int 1..3', 'input int 1 2 3'],
    [`0.${'3'.repeat(800)}`, `number 0.${'3'.repeat(800)}`],
    ['? [0, 2]', 'unknown 0 _ 2'],
    ['? int', 'unknown int _ _ _'],
    ['? in mm', 'unknown _ _ _ mm'],
    ['?', 'unknown _ _ _'],
    ['? in', 'unknown _ _ _ in'],
    ['? in int [0, 10]', 'unknown int 0 _ 10'],
    ['? in [0, 2] V', 'unknown 0 _ 2 V'],
  ])('%s', (text, meaning) => expect(summary(text)).toBe(meaning));

  test.each([
    'Bearing width',
    '2 bearings, back to back',
    '2024-01-05',
    '1st',
    '[note]',
    '? not sure',
    '±',
    '=',
    '3, 4 and 5',
    '1...',
    '[info]',
    '[1/min]',
    '[ ]',
    '10-20',
    '2x4',
    '50m2',
    '? in doubt',
    '1 - overview',
    '3 holes, each one ±0.1',
  ])('%s is text', (text) => expect(parseEntry(text)).toEqual({ kind: 'text', text }));

  test.each([
    ['10 ±', 'must follow'],
    ['10 ± -1', 'negative'],
    ['10 furlong ±1', 'not understood'],
    ['10 +0.2', 'upper and a lower'],
    ['10 +0.2/0.1', 'upper and a lower'],
    ['[3, 2]', 'above the upper'],
    ['[1, 2', 'closing ]'],
    ['int [0.2, 0.8]', 'no whole number'],
    ['25,4', 'decimal point'],
    ['1,000', 'decimal point'],
    ['25,4 ±0,1', 'decimal point'],
    ['25 ±0,1', 'decimal point'],
    ['12 +0/-0,12', 'decimal point'],
    ['[1,5, 2,5]', 'decimal point'],
    ['10 mm ±1 V', 'a length (mm) and a voltage (V)'],
    ['1 ±1 ~poisson', '~uniform'],
    ['10 -0.1', 'upper and a lower'],
    ['10 mm -0.1', 'upper and a lower'],
    ['10 +/ 0.1', 'upper and a lower'],
    ['10 N furlong ±1', 'not understood'],
    ['10 k furlong +1/-2', 'not understood'],
    ['10 mm +50 µm/-0.01', 'each deviation its unit'],
    ['5% ±1 mm', 'a length (mm)'],
    ['5% ±100 ppm', 'both numbers in %'],
    ['[1%, 2 mm]', 'a length (mm)'],
    ['? in (0, 2)', 'Write limits as'],
    ['25 H7/g6', 'a cell each'],
    ['25 H7 +0.1', 'upper and a lower'],
    ['10 m3', 'm³'],
    ['25 H01', 'no H01'],
    ['25 H0', 'no H0'],
    ['600 H7', 'no H7'],
    ['20 t6', 'no t6'],
    ['25 W7', 'no W7'],
    ['2 ISO2768-v', 'no ISO2768-v'],
    ['1e99999', 'exponent'],
    ['x'.repeat(8193), '8,192'],
  ])('%# is refused with its cause', (text, cause) =>
    expect(parseEntry(text)).toMatchObject({ kind: 'invalid', message: expect.stringContaining(cause) }),
  );

  test.each(['10 ±1% ~normal(4)', '[1, 2] mm', '25 °C +5/-0', '1e-6 F ±1e-7'])(
    '%s is written back as it was',
    (text) => {
      expect(writeTolerance(toleranceOf(parseEntry(text)), notationOf(text))).toBe(text);
    },
  );

  test('text that would be read as something else gets an apostrophe', () => {
    expect(['plain', '10 mm', '=x', "'tis", 'true', ''].map(asTextEntry)).toEqual([
      'plain',
      "'10 mm",
      "'=x",
      "''tis",
      "'true",
      "'",
    ]);
  });
});

describe('formulas', () => {
  const valueOf = (formula) => sheet({ s: '4', C: '3', f: formula }).at('f');

  test.each([
    ['=2+3*4', 14],
    ['=2^3^2', 64],
    ['=-2^2', 4],
    ['=2^-1', 0.5],
    ['=0-2^2', -4],
    ['=200%^2', 4],
    ['= 6 ÷ 2 × 3 − 1', 8],
    ['=log10(100)', 2],
    ['=2 V*C', 6],
    ['=8 m / s', 2],
    ['=8 m/s', 8],
    ['=1 in to mm', 25.4],
    ['=1 in*2 in [0, 3] in', 2],
    ['=1 m to mm in [0, 1000]', 1000],
    ['=3000 rpm to Hz', 50],
    ['=SUM(1:1,B$2:$B2)', 7],
    [`=1${'+1'.repeat(4000)}`, 4001],
    [`=${'('.repeat(256)}1${')'.repeat(256)}`, 1],
  ])('%#', (formula, value) => expect(valueOf(formula).nominal).toBe(value));

  test.each([
    ['=1+', 'ends where a value', '+'],
    ['=(1+2', 'an operator or )', '2'],
    ['=1 2', 'an operator', '2'],
    ['=MAX(1;2)', 'commas', ';'],
    ['=1+"a', 'closing quotation', '"a'],
    ['=A1+/-2', 'write ±', '+/-'],
    ['=Parts[Size]', 'table references', '['],
    ['=1,5*2', 'decimals with a point', ','],
    ["='[Other.xlsx]Sheet1'!A1", 'other files', "'[Other.xlsx]Sheet1'!A1"],
    ['=2:A1', 'two references', ':'],
    ['=A1 B1', 'an operator', 'B1'],
    ['=1 to furlong', 'not a unit', 'to furlong'],
    ['=1 in [2, 1]', 'above the upper', 'in [2, 1]'],
    [`=${'-'.repeat(300)}1`, '256 levels', '-'],
  ])('%# says what is wrong, and where', (text, cause, place) => {
    const { message, span } = parseEntry(text);
    expect([message, text.slice(span.start, span.end)]).toEqual([expect.stringContaining(cause), place]);
  });

  test('only a negated base with no brackets gets the warning', () => {
    expect(
      ['=-C^2', '=1+-C^2', '=(-C)^2', '=-(C^2)', '=1-C^2', '=2^-C'].map((text) => Boolean(parseEntry(text).warning)),
    ).toEqual([true, true, false, false, false, false]);
  });
});

test('names', () => {
  expect(['R', 'C', 'Δp', 'v.out', 'ABCD1'].map(nameProblem)).toEqual(Array.from({ length: 5 }));
  expect(nameProblem('R1')).toContain('R_1');
  expect(['Bore dia. (mm)', '2nd stage', 'true'].map(suggestName)).toEqual(['Bore_dia_mm', '_2nd_stage', 'true_']);
});

test.each(['R', 'Δp', 'v.out', 'A1.x', 'A1\\x', 'A1\u0301', 'in', 'to', 'mm', 'XFE1'])(
  'a formula reads the valid name %s as one name',
  (name) => {
    expect(nameProblem(name)).toBeUndefined();
    expect(parseEntry(`=${name}`).expression).toMatchObject({ kind: 'name', name });
  },
);
