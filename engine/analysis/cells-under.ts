import type { CellRef } from '../workbook/data';
import { coneOf, type Cell } from '../workbook/graph/cell';
import type { Model } from '../workbook/model';
import { numberNodeOf } from '../workbook/refine/cell-work';

/** These cells, and every cell that bears on them through a formula or an assumption. */
export function cellsUnder(model: Model, refs: readonly CellRef[]): Cell[] {
  const cells = refs.flatMap((ref) => model.cellAt(ref) ?? []);
  const components = model.survey.componentsUnder(cells.flatMap((cell) => numberNodeOf(cell) ?? []));
  const assuming = components.flatMap(({ assumptions }) => assumptions.flatMap((node) => model.ownerOf(node) ?? []));
  return coneOf([...cells, ...assuming]).filter((vertex): vertex is Cell => vertex.kind === 'cell');
}
