import { div, sub } from '../../../interval/arithmetic';
import { Interval } from '../../../interval/interval';
import type { Circuit } from '../circuit';
import type { Element } from '../element';
import { times } from '../vectors';

const MOST_PIECES = 24;
const GROWTH = 1.6;

/**
 * Encloses the slopes of the chords from a point in `near` to one in `far`, which holds it. A chord that ends in a piece
 * has a slope between that of the chord to the piece's start and the slopes along the piece.
 */
function chordsOf(element: Element, near: Interval, far: Interval): Interval | undefined {
  const over = (side: Interval): ReturnType<Element['over']> =>
    element.over(Array.from({ length: element.firstPort + 1 }, () => side));
  const home = over(near);
  if (!home) return undefined;
  const chordsTo = (side: Interval, values: Interval): Interval => {
    const [rise, run] = [new Interval(), new Interval()];
    sub(rise, values, home.value);
    sub(run, side, near);
    if (run.contains(0)) return rise.setEntire();
    div(rise, rise, run);
    return rise;
  };
  const all = home.slopes[0].clone();
  for (const outward of [1, -1]) {
    const last = outward > 0 ? far.hi : far.lo;
    let from = outward > 0 ? near.hi : near.lo;
    let chords = home.slopes[0];
    for (let piece = 1; from !== last; piece++) {
      const next = from + outward * (near.width() / 4 + 0.002 * near.magnitude()) * GROWTH ** piece;
      const to = piece === MOST_PIECES || outward * next > outward * last ? last : next;
      const side = Interval.of(Math.min(from, to), Math.max(from, to));
      const shape = over(side);
      if (!shape) return undefined;
      chords = shape.slopes[0].hull(chords).intersect(chordsTo(side, shape.value));
      all.hull(chords);
      from = to;
    }
  }
  return all;
}

/** For each port, the slopes that it can show between a solution with its ports in `near` and one with them in `far`. */
export function sectorsOf(
  circuit: Circuit,
  near: readonly Interval[],
  far: readonly Interval[],
): Interval[] | undefined {
  const sectors = circuit.gains.over(circuit.inputs.map(({ term }) => term.range));
  if (!sectors) return undefined;
  for (const element of circuit.elements) {
    const { firstPort, ports } = element;
    const slopes =
      ports.length === 1 ? [chordsOf(element, near[firstPort], far[firstPort])] : element.over(far)?.slopes;
    for (const [i, { port }] of ports.entries()) {
      const slope = slopes?.[i];
      if (!slope) return undefined;
      sectors[port] = times(sectors[port], slope);
    }
  }
  return sectors;
}
