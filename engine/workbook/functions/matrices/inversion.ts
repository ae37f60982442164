import { NO_UNIT } from '../../../language/units/unit';
import { Scalar } from '../../../solver/scalar';
import type { Builder } from '../../compile/builder';
import type { Call } from '../../compile/call';
import type { Prospect } from '../../compile/prospects';
import type { Numeric } from '../../compile/quantities';
import type { Choice } from '../../compile/sightings';
import { exactOf, failure, numberOf, ONE, wholeNumber, ZERO, type Failure, type Quantity } from '../../values/values';
import { invertExactly } from './exact';
import { dot, isNothing, minus, over, times, total, transposed, type Row } from './terms';

type Square = readonly (readonly Quantity[])[];

/** Minors need no pivot, so they are undefined only where the matrix is singular. But their number doubles with each row. */
const MOST_BY_MINORS = 6;
const MOST_EXACT = 40;
/** The diagonal is kept unless it is this much smaller than the best pivot, since that keeps a stiffness matrix tight. */
const SMALLEST_PIVOT = 0.1;

export const SINGULAR = failure('#NUM!', 'The matrix is singular: it has no inverse.');

const isZero = (x: Numeric): boolean => x.kind === 'number' && exactOf(x)?.isZero() === true;

function exactlyInverted(matrix: Square): ReturnType<typeof invertExactly> | undefined {
  const rows = matrix.map((row) => row.flatMap((x) => (x.unit === NO_UNIT ? (exactOf(x) ?? []) : [])));
  return rows.length <= MOST_EXACT && rows.every((row) => row.length === rows.length) ? invertExactly(rows) : undefined;
}

/** The determinant of what is left of the matrix in some of its rows and columns. */
function minorsOf(builder: Builder, matrix: Square): (rows: number[], cols: number[]) => Numeric {
  const known = new Map<string, Numeric>();
  const minor = (rows: number[], cols: number[]): Numeric => {
    if (rows.length <= 1) return rows.length === 0 ? ONE : matrix[rows[0]][cols[0]];
    const key = `${rows.join()}/${cols.join()}`;
    let value = known.get(key);
    if (!value) {
      const terms = cols.map((col, j) => {
        const x = matrix[rows[0]][col];
        return isNothing(x) ? x : times(builder, x, minor(rows.slice(1), cols.toSpliced(j, 1)));
      });
      const [even, odd] = [0, 1].map((parity) =>
        total(
          builder,
          terms.filter((_, j) => j % 2 === parity),
        ),
      );
      known.set(key, (value = minus(builder, even, odd)));
    }
    return value;
  };
  return minor;
}

/**
 * For each step of the elimination, the row to swap in: found in doubles, a little off the middle of each range. After
 * those comes 1 if some pivot is small beside its tolerance, and else 0.
 */
function pivotsFor(prospects: readonly Prospect[]): number[] {
  const size = Math.sqrt(prospects.length);
  const samples = prospects.map(({ range }) =>
    range.isBounded() ? { x: range.lo + 0.55 * range.width(), width: range.width() } : { x: 1, width: Infinity },
  );
  const rows = Array.from({ length: size }, (_, i) => samples.slice(i * size, (i + 1) * size));
  const pivots = rows.map((_, k) => {
    const sizes = rows.map((row, i) => (i < k ? -1 : Math.abs(row[k].x) || 0));
    const best = Math.max(...sizes);
    const chosen = sizes[k] >= SMALLEST_PIVOT * best ? k : sizes.indexOf(best);
    [rows[k], rows[chosen]] = [rows[chosen], rows[k]];
    for (let i = k + 1; i < size && best > 0; i++) {
      const factor = rows[i][k].x / rows[k][k].x;
      rows[i].forEach((sample, j) => (sample.x -= factor * rows[k][j].x));
    }
    return chosen;
  });
  return [...pivots, Number(rows.some((row, k) => !(Math.abs(row[k].x) > row[k].width)))];
}

/** Nothing where minors are the better way. */
function pivotsOf({ reacher }: Call, matrix: Square): Choice | undefined {
  const amounts = matrix.flat().map(({ amount }) => amount);
  const choice = matrix.length > 2 ? reacher.decide({ topic: 'pivots', amounts, choose: pivotsFor }) : [1];
  return choice.at(-1) === 1 && matrix.length <= MOST_BY_MINORS ? undefined : choice.slice(0, -1);
}

/**
 * A structure or a circuit is mostly numbered from its support or its source. Eliminated from the other end, each spring
 * of a chain cancels out in turn, and refinement can see that.
 */
const backwards = <Item>(rows: readonly (readonly Item[])[]): Item[][] => rows.map((row) => row.toReversed()).reverse();

/** Long fractions would cost more than they are worth here. */
function rounded(x: Numeric): Numeric {
  if (x.kind === 'error' || typeof x.amount === 'number' || (x.amount.exact?.d ?? 1n) < 2n ** 96n) return x;
  return numberOf(Scalar.within(x.amount.range), x.unit);
}

/** Makes the matrix triangular, and does the same to what stands beside each of its rows. */
function eliminated(
  builder: Builder,
  matrix: Square,
  pivots: Choice,
  beside: (row: number) => Row,
): { rows: Row[]; swaps: number } | undefined {
  const rows: Row[] = matrix.map((row, i) => [...row, ...beside(i)]);
  let swaps = 0;
  for (const [k, wanted] of pivots.entries()) {
    const chosen = isZero(rows[wanted][k]) ? rows.findIndex((row, i) => i >= k && !isZero(row[k])) : wanted;
    if (chosen < 0) return undefined;
    if (chosen !== k) [rows[k], rows[chosen], swaps] = [rows[chosen], rows[k], swaps + 1];
    for (let i = k + 1; i < rows.length; i++) {
      const factor = over(builder, rows[i][k], rows[k][k]);
      rows[i] = rows[i].map((x, j) => (j <= k ? ZERO : rounded(minus(builder, x, times(builder, factor, rows[k][j])))));
    }
  }
  return { rows, swaps };
}

export function determinantOf(call: Call, matrix: Square): Numeric {
  const { builder } = call;
  const exact = exactlyInverted(matrix);
  if (exact) return numberOf(Scalar.of(exact.determinant));
  const all = matrix.map((_, i) => i);
  const turned = backwards(matrix);
  const pivots = all.length > 3 ? pivotsOf(call, turned) : undefined;
  if (!pivots) return minorsOf(builder, matrix)(all, all);
  const triangle = eliminated(builder, turned, pivots, () => []);
  if (!triangle) return ZERO;
  return triangle.rows.reduce(
    (product: Numeric, row, k) => times(builder, product, row[k]),
    wholeNumber(triangle.swaps % 2 === 0 ? 1 : -1),
  );
}

function byCofactors(builder: Builder, matrix: Square): Row[] | Failure {
  const all = matrix.map((_, i) => i);
  const minor = minorsOf(builder, matrix);
  const determinant = minor(all, all);
  if (isZero(determinant)) return SINGULAR;
  return all.map((i) =>
    all.map((j) => {
      const size = minor(all.toSpliced(j, 1), all.toSpliced(i, 1));
      return over(builder, (i + j) % 2 === 0 ? size : minus(builder, ZERO, size), determinant);
    }),
  );
}

export function inverseOf(call: Call, matrix: Square): Row[] | Failure {
  const { builder } = call;
  const size = matrix.length;
  const exact = exactlyInverted(matrix);
  if (exact) return exact.inverse?.map((row) => row.map((x) => numberOf(Scalar.of(x)))) ?? SINGULAR;
  const turned = backwards(matrix);
  const pivots = pivotsOf(call, turned);
  if (!pivots) return byCofactors(builder, matrix);
  const rows = eliminated(builder, turned, pivots, (i) => matrix.map((_, j) => (i === j ? ONE : ZERO)))?.rows;
  if (!rows) return SINGULAR;
  const solved = (col: number): Row =>
    rows.reduceRight((below: Row, row, k) => {
      const rest = minus(builder, row[size + col], dot(builder, row.slice(k + 1, size), below));
      return [rounded(over(builder, rest, row[k])), ...below];
    }, []);
  return backwards(transposed(matrix.map((_, col) => solved(col))));
}
