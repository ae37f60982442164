import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileError } from '../../engine/formats/file-error';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { RUNS, SEED } from '../workbook/support';

const options = { seed: SEED, numRuns: RUNS || 1500 };
const noTimeout = { timeout: 0 };
const fixtures = [1, 2].map((version) => readFileSync(new URL(`fixtures/version-${version}.leeway`, import.meta.url)));

/** The reader either refuses, or gives a workbook that saves and reopens unchanged. */
function outcome(bytes: Uint8Array): 'read' | 'refused' {
  let saved: string;
  try {
    saved = writeLeeway(readLeeway(bytes));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    expect(error.message).not.toMatch(/\[object|undefined\.$/);
    return 'refused';
  }
  expect(writeLeeway(readLeeway(Buffer.from(saved)))).toBe(saved);
  return 'read';
}

function fuzz(files: fc.Arbitrary<Uint8Array>) {
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(files, (bytes) => void outcomes.add(outcome(bytes))),
    options,
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}

test.each(fixtures)('damaged bytes %#', noTimeout, (fixture) => {
  const pieces = ['', '"', '\\', '{', '}', '[', ']', ':', ',', '"cells":{', '"A1":"1",', 'null', '1e999', '\0', 'a'];
  const piece = fc.oneof(
    fc.constantFrom(...pieces).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const splice = fc.tuple(fc.nat(fixture.length), fc.nat(12), piece);
  fuzz(
    fc
      .array(splice, { minLength: 1, maxLength: 3 })
      .map((splices) =>
        splices.reduce<Buffer>(
          (bytes, [at, cut, put]) => Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]),
          fixture,
        ),
      ),
  );
});

test.each(fixtures)('sound JSON with wrong keys and values %#', noTimeout, (fixture) => {
  const members = (value: unknown): [Record<string, unknown>, string][] =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, member]) => [[value, key] as never, ...members(member)])
      : [];
  const key = fc.oneof(fc.constantFrom('__proto__', 'toJSON', 'a1', 'B2', 'A0', 'cells', 'name', ''), fc.string());
  fuzz(
    fc.tuple(fc.nat(), fc.option(key), fc.jsonValue({ maxDepth: 2 })).map(([index, newKey, value]) => {
      const json: unknown = JSON.parse(fixture.toString());
      const all = members(json);
      const [owner, oldKey] = all[index % all.length];
      // JSON has no place for another key of an array.
      Object.defineProperty(owner, Array.isArray(owner) ? oldKey : (newKey ?? oldKey), { value, enumerable: true });
      return Buffer.from(JSON.stringify(json));
    }),
  );
});
