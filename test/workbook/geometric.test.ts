import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate } from '../../engine/analysis/allocation/allocate';
import { finish } from '../../engine/solver/work';
import { expectRange, expectTight, RUNS, SEED, sheet, solved, workbookOf } from './support';

test.each([
  ['=POSITION(0.5)', -0.25, 0.25],
  ['=POSITION(0.5, size, "MMC hole")', -0.55, 0.55],
  ['=POSITION(0, size, " mmc  PIN")', -0.3, 0.3],
  ['=PROFILE(0.4)', -0.2, 0.2],
  ['=PROFILE(0.4, 0.1)', -0.3, 0.1],
  ['=PROFILE(0.4, 0)', -0.4, 0],
  ['=FLOAT(size, 11)', -0.4, 0.4],
])('%s is an input with a nominal of zero', (offset, lo, hi) => {
  const result = solved({ size: '[11.2, 11.8]', offset }).at('offset');
  expectTight(result, lo, hi);
  expect(result).toMatchObject({ kind: 'input', nominal: expect.closeTo(0, 12) });
  expect(result.warning).toBeUndefined();
});

test.each([
  ['MMC hole', 'size-2*ABS(axis)', 10.7, 11.8],
  ['LMC pin', 'size-2*ABS(axis)', 10.7, 11.8],
  ['MMC pin', 'size+2*ABS(axis)', 11.2, 12.3],
  ['LMC hole', 'size+2*ABS(axis)', 11.2, 12.3],
])('size and bonus are one part: %s keeps its virtual condition', (modifier, boundary, lo, hi) => {
  const book = solved({
    size: '[11.2, 11.8]',
    axis: `=POSITION(0.5, size, "${modifier}")`,
    boundary: `=${boundary}`,
    gauge: `=SPEC(boundary, ${lo}, ${hi})`,
  });
  expectTight(book.at('boundary'), lo, hi);
  expect(book.at('gauge')).toMatchObject({ verdict: 'pass', covers: 'all' });
});

test('the bonus counts from the drawing’s limit, which a screen does not move', () => {
  const book = solved({ hole: '[10, 10.4]', kept: '=GIVEN(hole>=10.3)', axis: '=POSITION(0.2, hole, "MMC hole")' });
  expectTight(book.at('axis'), -0.3, 0.3);
  book.set('kept', '=GIVEN(hole>=10.3, axis>=0.28)');
  expectTight(book.refine().at('hole'), 10.36, 10.4);
});

test('the bonus follows an edit of the size, in any unit', () => {
  const book = sheet({ hole: '10 H7', axis: '=POSITION(5 µm, hole, "MMC hole") to µm' });
  expectRange(book.at('axis'), -10, 10);
  book.set('hole', '10 H9');
  expectRange(book.at('axis'), -20.5, 20.5);
});

test('a pin that may not enter fails any check on its shift', () => {
  const book = solved({ hole: '8 ±0.1', shift: '=FLOAT(hole, 8)', ok: '=SPEC(shift, -1, 1)', never: '=FLOAT(7, 8)' });
  expect(book.at('ok').verdict).toBe('fail');
  expect(book.valuesOf(book.at('ok').witness).hole).toBeLessThan(8);
  expect(book.at('never')).toMatchObject({ error: '#NUM!', message: expect.stringContaining('does not enter') });
});

test.each([
  ['=POSITION(-0.1)', 'cannot be negative'],
  ['=POSITION(-0.1, size, "MMC hole")', 'cannot be negative'],
  ['=PROFILE(-0.1, 0)', 'cannot be negative'],
  ['=POSITION(0.1, size)', 'which bonus'],
  ['=POSITION(0.1, size, "MMC")', 'which bonus'],
  ['=POSITION(0.1, "MMC hole")', 'needs the size'],
  ['=POSITION(0.1, , "MMC hole")', 'needs the size'],
  ['=POSITION(0.1 mm, size, "MMC hole")', 'Give the number its unit'],
  ['=FLOAT(B1:B2, 1)', 'not ranges'],
])('%s is refused', (formula, cause) => {
  expect(sheet({ size: '10 ±0.1', other: '9', offset: formula }).at('offset').message).toContain(cause);
});

test.each([
  ['=POSITION(0.1, 10, "MMC hole")', 'earns no bonus'],
  ['=POSITION(0.1, HIGHEST(size), "MMC hole")', 'earns no bonus'],
  ['=POSITION(0.1, size/2, "MMC hole")', 'halved twice'],
  ['=PROFILE(0.1/2)', 'halved twice'],
  ['=POSITION(Z9)', 'is blank'],
  ['=FLOAT(size, Z9)/100', 'is blank'],
])('%s is a trap', (offset, warning) => {
  const book = solved({ size: '10 ±0.1', offset, ok: '=ABS(offset)<1' });
  expect(book.at('offset').warning).toContain(warning);
  expect(book.at('ok').verdict).toBe('unknown');
});

const FEATURES = {
  size: '10 ±0.1',
  radius: 'R5 ±0.05',
  half: '=size/2',
  times: '=0.5*size',
  mean: '=(size+10)/2',
  bore: 'Ø25 H7',
  shaft: '25 g6',
  press: '25 s6',
  number: '1e1 ±0.1',
};

test.each([
  ['=POSITION(0.1, radius, "MMC hole")', 'like a radius'],
  ['=POSITION(0.1, half, "LMC pin")', 'like a radius'],
  ['=FLOAT(times, 4.5)', 'like a radius'],
  ['=POSITION(0.1 mm, bore, "MMC pin")/1 mm', 'for a pin, but its class is that of a hole'],
  ['=POSITION(0.1 mm, shaft, "LMC hole")/1 mm', 'for a hole, but its class is that of a pin'],
  ['=FLOAT(press, bore)/1 mm', 'for a hole, but its class is that of a pin'],
  ['=PROFILE(0.2, 25%)', 'not as a share'],
  ['=POSITION(0.1, mean, "MMC hole")', undefined],
  ['=POSITION(half/100, number, "MMC hole")', undefined],
  ['=(FLOAT(bore, shaft)+POSITION(0.1 mm, shaft, "MMC pin"))/1 mm', undefined],
])('%s is judged by what its cells hold', (offset, warning) => {
  const book = solved({ ...FEATURES, offset, ok: '=ABS(offset)<1' });
  expect(book.at('offset').warning).toEqual(warning && expect.stringContaining(warning));
  expect(book.at('ok').verdict).toBe(warning ? 'unknown' : 'pass');
});

test('the trap goes when a radius is retyped as a diameter', () => {
  const book = solved({ size: 'R5 ±0.05', axis: '=POSITION(0.1, size, "MMC hole")' });
  book.set('size', 'Ø10 ±0.1');
  expect(book.at('axis').warning).toBeUndefined();
});

test('allocation scales a zone, and leaves a shift and readings alone', () => {
  const entries = {
    axis: '=POSITION(0.4)',
    face: '=PROFILE(0.4, 0.2)',
    shift: '=FLOAT(8.2, 8)',
    part: '=MEASURED(-0.1, 0.1)',
    ok: '=SPEC(axis+face+shift+part, -0.4, 0.4)',
  };
  const allocation = finish(allocate(workbookOf(entries)));
  expect(allocation.entries.map(({ entry }) => entry)).toEqual(['=POSITION(0.2)', '=PROFILE(0.2, 0.1)']);
});

test('a hole-and-pin stack has the range of its corners', () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  const modifier = fc.constantFrom('MMC hole', 'LMC hole');
  const property = fc.property(
    hundredths(1, 40),
    hundredths(0, 30),
    hundredths(-200, 200),
    modifier,
    (growth, zone, weight, kind) => {
      const largest = Number((10 + growth).toFixed(2));
      const book = solved({
        hole: `[10, ${largest}]`,
        pin: '[9.7, 9.9]',
        axis: `=POSITION(${zone}, hole, "${kind}")`,
        shift: '=FLOAT(hole, pin)',
        gap: `=${weight}*hole+axis-shift`,
      });
      const ends = [10, largest].flatMap((hole) => {
        const reach = (zone + (kind === 'MMC hole' ? hole - 10 : largest - hole) + hole - 9.7) / 2;
        return [weight * hole - reach, weight * hole + reach];
      });
      expectTight(book.at('gap'), Math.min(...ends), Math.max(...ends));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: RUNS || 25 });
});
