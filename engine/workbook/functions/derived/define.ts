/**
 * Functions that are formulas of other functions, and so are as sound as those.
 *
 * A signature is `NAME OTHER.NAME(x, [optional=default], {list}, <range>, {rest}…)`. A list is the numbers of a range,
 * and two lists are paired, less the rows in which either lacks a number. `<range>` is a range as it stands, and `{rest}…`
 * the numbers of all the arguments that are left. A list is a column, so ROWS counts it, and gives a constant.
 *
 * A body is steps joined by `; `. The last gives the result. Each other is `name := formula`, or `needs condition`, without
 * which the result is #NUM!. Besides the catalogue, it can call what is in `primitives.ts`.
 */
import { parseEntry } from '../../../language/entry';
import type { Expression } from '../../../language/syntax';
import { broadcast, isSingle } from '../../compile/arrays';
import type { Call, SpreadsheetFunction } from '../../compile/call';
import { toNumber, toTruth } from '../../compile/coercion';
import { failure, uncomputable, type Failure, type Single, type Value } from '../../values/values';
import { asColumn, cellsIn, numbersIn, pairsIn } from '../lists';
import { when } from '../steps';
import { isPrimitive } from './primitives';
import { restingOnAll } from './strictness';

interface Step {
  readonly expression: Expression;
  readonly local?: string;
  readonly unmet?: Failure;
}

export type Body = (call: Call, bindings: Map<string, Value>) => Single;

/** The parser puts the name of a call in capitals, so no entry can name a primitive. */
function withPrimitives(part: Expression): Expression {
  if (part.kind === 'unary') return { ...part, operand: withPrimitives(part.operand) };
  if (part.kind === 'binary') return { ...part, left: withPrimitives(part.left), right: withPrimitives(part.right) };
  if (part.kind !== 'call') return part;
  const small = part.name.toLowerCase();
  return { ...part, name: isPrimitive(small) ? small : part.name, args: part.args.map(withPrimitives) };
}

function parsed(formula: string): Expression {
  const entry = parseEntry(`=${formula}`);
  if (entry.kind !== 'formula') throw new SyntaxError(`“${formula}” is not a formula.`);
  return withPrimitives(entry.expression);
}

function stepOf(name: string, step: string): Step {
  const [, local, needs, formula] = /^(?:(\w+) := |(needs ))?(.*)$/.exec(step) ?? [];
  if (!needs) return { expression: parsed(formula), local };
  return { expression: parsed(`AND(${formula})`), unmet: failure('#NUM!', `${name} needs ${formula}.`) };
}

/** It is parsed when it is first used, so that the size of the catalogue costs no time at the start. */
export function bodyOf(name: string, source: string): Body {
  let steps: Step[] | undefined;
  return ({ evaluator, builder }, bindings) => {
    const all = (steps ??= source.split('; ').map((step) => stepOf(name, step)));
    const from = (i: number): Single => {
      const { expression, local, unmet } = all[i];
      const value = evaluator.evaluateWith(bindings, expression, true);
      if (local) bindings.set(local, value);
      else if (!isSingle(value)) return uncomputable(`${name} gives one value.`);
      else if (!unmet) return value;
      else
        return when(
          builder,
          toTruth(builder, value),
          () => from(i + 1),
          () => unmet,
        );
      return from(i + 1);
    };
    return from(0);
  };
}

interface Parameter {
  readonly name: string;
  readonly kind: 'number' | 'list' | 'rest' | 'range';
  readonly fallback?: Body;
}

const KINDS: Record<string, Parameter['kind'] | undefined> = { '}': 'list', '…': 'rest', '>': 'range' };

function parameterOf(written: string): Parameter {
  const [name, fallback] = written.replaceAll(/[[\]{}<>…]/g, '').split('=');
  return { name, fallback: fallback ? bodyOf(name, fallback) : undefined, kind: KINDS[written.slice(-1)] ?? 'number' };
}

function listsOf(call: Call, parameters: readonly Parameter[]): [string, Value][] | Failure {
  const places = parameters.flatMap(({ kind }, i) => (kind === 'list' || kind === 'rest' ? i : []));
  if (places.length === 0) return [];
  const [first, second] = places;
  const taken = parameters[first].kind === 'rest' ? call.expression.args.map((_, i) => i).slice(first) : places;
  const args = taken.map((i) => call.array(i));
  const found = second === undefined ? numbersIn(call.builder, args) : pairsIn(args[0], args[1]);
  if ('kind' in found) return found;
  const columns = ('first' in found ? [found.first, found.second] : [found]).map(asColumn);
  return columns.find((column) => column.kind === 'error') ?? places.map((i, k) => [parameters[i].name, columns[k]]);
}

function compileWith(body: Body, parameters: readonly Parameter[], call: Call): Value {
  const lists = listsOf(call, parameters);
  if ('kind' in lists) return lists;
  const listed = (call.wholes ?? []).map(cellsIn).flatMap((cells) => ('kind' in cells ? [] : cells));
  for (const [i, { name, kind }] of parameters.entries()) if (kind === 'range') lists.push([name, call.array(i)]);
  const given = parameters.flatMap(({ kind, fallback }, i) =>
    kind !== 'number' || (fallback && !call.has(i)) ? [] : i,
  );
  return broadcast(
    given.map((i) => call.operand(i)),
    (args) => {
      const bindings = new Map(lists);
      const numbers = args.map((arg) => toNumber(call.builder, arg));
      for (const [k, number] of numbers.entries()) {
        if (number.kind === 'error') return number;
        bindings.set(parameters[given[k]].name, number);
      }
      for (const { name, fallback } of parameters)
        if (fallback && !bindings.has(name)) bindings.set(name, fallback(call, bindings));
      return restingOnAll(call.builder, [...numbers, ...listed], body(call, bindings));
    },
  );
}

export function derived(signature: string, source: string, summary: string): SpreadsheetFunction[] {
  const [names, list] = signature.slice(0, -1).split(/\((.*)/);
  const parameters = list.split(', ').map(parameterOf);
  const shown = parameters.flatMap(({ name, fallback, kind }) =>
    kind === 'rest' ? [name, '…'] : fallback ? `[${name}]` : name,
  );
  return names.split(' ').map((name) => {
    const body = bodyOf(name, source);
    return { name, parameters: shown, summary, compile: (call) => compileWith(body, parameters, call) };
  });
}
