import { Outbox } from './outbox';
import type { Report, Request } from './protocol';

/** Loading two million cells is one silent stretch, so patience grows with each attempt. */
const PATIENCE_SECONDS = 20;
const MOST_ATTEMPTS = 3;
/** A worker that has lasted this long was not brought down by the same cause as the one before. */
const HEALTHY_SECONDS = 60;

export type EngineWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror' | 'onmessageerror'>;

export interface Supervision {
  spawn(): EngineWorker;
  onReport(report: Report): void;
  /** Whether the worker owes a report. */
  isBusy(): boolean;
  /** The worker is gone. If `failures` is below the limit, a new one stands ready and needs the workbook. */
  onLoss(loss: { cause: string; failures: number; isReplaced: boolean }): void;
}

/** Keeps one worker alive: replaces it when it throws or falls silent, and gives up before that becomes a loop. */
export class Supervisor {
  private worker?: EngineWorker;
  private outbox?: Outbox;
  private failures = 0;
  private silentSeconds = 0;
  private age = 0;
  // Counting ticks, not reading a clock, means that a laptop's sleep does not pass for a hang.
  private readonly watch = setInterval(() => this.tick(), 1000);

  constructor(private readonly supervision: Supervision) {}

  /** Starts a worker, in place of any other. */
  start(): void {
    this.stop();
    const worker = this.supervision.spawn();
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      this.silentSeconds = 0;
      this.supervision.onReport(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.lose(event.message || 'It could not be started.');
    };
    worker.onmessageerror = () => this.lose('Its answer could not be read.');
    this.worker = worker;
    this.outbox = new Outbox((request) => this.worker === worker && worker.postMessage(request));
    this.silentSeconds = this.age = 0;
  }

  send(request: Request): void {
    this.outbox?.send(request);
  }

  dispose(): void {
    clearInterval(this.watch);
    this.stop();
  }

  private stop(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }

  private tick(): void {
    if (!this.worker) return;
    this.silentSeconds = this.supervision.isBusy() ? this.silentSeconds + 1 : 0;
    if (this.silentSeconds === 0 && ++this.age >= HEALTHY_SECONDS) this.failures = 0;
    const patience = PATIENCE_SECONDS * Math.min(this.failures + 1, MOST_ATTEMPTS);
    if (this.silentSeconds >= patience) this.lose(`It gave no answer for ${patience} seconds.`);
  }

  private lose(cause: string): void {
    const isReplaced = ++this.failures < MOST_ATTEMPTS;
    if (isReplaced) this.start();
    else this.stop();
    this.supervision.onLoss({ cause, failures: this.failures, isReplaced });
  }
}
