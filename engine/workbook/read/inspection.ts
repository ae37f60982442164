import { extremeAt, type Extreme } from '../../solver/search/binding';
import type { RangeEstimate } from '../../solver/search/range-search';
import { finish, limited } from '../../solver/work';
import type { CellRef } from '../data';
import { byPosition, cellsBehind, cellsUsing, coneOf, type Cell } from '../graph/cell';
import type { Model } from '../model';
import { shownNodeOf } from '../refine/cell-work';
import { Inquiries } from '../refine/inquiries';
import type { Proofs } from '../refine/proofs';
import type { BoundDetail, CellDetail } from '../results';
import { kindOf } from './reading';

const MOST_LISTED = 300;
/** The inspector answers at once, so it searches only briefly, and not at all under a cell this large. */
const STEPS = 100;
const LARGEST_CONE = 10_000;
const MOST_UNKNOWNS = 12;

function listed(cells: readonly Cell[]): CellRef[] {
  return [...new Set(cells)]
    .sort(byPosition)
    .slice(0, MOST_LISTED)
    .map((cell) => cell.ref);
}

function extremesOf(inquiries: Inquiries, node: number): (Extreme | undefined)[] {
  let found: RangeEstimate['witnesses'] = [];
  finish(
    limited(
      inquiries.estimate(node, ({ witnesses }) => (found = witnesses)),
      STEPS,
    ),
  );
  return found.map((solution) => solution && extremeAt(solution));
}

export function inspect(model: Model, proofs: Proofs, precision: number, cell: Cell): CellDetail {
  const detail = { precedents: listed(cellsBehind(cell.precedents)), dependents: listed(cellsUsing(cell)) };
  const node = shownNodeOf(cell);
  if (node === undefined || model.survey.isInConflict(node)) return detail;

  const inquiries = new Inquiries(model, proofs, precision);
  const components = inquiries.systems.componentsUnder(node);
  const assuming = components.flatMap(({ assumptions }) => assumptions.flatMap((each) => model.ownerOf(each) ?? []));
  const cone = coneOf([cell, ...assuming]);
  const isSmall = cone.length <= LARGEST_CONE && components.every(({ unknowns }) => unknowns.length <= MOST_UNKNOWNS);
  const extremes = proofs.factAbout(node)?.extremes?.() ?? (isSmall ? extremesOf(inquiries, node) : []);
  const [lo, hi] = [extremes[0], extremes[1]].map((extreme): BoundDetail => {
    if (extreme) {
      const setBy = extreme.binding.flatMap((each) => model.ownerOf(each) ?? []);
      return { witness: proofs.witnessOf(extreme.values), setBy: listed(setBy) };
    }
    // With no witness to tell them apart, any input or assumption may be the one.
    const inputs = cone.filter((vertex): vertex is Cell => vertex.kind === 'cell' && kindOf(vertex) === 'input');
    return { setBy: listed([...inputs, ...assuming]) };
  });
  return { ...detail, lo, hi };
}
