import { For, type JSX } from 'solid-js';
import type { About } from '../../../engine/workbook/data';
import { runJob } from '../../jobs/run-job';
import type { Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import { Dialog } from '../../widgets/dialog';
import { statsOptions } from './options';

const LABELS: Record<keyof About, string> = {
  title: 'Title',
  project: 'Project',
  author: 'Author',
  revision: 'Revision',
  date: 'Date',
};
const KEYS = Object.keys(LABELS) as (keyof About)[];

function today(): string {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0')).join('-');
}

function DetailsDialog(props: { title: string; verb: string; about: About; close(about?: About): void }): JSX.Element {
  const fields = {} as Record<keyof About, HTMLInputElement>;
  const submit = (): void =>
    props.close({
      ...props.about,
      ...Object.fromEntries(KEYS.map((key) => [key, fields[key].value.trim() || undefined])),
    });
  return (
    <Dialog title={props.title} onCancel={() => props.close()} onSubmit={submit} submit={props.verb}>
      <For each={KEYS}>
        {(key) => (
          <label class="field">
            {LABELS[key]}
            <input ref={(input) => (fields[key] = input)} value={props.about[key] ?? ''} />
          </label>
        )}
      </For>
      <p class="dialog-message muted">
        These head the report, and are kept in the workbook.{' '}
        <button type="button" class="link" onClick={() => (fields.date.value = today())}>
          Use today’s date
        </button>
      </p>
    </Dialog>
  );
}

export function reportCommands(app: App): Command[] {
  /** Returns whether the user went on. */
  async function editDetails(title: string, verb: string): Promise<boolean> {
    const about = await app.openDialog<About>((close) => (
      <DetailsDialog title={title} verb={verb} about={app.document.data.about ?? {}} close={close} />
    ));
    if (about) app.model.perform({ label: 'Workbook details', changes: [{ kind: 'about', about }] });
    return about !== undefined;
  }
  async function report(): Promise<void> {
    if (!(await editDetails('Report', 'Write report'))) return;
    const name = `${app.files.name()}.leeway${app.document.isModified ? ' (with unsaved changes)' : ''}`;
    const bytes = await runJob(app, 'Writing the report', (jobs, progress) =>
      jobs.report(app.document.data, name, statsOptions(), progress),
    );
    if (bytes) await app.files.exportAs(' report.html', bytes);
  }
  return [
    { id: 'analysis.report', label: 'Report…', menu: 'Analysis', group: 'report', run: report },
    {
      id: 'file.details',
      label: 'Workbook details…',
      menu: 'File',
      group: 'revision',
      run: () => editDetails('Workbook details', 'OK'),
    },
  ];
}
