import type { Builder } from '../../compile/builder';
import type { Call } from '../../compile/call';
import { power, squareRoot, type Numeric } from '../../compile/quantities';
import { failure, ONE, uncomputable, wholeNumber, ZERO, type Failure, type Quantity } from '../../values/values';
import { chained } from '../steps';
import { inverseOf, SINGULAR } from './inversion';
import { dot, isNothing, minus, over, times, total, transposed, type Row } from './terms';

const MOST_WEIGHTS = 20_000;
const DEPENDENT = uncomputable(
  'The points do not fix the fit: there are too few, or one column of xs follows from the others.',
);

const PERFECT = failure('#NUM!', 'The fit is exact, so it has no F statistic.');

const varies = (x: Numeric): boolean => x.kind === 'number' && typeof x.amount === 'number';

export interface Statistics {
  readonly slopeErrors: Row;
  readonly interceptError: Numeric;
  readonly determination: Numeric;
  readonly error: Numeric;
  readonly ratio: Numeric;
  readonly freedom: Numeric;
  readonly explained: Numeric;
  readonly residual: Numeric;
}

/** The plane that is nearest to some points, in bare numbers. */
export class Fit {
  readonly slopes: Row;
  /** For each slope, how much each y adds to it. With plain xs, each y then enters once, and the range is exact. */
  private readonly weights?: readonly Row[];

  /** `columns` and `heights` are measured from `centre` and `level`: the means, or zero for a plane through the origin. */
  private constructor(
    private readonly builder: Builder,
    private readonly ys: Row,
    private readonly hasIntercept: boolean,
    private readonly centred: { columns: readonly Row[]; centre: Row; heights: Row; level: Numeric },
    private readonly inverse: readonly Row[],
  ) {
    const { columns, heights } = centred;
    if (ys.some(varies) && !columns.flat().some(varies)) {
      const points = transposed(columns);
      this.weights = inverse.map((row) => points.map((point) => dot(builder, row, point)));
      this.slopes = this.weights.map((row) => dot(builder, row, ys));
    } else {
      const moments = columns.map((column) => dot(builder, column, heights));
      this.slopes = inverse.map((row) => dot(builder, row, moments));
    }
  }

  static of(call: Call, ys: Row, variables: readonly Row[], hasIntercept: boolean): Fit | Failure {
    const { builder } = call;
    const [level, ...centre] = [ys, ...variables].map((values) =>
      hasIntercept ? over(builder, total(builder, values), wholeNumber(values.length)) : ZERO,
    );
    const heights = ys.map((y) => minus(builder, y, level));
    const columns = variables.map((xs, j) => xs.map((x) => minus(builder, x, centre[j])));
    const normal: Quantity[][] = columns.map(() => []);
    for (const [i, column] of columns.entries()) {
      for (let j = 0; j <= i; j++) {
        const sum = i === j ? sumOfSquares(builder, column) : dot(builder, column, columns[j]);
        if (sum.kind === 'error') return sum;
        normal[i][j] = normal[j][i] = sum;
      }
    }
    const inverse = ys.length < columns.length + Number(hasIntercept) ? SINGULAR : inverseOf(call, normal);
    if ('kind' in inverse) return inverse === SINGULAR ? DEPENDENT : inverse;
    return new Fit(builder, ys, hasIntercept, { columns, centre, heights, level }, inverse);
  }

  heightsAt(points: readonly Row[]): Row {
    const { builder, ys, centred } = this;
    const weights = this.weights && points.length * ys.length <= MOST_WEIGHTS ? transposed(this.weights) : undefined;
    const share = this.hasIntercept ? over(builder, ONE, wholeNumber(ys.length)) : ZERO;
    return points.map((point) => {
      const offsets = point.map((x, j) => minus(builder, x, centred.centre[j]));
      if (!weights || offsets.some(varies)) return total(builder, [centred.level, dot(builder, offsets, this.slopes)]);
      return dot(
        builder,
        weights.map((each) => total(builder, [share, dot(builder, offsets, each)])),
        ys,
      );
    });
  }

  statistics(): Statistics {
    const { builder, inverse, ys, slopes } = this;
    const { columns, centre, heights } = this.centred;
    const root = (x: Numeric): Numeric => (x.kind === 'error' ? x : squareRoot(builder, x));
    const fitted = transposed(columns).map((point) => dot(builder, point, slopes));
    const explained = sumOfSquares(builder, fitted);
    const residual = sumOfSquares(
      builder,
      heights.map((height, i) => minus(builder, height, fitted[i])),
    );
    const freedom = ys.length - columns.length - Number(this.hasIntercept);
    const variance = freedom === 0 ? ZERO : over(builder, residual, wholeNumber(freedom));
    const atOrigin = total(builder, [
      over(builder, ONE, wholeNumber(ys.length)),
      dot(
        builder,
        centre,
        inverse.map((row) => dot(builder, row, centre)),
      ),
    ]);
    return {
      slopeErrors: inverse.map((row, j) => root(times(builder, variance, row[j]))),
      interceptError: root(times(builder, variance, atOrigin)),
      determination: isNothing(residual)
        ? ONE
        : minus(builder, ONE, over(builder, residual, sumOfSquares(builder, heights))),
      error: root(variance),
      ratio: isNothing(variance)
        ? PERFECT
        : over(builder, over(builder, explained, wholeNumber(columns.length)), variance),
      freedom: wholeNumber(freedom),
      explained,
      residual,
    };
  }
}

/** A square is never below zero, which a product of a range with itself may be. */
function sumOfSquares(builder: Builder, values: Row): Numeric {
  return total(
    builder,
    values.map((x) => chained(builder, power, x, wholeNumber(2))),
  );
}
