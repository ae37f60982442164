import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseEntry } from '../../../engine/language/entry';
import { barOf } from '../../../renderer/display/bar';
import { figuresOf, figureText, typedFigures } from '../../../renderer/display/figures';
import { loadNumberFormats } from '../../../renderer/display/number-formats';
import { attainedText, marginText } from '../../../renderer/display/wording';
import { ENTRIES } from '../../../renderer/features/help/topics';
import { adjusted } from '../../../renderer/features/results/inspector/adjustment';

const texts = (span, display = 'limits', format?) => [...figuresOf(span, display, format)].map(figureText);
const plain = (x) => ({ lo: x, hi: x, nominal: x, plain: true, tight: true });

/** The range that a reader would take a figure to mean. */
function readBack({ head, tail, stack }, isPercentFormat) {
  const number = (text) =>
    (/[−(]/.test(text) ? -1 : 1) *
    Number(/[\d.]+(e[-+]?\d+)?/i.exec(text.replaceAll(',', ''))[0]) *
    (text.includes('%') ? 0.01 : 1);
  const first = number(head);
  if (head.startsWith('[')) return [first, number(tail)];
  if (stack) return [first + number(stack[1]), first + number(stack[0])];
  const spread = number(tail) * (tail.includes('%') && !isPercentFormat ? Math.abs(first) : 1);
  return [first - spread, first + spread];
}

beforeAll(loadNumberFormats);

describe('figures', () => {
  it('writes a range in each of the three ways', () => {
    const span = { lo: 9.9, hi: 10.2, nominal: 10, unit: 'mm' };
    expect(texts(span)[0]).toBe('[9.9, 10.2] mm');
    expect(texts(span, 'deviations')[0]).toBe('10.0 +0.2/−0.1 mm');
    expect(texts(span, 'percent')[0]).toBe('10 mm ±2%');
    expect(texts({ lo: 0, hi: Infinity })[0]).toBe('[0, ∞]');
  });

  it('writes plain numbers as Excel does, and never shortens one by dropping whole digits', () => {
    expect(texts({ ...plain(0.1 + 0.2), lo: 0.29999999999999993 })[0]).toBe('0.3');
    expect(texts(plain(12345678901))).toEqual(['12345678901', '1.235e10', '1.23e10', '1.2e10']);
    expect(texts(plain(1234.5), 'limits', '$#,##0.00')).toEqual(['$1,234.50']);
    expect(texts(plain(45000), 'limits', 'yyyy-mm-dd')).toEqual(['2023-03-15']);
    expect(texts(plain(1.5), 'limits', '0;0;0;0;0[')[0]).toBe('1.5');
  });

  it('rounds outward under a number format', () => {
    expect(texts({ lo: 0.996, hi: 1.004 }, 'limits', '0.00')[0]).toBe('[0.99, 1.01]');
    expect(texts({ lo: 0.1234, hi: 0.1236 }, 'limits', '0.0%')[0]).toBe('[12.3%, 12.4%]');
    expect(texts({ lo: 1236, hi: 1244 }, 'limits', '0.00E+00')[0]).toBe('[1.23E+03, 1.25E+03]');
  });

  it('sets aside a format that would hide a sign or a bound', () => {
    expect(texts({ lo: -1.5, hi: 2 }, 'limits', '0.0;[Red]0.0')[0]).toBe('[−1.5, 2.0]');
    expect(texts({ lo: 1.2, hi: 1.3 }, 'limits', '# ?/?')[0]).toBe('[1.2, 1.3]');
  });

  it('never shows a range narrower than it is, and knows when it is a twentieth wider', () => {
    const formats = [undefined, '0', '0.00', '#,##0.0', '0.0%', '0.0E+00', '#,##0,', '0.0;(0.0)', '0.0;0.0', '$0.00'];
    const share = fc.integer({ min: 1, max: 1e7 }).map((n) => n / 1e6);
    const shape = fc.tuple(share, share, share, fc.integer({ min: -6, max: 7 }), fc.integer({ min: -5, max: 1 }));
    const display = fc.constantFrom('limits', 'deviations', 'percent');
    fc.assert(
      fc.property(shape, display, fc.constantFrom(...formats), ([start, size, at, decade, spread], how, format) => {
        // Thousands are left to the format to name, and percent of a percent cannot be read back.
        fc.pre(!(format === '0.0%' && how === 'percent'));
        const lo = (start - 5) * 10 ** decade;
        const hi = lo + size * 10 ** (decade + spread);
        fc.pre(hi - lo > 1e-10 * Math.abs(hi));
        const span = { lo, hi, nominal: lo + ((hi - lo) * at) / 10 };
        const [unformatted] = texts(span, how);
        [...figuresOf(span, how, format)].forEach((figure, index) => {
          const isInThousands = format === '#,##0,' && index === 0 && figureText(figure) !== unformatted;
          const [low, high] = readBack(figure, format === '0.0%').map((x) => (isInThousands ? 1000 * x : x));
          const noise = 1e-5 * (high - low) + 1e-14 * Math.abs(hi);
          expect(low, figureText(figure)).toBeLessThanOrEqual(lo + noise);
          expect(high, figureText(figure)).toBeGreaterThanOrEqual(hi - noise);
          const excess = (high - low) / (hi - lo) - 1;
          if (Math.abs(excess - 0.05) > 1e-4) expect(figure.isCoarse, figureText(figure)).toBe(excess > 0.05);
        });
      }),
      { seed: 20261218, numRuns: 2000 },
    );
  });

  it('does not multiply a percentage by a hundred twice, or give it a percent tolerance', () => {
    const span = { lo: 4, hi: 6, nominal: 5, unit: '%' };
    expect(texts(span, 'limits', '0.0%')[0]).toBe('[4.0%, 6.0%]');
    expect(texts(span, 'percent')[0]).toBe('5 ±1%');
  });

  it.each([
    ['25 H7', '25| H7'],
    ['Ø25 mm g6', 'Ø25 mm| g6'],
    ['0%  +-0.5%', '0%| ±0.5%'],
    ['-5 V +0.2/-1e-3', '−5 V| +0.2/−1e-3'],
    ['int [-1, 10]', 'int [−1,| 10]'],
    ['10+0.2-0.1', '10+0.2-0.1|'],
    ['1..5 mm', '1|..5 mm'],
    ['10 ±0.1 ~uniform', '10| ±0.1 ~uniform', '10| ±0.1'],
  ])('writes the input %s as it was typed', (entry, ...expected) => {
    const figures = typedFigures(entry);
    expect(figures.map(({ head, tail }) => `${head}|${tail}`)).toEqual(expected);
    expect(parseEntry(figureText(figures[0]))).toEqual(parseEntry(entry));
  });

  it('rounds margins down and attained parts inward', () => {
    expect([0.04999, -0.04991, 0.05 - 1e-17].map((margin) => marginText(margin))).toEqual(['0.0499', '−0.05', '0.05']);
    expect(attainedText({ kind: 'formula', attained: [0.12341, 2.34569] })).toBe('0.124 to 2.345');
  });
});

describe('the bar', () => {
  it('sets what is left of an input against what was entered', () => {
    const bar = barOf({ kind: 'input', lo: 1, hi: 1.5, nominal: 1.5, entered: [1, 2] });
    expect(bar).toMatchObject({ frame: [4, 96], range: [4, 50], nominal: 50, limits: [] });
  });

  it('lets a range run past the limit of a one-sided check', () => {
    const bar = barOf({ kind: 'check', lo: 0, hi: 4, limits: { hi: 2 }, verdict: 'fail' });
    expect(bar).toMatchObject({ frame: [0, 50], range: [4, 96], limits: [50], excess: [[50, 96]] });
  });

  it('is left out where there is no width to show', () => {
    expect(barOf({ kind: 'constant', ...plain(3) })).toBeUndefined();
    expect(barOf({ kind: 'unknown', lo: -Infinity, hi: Infinity })).toBeUndefined();
  });
});

describe('the sliders', () => {
  it.each([
    ['10 mm ±0.1', 3, 100, '10.03 mm ±0.1'],
    ['10 +0.2/-0.1 ~uniform', 0, 50, '10 +0.1/-0.05 ~uniform'],
    ['100 Ω ±1%', 50, 100, '105 Ω ±1%'],
    ['[1, 2]', -10, 200, '[0, 2]'],
    ['5 +0.028/+0.020', 0, 50, '5 +0.026/+0.022'],
    ['5% ±1%', 10, 50, '6% ±0.5%'],
    ['50 ppm ±10%', 20, 100, '60 ppm ±10%'],
    ['[1, 5] %', 0, 50, '[2, 4] %'],
    ['25 H7', 0, 100, '25 H7'],
  ])('move %s by %i steps at %i percent to %s', (entry, shift, percent, expected) => {
    expect(adjusted(entry, { shift, percent })).toBe(expected);
  });
});

it('the help offers only entries that Leeway reads as it says', () => {
  const kinds = ENTRIES.map(([entry]) => parseEntry(entry).kind);
  expect(kinds).toEqual(['number', ...Array(13).fill('input'), 'unknown', ...Array(13).fill('formula'), 'text']);
});
