/**
 * An input that a formula makes. Its limits may vary themselves, so what the solver sees is its place between them: a
 * free number with fixed limits, from which the value is computed. Users see only the value.
 */
import { Rational } from '../../interval/rational';
import type { Distribution, Input } from '../../language/syntax';
import { freeLeaf, type FreeLeaf } from '../../solver/leaf';
import { ADD, DIVIDE, MULTIPLY, SUBTRACT } from '../../solver/operations/arithmetic';
import { AT_MOST } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import type { Outcome } from '../compile/builder';
import type { Call } from '../compile/call';
import { choose } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { whereDefined } from '../compile/definedness';
import { align, type Numeric } from '../compile/quantities';
import type { Cell } from '../graph/cell';
import type { Variation } from '../graph/notes';
import { failure, isFailure, quantity, uncomputable, type Failure, type Quantity } from '../values/values';
import { readNominalInto } from './gauges';

const HALF = Rational.of(1, 2);
const IN_A_NAME = uncomputable('A name cannot hold a tolerance. Put it in a cell, and name that.');
const REVERSED = failure('#NUM!', 'The lower limit is above the upper one.');
const FAR_OUTSIDE = failure('#NUM!', 'The nominal lies too far outside the limits.');

export const leafOf = ({ domain, nominal }: Input): FreeLeaf =>
  freeLeaf('input', { min: domain.lo, max: domain.hi, integer: false }, nominal?.toNumber());

export interface PlaceOptions extends Pick<Variation, 'isFixed'> {
  readonly distribution?: Distribution;
}

/** A new place from `lo` to 1. What the formula says after a `~` overrides the function's own distribution. */
function newPlace(call: Call, lo: Rational, nominal: Rational, options: PlaceOptions): Variation | Failure {
  const { evaluator, builder, cell } = call;
  if (evaluator.isInName) return IN_A_NAME;
  const { distribution = options.distribution, condition } = cell.entry.kind === 'formula' ? cell.entry : {};
  const domain = { lo, hi: Rational.ONE, integer: false };
  const input: Input = { kind: 'input', domain, nominal, ...(condition ? { condition } : { distribution }) };
  const variation = { node: builder.leaf(leafOf(input)), input, isFixed: options.isFixed };
  (evaluator.variations ??= []).push(variation);
  return variation;
}

/** A new input that is anywhere within `reach` of zero. */
export function deviation(call: Call, reach: Outcome, options: PlaceOptions = {}): Outcome {
  const place = newPlace(call, Rational.ONE.neg(), Rational.ZERO, options);
  return 'node' in place ? call.builder.apply(MULTIPLY, reach, place.node) : place;
}

interface BetweenOptions extends PlaceOptions {
  /** By default the middle. It may lie outside the limits, as a fit's does. */
  readonly nominal?: Quantity;
}

/** A new input that is anywhere from `low` to `high`. It is undefined where they are the wrong way round. */
export function between(call: Call, low: Quantity, high: Quantity, options: BetweenOptions = {}): Numeric {
  const { builder } = call;
  const limits = align(builder, low, high, 'vary between');
  if ('kind' in limits) return limits;
  const [{ amount: from, unit }, { amount: to }] = limits;
  const centre = options.nominal && align(builder, limits[0], options.nominal, 'vary between');
  if (centre && 'kind' in centre) return centre;
  const width = builder.apply(SUBTRACT, to, from);
  const isPoint = width instanceof Scalar && width.range.contains(0);
  const start =
    centre && !isPoint ? builder.apply(DIVIDE, builder.apply(SUBTRACT, centre[1].amount, from), width) : undefined;
  if (start instanceof Scalar && !start.exact && !Number.isFinite(start.nearest)) return FAR_OUTSIDE;
  const known = start instanceof Scalar ? (start.exact ?? Rational.fromNumber(start.nearest)) : HALF;
  const place = newPlace(call, Rational.ZERO, known, options);
  if (!('node' in place)) return place;
  if (typeof start === 'number') readNominalInto(call, start, place);
  const isInOrder = builder.apply(AT_MOST, from, to);
  if (isFailure(isInOrder)) return isInOrder;
  const value = quantity(builder.apply(ADD, from, builder.apply(MULTIPLY, width, place.node)), unit);
  return whereDefined(
    builder,
    options.nominal ? [options.nominal] : [],
    toNumber(builder, choose(builder, isInOrder, value, REVERSED)),
  );
}

/** What a free node of this cell stands for, if that is an input. */
export function inputAt(cell: Cell | undefined, node: number): Input | undefined {
  if (cell?.entry.kind === 'input') return cell.entry;
  return cell?.notes?.variations?.find((variation) => variation.node === node)?.input;
}
