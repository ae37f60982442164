/** A case as users see it: a cell whose formula makes inputs stands in it once, with its own value. */
import type { Interval } from '../../interval/interval';
import { isNarrowed } from '../../solver/leaf';
import { Scalar } from '../../solver/scalar';
import { Study } from '../../solver/symbolic/study';
import { byPosition, type Cell } from '../graph/cell';
import type { Model } from '../model';
import type { CellResult, Witness } from '../results';
import { linearEnd } from './ends';
import { inputAt } from './variation';

/** `values` are by free node. Inputs that they leave out are at nominal. */
export function caseOf(model: Model, values: ReadonlyMap<number, number>): Witness {
  let study: Study | undefined;
  const computed = ({ output }: Cell): number => {
    study ??= new Study(model.network.graph, [], (node) => {
      const [value, nominal] = [values.get(node), inputAt(model.ownerOf(node), node)?.nominal];
      return value === undefined ? nominal && Scalar.of(nominal) : Scalar.ofDecimal(value);
    });
    return study.termOf(output).scalar?.nearest ?? NaN;
  };
  const byCell = new Map<Cell, number>();
  for (const [node, value] of values) {
    const cell = model.ownerOf(node);
    const isPlace = cell?.notes?.variations && inputAt(cell, node);
    if (cell && !byCell.has(cell)) byCell.set(cell, isPlace ? computed(cell) : value);
  }
  return [...byCell]
    .filter(([, value]) => !Number.isNaN(value))
    .sort(([a], [b]) => byPosition(a, b))
    .map(([cell, value]) => ({ cell: cell.ref, value }));
}

/** The limits of a cell that makes an input, if they are constants. */
export function enteredLimitsOf({ network }: Model, cell: Cell): [number, number] | undefined {
  const { graph } = network;
  const own = new Set(cell.notes?.variations?.map(({ node }) => node));
  if (graph.coneExceeds([cell.output], 20 * own.size)) return undefined;
  const study = new Study(graph, []);
  const term = study.termOf(cell.output);
  if (study.variables.some(({ variable }) => variable && !own.has(variable.node))) return undefined;
  const [lo, hi] = [linearEnd(term, 'lowest'), linearEnd(term, 'highest')];
  return lo instanceof Scalar && hi instanceof Scalar ? [lo.nearest, hi.nearest] : undefined;
}

/** What a typed input has from its own limits. */
export function limitsOfMade(
  model: Model,
  cell: Cell,
  rangeOf: (node: number) => Interval,
): Pick<CellResult, 'entered' | 'narrowed'> {
  const entered = enteredLimitsOf(model, cell);
  const narrowed = cell.notes?.variations?.some(({ node }) =>
    isNarrowed(model.network.graph.leaves[node], rangeOf(node)),
  );
  return { ...(entered && { entered }), ...(narrowed && { narrowed }) };
}
