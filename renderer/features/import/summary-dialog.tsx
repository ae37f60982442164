import { For, Show, type JSX } from 'solid-js';
import { describeImport, describeReach, isRounding } from '../../../engine/formats/describe-import';
import type { Cause, ImportSummary } from '../../../engine/formats/import-summary';
import type { CellRef } from '../../../engine/workbook/data';
import { Dialog } from '../../widgets/dialog';
import './import.css';

const MOST_LISTED = 200;

/** The workbook is to be shown, at a cell if the user chose one. */
export interface Choice {
  readonly cell?: CellRef;
}

interface Props {
  name: string;
  summary: ImportSummary;
  /** The workbook has been opened already. */
  isOpen?: boolean;
  close(choice?: Choice): void;
}

function Causes(props: Pick<Props, 'summary' | 'close'> & { title: string; keep(cause: Cause): boolean }): JSX.Element {
  const causes = (): Cause[] => props.summary.causes.filter(props.keep).slice(0, MOST_LISTED);
  const ownOf = ({ kind, reason, first }: Cause): string =>
    kind === 'stand-in' ? first.excel : first.leeway.replace(` ${reason}`, '');
  return (
    <Show when={causes().length > 0}>
      <table class="list import-causes" aria-label={props.title}>
        <thead>
          <tr>
            <th>{props.title}</th>
            <th>Reaches</th>
            <th>First</th>
            <th>In {props.summary.program ?? 'Excel'}</th>
            <th>In Leeway</th>
          </tr>
        </thead>
        <tbody>
          <For each={causes()}>
            {(cause) => (
              <tr>
                <td>{cause.reason}</td>
                <td>{describeReach(cause)}</td>
                <td>
                  <button type="button" class="link" onClick={() => props.close({ cell: cause.first.cell })}>
                    {cause.first.place}
                  </button>
                </td>
                <td>{cause.first.excel}</td>
                <td>{ownOf(cause)}</td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </Show>
  );
}

export function SummaryDialog(props: Props): JSX.Element {
  const isHarmless = (cause: Cause): boolean => isRounding(cause) || cause.kind === 'changing';
  return (
    <Dialog
      title={`Import ${props.name}`}
      size={props.summary.causes.length > 0 ? 'large' : 'medium'}
      onCancel={() => props.close()}
      onSubmit={() => props.close({})}
      actions={
        <>
          <button type="submit" class="primary" autofocus>
            {props.isOpen ? 'Close' : 'Open'}
          </button>
          <Show when={!props.isOpen}>
            <button type="button" onClick={() => props.close()}>
              Cancel
            </button>
          </Show>
        </>
      }
    >
      <For each={describeImport(props.summary)}>{(sentence) => <p class="dialog-message">{sentence}</p>}</For>
      <Show when={props.summary.causes.length > 0}>
        <div class="import-rows">
          <Causes {...props} title="Cause" keep={(cause) => !isHarmless(cause)} />
          <Causes {...props} title="No real difference" keep={isHarmless} />
        </div>
      </Show>
      <p class="dialog-message muted">
        {props.isOpen
          ? 'This is the workbook as it was imported, before any edit.'
          : 'The original stays as it is. Next, select its inputs and choose Insert › Tolerances. This summary stays in the File menu.'}
      </p>
    </Dialog>
  );
}
