import type { Expression } from '../../language/syntax';
import { AND } from '../../solver/operations/logic';
import { broadcast, toMatrix } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { decided } from '../compile/choice';
import { toNumber } from '../compile/coercion';
import { compareNumbers } from '../compile/comparison';
import type { Assumption, Requirement } from '../values/statements';
import { BLANK, failure, TRUE, truth, type Quantity, type Single, type Value } from '../values/values';
import { bandOf } from '../variation/plus-minus';

function wordsOf(entry: string, relation: Expression): Assumption['words'] {
  if (relation.kind !== 'binary') return undefined;
  const [whole, left, right] = [relation, relation.left, relation.right].map(({ start, end }) =>
    entry.slice(start, end),
  );
  return { whole, left, right };
}

function given(call: Call): Value {
  const { evaluator, builder, expression, cell } = call;
  if (expression !== evaluator.root) return failure('#VALUE!', 'GIVEN must be the whole formula of its cell.');
  const conditions: { condition: Quantity; typed: Expression }[] = [];
  for (const [i, typed] of expression.args.entries()) {
    // Case by case, it would assume the relations of all the cases at once.
    const matrix = toMatrix(call.array(i, () => true));
    if (matrix.kind === 'error') return matrix;
    for (const condition of matrix.rows.flat()) {
      if (condition.kind === 'error') return condition;
      if (condition.kind !== 'number' || !condition.logical) {
        return {
          ...failure('#VALUE!', 'GIVEN takes relations, such as x + y = 2.'),
          span: { start: typed.start, end: typed.end },
        };
      }
      conditions.push({ condition, typed });
    }
  }
  evaluator.assumptions = conditions
    .filter(({ condition }) => decided(condition.amount) !== true)
    .map(({ condition: { amount, relation }, typed }) => ({
      node: builder.assume(amount),
      source: 'given',
      relation,
      words: wordsOf(cell.text, typed),
    }));
  return TRUE;
}

/** The two limits of `SPEC(x, 20 ±0.05)` and of `SPEC(x, BETWEEN(1, 2))`, neither of which makes an input. */
function bandIn(call: Call): Value[] | undefined {
  const band = call.expression.args.at(1);
  if (call.count !== 2 || band?.kind !== 'call') return undefined;
  if (band.name === '±') return bandOf(call, band.args);
  const hasLimits = band.name === 'BETWEEN' && band.args.length >= 2;
  return hasLimits ? band.args.slice(0, 2).map((limit) => call.evaluator.operand(limit, call.wantsArray)) : undefined;
}

function spec(call: Call): Value {
  const at = (i: number): Value => (call.has(i) ? call.operand(i) : BLANK);
  const subject = at(0);
  const band = bandIn(call);
  if (band?.some(({ kind }) => kind === 'blank')) return failure('#VALUE!', 'A limit of this band is a blank cell.');
  return broadcast([subject, ...(band ?? [at(1), at(2)])], (args) =>
    withinLimits(call, args, (i) => band !== undefined || call.has(i + 1)),
  );
}

function withinLimits(call: Call, [value, ...limits]: readonly Single[], isGiven: (limit: number) => boolean): Single {
  const { builder } = call;
  if (value.kind === 'blank') return failure('#VALUE!', 'SPEC checks a blank cell.');
  const subject = toNumber(builder, value);
  if (subject.kind === 'error') return subject;
  let requirement: Requirement = { subject };
  let holds: Quantity | undefined;
  for (const [i, side] of (['lo', 'hi'] as const).entries()) {
    if (!isGiven(i)) continue;
    const limit = toNumber(builder, limits[i]);
    const test = limit.kind === 'error' ? limit : compareNumbers(builder, side === 'lo' ? '>=' : '<=', subject, limit);
    const both = holds && test.kind === 'number' ? truth(builder.apply(AND, holds.amount, test.amount)) : test;
    if (both.kind === 'error') return both;
    holds = both;
    if (test.kind === 'number') requirement = { ...requirement, [side]: test.relation?.right };
  }
  (call.evaluator.requirements ??= new Map()).set(holds ?? BLANK, requirement);
  return holds ?? failure('#VALUE!', 'SPEC needs a lower limit, an upper limit, or both.');
}

export const CONSTRAINT_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'GIVEN',
    parameters: ['relation', '…'],
    summary: 'Assumes that the relations hold. They narrow the cells in them.',
    compile: given,
  },
  {
    name: 'SPEC',
    parameters: ['value', '[low]', '[high]'],
    summary:
      'Checks that a value lies within its limits, or a band such as 20 ±0.05, in every solution. It narrows nothing.',
    isCheck: true,
    compile: spec,
  },
];
