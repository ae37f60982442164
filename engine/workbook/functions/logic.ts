import { AND, EQUAL, NOT, OR } from '../../solver/operations/logic';
import type { Operation } from '../../solver/operations/operation';
import { broadcast, isSingle } from '../compile/arrays';
import type { Builder, Outcome } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { choose, decided, mapCatching } from '../compile/choice';
import { toTruth } from '../compile/coercion';
import { mapCatchingCode } from '../compile/error-kinds';
import { oneOrOther } from '../compile/handing-on';
import { closed } from '../compile/open-references';
import { applyBinary } from '../compile/operators';
import { combineAll, reduce, type Reducer } from '../compile/reduction';
import { isTextual } from '../values/texts';
import {
  BLANK,
  failure,
  FALSE,
  TRUE,
  truth,
  uncomputable,
  ZERO,
  type Amount,
  type Definite,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';

function branch(builder: Builder, test: Single, whenTrue: Single, whenFalse: Single): Single {
  const condition = toTruth(builder, test);
  return condition.kind === 'error' ? condition : choose(builder, condition.amount, whenTrue, whenFalse);
}

function conditional(call: Call): Value {
  const { builder } = call;
  const fallback = (i: number): Quantity => (i < call.count ? ZERO : FALSE);
  const test = call.operand(0);
  const condition = isSingle(test) ? toTruth(builder, test) : test;
  if (condition.kind === 'error') return condition;
  const known = condition.kind === 'number' ? decided(condition.amount) : undefined;
  if (known !== undefined) {
    const taken = known ? 1 : 2;
    return call.has(taken) ? call.passed(taken) : fallback(taken);
  }
  if (condition.kind === 'number') {
    const [whenTrue, whenFalse] = [1, 2].map((i) => (call.has(i) ? call.option(i) : fallback(i)));
    return oneOrOther(call, condition.amount, whenTrue, whenFalse);
  }
  const branches = [1, 2].map((i) => (call.has(i) ? call.operand(i) : fallback(i)));
  return broadcast([condition, ...branches], ([each, whenTrue, whenFalse]) =>
    branch(builder, each, whenTrue, whenFalse),
  );
}

/** The value after the first of every other argument, from `i` on, whose test holds. One that is left over is the default. */
function firstThatHolds(call: Call, i: number, testOf: (i: number) => Value): Value {
  const { builder } = call;
  if (i >= call.count) return failure('#N/A', `None of the cases of ${call.expression.name} holds.`);
  if (i === call.count - 1) return call.operand(i);
  const test = testOf(i);
  const condition = isSingle(test) ? toTruth(builder, test) : test;
  if (condition.kind === 'error') return condition;
  const known = condition.kind === 'number' ? decided(condition.amount) : undefined;
  if (known !== undefined) return known ? call.operand(i + 1) : firstThatHolds(call, i + 2, testOf);
  const [now, later] = [call.operand(i + 1), firstThatHolds(call, i + 2, testOf)];
  if (condition.kind === 'number') return oneOrOther(call, condition.amount, now, later);
  const rest = closed(builder, call.evaluator.valuesOf(later, call.expression, true));
  return broadcast([condition, now, rest], ([each, whenTrue, whenFalse]) => branch(builder, each, whenTrue, whenFalse));
}

function switchOn(call: Call): Value {
  const subject = call.operand(0);
  return firstThatHolds(call, 1, (i) =>
    broadcast([subject, call.operand(i)], ([a, b]) => applyBinary(call.builder, '=', a, b)),
  );
}

function catching(
  call: Call,
  rule: (value: Single, ofValue: (value: Single) => Single, other: Single) => Single,
): Value {
  const value = call.operand(0);
  const isCertain =
    value.kind === 'text' || value.kind === 'blank' || (value.kind === 'number' && typeof value.amount !== 'number');
  if (isCertain) return value;
  const other = call.operand(1);
  if (!isSingle(value) || isSingle(other)) return broadcast([value, other], ([a, b]) => rule(a, itself, b));
  const isCaught = toTruth(
    call.builder,
    rule(value, () => FALSE, TRUE),
  );
  return isCaught.kind === 'error' ? isCaught : oneOrOther(call, isCaught.amount, other, value);
}

const itself = (value: Single): Single => value;

const isSkipped = (value: Definite): boolean => isTextual(value) || value.kind === 'blank';

/** The usual case, which saves going through a range twice. */
function startsWithTruth(arg: Value): boolean {
  if (isSingle(arg)) return true;
  return (arg.kind === 'area' ? arg.sheet.valueAt(arg.top, arg.left) : arg.rows[0][0]).kind === 'number';
}

/** Whether a range has anything for AND or OR to read, which tolerances may leave open. */
const HAS_TRUTH: Reducer = {
  take: (_, value) => (isSkipped(value) ? BLANK : TRUE),
  combine: (builder, a, b) => {
    if (decided(a.amount) === true || decided(b.amount) === false) return a;
    return decided(b.amount) === true ? b : truth(builder.apply(OR, a.amount, b.amount));
  },
  identity: FALSE,
};

type Junction = (builder: Builder, a: Amount, b: Amount) => Outcome;

const by =
  (operation: Operation): Junction =>
  (builder, a, b) =>
    builder.apply(operation, a, b);
const differ: Junction = (builder, a, b) => builder.apply(NOT, builder.apply(EQUAL, a, b));

function connective(name: string, join: Junction, identity: Quantity, summary: string): SpreadsheetFunction {
  const reducer: Reducer = {
    take: (builder, value) => (isSkipped(value) ? BLANK : toTruth(builder, value)),
    combine: (builder, a, b) => truth(join(builder, a.amount, b.amount)),
    identity,
  };
  const noTruth = failure('#VALUE!', `${name} found no TRUE or FALSE in its arguments.`);
  const compile = (call: Call): Value => {
    const { builder } = call;
    const args = call.expression.args.map((_, i) => call.array(i, ({ kind }) => kind === 'number'));
    const parts = args.map((arg) => (isSingle(arg) ? toTruth(builder, arg) : reduce(builder, reducer, arg)));
    const all = combineAll(builder, reducer, parts);
    if (all.kind === 'error' || args.some(startsWithTruth)) return all;
    const found = args.map((arg) => reduce(builder, HAS_TRUTH, arg));
    return branch(builder, combineAll(builder, HAS_TRUTH, found), all, noTruth);
  };
  return { name, parameters: ['condition', '…'], summary, isCheck: true, compile };
}

function negation(builder: Builder, value: Single): Single {
  const condition = toTruth(builder, value);
  return condition.kind === 'error' ? condition : truth(builder.apply(NOT, condition.amount));
}

export const LOGIC_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'IF',
    parameters: ['condition', 'if_true', '[if_false]'],
    summary: 'One value or another. Where tolerances leave the condition open, the range covers both.',
    compile: conditional,
  },
  {
    name: 'IFS',
    parameters: ['condition', 'value', '…'],
    summary: 'The value after the first condition that is TRUE.',
    compile: (call) =>
      call.count % 2 === 0
        ? firstThatHolds(call, 0, (i) => call.operand(i))
        : uncomputable('IFS needs a value after each condition.'),
  },
  {
    name: 'IFERROR',
    parameters: ['value', 'if_error'],
    summary: 'A value, or another where it is an error.',
    compile: (call) =>
      catching(call, (value, ofValue, other) => mapCatching(call.builder, value, ofValue, () => other)),
  },
  {
    name: 'IFNA',
    parameters: ['value', 'if_missing'],
    summary: 'A value, or another where it is #N/A.',
    compile: (call) =>
      catching(call, (value, ofValue, ofCode) => mapCatchingCode(call, value, '#N/A', { ofValue, ofCode })),
  },
  {
    name: 'SWITCH',
    parameters: ['value', 'case', 'result', '…'],
    summary: 'The result after the first case that equals the value. A last argument with no case is the default.',
    compile: switchOn,
  },
  connective('AND', by(AND), TRUE, 'TRUE if all the conditions are.'),
  connective('OR', by(OR), FALSE, 'TRUE if any of the conditions is.'),
  connective('XOR', differ, FALSE, 'TRUE if an odd number of the conditions are.'),
  {
    name: 'NOT',
    parameters: ['condition'],
    summary: 'TRUE if the condition is FALSE.',
    isCheck: true,
    compile: (call) => broadcast(call.operands(), ([value]) => negation(call.builder, value)),
  },
  { name: 'TRUE', parameters: [], summary: 'The truth value TRUE.', compile: () => TRUE },
  { name: 'FALSE', parameters: [], summary: 'The truth value FALSE.', compile: () => FALSE },
];
