import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WriteBudget } from '../../../renderer/grid/write-budget';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** How many results a frame writes, if it has more than enough to do. */
function writtenBy(budget, msEach) {
  let count = 0;
  budget.paceBy(() => {
    for (; budget.take('anew'); count++) vi.advanceTimersByTime(msEach);
    expect(budget.hasRefused).toBe(true);
  });
  return count;
}

test('a frame writes as much as the last one would have fitted in its time, within limits', () => {
  const budget = new WriteBudget();
  expect([0.5, 0.0625, 10, 0.75, 1].map((ms) => writtenBy(budget, ms))).toEqual([12, 30, 120, 12, 20]);
});

test('cells that came into view take from a frame, but do not make it seem quick', () => {
  const budget = new WriteBudget();
  for (let cell = 0; cell < 200; cell++) budget.take('mount');
  expect([1, 1].map((ms) => writtenBy(budget, ms))).toEqual([0, 12]);
});

test('results that are written again in no time do not make a frame seem quick either', () => {
  const budget = new WriteBudget();
  budget.paceBy(() => {
    while (budget.take('again'));
  });
  expect(writtenBy(budget, 1)).toBe(12);
});

test('cells out of sight wait for a quiet frame', () => {
  const mayWriteAfter = (count) => {
    const budget = new WriteBudget();
    for (let i = 0; i < count; i++) budget.take('anew');
    budget.closeIfBusy();
    return budget.take('anew');
  };
  expect([3, 12].map(mayWriteAfter)).toEqual([true, false]);
});
