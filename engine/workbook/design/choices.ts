/** Reads what `VARY` and `VARYTOL` offer. */
import { Rational } from '../../interval/rational';
import { describeUnit, differenceUnit, isDimensionless, NO_UNIT } from '../../language/units/unit';
import { hasAngle } from '../compile/angles';
import { toMatrix } from '../compile/arrays';
import type { Call } from '../compile/call';
import { align, convert } from '../compile/quantities';
import { plainNumberOf } from '../functions/statement';
import { quote } from '../traps/rewording';
import { hasShareUnit, SHARE } from '../traps/share-traces';
import { tracesOf } from '../traps/traces';
import { exactOf, failure, uncomputable, type Failure, type Quantity, type Single } from '../values/values';
import type { Choice } from './freedoms';
import { SERIES_NAMES, seriesWithin } from './series';

const MOST_VALUES = 100_000;
const TOO_MANY = uncomputable('That offers over 100,000 values. Narrow the limits, or leave out the series.');

type Read = Rational | Failure;
type Limit = Rational | undefined;

const isRead = (read: Read): read is Rational => read instanceof Rational;

function allOf(reads: readonly Read[]): Rational[] | Failure {
  return reads.find((read): read is Failure => !isRead(read)) ?? reads.filter(isRead);
}

/** The filled cells of a range, the items of an array, or one value. */
function listAt(call: Call, i: number): { items: Single[]; isList: boolean } {
  const value = call.evaluator.evaluate(call.expression.args[i], true);
  const matrix = toMatrix(value);
  if (matrix.kind === 'error') return { items: [matrix], isList: false };
  const items = matrix.rows.flat();
  const isList = value.kind === 'matrix' || call.expression.args[i].kind === 'range' || items.length > 1;
  return { items: isList ? items.filter(({ kind }) => kind !== 'blank') : items, isList };
}

function among(values: readonly Rational[], none: string): Choice | Failure {
  const sorted = values
    .toSorted((a, b) => a.compare(b))
    .filter((value, i, all) => i === 0 || !value.equals(all[i - 1]));
  if (sorted.length > MOST_VALUES) return TOO_MANY;
  return sorted.length > 0 ? { low: sorted[0], high: sorted[sorted.length - 1], values: sorted } : uncomputable(none);
}

function inUnitOf(call: Call, input: Quantity, value: Single, what: string): Read {
  if (value.kind === 'text') return uncomputable(`${what} must be a number, and ${quote(value.text)} is text.`);
  if (value.kind !== 'number' || value.logical) return plainNumberOf(value, what);
  // Beside degrees, a bare 30 would be radians.
  const pair = align(call.builder, input, value, 'compare');
  return 'kind' in pair ? pair : plainNumberOf(pair[1], what);
}

/** A step or a tolerance, which for a temperature is a difference. */
function sizeIn(call: Call, input: Quantity, value: Single, what: string): Read {
  const asStep = (quantity: Quantity): Quantity => ({ ...quantity, unit: differenceUnit(quantity.unit) });
  return inUnitOf(call, asStep(input), value.kind === 'number' ? asStep(value) : value, what);
}

function stepsWithin(step: Read, low: Rational, high: Rational): Choice | Failure {
  if (!isRead(step)) return step;
  if (step.sign() <= 0) return uncomputable('The step must be above zero.');
  const count = high.sub(low).div(step).floor().toNumber() + 1;
  if (count > MOST_VALUES) return TOO_MANY;
  const values = Array.from({ length: count }, (_, i) => low.add(step.mul(Rational.of(i))));
  return { low, high: values[count - 1], values };
}

function standardWithin(typed: string, low: Rational, high: Rational): Choice | Failure {
  const name = typed.trim().toUpperCase();
  if (!SERIES_NAMES.includes(name))
    return uncomputable(`There is no series “${typed.slice(0, 20)}”. There are ${SERIES_NAMES.join(', ')}.`);
  if (low.sign() <= 0) return uncomputable(`${name} has no least value, so the lower limit must be above zero.`);
  if (low.toNumber() === 0 || high.toNumber() === Infinity)
    return failure('#NUM!', 'These limits are too small or too large for a series.');
  if (!(high.div(low).toNumber() < 1e100)) return TOO_MANY;
  return among(seriesWithin(name, low, high), `No ${name} value lies within these limits.`);
}

/** A series is the same in Ω and in kΩ, but not in mm and in inches. */
function otherSeriesUnit({ unit }: Quantity, limits: readonly (Single | undefined)[]): Failure | undefined {
  const other = limits
    .flatMap((limit) => (limit?.kind === 'number' ? limit.unit : []))
    .find(({ scale }) => !/^10*$/.test(String(scale.div(unit.scale))) && !/^10*$/.test(String(unit.scale.div(scale))));
  return (
    other &&
    failure(
      '#UNIT!',
      `The series would be in ${unit.symbol}, as the input is, and not in ${other.symbol}. Give both in one unit.`,
    )
  );
}

function stockWithin(stock: Rational[] | Failure, low: Limit, high: Limit): Choice | Failure {
  if (!Array.isArray(stock)) return stock;
  const within = stock.filter((value) => value.compare(low ?? value) >= 0 && value.compare(high ?? value) <= 0);
  return among(within, 'No value on offer lies within these limits.');
}

/** Of `VARY(input, low, high, [series])`. With a list, either limit may be left out. */
export function nominalChoiceOf(call: Call, input: Quantity): Choice | Failure {
  const limits: Limit[] = [];
  const typed = [1, 2].map((i) => (call.has(i) ? call.evaluator.single(call.expression.args[i]) : undefined));
  for (const value of typed) {
    const limit = value && inUnitOf(call, input, value, 'A limit');
    if (limit && !isRead(limit)) return limit;
    limits.push(limit);
  }
  const [low, high] = limits;
  if (low && high && low.compare(high) > 0) return failure('#NUM!', 'The lower limit is above the upper one.');
  const series = call.has(3) ? listAt(call, 3) : undefined;
  if (series?.isList)
    return stockWithin(
      allOf(series.items.map((item) => inUnitOf(call, input, item, 'Each value on offer'))),
      low,
      high,
    );
  if (!low || !high) return uncomputable('VARY needs a lower and an upper limit.');
  if (!series) return { low, high };
  const [item] = series.items;
  if (item.kind === 'text') return otherSeriesUnit(input, typed) ?? standardWithin(item.text, low, high);
  if (item.kind === 'blank') return uncomputable('The series is a blank cell. A standard one goes in quotes: "E96".');
  return stepsWithin(sizeIn(call, input, item, 'The step'), low, high);
}

const isWrittenAsShare = (value: Single): boolean =>
  value.kind === 'number' &&
  isDimensionless(value.unit) &&
  !hasAngle(value.unit) &&
  (hasShareUnit(value.unit) || (tracesOf(value) & SHARE) !== 0);

function toleranceIn(call: Call, input: Quantity, value: Single, isShare: boolean): Read {
  const what = 'A tolerance';
  if (value.kind !== 'number' || exactOf(value)?.isZero()) return plainNumberOf(value, what);
  if (isShare && !isWrittenAsShare(value)) return uncomputable('Give the tolerances all as shares, or all as sizes.');
  if (isShare && (input.unit.level ?? input.unit.offset))
    return failure('#UNIT!', `Give the tolerance of ${describeUnit(input.unit)} as a size.`);
  if (!isShare && value.unit === NO_UNIT && input.unit !== NO_UNIT)
    return failure('#UNIT!', `Give the tolerance in % or with its unit, such as ${differenceUnit(input.unit).symbol}.`);
  const read = isShare ? plainNumberOf(convert(call.builder, value, NO_UNIT), what) : sizeIn(call, input, value, what);
  return isRead(read) && read.sign() < 0 ? failure('#NUM!', 'A tolerance cannot be negative.') : read;
}

/** Of `VARYTOL(input, least, most)` and `VARYTOL(input, grades)`. As in `5% ±1%`, a share's tolerance counts points. */
export function toleranceChoiceOf(call: Call, input: Quantity): { choice: Choice; isShare: boolean } | Failure {
  const lists = [1, 2].filter((i) => i < call.count).map((i) => listAt(call, i));
  if (lists.length === 1 ? !lists[0].isList : lists.some(({ isList }) => isList)) {
    const fault = lists[0].items.find((item) => item.kind === 'error');
    return fault ?? uncomputable('Write VARYTOL(input, least, most), or list the grades: VARYTOL(input, {0.1%, 1%}).');
  }
  const items = lists.flatMap((list) => list.items);
  const isShare = items.some(isWrittenAsShare) && !isWrittenAsShare(input);
  const read = allOf(items.map((item) => toleranceIn(call, input, item, isShare)));
  if (!Array.isArray(read)) return read;
  if (lists.length === 2 && read[0].compare(read[1]) > 0)
    return failure('#NUM!', 'The least tolerance is above the greatest.');
  const choice = lists.length === 2 ? { low: read[0], high: read[1] } : among(read, 'The list of grades is empty.');
  return 'kind' in choice ? choice : { choice, isShare };
}
