import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { CellResult } from '../../workbook/results';
import { captionOf, caseText, standingOf } from '../../workbook/wording';

const MOST_NAMED = 8;

/** What can keep a check from passing, the most telling first. Tolerances that are too narrow can make a conflict. */
const CAUSES = ['error', 'trap', 'fail', 'no solution', 'conflict', 'unproved'] as const;
export type Cause = (typeof CAUSES)[number];

export interface Obstacle {
  readonly cause: Cause;
  /** The checks that it stops, by name. */
  readonly checks: string;
  /** The error, the trap or the part at the first of them. */
  readonly detail: string;
}

/** Nothing for a check that passes, for every part or for those that a screen lets through. */
export function causeOf(result: CellResult | undefined): Cause | undefined {
  if (!result || result.error) return 'error';
  if (result.traps) return 'trap';
  const standing = standingOf(result);
  if (standing === 'pass' || standing === 'screened') return undefined;
  if (standing === 'fail') return 'fail';
  if (result.conflict) return 'conflict';
  return standing === 'unknown' && result.excluded ? 'no solution' : 'unproved';
}

function detailOf(engine: Engine, cause: Cause, check: CellRef): string {
  const { error, message, warning, excluded = [], traps = [] } = engine.result(check) ?? {};
  if (cause === 'error') return [error, message].join(' ').trim();
  if (cause === 'trap') return `In ${captionOf(engine, traps[0])}: ${engine.result(traps[0])?.warning}`;
  if (cause === 'no solution') return caseText(engine, excluded, MOST_NAMED);
  if (cause === 'conflict') return engine.conflicts().at(0)?.message ?? '';
  return warning ?? '';
}

/** Nothing if all the checks pass. */
export function obstacleTo(engine: Engine, checks: readonly CellRef[]): Obstacle | undefined {
  const causes = checks.map((check) => causeOf(engine.result(check)));
  const cause = CAUSES.find((each) => causes.includes(each));
  if (!cause) return undefined;
  const stopped = checks.filter((_, i) => causes[i] === cause);
  const names = stopped.slice(0, MOST_NAMED).map((check) => captionOf(engine, check));
  if (stopped.length > MOST_NAMED) names.push(`and ${stopped.length - MOST_NAMED} more`);
  return { cause, checks: names.join(', '), detail: detailOf(engine, cause, stopped[0]) };
}

const NO_CURE = 'No tolerance on the unlocked inputs can mend that.';

/** Why no scale passes. */
export function refusalFor({ cause, checks, detail }: Obstacle): string {
  const sentences = {
    error: [`There is an error in ${checks}:`, detail],
    trap: [`A trap holds back ${checks}.`, detail, 'Fix it or accept it first.'],
    fail: [`The nominal design itself fails: ${checks}.`, NO_CURE],
    'no solution': [`Under ${checks} there is no solution${detail && ` at ${detail}`}.`, NO_CURE],
    conflict: ['The assumptions conflict wherever the checks might pass.', detail],
    unproved: [`The nominal design itself cannot be proved: ${checks}.`, detail],
  };
  return sentences[cause].filter(Boolean).join(' ');
}

/** What stops the scale from growing. */
export function limitSetBy({ cause, checks, detail }: Obstacle): string | undefined {
  if (cause === 'no solution') return `Any wider, and some parts have no solution${detail && `, as at ${detail}`}.`;
  return cause === 'unproved' ? `Wider tolerances may do, but ${checks} could not be proved with them.` : undefined;
}
