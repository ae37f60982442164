/** What may be swept over what, starting from the cell that the user is on. */
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { byPosition, reachedFrom, type Cell, type Vertex } from '../../workbook/graph/cell';
import { isCondition } from '../../workbook/graph/condition';
import { kindOf } from '../../workbook/read/reading';
import { captionOf } from '../../workbook/wording';
import { cellsUnder } from '../cells-under';
import { referenceTo } from './sources';
import { usualSpanOf } from './swept-input';

const MOST_CHOICES = 300;
const GROUPS = ['Conditions', 'Inputs', 'Constants'] as const;

export interface Choice {
  readonly cell: CellRef;
  readonly reference: string;
  readonly caption: string;
}

export interface InputChoice extends Choice {
  readonly group: (typeof GROUPS)[number];
  readonly suitsLog: boolean;
}

/** In each list the likeliest comes first. */
export interface SweepChoices {
  readonly results: readonly Choice[];
  /** Those on which the first result rests. */
  readonly inputs: readonly InputChoice[];
}

const isNumber = (vertex: Vertex): vertex is Cell => vertex.kind === 'cell' && vertex.value.kind === 'number';

function isResult(vertex: Vertex): vertex is Cell {
  if (vertex.kind !== 'cell' || vertex.value.kind !== 'number') return false;
  const isWorkedOut = ['formula', 'unknown'].includes(kindOf(vertex));
  return vertex.notes?.check ? vertex.notes.check.subject !== undefined : isWorkedOut && !vertex.value.logical;
}

function groupOf(cell: Cell): InputChoice['group'] | undefined {
  if (isCondition(cell)) return 'Conditions';
  if (kindOf(cell) === 'input' || cell.notes?.variations) return 'Inputs';
  return cell.entry.kind === 'number' ? 'Constants' : undefined;
}

/** An unknown rests on all that its equations hold, though no formula of its own says so. */
function inputsUnder({ model }: Engine, result: Cell): Cell[] {
  return cellsUnder(model, [result.ref])
    .filter(isNumber)
    .filter((cell) => cell !== result)
    .sort(byPosition);
}

/** From an input, the first result is the last that it reaches. */
export function sweepChoices(engine: Engine, ref: CellRef): SweepChoices {
  const selected = engine.model.cellAt(ref);
  const all = engine.model.filledCells(isResult);
  const reached = reachedFrom(selected ? [selected] : []);
  const unchecked = all.filter((cell) => !cell.notes?.check);
  const result =
    all.find((cell) => cell === selected) ??
    unchecked.findLast((cell) => reached.has(cell)) ??
    unchecked.at(-1) ??
    all.at(-1);
  if (!result) return { results: [], inputs: [] };
  const choice = ({ ref: cell }: Cell): Choice => ({
    cell,
    reference: referenceTo(engine, [cell]),
    caption: captionOf(engine, cell),
  });
  const under = inputsUnder(engine, result);
  const inputs = GROUPS.flatMap((group) => under.flatMap((cell) => (groupOf(cell) === group ? { cell, group } : [])))
    .sort((a, b) => Number(b.cell === selected) - Number(a.cell === selected))
    .slice(0, MOST_CHOICES)
    .map(({ cell, group }): InputChoice => {
      const [from, to] = usualSpanOf(engine.result(cell.ref) ?? { kind: 'constant' });
      return { ...choice(cell), group, suitsLog: from > 0 && to >= 100 * from };
    });
  return { results: [...new Set([result, ...all])].slice(0, MOST_CHOICES).map(choice), inputs };
}
