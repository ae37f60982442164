import { standingOf } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import type { Piece } from './pieces';

/** What each mark means. Each has its own shape, so none relies on colour. */
export const MARKS = {
  input: 'Input with a tolerance',
  condition: 'Operating condition: the product must work over all of it',
  unknown: 'Unknown, solved for',
  formula: 'Formula',
  narrowed: 'Input narrowed by constraints',
  given: 'Assumed true',
  pass: 'Check passes',
  screened: 'Check passes if some parts are screened out',
  unproved: 'Check passes, but some parts may have no solution',
  fail: 'Check fails',
  undecided: 'Check neither proved nor refuted',
  conflict: 'In a conflict',
  unassumed: 'Connected to a conflict: assumptions are left out',
  error: 'Error',
  warning: 'Warning',
  loose: 'Not yet tight: the true range may be narrower',
  coarse: 'Rounded outward: the true range is narrower',
  locked: 'Locked: allocation leaves its tolerance alone',
} as const;

export type Mark = keyof typeof MARKS;

export function verdictMarkOf(result: ShownResult): Mark {
  const standing = standingOf(result);
  return standing === 'unknown' ? 'undecided' : standing;
}

/** What the cell is. Text and plain numbers go unmarked, as in any spreadsheet. */
export function mainMarkOf(result: ShownResult | undefined): Mark | undefined {
  if (!result) return undefined;
  if (result.conflict === 'member') return 'conflict';
  if (result.error) return 'error';
  if (result.verdict) return verdictMarkOf(result);
  if (result.narrowed) return 'narrowed';
  if (result.condition) return 'condition';
  if (result.kind === 'input' || result.kind === 'unknown' || result.kind === 'given') return result.kind;
  return result.kind === 'formula' && !result.plain && result.lo !== undefined ? 'formula' : undefined;
}

/** Reasons to read the result with care. */
export function cautionsOf(result: ShownResult): Mark[] {
  const cautions: Mark[] = [];
  if (result.conflict === 'connected') cautions.push('unassumed');
  else if (isLoose(result)) cautions.push('loose');
  if (result.warning) cautions.push('warning');
  return cautions;
}

/** ≈ takes the place of a formula's =, since a range is coarsened only where room is short. */
export function withCoarseMark(marks: readonly Mark[]): Mark[] {
  return [...marks.filter((mark) => mark !== 'formula'), 'coarse'];
}

/** A check's verdict is what matters in it, and is never loose. */
function isLoose({ tight, kind, conflict }: ShownResult): boolean {
  return tight === false && kind !== 'given' && kind !== 'check' && !conflict;
}

export function markPiece(mark: Mark): Piece {
  return { className: `glyph glyph-${mark}`, children: [], attributes: { role: 'img', 'aria-label': MARKS[mark] } };
}
