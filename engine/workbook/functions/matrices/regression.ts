/** LINEST and its kin. The fit is made in bare numbers, in the unit of the first y and of each column's first x. */
import { differenceUnit, divideUnits, multiplyUnits, NO_UNIT, type Unit } from '../../../language/units/unit';
import { EXP, LN } from '../../../solver/operations/elementary';
import { matrixOf } from '../../compile/arrays';
import type { Call, SpreadsheetFunction } from '../../compile/call';
import { align, type Numeric } from '../../compile/quantities';
import {
  failure,
  numberOf,
  quantity,
  uncomputable,
  wholeNumber,
  ZERO,
  type Failure,
  type Quantity,
  type Value,
} from '../../values/values';
import { wholeArgument } from '../steps';
import { Fit } from './least-squares';
import { numbersAt, whereAllDefined } from './numbers';
import { isNothing, transposed, type Row } from './terms';

const MOST_VARIABLES = 64;
const MISMATCHED = failure('#REF!', 'The xs and the ys must be of one length.');
const UNUSED = failure('#N/A', 'This place in the table of statistics is not used.');

interface Data {
  readonly fit: Fit;
  readonly given: readonly Quantity[];
  readonly xs: Quantity[][];
  readonly hasIntercept: boolean;
  /** Whether each point is a row, rather than a column; neither if there is one variable. */
  readonly layout?: 'rows' | 'columns';
  readonly yUnit: Unit;
  readonly xUnits: readonly Unit[];
}

const unitOf = (values: readonly Quantity[]): Unit => values.find((value) => !isNothing(value))?.unit ?? NO_UNIT;

function bare({ builder }: Call, value: Quantity, unit: Unit): Numeric {
  const pair = align(builder, numberOf(wholeNumber(1).amount, unit), value, 'fit');
  return 'kind' in pair ? pair : numberOf(pair[1].amount);
}

function withUnit(value: Numeric, unit: Unit | undefined): Numeric {
  if (value.kind === 'error') return value;
  return unit ? numberOf(value.amount, unit) : failure('#UNIT!', 'The power of the unit is too high.');
}

function dataOf(call: Call, interceptAt: number, isExponential: boolean): Data | Failure {
  const ys = numbersAt(call, 0);
  if ('kind' in ys) return ys;
  const [height, width] = [ys.length, ys[0].length];
  const xs = call.has(1) ? numbersAt(call, 1) : ys.map((row, i) => row.map((_, j) => wholeNumber(i * width + j + 1)));
  if ('kind' in xs) return xs;
  const intercept = wholeArgument(call, interceptAt, 1);
  if (typeof intercept !== 'number') return intercept;
  const [isAsHigh, isAsWide] = [xs.length === height, xs[0].length === width];
  const layout = isAsHigh && isAsWide ? undefined : isAsHigh ? 'rows' : 'columns';
  if (layout && !(isAsHigh ? width === 1 : isAsWide && height === 1)) return MISMATCHED;
  const variables = layout === 'rows' ? transposed(xs) : layout ? xs : [xs.flat()];
  if (variables.length > MOST_VARIABLES) return uncomputable(`A fit may have at most ${MOST_VARIABLES} variables.`);
  const [yUnit, ...xUnits] = [ys.flat(), ...variables].map(unitOf);
  const heights = ys.flat().map((y) => {
    const size = bare(call, y, yUnit);
    return isExponential && size.kind === 'number' ? quantity(call.builder.apply(LN, size.amount)) : size;
  });
  const columns = variables.map((values, j) => values.map((x) => bare(call, x, xUnits[j])));
  const hasIntercept = intercept !== 0;
  const fit =
    [heights, ...columns].flat().find((each) => each.kind === 'error') ?? Fit.of(call, heights, columns, hasIntercept);
  return 'kind' in fit ? fit : { fit, given: [...ys, ...xs].flat(), xs, hasIntercept, layout, yUnit, xUnits };
}

function unlogged({ builder }: Call, value: Numeric, isExponential: boolean): Numeric {
  return isExponential && value.kind === 'number' ? quantity(builder.apply(EXP, value.amount)) : value;
}

function coefficients(call: Call, isExponential: boolean): Value {
  const data = dataOf(call, 2, isExponential);
  if ('kind' in data) return data;
  const wantsStatistics = wholeArgument(call, 3, 0);
  if (typeof wantsStatistics !== 'number') return wantsStatistics;
  const { fit, yUnit, xUnits } = data;
  const rise = isExponential ? NO_UNIT : differenceUnit(yUnit);
  // Excel lists the last variable first.
  const perUnit = (values: Row): Row =>
    values
      .map((value, j) => (isExponential ? value : withUnit(value, divideUnits(rise, differenceUnit(xUnits[j])))))
      .reverse();
  const [intercept, ...slopes] = [...fit.heightsAt([xUnits.map(() => ZERO)]), ...fit.slopes].map((value) =>
    unlogged(call, value, isExponential),
  );
  const rows = [[...perUnit(slopes), withUnit(intercept, yUnit)]];
  if (wantsStatistics !== 0) {
    const { slopeErrors, interceptError, determination, error, ratio, freedom, explained, residual } = fit.statistics();
    const squares = [explained, residual].map((sum) => withUnit(sum, multiplyUnits(rise, rise)));
    rows.push([...perUnit(slopeErrors), data.hasIntercept ? withUnit(interceptError, rise) : UNUSED]);
    for (const pair of [[determination, withUnit(error, rise)], [ratio, freedom], squares])
      rows.push([...pair, ...slopes.slice(1).map(() => UNUSED)]);
  }
  return whereAllDefined(call, data.given, matrixOf(rows));
}

function predictions(call: Call, isExponential: boolean): Value {
  const data = dataOf(call, 3, isExponential);
  if ('kind' in data) return data;
  const { fit, layout, yUnit, xUnits } = data;
  const wanted = call.has(2) ? numbersAt(call, 2) : data.xs;
  if ('kind' in wanted) return wanted;
  const points = layout === 'rows' ? wanted : layout ? transposed(wanted) : wanted.flat().map((x) => [x]);
  if (points[0].length !== xUnits.length)
    return failure('#REF!', 'The new xs must have as many variables as the known ones.');
  const heights = fit
    .heightsAt(points.map((point) => point.map((x, j) => bare(call, x, xUnits[j]))))
    .map((height) => withUnit(unlogged(call, height, isExponential), yUnit));
  const width = layout === 'rows' ? 1 : wanted[0].length;
  const rows = Array.from({ length: heights.length / width }, (_, i) => heights.slice(i * width, (i + 1) * width));
  return whereAllDefined(call, [...data.given, ...wanted.flat()], matrixOf(rows));
}

const FITTED = ['ys', '[xs]', '[has_intercept]', '[statistics]'];
const PREDICTED = ['ys', '[xs]', '[new_xs]', '[has_intercept]'];

export const REGRESSION_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'LINEST',
    parameters: FITTED,
    summary: 'The slopes of a least-squares fit, the last variable’s first, and then its intercept.',
    compile: (call) => coefficients(call, false),
  },
  {
    name: 'LOGEST',
    parameters: FITTED,
    summary: 'The bases m and then the factor b of the least-squares curve b·m^x.',
    compile: (call) => coefficients(call, true),
  },
  {
    name: 'TREND',
    parameters: PREDICTED,
    summary: 'A least-squares fit at new points.',
    compile: (call) => predictions(call, false),
  },
  {
    name: 'GROWTH',
    parameters: PREDICTED,
    summary: 'The least-squares curve b·m^x at new points.',
    compile: (call) => predictions(call, true),
  },
];
