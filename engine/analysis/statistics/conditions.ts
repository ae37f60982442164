import { formatNumber } from '../../language/display';
import { valuesOf } from '../../solver/search/solution';
import { Study } from '../../solver/symbolic/study';
import type { Work } from '../../solver/work';
import type { Engine } from '../../workbook/engine';
import type { Cell } from '../../workbook/graph/cell';
import { isCondition } from '../../workbook/graph/condition';
import type { Model } from '../../workbook/model';
import type { Witness } from '../../workbook/results';
import { caseOf } from '../../workbook/variation/cases';
import { captionOf } from '../../workbook/wording';
import { marginOf } from '../margin';
import { estimateRange } from '../search';

const SEARCH = { precision: 1e-3, steps: 2000 };
const MOST_NAMED = 8;

/** The values at which the conditions under a result are held, by node. */
export interface Hold {
  readonly values: ReadonlyMap<number, number>;
  /** `sought` is the least margin that was found, where the search did not close; `unfound`, the middle for want of one. */
  readonly place: 'least margin' | 'sought' | 'middle' | 'unfound';
}

export const NO_HOLD: Hold = { values: new Map(), place: 'middle' };

/**
 * The product must work under every condition, so none is sampled. A check has them held where its margin is least,
 * over all parts within tolerance: at the mean part, a temperature coefficient of 0 ±100 would hide the temperature.
 */
export function* holdFor(model: Model, cell: Cell, node: number, assumptions: readonly number[]): Work<Hold> {
  const { graph } = model.network;
  const study = new Study(graph, assumptions);
  study.termOf(node);
  const values = new Map<number, number>();
  for (const { variable } of study.variables) {
    if (!variable || !isCondition(model.ownerOf(variable.node))) continue;
    const { min, max, integer } = variable.leaf;
    const middle = min && max ? min.add(max).toNumber() / 2 : NaN;
    values.set(variable.node, integer ? Math.round(middle) : middle);
  }
  if (values.size === 0 || !cell.notes?.check) return { values, place: 'middle' };

  // A check that is no inequality has only its truth value, which is least where it fails.
  const margin = marginOf(graph, study, node) ?? study.termOf(node);
  const latest = yield* estimateRange(model, study, margin, SEARCH);
  const least = latest?.witnesses[0];
  if (!least) return { values, place: 'unfound' };
  for (const [each, value] of valuesOf(least)) if (values.has(each)) values.set(each, value);
  return { values, place: latest?.tight ? 'least margin' : 'sought' };
}

export function heldValuesOf(model: Model, { values }: Hold): Witness {
  return caseOf(model, values);
}

const PLACES: Record<Hold['place'], string> = {
  'least margin': 'where this check has least margin',
  sought: 'at the least margin that was found for this check',
  middle: 'at their middle',
  unfound: 'at their middle, since no place of least margin was found',
};

export function holdText(engine: Engine, hold: Hold): string | undefined {
  const listed = heldValuesOf(engine.model, hold).map(({ cell, value }) =>
    `${captionOf(engine, cell)} = ${formatNumber(value, 6)} ${engine.result(cell)?.unit ?? ''}`.trim(),
  );
  if (listed.length === 0) return undefined;
  const rest = listed.length > MOST_NAMED ? `, and ${listed.length - MOST_NAMED} more` : '';
  return `Conditions are not sampled, but held ${PLACES[hold.place]}: ${listed.slice(0, MOST_NAMED).join(', ')}${rest}.`;
}
