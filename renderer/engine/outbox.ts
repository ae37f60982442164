import { Gradual } from '../../editing/gradual';
import { chunksOf, type Work } from '../../engine/solver/work';
import type { Request } from './protocol';

/** Requests on their way to one worker, in order. Copying a large edit over would hold the window, so it goes in parts. */
export class Outbox {
  private readonly queue: Request[] = [];
  private sending?: Gradual;

  constructor(private readonly post: (request: Request) => void) {}

  send(request: Request): void {
    const isIdle = this.queue.length === 0;
    this.queue.push(...partsOf(request));
    if (isIdle) this.sending = new Gradual(this.drain());
    // It holds the live workbook, which must not change before it is copied.
    if (request.type === 'load') this.sending?.finish();
  }

  private *drain(): Work {
    for (let request = this.queue.shift(); request; request = this.queue.shift()) {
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
