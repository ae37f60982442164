import type { Component } from '../../solver/network/survey';
import { limited, type Work } from '../../solver/work';
import type { Either, Quantity, Single } from '../compile/values';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { RefineOptions } from '../results';
import { explainConflicts, type ConflictSettings } from './conflicts';
import { Inquiries } from './inquiries';
import { keyOf, type Proofs } from './proofs';
import { Scheduler } from './scheduler';

/** A check's margins get this much work beyond what its verdict needs. */
const STEPS_FOR_MARGINS = 100;
const STEPS_FOR_CHOICE = 2000;

const nodeOf = (value: Quantity | undefined): number | undefined =>
  typeof value?.amount === 'number' ? value.amount : undefined;

/** The node that holds a cell's number, if that varies. */
export function numberNodeOf({ value, notes }: Cell): number | undefined {
  return nodeOf(value.kind === 'number' ? value : notes?.numericPart);
}

/** What refinement does, and in what order: conflicts, then checks, then the cells asked for first, then the rest. */
export class Plan {
  private readonly inquiries: Inquiries;
  private readonly largestSearch: number;
  private scheduler?: Scheduler;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly settings: ConflictSettings,
    private readonly options: RefineOptions,
  ) {
    this.largestSearch = options.largestSearch ?? Infinity;
    this.inquiries = new Inquiries(model, proofs, settings.precision);
  }

  start(): Scheduler {
    const { model } = this;
    const { only, first = [], crew } = this.options;
    const varies = (cell: Cell | undefined): cell is Cell =>
      cell !== undefined && (cell.value.kind === 'either' || numberNodeOf(cell) !== undefined);
    const wanted = only ? only.map((ref) => model.cellAt(ref)).filter(varies) : model.cells(varies);
    const inView = first.map((ref) => model.cellAt(ref)).filter(varies);
    const early = new Set([...wanted.filter((cell) => cell.notes?.check), ...inView]);
    const cells = [...early, ...wanted.filter((cell) => !early.has(cell))];
    const under = only && new Set(model.survey.componentsUnder(cells.flatMap((cell) => numberNodeOf(cell) ?? [])));
    const components = model
      .components()
      .filter((each) => !under || under.has(each) || this.isBlocked(each) || this.isStatedIn(each, only));
    return (this.scheduler = new Scheduler(this.tasks(components, cells), components.length + cells.length, crew));
  }

  private isTooLarge(node: number): boolean {
    const { largestSearch } = this;
    if (largestSearch === Infinity) return false;
    const isLeftOut =
      this.inquiries.systems.componentsUnder(node).some(({ size }) => size > largestSearch) ||
      this.model.network.graph.coneExceeds([node], largestSearch);
    if (isLeftOut && this.scheduler) this.scheduler.hasLeftOut = true;
    return isLeftOut;
  }

  private isBlocked(component: Component): boolean {
    return this.model.network.isBlocked(keyOf(component));
  }

  private isStatedIn({ assumptions }: Component, cells: RefineOptions['only'] = []): boolean {
    return cells.some((ref) =>
      this.model.cellAt(ref)?.notes?.assumptions?.some(({ node }) => assumptions.includes(node)),
    );
  }

  private *tasks(components: readonly Component[], cells: readonly Cell[]): Generator<Work, void> {
    const groups = this.settings.consistency === '3b' ? this.groupsFor3B(cells) : new Map<string, number[]>();
    for (const component of components) yield this.settleComponent(component, groups);
    for (const nodes of groups.values()) yield this.inquiries.shaving(nodes);
    for (const cell of cells) {
      const node = numberNodeOf(cell);
      const work = node !== undefined && this.needsWork(cell, node) ? this.refineCell(cell, node) : NOTHING;
      yield cell.value.kind === 'either' && this.settings.consistency === 'range'
        ? this.decideChoices(cell.value, work)
        : work;
    }
  }

  private needsWork(cell: Cell, node: number): boolean {
    const { survey, network } = this.model;
    if (survey.isInConflict(node) || network.rangeOf(node).isEmpty()) return false;
    if (survey.hasUnknown(node)) return true;
    return this.settings.consistency === 'range' && (cell.notes?.check !== undefined || !survey.isExact(node));
  }

  /** Nodes with the same assumptions under them are shaved together. One with none is on its own. */
  private groupsFor3B(cells: readonly Cell[]): Map<string, number[]> {
    const groups = new Map<string, number[]>();
    for (const node of cells.flatMap((cell) => numberNodeOf(cell) ?? [])) {
      if (this.model.survey.isExact(node) || this.model.survey.isInConflict(node) || this.isTooLarge(node)) continue;
      const key = this.inquiries.systems.componentsUnder(node).map(keyOf).join() || `alone ${node}`;
      const group = groups.get(key);
      if (group) group.push(node);
      else groups.set(key, [node]);
    }
    return groups;
  }

  private *settleComponent(component: Component, groups: Map<string, number[]>): Work {
    const { model, proofs, settings } = this;
    const key = keyOf(component);
    if (component.size > this.largestSearch && this.scheduler) {
      this.scheduler.hasLeftOut = true;
      return;
    }
    if (settings.consistency === 'range') {
      yield* this.inquiries.systems.system(component);
      yield* this.inquiries.systems.feasibility(component);
    }
    if (settings.consistency === '3b' && !this.isBlocked(component)) {
      const nodes = groups.get(String(key)) ?? [];
      groups.delete(String(key));
      yield* this.inquiries.shaving([key, ...nodes]);
    }
    if (!this.isBlocked(component) || proofs.conflicts.get(key)?.isFinal) return;
    const record = proofs.conflicts.recorder(key);
    yield* explainConflicts(model, component, settings, (conflicts) => record({ conflicts, isFinal: false }));
    record({ conflicts: proofs.conflicts.get(key)?.conflicts ?? [], isFinal: true });
  }

  /** Rules out the texts that cannot occur, as "binds" in `IF(gap >= 0, "fits", "binds")`. */
  private *decideChoices(value: Either, afterwards: Work): Work {
    const open: Single[] = [value];
    for (const choice of open) {
      if (choice.kind !== 'either' || typeof choice.condition !== 'number') continue;
      const { condition, whenTrue, whenFalse } = choice;
      const isWorthAsking = !this.proofs.rangeOf(condition).isPoint() && !this.model.survey.isInConflict(condition);
      if (isWorthAsking && !this.isTooLarge(condition))
        yield* limited(this.inquiries.range(condition), STEPS_FOR_CHOICE);
      const truth = this.proofs.rangeOf(condition);
      if (truth.contains(1)) open.push(whenTrue);
      if (truth.contains(0)) open.push(whenFalse);
    }
    yield* afterwards;
  }

  private *refineCell(cell: Cell, node: number): Work {
    const { inquiries } = this;
    const isSearching = this.settings.consistency === 'range';
    if (this.isTooLarge(node)) return;
    if (isSearching) yield* inquiries.systems.prepare(node);
    const check = cell.notes?.check;
    const shown = check ? nodeOf(check.subject) : node;
    if (check && isSearching) {
      yield* inquiries.verdict(node);
      if (this.proofs.verdicts.get(node)?.verdict !== 'fail') yield* inquiries.definedness(node);
      if (this.proofs.mayPass(node))
        for (const component of inquiries.systems.componentsUnder(node)) yield* inquiries.systems.coverage(component);
    }
    if (shown === undefined) return;
    const components = inquiries.systems.componentsUnder(shown);
    if (
      components.length === 0 ||
      components.some(({ inputs }) => inputs.length > 0) ||
      cell.entry.kind !== 'unknown'
    ) {
      yield* inquiries.systems.nominal(shown);
    }
    if (!isSearching) return;
    if (check) yield* limited(inquiries.range(shown), STEPS_FOR_MARGINS);
    else {
      yield* limited(inquiries.definedness(node), 20 * STEPS_FOR_MARGINS);
      yield* inquiries.range(node, this.options.crew);
    }
  }
}

const NOTHING: Work = (function* (): Work {})();
