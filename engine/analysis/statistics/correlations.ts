import type { Engine } from '../../workbook/engine';
import { CORRELATE } from '../../workbook/functions/measurement';
import type { Cell } from '../../workbook/graph/cell';
import { statementsIn } from '../../workbook/stated';
import { Correlation, Correlations } from '../../workbook/variation/correlation';

const isStatement = ({ entry }: Cell): boolean =>
  entry.kind === 'formula' && entry.expression.kind === 'call' && entry.expression.name === CORRELATE.name;

/** Or else why nothing can be sampled: one that is an error may have been meant for any input. */
export function correlationsIn(engine: Engine): Correlations | string {
  for (const { ref } of engine.model.filledCells(isStatement)) {
    const { error, message } = engine.result(ref) ?? {};
    if (error) return `Nothing is sampled while the correlation in ${engine.labelOf(ref)} is an error: ${message}`;
  }
  return new Correlations(statementsIn(engine.model, Correlation).map(({ statement }) => statement));
}
