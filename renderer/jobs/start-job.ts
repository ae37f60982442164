import { proxy, wrap, type Remote } from 'comlink';
import { batch, createEffect, createSignal, onCleanup, type Accessor } from 'solid-js';
import { causeOf } from '../widgets/cause';
import type { JOBS, Progress } from './jobs';

export type StartJob<T> = (jobs: Remote<typeof JOBS>, progress: Progress) => Promise<T>;

export interface JobState {
  readonly stage: string;
  readonly share?: number;
}

/** Runs a job in a new worker, which `stop` ends. */
export function startJob<T>(
  start: StartJob<T>,
  onState: (state: JobState) => void,
): { result: Promise<T>; stop(): void } {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'job' });
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () => reject(new Error('The work stopped unexpectedly.'))),
  );
  const job = start(
    wrap<typeof JOBS>(worker),
    proxy<Progress>((stage, share) => void onState({ stage, share })),
  );
  return { result: Promise.race([job, crashed]), stop: () => worker.terminate() };
}

export interface LiveJob<T> {
  /** The latest answer. It stays while the next one is worked out. */
  value: Accessor<T | undefined>;
  failure: Accessor<string | undefined>;
  isBusy: Accessor<boolean>;
  state: Accessor<JobState>;
}

/** A job that starts afresh whenever a signal that `plan` reads changes. With no plan there is no answer. */
export function createJob<T>(plan: () => StartJob<T> | undefined): LiveJob<T> {
  const [outcome, setOutcome] = createSignal<{ value?: T; failure?: string }>({});
  const [isBusy, setBusy] = createSignal(true);
  const [state, setState] = createSignal<JobState>({ stage: 'Working' });
  const settle = (found: { value?: T; failure?: string }): void =>
    batch(() => {
      setOutcome(found);
      setBusy(false);
    });
  createEffect(() => {
    const start = plan();
    if (!start) return settle({});
    setBusy(true);
    setState({ stage: 'Working' });
    const job = startJob(start, setState);
    onCleanup(job.stop);
    job.result.then(
      (value) => settle({ value }),
      (error: unknown) => settle({ failure: causeOf(error) }),
    );
  });
  return { value: () => outcome().value, failure: () => outcome().failure, isBusy, state };
}
