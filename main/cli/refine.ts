import type { Endpoint } from 'comlink';
import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { MessageChannel, Worker } from 'node:worker_threads';
import { Crew, type SpareCore } from '../../engine/solver/parallel/crew';
import type { Engine } from '../../engine/workbook/engine';
import type { RefineOptions } from '../../engine/workbook/results';

const SLICE_MS = 20;
const POLL_MS = 2;
const BUILT_SCRIPT = './spare-core.cjs';

/** Refines on all cores until there is nothing left to do or the time is up, and returns whether it finished. */
export async function refineOnAllCores(engine: Engine, seconds: number, options: RefineOptions = {}): Promise<boolean> {
  const workers: Worker[] = [];
  async function hire(): Promise<SpareCore> {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(new URL(BUILT_SCRIPT, import.meta.url), { workerData: port2, transferList: [port2] });
    workers.push(worker);
    const death = new Promise<never>((_, reject) => worker.on('error', reject));
    return (await import('../../engine/solver/parallel/spare-core')).spareCoreAt(port1 as unknown as Endpoint, death);
  }

  const deadline = performance.now() + 1000 * seconds;
  const refinement = engine.refine({ ...options, crew: new Crew(hire, availableParallelism() - 1) });
  const advance = (): boolean => refinement.step(Math.min(SLICE_MS, deadline - performance.now()));
  let isFinished = advance();
  while (!isFinished && performance.now() < deadline) {
    await (refinement.isWaiting ? setTimeout(POLL_MS) : setImmediate());
    isFinished = advance();
  }
  for (const worker of workers) void worker.terminate();
  return isFinished;
}
