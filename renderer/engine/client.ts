import { batch, createSignal, type Accessor } from 'solid-js';
import type { Plot } from '../../engine/analysis/chart/plot';
import type { CellRef } from '../../engine/workbook/data';
import type { WorkbookDocument } from '../../engine/workbook/document/document';
import type { Witness } from '../../engine/workbook/results';
import { Mirror, type ShownResult } from './mirror';
import type { Area, Findings, Inspection, LastWork, Progress, Report, Revision, WatchedChart } from './protocol';
import type { Answer, Detail, Question } from './questions';
import { editOf, solverSettingsOf } from './revisions';
import { isSameData } from './same-data';
import { Supervisor, type EngineWorker } from './supervisor';

/** An answer that comes within this time replaces the old results with no dimming in between, which would paint every cell twice more. */
const GRACE_MS = 100;

/** The latest report of its kind. After an edit it is no longer current, until the next one comes. */
export interface Dated<T> {
  value: T;
  isCurrent: boolean;
}

export interface ShownCase {
  /** Such as "gap at its lowest". */
  title: string;
  witness: Witness;
}

export interface EngineTrouble {
  cause: string;
  /** False once restarting has been given up. An edit, or `restart`, tries again. */
  isReplaced: boolean;
}

/** The window's view of the engine, which runs in a worker and follows the document. */
export interface EngineClient {
  /** The cells to keep results for: what is on screen, frozen panes included. */
  setViewport(areas: readonly Area[]): void;
  /** Nothing if the cell is blank, out of view, or not yet worked out. */
  resultAt(cell: CellRef): ShownResult | undefined;
  /** Calls back when any of those results has changed. Returns a way to stop. */
  onResults(listener: () => void): () => void;

  /** About any cells, in view or not. Nothing if results change first, or if calculation has stopped. */
  ask<Q extends Question>(question: Q, areas: readonly Area[], detail?: Detail<Q>): Promise<Answer<Q> | undefined>;

  /** Follows a line or scatter chart, wherever its cells are, and has them refined first. */
  watchChart(watched: WatchedChart): { plot: Accessor<Dated<Plot> | undefined>; stop(): void };
  /** Changes with each edit that may change a result. */
  version: Accessor<number>;

  /** The answer to the last edit is overdue. */
  isStale: Accessor<boolean>;
  progress: Accessor<Progress>;
  lastWork: Accessor<LastWork | undefined>;
  findings: Accessor<Dated<Findings> | undefined>;
  refineMore(): void;
  pauseRefining(): void;
  /** Background work waits for a moment, since an edit is on its way or the window is busy. */
  standBack(): void;

  /** Chooses the cell that `inspection` follows. */
  inspect(cell: CellRef | undefined): void;
  inspection: Accessor<Dated<Inspection> | undefined>;

  /** Puts the sheet at one solution, until the next edit or a call with nothing. */
  showCase(shown: ShownCase | undefined): void;
  shownCase: Accessor<ShownCase | undefined>;

  trouble: Accessor<EngineTrouble | undefined>;
  restart(): void;
  dispose(): void;
}

function spawnWorker(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'engine' });
}

export function createEngineClient(document: WorkbookDocument, spawn: () => EngineWorker = spawnWorker): EngineClient {
  const mirror = new Mirror((cell) => document.entry(cell));
  const [version, setVersion] = createSignal(0);
  const [answered, setAnswered] = createSignal(0);
  const [isStale, setStale] = createSignal(false);
  const [progress, setProgress] = createSignal<Progress>({ state: 'running', done: 0, total: 0 });
  const [lastWork, setLastWork] = createSignal<LastWork>();
  const [findings, setFindings] = createSignal<{ value: Findings; version: number }>();
  const [inspection, setInspection] = createSignal<{ value: Inspection; version: number }>();
  const [shownCase, setShownCase] = createSignal<ShownCase>();
  const [trouble, setTrouble] = createSignal<EngineTrouble>();
  const askers = new Map<number, (answer?: Answer<Question>) => void>();
  const watchers = new Map<number, { watched: WatchedChart; receive(plot: Plot | undefined, version: number): void }>();
  let lastAsked = 0;
  let lastWatched = 0;
  let loadedAt = 0;
  let settings = '';
  let areas: readonly Area[] = [];
  let inspected: CellRef | undefined;

  const supervisor = new Supervisor({
    spawn,
    onReport: (report) => batch(() => receive(report)),
    isBusy: () => answered() < version() || progress().state === 'running' || findings()?.version !== version(),
    onLoss: ({ cause, failures, isReplaced }) =>
      batch(() => {
        setTrouble({ cause, isReplaced });
        // The search is the likeliest thing to have failed twice, and the sheet is sound without it.
        load(failures < 2);
      }),
  });

  function receive(report: Report): void {
    if (report.version < loadedAt) return;
    if (report.type === 'answer') {
      askers.get(report.id)?.(report.answer);
      askers.delete(report.id);
    } else if (report.type === 'plots') {
      for (const [id, plot] of report.plots) watchers.get(id)?.receive(plot, report.version);
    } else if (report.type === 'findings') setFindings({ value: report.findings, version: report.version });
    else if (report.type === 'inspection') setInspection({ value: report.inspection, version: report.version });
    else {
      const isCurrent = report.version === version();
      const isFirstAnswer = report.version > answered();
      setAnswered(report.version);
      setLastWork(report.work);
      if (isCurrent) {
        setProgress(report.progress);
        setStale(false);
      }
      mirror.update(report.changes, { isCurrent, isFirstAnswer });
    }
  }

  function revise(revision: Revision): void {
    for (const resolve of askers.values()) resolve();
    askers.clear();
    const sent = setVersion(version() + 1);
    if (revision.type !== 'case') {
      setShownCase(undefined);
      setProgress({ state: 'running', done: 0, total: 0 });
    }
    supervisor.send({ ...revision, version: sent });
    const expire = (): void => {
      if (answered() >= sent) return;
      setStale(true);
      mirror.expire();
    };
    // If it was the window that was busy, the answer is already waiting, and the second timer lets it in first.
    setTimeout(() => setTimeout(expire), GRACE_MS);
  }

  function load(mayRefine = true): void {
    settings = solverSettingsOf(document.data);
    revise({ type: 'load', data: document.data, mayRefine });
    loadedAt = version();
    supervisor.send({ type: 'view', areas });
    supervisor.send({ type: 'inspect', cell: inspected });
    for (const [id, { watched }] of watchers) supervisor.send({ type: 'watch', id, watched });
    setFindings(undefined);
    setInspection(undefined);
    mirror.clear();
  }

  function restart(): void {
    setTrouble(undefined);
    supervisor.start();
    load();
  }

  const unsubscribe = document.subscribe((event) =>
    batch(() => {
      if (trouble()?.isReplaced === false) return restart();
      const edit = 'changes' in event && settings === solverSettingsOf(document.data) && editOf(event.changes);
      // A worker still busy with an earlier workbook would hold this one up.
      if (!edit) return isStale() ? restart() : load();
      if (edit.cells.length + edit.names.length === 0 && !edit.acceptances && !edit.hidings) return;
      mirror.noteEdit(edit.cells.length);
      revise(edit);
    }),
  );
  restart();

  function dated<T>(report: { value: T; version: number } | undefined): Dated<T> | undefined {
    return report && { value: report.value, isCurrent: report.version === version() };
  }

  return {
    setViewport(next) {
      if (isSameData(next, areas)) return;
      areas = next;
      supervisor.send({ type: 'view', areas });
    },
    resultAt: (cell) => mirror.resultAt(cell),
    onResults: (listener) => mirror.subscribe(listener),
    ask: <Q extends Question>(question: Q, about: readonly Area[], detail?: Detail<Q>) =>
      new Promise<Answer<Q> | undefined>((resolve) => {
        if (trouble()?.isReplaced === false) return resolve(undefined);
        askers.set(++lastAsked, (answer) => resolve(answer as Answer<Q> | undefined));
        supervisor.send({ type: 'ask', id: lastAsked, question, areas: about, detail });
      }),
    watchChart(watched) {
      const id = ++lastWatched;
      const [latest, setLatest] = createSignal<{ value: Plot; version: number }>();
      const receive = (plot: Plot | undefined, at: number): void =>
        void setLatest((old) => (plot ? { value: plot, version: at } : old && { ...old, version: at }));
      watchers.set(id, { watched, receive });
      supervisor.send({ type: 'watch', id, watched });
      return {
        plot: () => dated(latest()),
        stop() {
          watchers.delete(id);
          supervisor.send({ type: 'watch', id, watched: undefined });
        },
      };
    },
    version,
    isStale,
    progress,
    lastWork,
    findings: () => dated(findings()),
    refineMore: () => supervisor.send({ type: 'refine' }),
    pauseRefining: () => supervisor.send({ type: 'pause' }),
    standBack: () => supervisor.send({ type: 'hush' }),
    inspect(cell) {
      inspected = cell;
      supervisor.send({ type: 'inspect', cell });
    },
    inspection: () => dated(inspection()),
    showCase: (shown) =>
      batch(() => {
        setShownCase(shown);
        revise({ type: 'case', witness: shown?.witness });
      }),
    shownCase,
    trouble,
    restart: () => batch(restart),
    dispose() {
      unsubscribe();
      supervisor.dispose();
    },
  };
}
