import { For, Show, type JSX } from 'solid-js';
import { describeImport } from '../../../engine/formats/describe-import';
import type { ImportSummary } from '../../../engine/formats/import-summary';
import { readLeeway } from '../../../engine/formats/leeway';
import type { WorkbookData } from '../../../engine/workbook/data';
import type { OpenedFile } from '../../../host/host';
import { runJob } from '../../jobs/run-job';
import type { App } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import './import.css';

const MOST_LISTED = 200;

function SummaryDialog(props: {
  name: string;
  summary: ImportSummary;
  close(isAccepted?: boolean): void;
}): JSX.Element {
  return (
    <Dialog
      title={`Import ${props.name}`}
      size={props.summary.differences.length > 0 ? 'large' : 'medium'}
      onCancel={() => props.close()}
      onSubmit={() => props.close(true)}
      actions={
        <>
          <button type="submit" class="primary" autofocus>
            Open
          </button>
          <button type="button" onClick={() => props.close()}>
            Cancel
          </button>
        </>
      }
    >
      <For each={describeImport(props.summary)}>{(sentence) => <p class="dialog-message">{sentence}</p>}</For>
      <Show when={props.summary.differences.length > 0}>
        <div class="import-rows" tabindex="0" role="group" aria-label="Formulas that differ">
          <table class="list">
            <thead>
              <tr>
                <th>Differs</th>
                <th>In Excel</th>
                <th>In Leeway</th>
              </tr>
            </thead>
            <tbody>
              <For each={props.summary.differences.slice(0, MOST_LISTED)}>
                {({ place, excel, leeway }) => (
                  <tr>
                    <td>{place}</td>
                    <td>{excel}</td>
                    <td>{leeway}</td>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
        </div>
      </Show>
      <p class="dialog-message muted">
        The original stays as it is. Next, select its inputs and choose Insert › Tolerances.
      </p>
    </Dialog>
  );
}

/** Reads any kind of workbook, and shows what an import found before it is opened. Nothing if the user cancels. */
export async function readInWindow(
  app: Pick<App, 'openDialog'>,
  { name, bytes }: OpenedFile,
): Promise<WorkbookData | undefined> {
  if (/\.leeway$/i.test(name)) return readLeeway(bytes);
  const { data, summary } =
    (await runJob(app, `Importing ${name}`, (jobs, progress) => jobs.read(name, bytes, progress))) ?? {};
  if (!summary || describeImport(summary).length === 0) return data;
  return (await app.openDialog<boolean>((close) => <SummaryDialog name={name} summary={summary} close={close} />))
    ? data
    : undefined;
}
