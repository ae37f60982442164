/** Words that sheets use for the outcome of a test. */
import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Fix } from '../results';
import { typed } from './rewording';

const PASSING = /^(?:pass(?:ed|es)?|ok(?:ay)?|good|go|accept(?:ed)?|in spec|[✓✔])$/i;
const FAILING = /^(?:fail(?:ed|s)?|ng|nok|not ok|bad|no[ -]?go|reject(?:ed)?|out of spec|[✗✘])$/i;
const ANSWER = /^(?:(yes|true)|no|false)$/i;
const NOT_APPLICABLE = /^(?:[\s\-–—]*|n\/?a|n\.a\.|none|skip(?:ped)?)$/i;
const LONGEST = 16;

const bare = (text: string): string => text.replace(/^[\s*]+|[\s*!.]+$/g, '');

/** Whether it says that a test is passed, or is failed; undefined if it says neither. */
export function verdictIn(text: string): boolean | undefined {
  if (text.length > LONGEST) return undefined;
  const word = bare(text);
  return PASSING.test(word) ? true : FAILING.test(word) ? false : undefined;
}

/** As `verdictIn`, with "Yes" and "No" too, which as often answer a question that is no test. */
export function truthIn(text: string): boolean | undefined {
  const answer = text.length > LONGEST ? null : ANSWER.exec(bare(text));
  return answer ? answer.at(1) !== undefined : verdictIn(text);
}

/** It is empty, or says that there is nothing to say. */
export const saysNothing = (text: string): boolean => NOT_APPLICABLE.test(text);

function outcomeOf(part: Expression | undefined): boolean | undefined {
  if (!part) return false;
  return part.kind === 'boolean' ? part.value : part.kind === 'text' ? verdictIn(part.value) : undefined;
}

/** The condition of `IF(condition, "PASS", "FAIL")` and its like, and whether it is the one that passes. */
export function testIn(formula: Expression): { condition: Expression; passes: boolean } | undefined {
  if (formula.kind !== 'call' || formula.name !== 'IF' || formula.args.length < 2) return undefined;
  const [passes, otherwise] = [1, 2].map((i) => outcomeOf(formula.args.at(i)));
  return passes !== undefined && otherwise === !passes ? { condition: formula.args[0], passes } : undefined;
}

/** The fix that puts the condition of such a cell in its place. */
export function makingCheck(cell: Cell): Fix | undefined {
  const test = cell.entry.kind === 'formula' ? testIn(cell.entry.expression) : undefined;
  if (!test) return undefined;
  const condition = typed({ cell }, test.condition);
  const entry = test.passes ? `=${condition}` : `=NOT(${condition})`;
  return { label: `Make ${cell.address} the check ${entry}`, edits: [{ ...cell.ref, entry }] };
}
