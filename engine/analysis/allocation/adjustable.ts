import { formatAddress } from '../../language/address';
import { scaledEntry } from '../../workbook/rescale';
import { decimalOf, toleranceOf } from '../../language/tolerance-text';
import type { CellRef, WorkbookData } from '../../workbook/data';
import { byPosition, coneOf, type Cell } from '../../workbook/graph/cell';
import type { Model } from '../../workbook/model';
import { numberNodeOf } from '../../workbook/refine/plan';

const DIGITS = 3;

/** An input whose tolerance could be scaled, as a condition's never is. */
export interface Adjustable {
  readonly cell: CellRef;
  readonly entry: string;
  readonly isLocked: boolean;
}

/** These checks, and every cell that bears on them through a formula or an assumption. */
export function cellsUnder(model: Model, checks: readonly CellRef[]): Cell[] {
  const cells = checks.flatMap((ref) => model.cellAt(ref) ?? []);
  const components = model.survey.componentsUnder(cells.flatMap((cell) => numberNodeOf(cell) ?? []));
  const assuming = components.flatMap(({ assumptions }) => assumptions.flatMap((node) => model.ownerOf(node) ?? []));
  return coneOf([...cells, ...assuming]).filter((vertex): vertex is Cell => vertex.kind === 'cell');
}

/** By position. */
export function adjustablesUnder(data: WorkbookData, model: Model, checks: readonly CellRef[]): Adjustable[] {
  return cellsUnder(model, checks)
    .sort(byPosition)
    .flatMap(({ ref, entry, text }) => {
      const tolerance = toleranceOf(entry);
      const isLocked = data.sheets[ref.sheet].locked?.[formatAddress(ref.row, ref.col)] === true;
      return tolerance && !tolerance.condition && !tolerance.lo.equals(tolerance.hi)
        ? { cell: ref, entry: text, isLocked }
        : [];
    });
}

export function entryAt({ entry }: Adjustable, scale: number, isRounded: boolean): string {
  return scaledEntry(entry, decimalOf(scale), isRounded ? DIGITS : undefined);
}
