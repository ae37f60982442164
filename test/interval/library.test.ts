import { expect, test } from 'vitest';
import { DISTRUSTED } from '../../engine/interval/library';

test('this engine is trusted with every function', () => {
  expect([...DISTRUSTED]).toEqual([]);
});
