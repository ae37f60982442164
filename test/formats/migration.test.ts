import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLeeway, writeLeeway } from '../../engine/formats/leeway';
import { bookOf } from '../workbook/support';

const saved = (name) => readFileSync(new URL(`fixtures/${name}.leeway`, import.meta.url));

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
  const opened = readLeeway(saved('version-1-readings'));
  for (const data of [opened, readLeeway(Buffer.from(writeLeeway(opened)))])
    expect(bookOf(data).at(address)).toMatchObject(result);
});
