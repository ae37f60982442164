/** The nominals of many cells at once: each unknown is solved for, and what follows from them is only worked out. */
import { Interval } from '../../interval/interval';
import { Scalar } from '../../solver/scalar';
import { Study } from '../../solver/symbolic/study';
import { valueOfTerm } from '../../solver/symbolic/terms';
import type { Work } from '../../solver/work';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import { writtenNodesOf } from '../values/texts';
import type { Single } from '../values/values';
import { numberNodeOf } from './cell-work';
import type { Proofs } from './proofs';
import { Systems } from './systems';

/** A root's last digits are in doubt, so a step or a difference that hangs on them needs a search of its own. */
const BLUR = 1e-13;

const blurred = (x: number): Scalar =>
  Scalar.within(new Interval().set(x - BLUR * Math.abs(x), x + BLUR * Math.abs(x)));

class Nominals {
  private readonly systems: Systems;
  /** Lifts nodes to terms, and assumes nothing. */
  private readonly study: Study;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    precision: number,
  ) {
    this.systems = new Systems(model, proofs, precision);
    this.study = new Study(model.network.graph, []);
  }

  *ofCell(cell: Cell): Work {
    let value: Single = cell.value;
    while (value.kind === 'either' && typeof value.condition === 'number') {
      const holds: number = yield* this.of(value.condition);
      if (Number.isNaN(holds)) return;
      value = holds ? value.whenTrue : value.whenFalse;
    }
    const nodes = value.kind === 'number' ? [numberNodeOf(cell)] : writtenNodesOf(value);
    for (const node of nodes) if (node !== undefined) yield* this.of(node);
  }

  private *of(node: number): Work<number> {
    const { model, proofs, systems } = this;
    if (!model.survey.hasUnknown(node)) return model.network.nominalOf(node);
    if (model.survey.isInConflict(node)) return NaN;
    for (const unknown of systems.componentsUnder(node).flatMap(({ unknowns }) => unknowns)) {
      yield* systems.nominal(unknown);
      if (Number.isNaN(proofs.nominals.get(unknown))) return NaN;
    }
    if (proofs.nominals.get(node) === undefined) this.workOut(node);
    yield* systems.nominal(node);
    return proofs.nominals.get(node) ?? NaN;
  }

  private workOut(root: number): void {
    const { model, proofs } = this;
    const { range, doubtful } = valueOfTerm(this.study.termOf(root), ({ node }) => {
      const x = proofs.nominals.get(node) ?? model.network.nominalOf(node);
      return Number.isFinite(x) ? blurred(x) : Scalar.UNDEFINED;
    });
    if (!doubtful && range.isBounded() && range.width() <= 1e-10 * range.magnitude())
      proofs.nominals.recorder(root)(range.middle());
  }
}

/** In the order given. No range is proved. */
export function* nominalsOf(cells: readonly Cell[], model: Model, proofs: Proofs, precision: number): Work {
  const nominals = new Nominals(model, proofs, precision);
  for (const cell of cells) {
    yield* nominals.ofCell(cell);
    yield;
  }
}
