import { readingOrder } from '../../language/address';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import { listOf } from '../refine/conflict-words';
import { cellsAssuming } from '../refine/conflicts';
import { keyOf, type Proofs } from '../refine/proofs';
import type { Conflict } from '../results';

/** Lists the conflicts: as refinement has explained them or, until then, by the assumptions that take part. */
export class ConflictReader {
  private known?: { stamp: string; conflicts: Conflict[]; members: Set<Cell | undefined> };

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly labelOf: (cell: Cell) => string,
  ) {}

  all(): Conflict[] {
    return this.current().conflicts;
  }

  isMember(cell: Cell): boolean {
    return this.model.network.blocked.size > 0 && this.current().members.has(cell);
  }

  private current(): NonNullable<ConflictReader['known']> {
    const { network } = this.model;
    const stamp = `${network.epoch} ${this.proofs.conflicts.recordings}`;
    if (this.known?.stamp !== stamp) {
      const conflicts = this.gather();
      const members = new Set(conflicts.flatMap(({ cells }) => cells.map((ref) => this.model.cellAt(ref))));
      this.known = { stamp, conflicts, members };
    }
    return this.known;
  }

  private gather(): Conflict[] {
    const { model, proofs } = this;
    const components = new Set([...model.network.blocked].map((node) => model.survey.componentOf(node)));
    const conflicts = [...components].flatMap((component): readonly Conflict[] => {
      const explained = proofs.conflicts.get(keyOf(component))?.conflicts;
      if (explained?.length) return explained;
      const cells = cellsAssuming(model, component.assumptions);
      const message = `No values satisfy ${listOf(cells.map(this.labelOf))}.`;
      return [{ cells: cells.map((cell) => cell.ref), message, minimal: false }];
    });
    return conflicts.sort(({ cells: [a] }, { cells: [b] }) => readingOrder(a, b));
  }
}
