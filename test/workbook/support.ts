import { expect } from 'vitest';
import { Engine, refineFor } from '../../engine/workbook/engine';
import { workbookOf } from './workbook-of';

export { workbookOf };

export const SEED = Number(process.env.LEEWAY_FUZZ_SEED ?? 20261218);
/** `npm run fuzz` asks for longer runs. */
export const RUNS = Number(process.env.LEEWAY_FUZZ_RUNS ?? 0);

export function bookOf(data) {
  const engine = new Engine(data);
  const book = {
    data,
    engine,
    at: (cell) => engine.result(engine.locate(cell)),
    range: (cell) => [book.at(cell).lo, book.at(cell).hi],
    set: (cell, entry) => engine.edit([{ ...engine.locate(cell), entry }]),
    labels: (cells) => cells.map((cell) => engine.labelOf(cell)),
    conflicts: () => engine.conflicts().map(({ cells }) => book.labels(cells)),
    valuesOf: (witness) => Object.fromEntries(witness.map(({ cell, value }) => [engine.labelOf(cell), value])),
    refine() {
      expect(refineFor(engine, 60)).toBe(true);
      return book;
    },
  };
  return book;
}

/** Settled to 2B, and no further. */
export const sheet = (entries, settings) => bookOf(workbookOf(entries, settings));

/** Refined to the end. */
export const solved = (entries, settings) => sheet(entries, settings).refine();

/** The range holds [lo, hi], and exceeds it by no more than `within`, or than rounding. */
export function expectRange(result, lo, hi, within = 0) {
  const noise = 1e-12 * Math.max(Math.abs(lo), Math.abs(hi), 1e-3);
  expect(result.error).toBeUndefined();
  expect(result.lo).toBeLessThanOrEqual(lo + noise / 100);
  expect(result.hi).toBeGreaterThanOrEqual(hi - noise / 100);
  expect(result.lo).toBeGreaterThanOrEqual(lo - within - noise);
  expect(result.hi).toBeLessThanOrEqual(hi + within + noise);
}

/** The true range is [lo, hi], and the result is proved tight to the default precision. */
export function expectTight(result, lo, hi) {
  expectRange(result, lo, hi, 1e-4 * (hi - lo));
  expect(result.tight).toBe(true);
}
