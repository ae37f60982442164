/** What the bodies of derived functions can call, and entries cannot. Their names are in small letters. */
import * as bessel from '../../../solver/operations/bessel';
import * as distributions from '../../../solver/operations/distributions';
import { GAMMA, LN_GAMMA } from '../../../solver/operations/gamma';
import type { Operation } from '../../../solver/operations/operation';
import type { Builder } from '../../compile/builder';
import type { Call, SpreadsheetFunction } from '../../compile/call';
import { plain, subtract, type Numeric } from '../../compile/quantities';
import { exactOf, quantity, uncomputable, wholeNumber, type Quantity, type Value } from '../../values/values';
import { asColumn, numbersIn, pairsIn } from '../lists';
import { numeric } from '../math';
import { sorted } from '../ranking';

const HIGHEST_ORDER = 100;
const LONGEST_COUNT = 10_000;

function applied(builder: Builder, operation: Operation, args: readonly Quantity[]): Numeric {
  const numbers = args.map((arg) => plain(builder, arg, 'This function'));
  const [a, b, c] = numbers.map((number) => (number.kind === 'error' ? number : number.amount));
  return numbers.find((number) => number.kind === 'error') ?? quantity(builder.apply(operation, a, b, c));
}

function ofOperation(operation: Operation): SpreadsheetFunction {
  const name = operation.name.replaceAll(' ', '.');
  const parameters = ['x', 'a', 'b'].slice(0, operation.arity);
  return numeric(name, parameters, '', (builder, ...args) => applied(builder, operation, args));
}

function ofOrder(operation: Operation): SpreadsheetFunction {
  return numeric(operation.name.replace(' ', '.'), ['x', 'order'], '', (builder, x, order) =>
    (exactOf(order)?.toNumber() ?? Infinity) <= HIGHEST_ORDER
      ? applied(builder, operation, [x, order])
      : uncomputable(`The order of a Bessel function must have no tolerance, and be at most ${HIGHEST_ORDER}.`),
  );
}

/** A column of the whole numbers from 0. */
function upTo(call: Call): Value {
  const last = call.operand(0);
  if (last.kind === 'error') return last;
  const count = 1 + ((last.kind === 'number' ? exactOf(last)?.toNumber() : undefined) ?? Infinity);
  if (count > LONGEST_COUNT) return uncomputable(`A count here must have no tolerance, and be below ${LONGEST_COUNT}.`);
  return asColumn(Array.from({ length: count }, (_, i) => wholeNumber(i)));
}

function rising(call: Call): Value {
  const numbers = numbersIn(call.builder, call.arrays());
  const places = 'kind' in numbers ? numbers : sorted(call.builder, numbers);
  return 'kind' in places ? places : asColumn(places);
}

function gaps(call: Call): Value {
  const pairs = pairsIn(call.array(0), call.array(1));
  return 'kind' in pairs
    ? pairs
    : asColumn(pairs.first.map((number, i) => subtract(call.builder, number, pairs.second[i])));
}

export const PRIMITIVES: readonly SpreadsheetFunction[] = [
  { ...ofOperation(GAMMA), name: 'gamma.of.positive' },
  ...[LN_GAMMA, ...Object.values(distributions)].map(ofOperation),
  ...Object.values(bessel).map(ofOrder),
  { name: 'up.to', parameters: ['last'], summary: '', compile: upTo },
  { name: 'rising', parameters: ['numbers'], summary: '', compile: rising },
  { name: 'gaps', parameters: ['first', 'second'], summary: '', compile: gaps },
];

export const isPrimitive = (name: string): boolean => PRIMITIVES.some((each) => each.name === name);
