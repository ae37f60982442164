import type { Component } from '../../solver/network/survey';
import { gathered, type Work } from '../../solver/work';
import { byPosition, type Cell } from '../graph/cell';
import type { Model } from '../model';
import type { RefineOptions } from '../results';
import { isOpenText, writtenNodesOf } from '../values/texts';
import { CellWork, numberNodeOf, shownNodeOf } from './cell-work';
import { explainConflicts } from './conflicts';
import { Inquiries } from './inquiries';
import { keyOf, type Proofs } from './proofs';
import { Scheduler, type Task } from './scheduler';
import type { Settings } from './settings';
import { Sweeps } from './sweeps';

const isWorded = ({ value }: Cell): boolean => value.kind === 'either' || isOpenText(value);

/**
 * What refinement does, and in what order: conflicts, then the checks and the cells asked for first, then the rest.
 * In each group all cells are swept before any is searched.
 */
export class Plan {
  private readonly work: CellWork;
  private readonly sweeps: Sweeps;
  private readonly inquiries: Inquiries;
  private readonly largestSearch: number;
  private scheduler?: Scheduler;

  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly settings: Settings,
    private readonly options: RefineOptions,
  ) {
    this.largestSearch = options.largestSearch ?? Infinity;
    this.inquiries = new Inquiries(model, proofs, settings.precision);
    this.sweeps = new Sweeps(model, proofs, settings.precision, options.crew);
    this.work = new CellWork(model, proofs, this.inquiries, this.sweeps, options.crew);
  }

  start(): Scheduler {
    const { model } = this;
    const { only, first = [], crew } = this.options;
    const varies = (cell: Cell | undefined): cell is Cell =>
      cell !== undefined && (isWorded(cell) || numberNodeOf(cell) !== undefined);
    const wanted = only ? only.map((ref) => model.cellAt(ref)).filter(varies) : model.cells(varies);
    const inView = first.map((ref) => model.cellAt(ref)).filter(varies);
    const early = new Set([...wanted.filter((cell) => cell.notes?.check), ...inView]);
    const late = wanted.filter((cell) => !early.has(cell));
    const cells = [...early, ...late];
    const under =
      only &&
      new Set(model.survey.componentsUnder(cells.flatMap((cell) => numberNodeOf(cell) ?? writtenNodesOf(cell.value))));
    const components = model
      .components()
      .filter((each) => !under || under.has(each) || this.isBlocked(each) || this.isStatedIn(each, only));
    const tasks = this.tasks(components, [[...early], late]);
    return (this.scheduler = new Scheduler(tasks, components.length + cells.length, crew));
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

  private *tasks(components: readonly Component[], groups: readonly Cell[][]): Generator<Task, void> {
    const { consistency } = this.settings;
    const shaved = consistency === '3b' ? this.groupsFor3B(groups.flat()) : new Map<string, number[]>();
    for (const component of components) yield { begin: () => this.settleComponent(component, shaved) };
    for (const nodes of shaved.values()) yield { begin: () => this.inquiries.shaving(nodes) };
    for (const cells of groups) {
      const open: Cell[] = [];
      yield { begin: () => this.sweep(cells, open), isCheap: true, weigh: () => cells.length - open.length };
      for (const cell of this.easiestFirst(open)) yield { begin: () => this.refine(cell) };
    }
  }

  /** Adds to `open` the cells that still need work afterwards. */
  private *sweep(cells: readonly Cell[], open: Cell[]): Work {
    const ifOpen = (cell: Cell): Cell | undefined => (this.isOpen(cell) ? cell : undefined);
    // Cells of one row tend to share their formulas, so they are kept together.
    const before = (yield* gathered(cells, ifOpen)).sort(byPosition);
    if (this.settings.consistency === 'range')
      yield* this.sweeps.over(before.flatMap((cell) => shownNodeOf(cell) ?? []));
    for (const cell of yield* gathered(before, ifOpen)) open.push(cell);
  }

  private isOpen(cell: Cell): boolean {
    const node = numberNodeOf(cell);
    return isWorded(cell) || (node !== undefined && this.needsWork(cell, node));
  }

  /** Checks lead and texts come last. A cell follows those that it uses, whose ranges may settle it. */
  private easiestFirst(cells: readonly Cell[]): Cell[] {
    const { rank } = this.model.network.graph;
    const placeOf = (cell: Cell): number => {
      const node = numberNodeOf(cell);
      return cell.notes?.check ? 0 : node === undefined ? rank.length : rank[node];
    };
    return cells.toSorted((a, b) => placeOf(a) - placeOf(b));
  }

  private *refine(cell: Cell): Work {
    const { work } = this;
    const isSearching = this.settings.consistency === 'range';
    const [node, check] = [numberNodeOf(cell), cell.notes?.check];
    if (cell.value.kind === 'either' && isSearching)
      yield* work.choices(cell, cell.value, (each) => this.isTooLarge(each));
    for (const written of isSearching ? writtenNodesOf(cell.value) : [])
      if (this.needsWork(cell, written) && !this.isTooLarge(written)) yield* work.figure(written);
    if (node === undefined || !this.needsWork(cell, node) || this.isTooLarge(node)) return;
    if (!isSearching) yield* work.nominal(cell);
    else yield* check ? work.check(cell, node, check) : work.range(cell, node);
  }

  private needsWork(cell: Cell, node: number): boolean {
    const { survey, network } = this.model;
    const isCheck = cell.notes?.check !== undefined;
    if (network.rangeOf(node).isEmpty()) return false;
    if (survey.hasUnknown(node) || isCheck) return !survey.isInConflict(node);
    return !this.proofs.isClosed(node) || this.proofs.isDoubtful(node);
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
}
