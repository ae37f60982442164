/** A design beside the workbook as it was, as the dialog and the command line show it. */
import type { CellEdit, CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { captionOf, type Standing } from '../../workbook/wording';
import type { Standings } from './judge';
import type { CheckStanding } from './standings';

export interface Side {
  readonly text: string;
  /** Of a check. */
  readonly state?: string;
  readonly standing?: Standing;
}

export interface Compared {
  readonly caption: string;
  readonly before: Side;
  readonly after: Side;
}

export interface State extends Standings {
  readonly entries: readonly CellEdit[];
}

const sideOf = ({ state, standing, margin }: CheckStanding): Side => ({
  state,
  standing,
  text: margin ? `margin ${margin.text}` : '',
});

/** The entries, the checks and the goal. One check's margin is not given again as the smallest. */
export function comparisonOf(engine: Engine, before: State, after: State, goal: CellRef | undefined): Compared[] {
  const rows: Compared[] = [
    ...after.entries.map((edit, i) => ({
      caption: captionOf(engine, edit),
      before: { text: before.entries[i].entry },
      after: { text: edit.entry },
    })),
    ...after.checks.map((check, i) => ({
      caption: captionOf(engine, check.cell),
      before: sideOf(before.checks[i]),
      after: sideOf(check),
    })),
  ];
  if (!after.goal || (!goal && after.checks.length === 1)) return rows;
  const caption = goal ? captionOf(engine, goal) : 'Smallest margin';
  return [...rows, { caption, before: { text: before.goal?.text ?? '' }, after: { text: after.goal.text } }];
}
