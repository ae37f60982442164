import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { caseText } from '../../workbook/wording';

const MOST_VALUES = 8;

/** The inputs behind each end of a range, in words. An end is missing if no solution is known to reach it. */
export interface WorstCase {
  readonly lowest?: string;
  readonly highest?: string;
}

export function worstCaseOf(engine: Engine, cell: CellRef): WorstCase {
  if (engine.result(cell)?.plain) return {};
  const { lo, hi } = engine.inspect(cell);
  const [lowest, highest] = [lo?.witness, hi?.witness].map((witness) =>
    witness?.length ? caseText(engine, witness, MOST_VALUES) : undefined,
  );
  return { lowest, highest };
}
