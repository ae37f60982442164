import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { Proofs } from '../refine/proofs';
import type { AcceptedTraps, CellResult } from '../results';
import { DIVISION, Excuses, riskyDivisionsIn } from '../traps/divisions';
import type { TrapRegister } from '../traps/register';
import type { Trap } from '../traps/trap';
import type { Amount } from '../values/values';

/** Of one cell's traps, so that its warning can still be read. */
const MOST_WORDED = 3;

function warningOf(traps: readonly Trap[]): string {
  const more = traps.length > MOST_WORDED ? ['There are more of these.'] : [];
  return [...traps.slice(0, MOST_WORDED).map(({ warning }) => warning), ...more].join(' ');
}

/** Adds to a result what traps have to say, and holds back a pass that rests on one. */
export class TrapReader {
  private known?: { revision: number; excuses: Excuses };

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly register: TrapRegister,
  ) {}

  /** Whether the node has a value for every part, but where a division that is accepted is by zero. */
  isExcused(node: number): boolean {
    const { model, register } = this;
    if (this.known?.revision !== register.revision) {
      const cells = register.acceptingCells().filter((cell) => register.acceptedIn(cell).includes(DIVISION.key));
      const excuses = new Excuses(model, new Set(cells.flatMap((cell) => riskyDivisionsIn(model, cell))));
      this.known = { revision: register.revision, excuses };
    }
    return this.known.excuses.covers(node);
  }

  /** The verdict of a check that is proved to hold wherever it has a value, if all its gaps are excused. */
  screened(condition: Amount, read: Partial<CellResult>): Partial<CellResult> {
    const { model, proofs } = this;
    if (typeof condition !== 'number' || read.verdict === 'pass' || read.conflict || read.excluded) return read;
    if (!this.isExcused(condition)) return read;
    if (proofs.verdicts.get(condition)?.verdict !== 'pass' && !(proofs.rangeOf(condition).lo > 0)) return read;
    const covers = model.survey.isConstrained(condition) || model.survey.hasUnknown(condition) ? 'unproved' : 'some';
    return { verdict: 'pass', covers, assumes: read.assumes, ...(read.witness && { excluded: read.witness }) };
  }

  amend(cell: Cell, result: CellResult): void {
    if ((cell.entry.kind !== 'formula' && !cell.notes && !cell.anchor) || result.error) return;
    const open = this.register.trapsIn(cell, 'open');
    const isDivisionAccepted = this.register.acceptedIn(cell).includes(DIVISION.key);
    const keys = [...open, ...(!isDivisionAccepted && this.mayDivideByZero(cell) ? [DIVISION] : [])].map(
      ({ key }) => key,
    );
    if (open.length > 0) {
      result.warning = [warningOf(open), result.warning].join(' ').trim();
      const fixes = open.slice(0, MOST_WORDED).flatMap((trap) => trap.fixes?.() ?? []);
      const offered = [...fixes.filter((fix) => fix !== undefined), ...(result.fixes ?? [])];
      if (offered.length > 0) result.fixes = offered;
    }
    if (keys.length > 0) result.acceptable = keys;
    const accepted = this.acceptedIn(cell);
    if (accepted.length > 0) result.accepted = accepted;
    if (result.verdict || result.helper) this.holdBack(cell, result);
  }

  /** By position. Acceptances whose trap has gone are left out. */
  allAccepted(): AcceptedTraps[] {
    const all = this.register.acceptingCells().map((cell) => ({ cell: cell.ref, warnings: this.acceptedIn(cell) }));
    return all.filter(({ warnings }) => warnings.length > 0);
  }

  private acceptedIn(cell: Cell): string[] {
    const hasDivision = this.register.acceptedIn(cell).includes(DIVISION.key) && this.mayDivideByZero(cell);
    return [...this.register.trapsIn(cell, 'accepted'), ...(hasDivision ? [DIVISION] : [])].map(
      ({ warning }) => warning,
    );
  }

  private mayDivideByZero(cell: Cell): boolean {
    return riskyDivisionsIn(this.model, cell).length > 0 && this.proofs.isDoubtful(cell.output);
  }

  private holdBack(cell: Cell, result: CellResult): void {
    const traps = this.register.behind(cell);
    if (traps.length === 0) return;
    result.traps = traps.map(({ ref }) => ref);
    if (result.verdict !== 'pass') return;
    result.verdict = 'unknown';
    delete result.covers;
    delete result.excluded;
  }
}
