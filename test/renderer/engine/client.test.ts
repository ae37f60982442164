import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WorkbookDocument } from '../../../engine/workbook/document/document';
import { createEngineClient } from '../../../renderer/engine/client';
import { Session } from '../../../renderer/engine/session';
import { HARD_MODEL } from './hard-model';

const at = (row, col = 0) => ({ sheet: 0, row, col });

/** A worker that runs only when it is told to. Each reading of its clock takes `tick` milliseconds. */
class HandWorker {
  reports = [];
  inbox = [];
  tick = 0;
  time = 0;
  isTerminated = false;
  session = new Session(
    (report) => {
      this.reports.push(report);
      this.onmessage?.({ data: structuredClone(report) });
    },
    { now: () => (this.time += this.tick) },
  );
  postMessage = (request) => this.inbox.push(structuredClone(request));
  terminate = () => (this.isTerminated = true);
  crash = () => this.onerror({ message: 'Out of memory', preventDefault() {} });

  turn() {
    for (const request of this.inbox.splice(0)) this.session.receive(request);
    return this.session.turn();
  }
  run() {
    for (let wait = this.turn(); wait < Infinity; wait = this.turn()) this.time += wait;
  }
}

function start(cells) {
  const document = new WorkbookDocument({ sheets: [{ name: 'Model', cells }], names: {} });
  const workers = [];
  const client = createEngineClient(document, () => workers[workers.push(new HandWorker()) - 1]);
  client.setViewport([{ sheet: 0, top: 0, left: 0, bottom: 19, right: 3 }]);
  const type = (row, entry) => document.transact('Typing', [{ kind: 'entry', ...at(row), entry }]);
  const range = (row) => [client.resultAt(at(row)).lo, client.resultAt(at(row)).hi];
  return { document, client, workers, type, range, worker: () => workers.at(-1) };
}

const PRODUCT = () => ({ A1: '[1, 2]', A2: '[10, 11]', A3: '=A1*A2', A100: '=A3*2' });

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

describe('following the document', () => {
  it('sends only results that are in view and have changed', () => {
    const { client, worker, type, range } = start(PRODUCT());
    worker().run();
    expect(range(2)).toEqual([10, 22]);
    worker().reports = [];
    type(0, '[1, 3]');
    worker().run();
    expect(worker().reports.flatMap(({ changes = [] }) => changes.map(([cell]) => cell.row))).toEqual([0, 2]);
    client.setViewport([{ sheet: 0, top: 90, left: 0, bottom: 110, right: 3 }]);
    worker().run();
    expect(range(99)).toEqual([20, 66]);
    expect(client.resultAt(at(2))).toBeUndefined();
  });

  it('does not trouble the worker with a viewport that has not moved', () => {
    const { client, worker } = start(PRODUCT());
    worker().run();
    client.setViewport([{ top: 0, left: 0, bottom: 19, right: 3, sheet: 0 }]);
    expect(worker().inbox).toEqual([]);
  });

  it('follows names, sheets, settings and undo, and ignores what is only style', () => {
    const { document, client, worker, range } = start({ A1: '[1, 2]', A2: '=x*x-2*x', A3: '=Other!A1' });
    document.transact('Name', [{ kind: 'name', name: 'x', meaning: 'Model!A1' }]);
    document.transact('Sheet', [{ kind: 'insertSheet', sheet: 1, data: { name: 'Other', cells: { A1: '7' } } }]);
    worker().run();
    expect(range(2)).toEqual([7, 7]);
    expect(client.resultAt(at(1)).tight).toBe(true);
    document.transact('Bold', [{ kind: 'style', ...at(0), style: { bold: true } }]);
    document.transact('Display', [{ kind: 'settings', settings: { display: 'percent' } }]);
    expect(worker().inbox).toEqual([]);
    document.transact('Settings', [{ kind: 'settings', settings: { consistency: '2b' } }]);
    worker().run();
    expect(range(1)).toEqual([-3, 2]);
    while (document.undo());
    worker().run();
    expect(client.resultAt(at(1)).error).toBe('#NAME?');
  });

  it('answers an edit before it looks for findings', () => {
    // The engine's own clock stands still, so that a busy machine cannot cut refinement into more slices.
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { worker, type, client } = start(PRODUCT());
    worker().run();
    worker().reports = [];
    type(3, '=A3<=22');
    expect(client.findings().isCurrent).toBe(false);
    worker().run();
    expect(worker().reports.map((report) => report.type)).toEqual(['results', 'findings']);
    expect(client.findings()).toMatchObject({ isCurrent: true, value: { counts: { pass: 1, fail: 0 } } });
  });

  it('answers a far-reaching edit for the view first, and works out the rest even while the user types', () => {
    const rows = Array.from({ length: 3000 }, (_, i) => [`A${i + 2}`, `=A1*${i + 2}`]);
    const { client, worker, type, range } = start({ A1: '[1, 2]', ...Object.fromEntries(rows) });
    worker().run();
    type(0, '[2, 3]');
    worker().turn();
    expect(range(19)).toEqual([40, 60]);
    expect(client.lastWork().revisions).toBeLessThan(3000);
    client.standBack();
    const wait = worker().turn();
    worker().time += wait;
    worker().turn();
    expect(wait).toBeLessThan(300);
    expect(client.lastWork().revisions).toBeGreaterThanOrEqual(3000);
    client.setViewport([{ sheet: 0, top: 2990, left: 0, bottom: 3000, right: 0 }]);
    worker().run();
    expect(range(2999)).toEqual([6000, 9000]);
  });

  it('marks as moved the cells that an edit changed, but not the one typed in', () => {
    const { client, worker, type } = start(PRODUCT());
    worker().run();
    type(0, '[1, 3]');
    worker().run();
    expect([0, 1, 2].map((row) => client.resultAt(at(row)).movedAt !== undefined)).toEqual([false, false, true]);
  });

  it('leaves a shown case at the next edit', () => {
    const { client, worker, type, range } = start(PRODUCT());
    client.inspect(at(2));
    worker().run();
    client.showCase({ title: 'highest', witness: client.inspection().value.hi.case.witness });
    worker().run();
    expect(range(2)).toEqual([22, 22]);
    type(1, '[10, 12]');
    worker().run();
    expect(client.shownCase()).toBeUndefined();
    expect(range(2)).toEqual([10, 24]);
  });
});

describe('stale results', () => {
  it('are marked once the answer is overdue, until the answer to the last edit comes', () => {
    const { client, worker, type, range } = start(PRODUCT());
    worker().run();
    type(0, '[1, 3]');
    expect(client.resultAt(at(2)).stale).toBeUndefined();
    expect(client.resultAt(at(0))).toBeUndefined();
    vi.advanceTimersByTime(110);
    expect(client.resultAt(at(2)).stale).toBe(true);
    expect(client.resultAt(at(0))).toBeUndefined();

    const first = worker().inbox.splice(0);
    type(0, '[1, 4]');
    const second = worker().inbox.splice(0, 9, ...first);
    worker().run();
    expect(client.resultAt(at(2))).toMatchObject({ hi: 33, stale: true });
    expect(client.resultAt(at(0))).toBeUndefined();
    worker().inbox = second;
    worker().run();
    expect(range(2)).toEqual([10, 44]);
    expect(client.resultAt(at(1)).stale).toBeUndefined();
    expect(client.isStale()).toBe(false);
  });

  it('stay through a large edit only where the entry is the same, and are not marked as moved by it', () => {
    const { document, client, worker, range } = start(PRODUCT());
    worker().run();
    const column = Array.from({ length: 6000 }, (_, row) => ({ kind: 'entry', ...at(row, 1), entry: '1' }));
    document.transact('Paste', [{ kind: 'entry', ...at(0), entry: '[1, 3]' }, ...column]);
    vi.advanceTimersByTime(110);
    expect([0, 1, 2].map((row) => client.resultAt(at(row))?.stale)).toEqual([undefined, true, true]);
    return vi.waitFor(() => {
      worker().run();
      expect(range(2)).toEqual([10, 33]);
      expect(client.resultAt(at(2)).movedAt).toBeUndefined();
    }, 20_000);
  });

  it('of one workbook never reach the next', () => {
    const { document, client, worker } = start(PRODUCT());
    const old = worker().inbox.splice(0);
    document.reset({ sheets: [{ name: 'Model', cells: { A1: '5' } }], names: {} });
    const next = worker().inbox.splice(0, 9, ...old);
    worker().run();
    expect(client.resultAt(at(2))).toBeUndefined();
    worker().inbox = next;
    worker().run();
    expect([0, 2].map((row) => client.resultAt(at(row))?.lo)).toEqual([5, undefined]);
  });
});

describe('refinement', () => {
  it('pauses when its time is up, with sound bounds that are not tight, and goes on when asked', () => {
    const { client, worker } = start({ ...HARD_MODEL });
    worker().tick = 500;
    worker().run();
    expect(client.progress().state).toBe('paused');
    expect(client.resultAt(at(0, 1)).tight).toBe(false);
    client.refineMore();
    worker().turn();
    expect(client.progress().state).toBe('running');
    client.pauseRefining();
    worker().run();
    expect(client.progress().state).toBe('paused');
  });
});

describe('a lost worker', () => {
  it('is replaced, with edits that it never answered', () => {
    const { client, workers, worker, type, range } = start(PRODUCT());
    worker().run();
    type(0, '[1, 3]');
    worker().crash();
    worker().run();
    expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true, false]);
    expect(client.trouble()).toEqual({ cause: 'Out of memory', isReplaced: true });
    expect(range(2)).toEqual([10, 33]);
  });

  it('is replaced when it owes an answer and stays silent, but not when it is idle', () => {
    const { workers, worker, type, range } = start(PRODUCT());
    worker().run();
    vi.advanceTimersByTime(600_000);
    expect(workers).toHaveLength(1);
    type(0, '[1, 3]');
    vi.advanceTimersByTime(21_000);
    expect(workers).toHaveLength(2);
    worker().run();
    expect(range(2)).toEqual([10, 33]);
  });

  it('goes without refinement the second time, is given up the third, and is tried again by an edit', () => {
    const { client, workers, worker, type, range } = start(PRODUCT());
    worker().crash();
    worker().crash();
    worker().run();
    expect(client.progress().state).toBe('paused');
    worker().crash();
    vi.advanceTimersByTime(600_000);
    expect(workers).toHaveLength(3);
    expect(client.trouble().isReplaced).toBe(false);
    expect(client.resultAt(at(2))).toBeUndefined();
    type(0, '[1, 3]');
    worker().run();
    expect(client.trouble()).toBeUndefined();
    expect(range(2)).toEqual([10, 33]);
  });
});

describe('charts', () => {
  const chart = { kind: 'line', series: [{ y: 'A100:A101' }] };
  const FAR = () => ({ A1: '[1, 2]', A100: '=A1*(3-A1)', A101: '5' });

  it('follows cells that are out of view, tight, and through a new worker', () => {
    const { client, worker, type } = start(FAR());
    const { plot, stop } = client.watchChart({ sheet: 0, chart });
    const highest = () => plot().value.series[0].points[0].range[1];
    worker().run();
    expect(highest()).toBeCloseTo(2.25, 3);
    type(0, '[0, 1]');
    expect(plot().isCurrent).toBe(false);
    worker().crash();
    worker().run();
    expect([plot().isCurrent, highest()]).toEqual([true, expect.closeTo(2, 3)]);

    const before = plot().value;
    type(5, 'a remark');
    worker().run();
    expect(plot().isCurrent && plot().value).toBe(before);
    stop();
    worker().reports = [];
    type(0, '[0, 2]');
    worker().run();
    expect(worker().reports.map(({ type }) => type)).not.toContain('plots');
  });

  it('outlives the sheet that it was on', () => {
    const { document, client, worker, range } = start(FAR());
    document.transact('Sheet', [{ kind: 'insertSheet', sheet: 1, data: { name: 'Other', cells: {} } }]);
    const { plot } = client.watchChart({ sheet: 1, chart });
    worker().run();
    document.undo();
    worker().run();
    expect([plot().isCurrent, range(0)]).toEqual([false, [1, 2]]);
  });
});
