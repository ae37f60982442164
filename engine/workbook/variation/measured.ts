/** An input that is known by a sample of readings, and by no limits. */
import { Rational } from '../../interval/rational';
import { NO_UNIT } from '../../language/units/unit';
import { ADD, DIVIDE } from '../../solver/operations/arithmetic';
import { MAX, MIN } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import type { Call } from '../compile/call';
import { align, type Numeric } from '../compile/quantities';
import { failure, numberOf, uncomputable, type Quantity } from '../values/values';
import { between } from './variation';

const TOO_FEW = failure('#NUM!', 'MEASURED needs at least two readings.');
const NOT_PLAIN = uncomputable('A reading is one number. Add the gauge’s own error after: =MEASURED(A1:A30) ±0.01.');

export function measured(call: Call, given: readonly Quantity[]): Numeric {
  const { builder } = call;
  if (given.length < 2) return TOO_FEW;
  const { unit } = given.find((reading) => reading.unit !== NO_UNIT) ?? given[0];
  const readings: Scalar[] = [];
  for (const reading of given) {
    const pair = align(builder, numberOf(Scalar.ONE, unit), reading, 'compare');
    if ('kind' in pair) return pair;
    if (!(pair[1].amount instanceof Scalar)) return NOT_PLAIN;
    readings.push(pair[1].amount);
  }
  const [least, greatest, sum] = [MIN, MAX, ADD].map((operation) =>
    readings.reduce((a, b) => Scalar.apply(operation, a, b)),
  );
  const mean = Scalar.apply(DIVIDE, sum, Scalar.of(Rational.of(readings.length)));
  const [low, high, nominal] = [least, greatest, mean].map((amount) => numberOf(amount, unit));
  const width = greatest.nearest - least.nearest;
  const places = readings.map(({ nearest }) => (nearest - least.nearest) / (width || 1)).sort((a, b) => a - b);
  builder.meet({ kind: 'readings', count: readings.length });
  return between(call, low, high, { nominal, distribution: { shape: 'readings', places }, isFixed: true });
}
