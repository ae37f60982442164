import type { Cell } from './graph/cell';
import type { Model } from './model';
import type { Statement } from './values/statements';

/** The statements of one class, with the cells that make them, by position. A cell that is an error makes none. */
export function statementsIn<Kind extends Statement>(
  model: Model,
  kind: abstract new (...args: never[]) => Kind,
): { cell: Cell; statement: Kind }[] {
  return model
    .filledCells((cell) => cell.notes?.statement instanceof kind)
    .flatMap((cell) => {
      const statement = cell.notes?.statement;
      return statement instanceof kind ? { cell, statement } : [];
    });
}
