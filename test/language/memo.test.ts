import { expect, test, vi } from 'vitest';
import { memoised } from '../../engine/language/memo';

test('a value is worked out once for each object, and leaves no mark on it', () => {
  const compute = vi.fn(({ x }) => (x > 0 ? [x] : undefined));
  const [listOf, doubleOf] = [memoised(compute), memoised(({ x }) => 2 * x)];
  const [one, twin, zero] = [{ x: 1 }, { x: 1 }, { x: 0 }];
  expect(listOf(one)).toBe(listOf(one));
  expect(listOf(twin)).not.toBe(listOf(one));
  expect([listOf(zero), listOf(zero), doubleOf(one)]).toEqual([undefined, undefined, 2]);
  expect(compute).toHaveBeenCalledTimes(3);
  expect(Reflect.ownKeys(one)).toEqual(['x']);
  expect(doubleOf({ ...one, x: 5 })).toBe(10);
});
