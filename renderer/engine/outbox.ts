import { Gradual } from '../../editing/gradual';
import { chunksOf, finish, type Work } from '../../engine/solver/work';
import type { Request } from './protocol';

/** Longer than the gap between two busy frames. */
const PAUSE_MS = 150;
/** Scrolling can keep the window busy without end. */
const MOST_PAUSES = 60;

/**
 * Requests on their way to one worker, in order. Copying a large edit over would hold the window, so it goes in parts.
 * A hush pauses those, so that the window draws the new entries before the worker competes for the cores.
 */
export class Outbox {
  private readonly queue: Request[] = [];
  private pause?: ReturnType<typeof setTimeout>;
  private pausesLeft = 0;

  constructor(private readonly post: (request: Request) => void) {}

  send(request: Request): void {
    const isIdle = this.queue.length === 0;
    if (request.type === 'hush' && !isIdle) return this.standBack();
    this.queue.push(...partsOf(request));
    // It holds the live workbook, which must not change before it is copied.
    if (request.type === 'load') finish(this.drain());
    else if (isIdle) this.start();
  }

  private start(): void {
    this.pausesLeft = MOST_PAUSES;
    new Gradual(this.drain());
    // The window has yet to find that it is busy.
    if (this.queue.length > 0) this.standBack();
  }

  private standBack(): void {
    if (this.pausesLeft-- <= 0) return;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => new Gradual(this.drain()), PAUSE_MS);
  }

  private *drain(): Work {
    clearTimeout(this.pause);
    this.pause = undefined;
    while (this.pause === undefined) {
      const request = this.queue.shift();
      if (!request) return;
      this.post(request);
      if (request.type === 'cells') yield;
    }
  }
}

function partsOf(request: Request): Request[] {
  if (request.type !== 'edit') return [request];
  const parts = chunksOf(request.cells);
  const last = { ...request, cells: parts.pop() ?? [] };
  return [...parts.map((cells): Request => ({ type: 'cells', cells })), last];
}
