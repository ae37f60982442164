/**
 * Functions of characters and whole numbers, which have no form for tolerances. Such a function is worked out for each
 * whole number that an argument may be. Any other tolerance that reaches it is an error.
 */
import { Rational } from '../../interval/rational';
import { TRUNCATE } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { decided } from '../compile/choice';
import { toNumber, toText, toTruth } from '../compile/coercion';
import { LONGEST_TEXT, TOO_LONG } from '../compile/phrases';
import { plain } from '../compile/quantities';
import { broadcastDefinite, isSingle } from '../compile/arrays';
import {
  BLANK,
  exactOf,
  failure,
  FALSE,
  numberOf,
  text,
  TRUE,
  uncomputable,
  type Definite,
  type Failure,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';
import { numbersIn } from './lists';
import { applyToPlain } from './math';

class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** The argument at this place is read as a whole number, and may be more than one. */
class SeveralWholes extends Error {
  constructor(readonly place: number) {
    super();
  }
}

/** Ends the function with the error, if this is one. */
export function unlessError<Wanted extends object>(outcome: Wanted | Failure): Wanted {
  if ('kind' in outcome && outcome.kind === 'error') throw new Refusal(outcome as Failure);
  return outcome as Wanted;
}

/** Each reading gives what is asked for, or ends the function with an error. */
export class PlainArguments {
  readonly builder: Builder;

  constructor(
    private readonly call: Call,
    private readonly values: readonly Definite[],
    /** By place, the whole numbers of the case at hand. */
    private readonly wholes: ReadonlyMap<number, number>,
  ) {
    this.builder = call.builder;
  }

  get count(): number {
    return this.call.count;
  }

  has(i: number): boolean {
    return this.call.has(i);
  }

  value(i: number): Definite {
    return unlessError(this.values[i] ?? BLANK);
  }

  text(i: number, fallback = ''): string {
    return this.has(i) ? unlessError(toText(this.values[i])).text : fallback;
  }

  /** It may have a tolerance. */
  quantity(i: number): Quantity {
    return unlessError(toNumber(this.builder, this.value(i)));
  }

  scalar(i: number): Scalar {
    return this.scalarOf(this.quantity(i));
  }

  /** With its fraction cut off. */
  whole(i: number, fallback = 0): number {
    const known = this.has(i) ? this.wholes.get(i) : fallback;
    if (known !== undefined) return known;
    const whole = this.truncated(this.quantity(i));
    if (whole === undefined) throw new SeveralWholes(i);
    return whole;
  }

  truth(i: number, fallback = false): boolean {
    return this.has(i)
      ? (decided(unlessError(toTruth(this.builder, this.values[i])).amount) ?? this.refuse())
      : fallback;
  }

  /** The numbers of a range, which is one of the function's `ranges`. */
  numbers(i: number): Quantity[] {
    return unlessError(numbersIn(this.builder, [this.call.array(i)]));
  }

  /** Those of all the arguments. */
  allNumbers(): Quantity[] {
    return unlessError(numbersIn(this.builder, this.call.arrays()));
  }

  scalarOf(number: Quantity): Scalar {
    const { amount } = unlessError(plain(this.builder, number, this.call.expression.name));
    return typeof amount === 'number' ? this.refuse() : amount;
  }

  wholeOf(number: Quantity): number {
    return this.truncated(number) ?? this.refuse();
  }

  /** `what` follows "needs". */
  fail(what: string, code: Failure['code'] = '#NUM!'): never {
    throw new Refusal(failure(code, `${this.call.expression.name} needs ${what}.`));
  }

  need(holds: boolean, what: string, code?: Failure['code']): void {
    if (!holds) this.fail(what, code);
  }

  refuse(advice = ''): never {
    throw new Refusal(uncomputable(`${this.call.expression.name} cannot take a tolerance here. ${advice}`.trim()));
  }

  private truncated(number: Quantity): number | undefined {
    return exactOf(unlessError(applyToPlain(this.builder, TRUNCATE, number, this.call.expression.name)))?.toNumber();
  }
}

/** A number must be a whole one. */
type Answer = Single | Scalar | string | number | bigint | boolean;

function singleOf(answer: Answer): Single {
  if (typeof answer === 'string') return answer.length > LONGEST_TEXT ? TOO_LONG : text(answer);
  if (typeof answer === 'boolean') return answer ? TRUE : FALSE;
  if (typeof answer !== 'object') return numberOf(Scalar.of(Rational.of(answer)));
  return answer instanceof Scalar ? numberOf(answer) : answer;
}

type Rule = (args: PlainArguments) => Answer;

function applied(rule: Rule, call: Call, values: readonly Definite[], wholes: ReadonlyMap<number, number>): Single {
  try {
    return singleOf(rule(new PlainArguments(call, values, wholes)));
  } catch (error) {
    if (error instanceof Refusal) return error.failure;
    if (!(error instanceof SeveralWholes)) throw error;
    const { place } = error;
    const cases = call.reacher.forEachWhole(values[place], (whole) =>
      applied(rule, call, values, new Map(wholes).set(place, whole)),
    );
    return isSingle(cases) ? cases : uncomputable(`${call.expression.name} gives one value.`);
  }
}

/** The signature is `NAME OTHER.NAME(x, [optional], {range}, …)`. */
export function ofPlain(signature: string, summary: string, rule: Rule): SpreadsheetFunction[] {
  const [names, list] = signature.slice(0, -1).split('(');
  const written = list === '' ? [] : list.split(', ');
  const isRange = (i: number): boolean => (written.at(i) ?? '…') === '…' || written[i].includes('{');
  const compile = (call: Call): Value => {
    const operands = call.expression.args.map((_, i) => (isRange(i) ? BLANK : call.operand(i)));
    return broadcastDefinite(call.builder, operands, (values) => applied(rule, call, values, new Map()));
  };
  const parameters = written.map((each) => each.replaceAll(/[{}]/g, ''));
  return names.split(' ').map((name) => ({ name, parameters, summary, compile }));
}
