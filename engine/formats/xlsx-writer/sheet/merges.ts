import { parseRange, type Bounds } from '../../../workbook/sheet/places';
import type { SheetContext } from './context';

/** Of two that overlap, the upper is kept. */
export function mergesOf({ data, lose }: SheetContext): Bounds[] {
  const all = (data.merges ?? []).flatMap((range) => {
    const bounds = parseRange(range);
    return bounds && (bounds.top < bounds.bottom || bounds.left < bounds.right) ? { range, bounds } : [];
  });
  const kept: Bounds[] = [];
  let open: Bounds[] = [];
  for (const { range, bounds } of all.sort((a, b) => a.bounds.top - b.bounds.top)) {
    open = open.filter(({ bottom }) => bottom >= bounds.top);
    if (open.some(({ left, right }) => left <= bounds.right && bounds.left <= right))
      lose('Merged cells that overlap others were unmerged.', range);
    else {
      open.push(bounds);
      kept.push(bounds);
    }
  }
  return kept;
}
