import { expect, test } from 'vitest';
import { replay } from '../../../renderer/files/journal';

const base = Buffer.from(
  JSON.stringify({ format: 'leeway', version: 1, sheets: [{ name: 'S', cells: { A1: '1/4' } }], names: {} }),
);
const batches = ['5.02/4.98', '10 ±1'].map((entry, row) =>
  JSON.stringify([{ kind: 'entry', sheet: 0, row: row + 1, col: 0, entry }]),
);

test('edits that release 0.1.0 left unsaved keep the meaning that they had', () => {
  const data = replay(base, { batches, time: 0 });
  expect(data.sheets[0].cells).toEqual({ A1: "'1/4", A2: "'5.02/4.98", A3: '10 ±1' });
  expect(data.settings.offerValues).toBe('version 1');
});

test('later edits to a version 1 file are read as they were typed', () => {
  const { cells } = replay(base, { batches, time: 0, version: 2 }).sheets[0];
  expect(cells).toEqual({ A1: "'1/4", A2: '5.02/4.98', A3: '10 ±1' });
});
