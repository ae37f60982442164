import { createSignal, Show, type JSX } from 'solid-js';
import type { App } from '../kit/context';
import { Dialog } from '../widgets/dialog';
import './jobs.css';
import { startJob, type JobState, type StartJob } from './start-job';

export function JobProgress(props: { state: JobState }): JSX.Element {
  return (
    <label class="job-progress">
      {props.state.stage}…
      <Show when={props.state.share} fallback={<progress />}>
        {(share) => <progress value={share()} />}
      </Show>
    </label>
  );
}

/**
 * Runs a job in a new worker behind a dialog that shows its progress. The dialog is modal, so the workbook cannot
 * change under the job. Resolves to nothing if the user cancels.
 */
export async function runJob<T>(
  app: Pick<App, 'openDialog'>,
  title: string,
  start: StartJob<T>,
): Promise<T | undefined> {
  const [state, setState] = createSignal<JobState>({ stage: 'Working' });
  let closeDialog = (): void => undefined;
  const cancelled = app.openDialog((close) => {
    closeDialog = close;
    return (
      <Dialog
        title={title}
        onCancel={close}
        actions={
          <button type="button" onClick={() => close()}>
            Cancel
          </button>
        }
      >
        <JobProgress state={state()} />
      </Dialog>
    );
  });
  const job = startJob(start, setState);
  try {
    return await Promise.race([job.result, cancelled.then(() => undefined)]);
  } finally {
    job.stop();
    closeDialog();
  }
}
