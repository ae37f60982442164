/** What a design's outcome says, in the window and on the command line alike. */
import type { CellEdit, CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { listOf } from '../../workbook/refine/conflict-words';
import { captionOf } from '../../workbook/wording';
import type { CheckStanding } from './standings';

export const namesOf = (engine: Engine, cells: readonly CellRef[]): string =>
  listOf(cells.map((cell) => captionOf(engine, cell)));

export type Ending = 'proved' | 'unproved' | 'out of time';

/** `gap` is the share of the goal to within which the best is proved. */
export function foundText(ending: Ending, gap: number): string {
  if (ending === 'proved')
    return gap > 0 ? `This is the proved best, to within ${100 * gap}%.` : 'This is the proved best.';
  return ending === 'unproved'
    ? 'This is the best found. It is proved to pass, but not that no design is better.'
    : 'Time ran out. This is the best found, and it is proved to pass.';
}

export function noneText(engine: Engine, obstacles: readonly CellRef[], isExhausted: boolean): string {
  const names = namesOf(engine, obstacles);
  if (!isExhausted)
    return `No design was found, but it is not proved that there is none.${names && ` In the way: ${names}.`}`;
  return `It is proved that no design passes.${names && ` In the way: ${names}.`}`;
}

export function nearestText(engine: Engine, entries: readonly CellEdit[], missed: readonly CheckStanding[]): string {
  const misses = missed.map(({ cell, state, margin }) => {
    const caption = captionOf(engine, cell);
    if (margin && margin.value < 0) return `misses ${caption} by ${margin.text.slice(1)}`;
    const { excluded, verdict } = engine.result(cell) ?? {};
    if (excluded && verdict === 'unknown') return `leaves some parts with no solution under ${caption}`;
    return verdict === 'fail' ? `fails ${caption}` : `leaves ${caption} at “${state}”`;
  });
  const design = listOf(entries.map((edit) => `${captionOf(engine, edit)} = ${edit.entry}`));
  return misses.length > 0 ? `The nearest found, with ${design}, ${listOf(misses)}.` : '';
}
