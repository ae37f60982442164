import type { Crew } from '../../engine/solver/parallel/crew';
import type { CellEdit, CellRef } from '../../engine/workbook/data';
import { Engine } from '../../engine/workbook/engine';
import type { CellResult, Refinement, Timing, Witness } from '../../engine/workbook/results';
import { Chore, TRIFLE_MS } from './chore';
import { Plots } from './plots';
import { type LastWork, type News, type Progress, type Report, type Request, type Revision } from './protocol';
import { QUESTIONS } from './questions';
import { brief, findingsOf, inspectionOf } from './reports';
import { isSameData } from './same-data';
import { View } from './view';

const SLICE_MS = 8;
const REPORT_EVERY_MS = 100;
const FIRST_ALLOWANCE_MS = 10_000;
const FURTHER_ALLOWANCE_MS = 30_000;
/** Background work stands back this long, so that the window has the cores to itself and an edit finds the worker idle. */
const HUSH_MS = { asked: 300, scrolling: 120 };
/** After an edit, charts wait this long for refinement, so that their bands do not flicker wider. */
const CHART_PATIENCE_MS = 150;
/** With fewer tasks left than this, those in view get their turn soon enough. */
const LONG_QUEUE = 200;
/** Setting up a search cannot be paused, and beyond this size would hold up typing. It waits to be asked for. */
const LARGEST_UNASKED_SEARCH = 5000;
/** An edit that reaches more nodes than this is worked out for the cells in view first. */
const EAGER_NODES = 1000;
/** The rest waits while the window paints those, but not for a hush: the next edit would have to do it first. */
const CATCH_UP_AFTER_MS = 150;

/** The worker's side of the protocol. It does one short piece of work a turn, so that requests get in between. */
export class Session {
  private engine = new Engine({ sheets: [], names: {} });
  private version = 0;
  private work: LastWork = { of: 'load', ms: 0, revisions: 0 };
  private readonly view = new View();
  private readonly plots = new Plots();
  private firstCells: CellEdit[] = [];
  private witness?: Witness;
  private inspected?: CellRef;
  private inspectedResult?: CellResult;

  private refinement?: Refinement;
  private state: Progress['state'] = 'finished';
  private mayRefine = true;
  private allowance = 0;
  private largestSearch = LARGEST_UNASKED_SEARCH;

  private resultsAreDue = false;
  private reportedAt = 0;
  private hushedUntil = 0;
  private catchUpAt = Infinity;
  private readonly now: () => number;
  private readonly planning: Chore;
  private readonly inspection: Chore;
  private readonly findings: Chore;
  private readonly plotting: Chore;

  constructor(
    private readonly post: (report: Report) => void,
    { now = () => performance.now(), crew }: { now?: () => number; crew?: Crew } = {},
  ) {
    this.now = now;
    this.planning = new Chore(() => {
      this.refinement = this.engine.refine({ first: this.cellsOfInterest(), largestSearch: this.largestSearch, crew });
    }, now);
    this.inspection = new Chore(() => this.sendInspection(), now);
    this.findings = new Chore(() => this.send({ type: 'findings', findings: findingsOf(this.engine) }), now);
    this.plotting = new Chore(() => {
      if (!this.plots.isEmpty) this.send({ type: 'plots', plots: this.plots.news(this.engine) });
    }, now);
  }

  receive(request: Request): void {
    if (request.type === 'hush') {
      this.hushedUntil = this.now() + HUSH_MS.asked;
      return;
    }
    if (request.type === 'cells') {
      this.firstCells.push(...request.cells);
      // The rest of the edit is on its way, and will outdate anything that is refined meanwhile.
      this.hushedUntil = Infinity;
      return;
    }
    if (request.type === 'ask') {
      const answer = QUESTIONS[request.question](this.engine, request.areas, this.witness, request.detail);
      return this.send({ type: 'answer', id: request.id, answer });
    }
    if (request.type === 'watch') {
      this.plots.watch(request.id, request.watched);
      if (!request.watched) return;
      if (this.hasLongQueue()) this.planning.postpone();
      return this.awaitPlots();
    }
    if (request.type === 'inspect') {
      this.inspected = request.cell;
      this.inspection.postpone();
      return;
    }
    this.resultsAreDue = true;
    if (request.type === 'view') {
      this.view.moveTo(request.areas);
      if (this.hasLongQueue()) {
        this.planning.postpone();
        this.hushedUntil = this.now() + HUSH_MS.scrolling;
      }
    } else if (request.type === 'refine') {
      this.mayRefine = true;
      this.allowance = FURTHER_ALLOWANCE_MS;
      this.largestSearch = Infinity;
      if (this.state === 'paused') this.state = 'running';
      if (!this.refinement) this.planning.postpone();
    } else if (request.type === 'pause') {
      if (this.state === 'running') this.stopRefining('paused');
    } else {
      this.hushedUntil = 0;
      this.version = request.version;
      this.revise(request);
    }
  }

  /** Does the most urgent piece of work. Returns the milliseconds until the next, or Infinity if there is none. */
  turn(): number {
    if (!this.resultsAreDue && this.catchUpAt <= this.now()) this.catchUp();
    return Math.min(this.doNext(), Math.max(0, this.catchUpAt - this.now()));
  }

  private doNext(): number {
    if (!this.resultsAreDue && this.hushedUntil > this.now()) return this.hushedUntil - this.now();
    const chores = [this.inspection, this.plotting, this.findings, this.planning];
    const isRefining = (): boolean => this.state === 'running' && this.refinement !== undefined;
    if (this.resultsAreDue) this.sendResults();
    else {
      const chore = chores.find(({ dueAt }) => dueAt <= this.now());
      if (chore) chore.run();
      else if (isRefining()) this.refineSlice();
    }
    if (this.resultsAreDue) return 0;
    if (isRefining()) return this.refinement?.isWaiting ? SLICE_MS : 0;
    return Math.max(0, Math.min(...chores.map(({ dueAt }) => dueAt)) - this.now());
  }

  private revise(revision: Revision): void {
    this.witness = revision.type === 'case' ? revision.witness : undefined;
    if (revision.type === 'load') {
      this.refinement?.cancel();
      this.engine = new Engine(revision.data);
      this.work = { of: 'load', ...this.engine.loadTiming };
      this.mayRefine = revision.mayRefine;
      this.view.forget();
      // Until they have been timed on this workbook, the time of loading says how large it is.
      this.planning.cost = this.findings.cost = this.work.ms / 20;
    } else if (revision.type === 'edit') {
      const timings = revision.names.map(({ name, meaning, sheet }) => this.engine.defineName(name, meaning, sheet));
      const cells = this.firstCells.splice(0).concat(revision.cells);
      if (cells.length > 0) timings.push(this.engine.edit(cells, EAGER_NODES));
      for (const acceptance of revision.acceptances ?? []) this.engine.accept(acceptance);
      for (const hiding of revision.hidings ?? []) this.engine.hideRows(hiding);
      this.work = { of: 'edit', ms: 0, revisions: 0 };
      for (const timing of timings) this.count(timing);
      if (this.engine.isBehind) this.catchUpAt = this.now() + CATCH_UP_AFTER_MS;
    }
    if (revision.type !== 'case') {
      this.refinement = undefined;
      this.state = this.mayRefine ? 'running' : 'paused';
      this.allowance = FIRST_ALLOWANCE_MS;
      this.largestSearch = LARGEST_UNASKED_SEARCH;
      if (this.mayRefine) this.planning.postpone();
    }
    this.inspection.postpone();
    this.findings.postpone();
    this.awaitPlots();
  }

  private count({ ms, revisions }: Timing): void {
    this.work = { ...this.work, ms: this.work.ms + ms, revisions: this.work.revisions + revisions };
  }

  private awaitPlots(): void {
    if (this.plots.isEmpty) return;
    if (this.state !== 'running') this.plotting.postpone();
    else this.plotting.dueAt = Math.min(this.plotting.dueAt, this.now() + CHART_PATIENCE_MS);
  }

  private hasLongQueue(): boolean {
    const { done, total } = this.progress();
    return this.state === 'running' && total - done > LONG_QUEUE;
  }

  private cellsOfInterest(): CellRef[] {
    return [...(this.inspected ? [this.inspected] : []), ...this.view.cells, ...this.plots.cells(this.engine)];
  }

  private refineSlice(): void {
    const start = this.now();
    const isFinished = this.refinement?.step(SLICE_MS);
    this.allowance -= this.now() - start + (this.refinement?.isWaiting ? SLICE_MS : 0);
    if (isFinished && this.refinement?.hasLeftOut) {
      this.stopRefining('paused');
      this.refinement = undefined;
    } else if (isFinished) this.stopRefining('finished');
    else if (this.allowance <= 0) this.stopRefining('paused');
    else if (this.now() - this.reportedAt >= REPORT_EVERY_MS) {
      this.resultsAreDue = true;
      this.findings.repeat();
      this.plotting.repeat();
      if (!isSameData(this.resultOfInspected(), this.inspectedResult)) this.inspection.repeat();
    }
  }

  private stopRefining(state: 'paused' | 'finished'): void {
    this.state = state;
    this.resultsAreDue = true;
    this.planning.dueAt = Infinity;
    this.awaitPlots();
    this.findings.postpone();
    this.inspection.postpone();
  }

  private progress(): Progress {
    return { state: this.state, done: this.refinement?.done ?? 0, total: this.refinement?.total ?? 0 };
  }

  private sendResults(): void {
    // Most sheets are tight within one slice. Taking it first saves a flicker of wider ranges at every edit.
    if (this.state === 'running' && !this.refinement && this.planning.cost < TRIFLE_MS) {
      this.planning.run();
      this.refineSlice();
    }
    const { engine, witness, view } = this;
    const results = witness ? engine.resultsAt(witness, view.cells) : view.cells.map((cell) => engine.result(cell));
    const viewed = view.cells.map((cell, index) => {
      const result = results[index];
      return result && Object.assign(brief(engine, cell, result), { entry: engine.entryOf(cell) });
    });
    const changes = view.changes(viewed);
    this.resultsAreDue = false;
    this.reportedAt = this.now();
    this.send({ type: 'results', changes, progress: this.progress(), work: this.work });
  }

  private catchUp(): void {
    this.catchUpAt = Infinity;
    this.count(this.engine.catchUp());
    this.resultsAreDue = true;
  }

  private resultOfInspected(): CellResult | undefined {
    return this.inspected && this.engine.result(this.inspected);
  }

  private sendInspection(): void {
    if (this.inspected) this.send({ type: 'inspection', inspection: inspectionOf(this.engine, this.inspected) });
    this.inspectedResult = this.resultOfInspected();
  }

  private send(news: News): void {
    this.post({ ...news, version: this.version });
  }
}
