import { Crew, type SpareCore } from '../../engine/solver/parallel/crew';
import { spareCoreAt } from '../../engine/solver/parallel/spare-core';
import type { Request } from './protocol';
import { Session } from './session';

/** This worker's, and the window's. */
const TAKEN_CORES = 2;

async function hire(): Promise<SpareCore> {
  const worker = new Worker(new URL('./spare-core.ts', import.meta.url), { type: 'module', name: 'spare core' });
  const death = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => {
      // Or it would reach the window as this worker's own.
      event.preventDefault();
      reject(new Error(event.message));
    }),
  );
  return spareCoreAt(worker, death);
}

// Nothing is caught here: an engine that has thrown cannot be trusted, and the window answers by starting a new one.
const session = new Session((report) => postMessage(report), {
  crew: new Crew(hire, navigator.hardwareConcurrency - TAKEN_CORES),
});

// A message to oneself lets requests in between turns, without the 4 ms that nested timers must wait.
const { port1, port2 } = new MessageChannel();
let isAwake = false;
let alarm: ReturnType<typeof setTimeout> | undefined;

function wake(): void {
  clearTimeout(alarm);
  if (!isAwake) port2.postMessage(undefined);
  isAwake = true;
}

port1.onmessage = () => {
  isAwake = false;
  const wait = session.turn();
  if (wait === 0) wake();
  else if (wait < Infinity) alarm = setTimeout(wake, wait);
};

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  session.receive(data);
  wake();
});
