/** A function of one or two knobs that is looked up, such as a price by grade or a fit's deviation by size. */
import type { Interval } from '../../../interval/interval';
import type { Operation } from '../../../solver/operations/operation';
import type { Scalar } from '../../../solver/scalar';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import { placeOf } from '../knobs';

/** Stretch i runs from above edge i − 1 up to edge i. */
export interface Axis {
  readonly term: Term;
  readonly edges: readonly number[];
  /** Where the term takes only one value in each stretch. */
  readonly values?: readonly number[];
}

export function axisOfValues(term: Term, values: readonly number[]): Axis {
  return { term, values, edges: values.slice(1).map((value, i) => (value + values[i]) / 2) };
}

/** Between two values on offer, a straight line gives an optimiser a slope to follow. A truth value must stay one. */
function valueIn(cells: readonly (readonly Scalar[])[], down: Axis, across: Axis): Operation['value'] {
  const { values } = down;
  const isTruth = cells.flat().every(({ nearest }) => nearest === 0 || nearest === 1);
  return (a, b) => {
    const j = placeOf(across.edges, b);
    const own = cells[placeOf(down.edges, a)][j].nearest;
    const above = values && !isTruth ? placeOf(values, a) : 0;
    if (!values || above === 0 || above === values.length || values[above] === a) return own;
    const [from, to] = [cells[above - 1][j].nearest, cells[above][j].nearest];
    const between = from + ((to - from) * (a - values[above - 1])) / (values[above] - values[above - 1]);
    return Number.isNaN(between) ? own : between;
  };
}

export function stepTable(pool: TermPool, down: Axis, across: Axis, cellAt: (i: number, j: number) => Scalar): Term {
  const cells = Array.from({ length: down.edges.length + 1 }, (_, i) =>
    Array.from({ length: across.edges.length + 1 }, (__, j) => cellAt(i, j)),
  );
  const hasGaps = cells.flat().some(({ doubtful }) => doubtful);
  const visit = (a: Interval, b: Interval, see: (cell: Scalar, i: number, j: number) => void): void => {
    const [left, right, bottom] = [placeOf(across.edges, b.lo), placeOf(across.edges, b.hi), placeOf(down.edges, a.hi)];
    for (let i = placeOf(down.edges, a.lo); i <= bottom; i++)
      for (let j = left; j <= right; j++) see(cells[i][j], i, j);
  };
  const operation: Operation = {
    name: 'step table',
    arity: 2,
    jumps: true,
    range(z, a, b) {
      z.setEmpty();
      visit(a, b, ({ range }) => z.hull(range));
    },
    narrow(k, z, a, b) {
      let [first, last] = [Infinity, -1];
      visit(a, b, ({ range }, i, j) => {
        if (range.overlaps(z)) [first, last] = [Math.min(first, k === 0 ? i : j), Math.max(last, k === 0 ? i : j)];
      });
      const [own, { edges }] = k === 0 ? [a, down] : [b, across];
      if (last < 0) own.setEmpty();
      else own.clip(edges[first - 1] ?? -Infinity, edges[last] ?? Infinity);
    },
    slope: (out, _k, z) => (z.isPoint() ? out.set(0, 0) : out.setEntire()),
    value: valueIn(cells, down, across),
    exact: (a, b) => cells[placeOf(down.edges, a.toNumber())][placeOf(across.edges, b.toNumber())].exact,
    needs(a, b) {
      let meetsGap = false;
      if (hasGaps) visit(a, b, ({ doubtful }) => (meetsGap ||= doubtful));
      return meetsGap ? [] : undefined;
    },
  };
  return pool.apply(operation, down.term, across.term);
}
