import { NO_UNIT } from '../../language/units/unit';
import { CHOOSE, IS_DEFINED } from '../../solver/operations/logic';
import { nodesIn } from '../values/texts';
import { isFailure, uncomputable, ZERO, type Amount, type Definite, type Single } from '../values/values';
import type { Builder } from './builder';
import { align } from './quantities';

const MOST_ALTERNATIVES = 512;

const sizeOf = (value: Single): number => (value.kind === 'either' ? value.size : 1);

/** Whether a condition is a constant TRUE or FALSE; undefined if tolerances, or rounding, leave it open. */
export function decided(condition: Amount): boolean | undefined {
  return typeof condition === 'number' || !condition.exact ? undefined : !condition.exact.isZero();
}

/** The value that is `whenTrue` in the solutions where `condition` is 1, and `whenFalse` where it is 0. */
export function choose(builder: Builder, condition: Amount, whenTrue: Single, whenFalse: Single): Single {
  const known = decided(condition);
  if (known !== undefined) return known ? whenTrue : whenFalse;
  const fatal = [whenTrue, whenFalse].find((branch) => branch.kind === 'error' && branch.fatal);
  if (fatal) return fatal;
  const merged = mergeNumbers(builder, condition, whenTrue, whenFalse);
  if (merged) return merged;
  const size = sizeOf(whenTrue) + sizeOf(whenFalse);
  if (size > MOST_ALTERNATIVES) {
    return uncomputable(`Tolerances leave more than ${MOST_ALTERNATIVES} different texts open here.`);
  }
  return { kind: 'either', condition, whenTrue, whenFalse, size };
}

/** Numbers and errors fit in one node, which is undefined where an error is chosen. */
function mergeNumbers(builder: Builder, condition: Amount, whenTrue: Single, whenFalse: Single): Single | undefined {
  if (whenTrue.kind !== 'number' && whenTrue.kind !== 'error') return undefined;
  if (whenFalse.kind !== 'number' && whenFalse.kind !== 'error') return undefined;
  let branches = [whenTrue, whenFalse];
  if (whenTrue.kind === 'number' && whenFalse.kind === 'number') {
    if (whenTrue.logical !== whenFalse.logical) return undefined;
    const pair = align(builder, whenTrue, whenFalse, 'choose between');
    if ('kind' in pair) return pair;
    branches = pair;
  }
  // Two different errors stay apart in a node that never has a value, so that ISNA can tell that there are two.
  if (whenTrue.kind === 'error' && whenFalse.kind === 'error' && whenTrue.code === whenFalse.code) return whenTrue;
  const model = branches.find((branch) => branch.kind === 'number') ?? ZERO;
  const [a, b] = branches.map((branch) => (branch.kind === 'number' ? branch.amount : branch));
  const amount = builder.apply(CHOOSE, condition, a, b);
  if (isFailure(amount)) return amount;
  const anyUnit = branches.every((branch) => branch.kind === 'error' || branch.anyUnit);
  return { kind: 'number', amount, unit: model.logical ? NO_UNIT : model.unit, logical: model.logical, anyUnit };
}

/** Applies a rule to each definite value that `value` may take. */
export function mapEither(builder: Builder, value: Single, rule: (value: Definite) => Single): Single {
  if (value.kind !== 'either') return rule(value);
  const whenTrue = mapEither(builder, value.whenTrue, rule);
  return choose(builder, value.condition, whenTrue, mapEither(builder, value.whenFalse, rule));
}

/** As `mapEither`, with `onError` wherever the value is an error: always, or in some solutions only. */
export function mapCatching(
  builder: Builder,
  value: Single,
  rule: (value: Definite) => Single,
  onError: () => Single,
): Single {
  if (value.kind === 'error') return value.fatal ? value : onError();
  const caught = (branch: Single): Single => mapCatching(builder, branch, rule, onError);
  const result =
    value.kind === 'either'
      ? choose(builder, value.condition, caught(value.whenTrue), caught(value.whenFalse))
      : rule(value);
  return nodesIn(value).reduce(
    (soFar, node) => choose(builder, builder.nodeOf(builder.apply(IS_DEFINED, node)), soFar, onError()),
    result,
  );
}

/** Applies a rule to each combination of definite values that the arguments may take. */
export function mapEithers(builder: Builder, args: readonly Single[], rule: (args: Definite[]) => Single): Single {
  if (args.every((arg) => arg.kind !== 'either')) return rule([...args]);
  if (args.reduce((count, arg) => count * sizeOf(arg), 1) > MOST_ALTERNATIVES ** 2) {
    return uncomputable('Tolerances leave too many combinations of texts open here.');
  }
  const open = args.findIndex((arg) => arg.kind === 'either');
  return mapEither(builder, args[open], (value) => mapEithers(builder, args.with(open, value), rule));
}
