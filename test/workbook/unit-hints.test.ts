import { expect, test } from 'vitest';
import { unitHintOf } from '../../engine/workbook/read/unit-hints';
import { sheet } from './support';

const hintAt = (cells) => {
  const { engine } = sheet(cells);
  return unitHintOf(engine.model.cellAt(engine.locate('B2')));
};

test.each([
  [{ A2: 'R1', B2: '10K ±1%' }, '10k ±1%'],
  [{ B1: '4k7', B2: '10K' }, '10k'],
  [{ B2: '10K', B3: '=5 V/B2 to mA' }, '10k'],
  [{ A2: 'C3', B2: '100N' }, '100n'],
  [{ A2: 'Ambient temperature', B2: '25 C' }, '25 °C'],
])('%j gets a hint', (cells, entry) => {
  expect(hintAt(cells)).toMatchObject({ warning: expect.stringContaining(entry), fixes: [{ edits: [{ entry }] }] });
});

test.each([
  { B2: '10K' },
  { A2: 'Rise', B2: '10K', B1: '4k7' },
  { A2: 'Preload', B2: '100N' },
  { A2: 'Charge', B2: '25 C' },
  { A2: 'R1', B2: '10k' },
])('%j gets none', (cells) => expect(hintAt(cells)).toBeUndefined());
