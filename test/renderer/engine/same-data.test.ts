import { expect, test } from 'vitest';
import { isSameData } from '../../../renderer/engine/same-data';

test.each([
  [{ lo: -Infinity }, { lo: Infinity }, false],
  [{ lo: 1 }, { lo: 1, warning: 'May be undefined' }, false],
  [{ entered: [1, 2] }, { entered: [1, 2, 3] }, false],
  [{ limits: { lo: 1 } }, { limits: { hi: 1 } }, false],
  [{ limits: {} }, { limits: undefined }, false],
  [{ lo: 1, hi: 2, unit: undefined }, { hi: 2, lo: 1 }, true],
  [{ points: [{ x: NaN }] }, { points: [{ x: NaN }] }, true],
])('%o beside %o', (a, b, isSame) => {
  expect([isSameData(a, b), isSameData(b, a)]).toEqual([isSame, isSame]);
});
