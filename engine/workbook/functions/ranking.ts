import { MAX, MIN } from '../../solver/operations/piecewise';
import type { Builder } from '../compile/builder';
import { applyAligned, type Numeric } from '../compile/quantities';
import { exactOf, uncomputable, type Failure, type Quantity } from '../values/values';
import { chained } from './steps';

const MOST_IN_NETWORK = 4096;

/** Batcher's sorting network. It is all MIN and MAX, so the range of each place is exact. */
function throughNetwork(builder: Builder, numbers: readonly Quantity[]): Numeric[] {
  const places: Numeric[] = [...numbers];
  const count = places.length;
  for (let size = 1; size < count; size *= 2) {
    for (let gap = size; gap >= 1; gap /= 2) {
      for (let start = gap % size; start + gap < count; start += 2 * gap) {
        for (let i = start; i < start + gap && i + gap < count; i++) {
          if (Math.floor(i / (2 * size)) !== Math.floor((i + gap) / (2 * size))) continue;
          [places[i], places[i + gap]] = [MIN, MAX].map((operation) =>
            chained(
              builder,
              (_, a, b) => applyAligned(builder, operation, a, b, 'compare'),
              places[i],
              places[i + gap],
            ),
          );
        }
      }
    }
  }
  return places;
}

/** From the least to the greatest. */
export function sorted(builder: Builder, numbers: readonly Quantity[]): Numeric[] | Failure {
  const known = numbers.flatMap((number) => {
    const exact = number.unit === numbers[0].unit && exactOf(number);
    return exact ? { number, exact } : [];
  });
  if (known.length === numbers.length)
    return known.sort((a, b) => a.exact.compare(b.exact)).map(({ number }) => number);
  if (numbers.length <= MOST_IN_NETWORK) return throughNetwork(builder, numbers);
  return uncomputable(`At most ${MOST_IN_NETWORK} numbers can be put in order, unless all are plain decimals.`);
}
