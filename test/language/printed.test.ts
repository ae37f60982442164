import { expect, test } from 'vitest';
import { parseEntry } from '../../engine/language/entry';
import { INPUTS, LABELS, NUMBERS, REFUSED } from './printed-entries';
import { summary } from './support';

test.each(INPUTS)('%s is an input', (text, meaning) => {
  expect(summary(text)).toBe(`input ${meaning}`);
  expect(parseEntry(text).warning).toBeUndefined();
});

test.each(NUMBERS)('%s is a number', (text, meaning) => expect(summary(text)).toBe(`number ${meaning}`));

test.each(REFUSED)('%s is refused', (text, parts) => {
  const { kind, message } = parseEntry(text);
  expect(kind).toBe('invalid');
  for (const part of parts.split(' & ')) expect(message).toContain(part);
});

test.each(LABELS)('%s stays text', (text) => expect(parseEntry(text)).toEqual({ kind: 'text', text }));

test.each([
  ['10p ±0.25', '±0.25p'],
  ['4k7 ±0.1', '±0.1k'],
  ['10k ±100 ppm/K', 'A drift'],
])('%s gets a warning', (text, advice) => expect(parseEntry(text).warning).toContain(advice));

test('each ± is a term of its own, and a sum in brackets is one', () => {
  const termsOf = (text) => parseEntry(text).terms?.map(({ lo, hi }) => [lo.toNumber(), hi.toNumber()]);
  expect(termsOf('10k ±1% +50/-0')).toEqual([
    [-100, 100],
    [0, 50],
  ]);
  expect(['10k ±1%', '2 V ±(0.08% + 2 mV)', '25 H7 (+0.021/0)'].map(termsOf)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a condition has no distribution', () => {
  expect(parseEntry('-40 to 85 °C ~any')).toMatchObject({ condition: true });
  expect(parseEntry('-40 to 85 °C ~any').distribution).toBeUndefined();
  expect(parseEntry('±1 ~rectangular')).toMatchObject({ distribution: { shape: 'uniform' } });
  expect(parseEntry('±1 ~rectangular').condition).toBeUndefined();
});
