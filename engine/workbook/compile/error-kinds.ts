/** Telling one error from another, where a value is an error for some inputs only. */
import type { ErrorCode } from '../../language/syntax';
import { IS_DEFINED } from '../../solver/operations/logic';
import { nodesIn } from '../values/texts';
import { uncomputable, type Definite, type Single } from '../values/values';
import type { Call } from './call';
import { choose } from './choice';
import { bitOf } from './prospects';

interface Outcomes {
  readonly ofValue: (value: Exclude<Definite, { kind: 'error' }>) => Single;
  readonly ofCode: Single;
  /** By default, any other error is the result. */
  readonly ofOther?: Single;
}

/** As `mapCatching`, with one outcome where the value is the error `code` and another where it is any other. */
export function mapCatchingCode(call: Call, value: Single, code: ErrorCode, outcomes: Outcomes): Single {
  const { builder } = call;
  const { ofValue, ofCode, ofOther } = outcomes;
  if (value.kind === 'error') return value.fatal ? value : value.code === code ? ofCode : (ofOther ?? value);
  const caught = (branch: Single): Single => mapCatchingCode(call, branch, code, outcomes);
  const result =
    value.kind === 'either'
      ? choose(builder, value.condition, caught(value.whenTrue), caught(value.whenFalse))
      : ofValue(value);
  const errorOf = (node: number): Single | undefined => {
    const [mayBeCode, mayBeOther] = call.reacher.decide({
      topic: code,
      amounts: [node],
      choose: ([{ errors }]) => [errors & bitOf(code), errors & ~bitOf(code)].map((bits) => Number(bits !== 0)),
    });
    if (!mayBeCode || !mayBeOther) return mayBeCode ? ofCode : mayBeOther ? ofOther : undefined;
    return uncomputable(
      `Tolerances may make this ${code} or another error, and Leeway cannot tell where. Use IFERROR.`,
    );
  };
  return nodesIn(value).reduce((soFar, node) => {
    const onError = errorOf(node);
    return onError ? choose(builder, builder.nodeOf(builder.apply(IS_DEFINED, node)), soFar, onError) : soFar;
  }, result);
}
