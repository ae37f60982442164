import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinRuns } from '../../../engine/workbook/sheet/hidden-lines';
import { Ruler } from '../../../renderer/grid/ruler';

const COUNT = 30;

test('a ruler agrees with adding up its lines one by one', () => {
  const line = fc.nat(COUNT - 1);
  const sizes = fc.array(fc.tuple(line, fc.integer({ min: 2, max: 9 })));
  const hidden = fc.array(fc.tuple(line, fc.nat(4)), { maxLength: 4 });
  fc.assert(
    fc.property(sizes, hidden, (sizes, hidden) => {
      const runs = joinRuns(hidden.map(([first, more]) => [first, Math.min(first + more, COUNT - 1)]));
      const ruler = new Ruler(COUNT, 5, new Map(sizes), runs);
      let [offset, rank] = [0, 0];
      for (let index = 0; index < COUNT; index++) {
        const size = runs.some(([first, last]) => first <= index && index <= last)
          ? 0
          : (new Map(sizes).get(index) ?? 5);
        expect([ruler.sizeOf(index), ruler.offsetOf(index), ruler.rankOf(index)]).toEqual([size, offset, rank]);
        if (size === 0) continue;
        expect([ruler.withRank(rank++), ruler.lineAt(offset), ruler.lineAt(offset + size - 1)]).toEqual([
          index,
          index,
          index,
        ]);
        offset += size;
      }
      expect(ruler.lineAt(1e9)).toBe(ruler.withRank(rank - 1));
    }),
    { seed: 1, numRuns: 60 },
  );
});
