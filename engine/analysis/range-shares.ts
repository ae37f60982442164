import { Rational } from '../interval/rational';
import type { FreeLeaf } from '../solver/leaf';
import { Scalar } from '../solver/scalar';
import { linearFormOf } from '../solver/symbolic/linear-form';
import { Study } from '../solver/symbolic/study';
import type { Term } from '../solver/symbolic/terms';
import type { Work } from '../solver/work';
import type { CellRef } from '../workbook/data';
import { byPosition, type Cell } from '../workbook/graph/cell';
import type { Model } from '../workbook/model';
import { numberNodeOf } from '../workbook/refine/cell-work';
import { Scheduler } from '../workbook/refine/scheduler';
import type { Deadline } from './deadline';
import { marginOf } from './margin';
import { estimateRange } from './search';

/** Each end of each range is sought to this share of its width, which puts a share within 0.002. */
const PRECISION = 5e-4;
/** A search that stops short still counts if its bounds and its witnesses are this close. */
const NEAR_ENOUGH = 5e-3;
const ROUNDING = 1e-13;
const STEPS_PER_RANGE = 5000;

export interface RangeShare {
  readonly cell: CellRef;
  /** Missing where the range with this input held could not be made tight. */
  readonly share?: number;
}

/** The middle stands in for a nominal that no part can have, as in `25 k6`. */
function heldValueOf({ nominal, lo, hi, min, max, integer }: FreeLeaf): Scalar | undefined {
  if (nominal >= lo && nominal <= hi) return Scalar.ofDecimal(integer ? Math.round(nominal) : nominal);
  const middle = min && max && min.add(max).div(Rational.of(2));
  return middle && Scalar.of(integer ? middle.trunc() : middle);
}

/** One result and the assumptions under it, with one input held if asked. */
class Question {
  readonly study: Study;
  readonly term?: Term;

  constructor(
    private readonly model: Model,
    cell: Cell,
    node: number,
    private readonly held?: Cell,
  ) {
    const { graph } = model.network;
    const assumptions = model.survey.componentsUnder([node]).flatMap((component) => component.assumptions);
    this.study = new Study(graph, assumptions, (each, leaf) =>
      leaf.role === 'input' && held && model.ownerOf(each) === held ? heldValueOf(leaf) : undefined,
    );
    const subject = cell.notes?.check ? cell.notes.check.subject?.amount : node;
    this.term = typeof subject === 'number' ? this.study.termOf(subject) : marginOf(graph, this.study, node);
  }

  inputs(): Cell[] {
    const owners = this.study.variables.flatMap(({ variable }) =>
      variable?.leaf.role === 'input' && variable.leaf.lo < variable.leaf.hi
        ? (this.model.ownerOf(variable.node) ?? [])
        : [],
    );
    return [...new Set(owners)].sort(byPosition);
  }

  /** Of a weighted sum of free inputs, the width that each brings. It takes no search, however long the stack. */
  linearWidths(): Map<Cell, number> | undefined {
    if (!this.term || this.study.tests.length > 0) return undefined;
    const widths = new Map<Cell, number>();
    for (const [{ variable }, weight] of linearFormOf(this.term).parts) {
      const owner = variable?.leaf.role === 'input' && this.model.ownerOf(variable.node);
      if (!owner) return undefined;
      const { min, max } = variable.leaf;
      const width = min && max ? max.sub(min).mul(weight.abs()).toNumber() : Infinity;
      widths.set(owner, (widths.get(owner) ?? 0) + width);
    }
    return widths;
  }

  /** Nothing if it cannot be told closely enough, as a share of `whole` or else of itself. */
  *width(whole?: number): Work<number | undefined> {
    const { study, term, model, held } = this;
    if (!term || (held && this.inputs().includes(held))) return undefined;
    const latest = yield* estimateRange(model, study, term, { precision: PRECISION, steps: STEPS_PER_RANGE });
    if (!latest?.attained) return undefined;
    const width = latest.attained[1] - latest.attained[0];
    const isKnown = latest.tight || latest.outer.width() - width <= NEAR_ENOUGH * (whole ?? width);
    if (!isKnown) return undefined;
    return width > ROUNDING * latest.outer.magnitude() ? width : 0;
  }
}

/**
 * What causes a result's range: for each input, the share of the tight width that goes when it alone is held at its
 * nominal, largest first. Of a check, the result is the value that it checks, or else its margin. The list is empty if
 * there is no width to share out, and missing if the range is unbounded or could not be made tight.
 * The model must not be edited meanwhile.
 */
export function* rangeSharesOf(model: Model, ref: CellRef): Work<RangeShare[] | undefined> {
  const cell = model.cellAt(ref);
  const node = cell && numberNodeOf(cell);
  if (!cell || node === undefined || model.survey.isInConflict(node)) return [];
  const question = new Question(model, cell, node);
  const inputs = question.inputs();
  if (!question.term || inputs.length === 0) return [];
  const linear = question.linearWidths();
  const whole = linear ? [...linear.values()].reduce((sum, width) => sum + width, 0) : yield* question.width();
  if (whole === undefined || whole === Infinity) return undefined;
  if (whole === 0) return [];

  const shares: RangeShare[] = [];
  for (const input of inputs) {
    const left = linear ? whole - (linear.get(input) ?? 0) : yield* new Question(model, cell, node, input).width(whole);
    shares.push({ cell: input.ref, share: left === undefined ? undefined : Math.max(0, 1 - left / whole) });
  }
  return shares.sort((a, b) => (b.share ?? 2) - (a.share ?? 2));
}

/** For as many of the cells as there is time for. They take turns, so that a hard one does not hold up the rest. */
export function rangeSharesOfAll(
  model: Model,
  cells: readonly CellRef[],
  deadline: Deadline,
): Map<CellRef, RangeShare[] | undefined> {
  const found = new Map<CellRef, RangeShare[] | undefined>();
  const tasks = cells.map((cell) => ({
    *begin(): Work {
      found.set(cell, yield* rangeSharesOf(model, cell));
    },
  }));
  const scheduler = new Scheduler(tasks.values(), tasks.length);
  deadline.run(() => scheduler.step(0));
  return found;
}
