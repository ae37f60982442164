import { limited, together, until, type Work } from '../../solver/work';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { RefineOptions } from '../results';
import type { Requirement } from '../values/statements';
import type { Either, Quantity, Single } from '../values/values';
import { Checks } from './checks';
import { Cores } from './cores';
import type { Inquiries } from './inquiries';
import { hasScreen } from './laws';
import type { Proofs } from './proofs';
import type { Sweeps } from './sweeps';

/** Most checks are decided within the first, and are spared a search of their subject until they are. */
const STEPS_FOR_VERDICT = 32;
const STEPS_FOR_MARGINS = 200;
const STEPS_FOR_DEFINEDNESS = 2000;
const STEPS_FOR_CHOICE = 2000;
const STEPS_FOR_FIGURE = 200;
const STEPS_FOR_COVERAGE = 300;
/** Searches hold much memory, so only so many are kept for others to join. */
const MOST_SHARED = 16;

const nodeOf = (value: Quantity | undefined): number | undefined =>
  typeof value?.amount === 'number' ? value.amount : undefined;

/** The node that holds a cell's number, if that varies. */
export function numberNodeOf({ value, notes }: Cell): number | undefined {
  return nodeOf(value.kind === 'number' ? value : notes?.numericPart);
}

/** The node whose range a cell shows: for a check, its subject. */
export function shownNodeOf(cell: Cell): number | undefined {
  return cell.notes?.check ? nodeOf(cell.notes.check.subject) : numberNodeOf(cell);
}

/** The searches for one cell, the cheapest first. */
export class CellWork {
  private readonly checks: Checks;
  /** The latest last. */
  private readonly searches = new Map<number, Work>();

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly inquiries: Inquiries,
    private readonly sweeps: Sweeps,
    private readonly crew: RefineOptions['crew'],
  ) {
    this.checks = new Checks(model, proofs, inquiries.systems);
  }

  *nominal(cell: Cell): Work {
    const { systems } = this.inquiries;
    const node = shownNodeOf(cell);
    if (node === undefined) return;
    const components = systems.componentsUnder(node);
    const isIsolatedRoot =
      cell.entry.kind === 'unknown' && components.length > 0 && components.every(({ inputs }) => inputs.length === 0);
    if (!isIsolatedRoot) yield* systems.nominal(node);
  }

  *range(cell: Cell, node: number): Work {
    yield* this.prepare(node);
    yield* this.nominal(cell);
    yield* together(limited(this.checks.definedness(node), STEPS_FOR_DEFINEDNESS), this.search(node));
  }

  /** A number in a text is only shown, so it gets a short search. */
  *figure(node: number): Work {
    yield* this.prepare(node);
    yield* this.inquiries.systems.nominal(node);
    yield* limited(together(this.checks.definedness(node), this.search(node)), STEPS_FOR_FIGURE);
  }

  private *search(node: number): Work {
    const { proofs } = this;
    if (proofs.isClosed(node)) return;
    const isTight = (each: number): boolean => proofs.isExact(each) || proofs.factAbout(each)?.tight === true;
    const cores = new Cores(this.model, isTight).seekUnder(node).found.filter((core) => core !== node);
    for (const core of cores) yield* this.searchShared(core);
    // What has held a core up for good would hold this up too.
    const isHeldUp = cores.some((core) => proofs.ranges.get(core)?.isFinal) && proofs.factAbout(node)?.obstacle;
    if (!isHeldUp) yield* this.searchShared(node);
  }

  /** Cells with one core draw on the same search of it. */
  private searchShared(node: number): Work {
    const { searches } = this;
    const search = searches.get(node) ?? this.inquiries.range(node, this.crew);
    searches.delete(node);
    searches.set(node, search);
    if (searches.size > MOST_SHARED) searches.delete(searches.keys().next().value ?? node);
    return search;
  }

  *check(cell: Cell, node: number, requirement: Partial<Requirement>): Work {
    const { checks, inquiries, proofs } = this;
    const subject = shownNodeOf(cell);
    yield* inquiries.systems.verdict(node);
    yield* this.prepare(subject ?? node);
    yield* checks.failureOfRange(node, requirement);
    const verdict = until(checks.verdict(node), () => checks.isDecided(node));
    yield* limited(verdict, STEPS_FOR_VERDICT);
    if (subject !== undefined) yield* limited(inquiries.range(subject), STEPS_FOR_MARGINS);
    yield* checks.failureOfRange(node, requirement);
    yield* verdict;
    if (proofs.verdicts.get(node)?.verdict !== 'fail') yield* checks.definedness(node);
    if (proofs.mayPass(node))
      for (const component of inquiries.systems.componentsUnder(node)) yield* inquiries.systems.coverage(component);
    yield* this.nominal(cell);
  }

  /** Rules out the texts that cannot occur, as "binds" in `IF(gap >= 0, "fits", "binds")`. */
  *choices({ notes }: Cell, value: Either, isTooLarge: (node: number) => boolean): Work {
    const open: Single[] = [value];
    for (const choice of open) {
      if (choice.kind !== 'either' || typeof choice.condition !== 'number') continue;
      const { condition, whenTrue, whenFalse } = choice;
      const isWorthAsking = !this.proofs.rangeOf(condition).isPoint() && !this.model.survey.isInConflict(condition);
      if (isWorthAsking && !isTooLarge(condition)) {
        yield* this.inquiries.systems.prepare(condition);
        yield* limited(this.inquiries.range(condition), STEPS_FOR_CHOICE);
      }
      const truth = this.proofs.rangeOf(condition);
      if (truth.contains(1)) open.push(whenTrue);
      if (truth.contains(0)) open.push(whenFalse);
    }
    const sentinel = notes?.sentinel ?? value.condition;
    if (typeof sentinel === 'number' && !isTooLarge(sentinel))
      yield* limited(this.checks.definedness(sentinel), STEPS_FOR_DEFINEDNESS);
  }

  /** Laws that every part obeys narrow no input, and the cells above them can then be taken by themselves. */
  private *prepare(node: number): Work {
    const { systems } = this.inquiries;
    if (!this.model.survey.hasUnknown(node)) {
      const components = systems.componentsUnder(node);
      if (!components.some((component) => hasScreen(this.model, component)))
        for (const component of components) yield* limited(systems.coverage(component), STEPS_FOR_COVERAGE);
    }
    if (this.proofs.isFree(node)) yield* this.sweeps.over([node]);
    else yield* systems.prepare(node);
  }
}
