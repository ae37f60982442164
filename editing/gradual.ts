import type { Work } from '../engine/solver/work';
import type { WorkbookDocument } from '../engine/workbook/document/document';

const SLICE_MS = 8;

/** Work done in slices, between which the window paints and takes input. The first slice runs at once. */
export class Gradual<T = void> {
  readonly result: Promise<T>;
  #resolve!: (value: T) => void;
  #reject!: (error: unknown) => void;
  #state: 'waiting' | 'running' | 'over' = 'waiting';
  #release?: () => void;

  /** Work that reads a `document` is finished before that next changes, so it sees one version throughout. */
  constructor(
    private readonly work: Work<T>,
    document?: WorkbookDocument,
  ) {
    this.result = new Promise((resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]));
    this.#release = document?.addReader(this);
    this.#runSlices();
  }

  /** Does all that is left now. */
  finish(): void {
    this.#runFor(Infinity);
  }

  #runSlices(): void {
    this.#runFor(SLICE_MS);
    if (this.#state === 'over') return;
    // Unlike a timer, a message is not held back for a second in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      this.#runSlices();
    };
    port2.postMessage(undefined);
  }

  #runFor(ms: number): void {
    if (this.#state !== 'waiting') return;
    this.#state = 'running';
    try {
      const end = performance.now() + ms;
      let next = this.work.next();
      while (!next.done && performance.now() < end) next = this.work.next();
      if (!next.done) return void (this.#state = 'waiting');
      this.#resolve(next.value);
    } catch (error) {
      this.#reject(error);
    }
    this.#state = 'over';
    this.#release?.();
  }
}
