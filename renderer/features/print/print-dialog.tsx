import { createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { usualSetup } from '../../../engine/formats/pages/usual-setup';
import type { PrintSetup } from '../../../engine/workbook/sheet/print-setup';
import { useApp } from '../../kit/context';
import { causeOf } from '../../widgets/cause';
import { Dialog } from '../../widgets/dialog';
import { writeSetup } from './edits';
import { createMatter } from './matter';
import { layPages, MOST_PAGES, press, removePages } from './press';
import { Preview } from './preview';
import { Printout } from './printout';
import { SetupFields } from './setup-fields';
import { roomProblem } from './setup-text';
import './print.css';

export type Purpose = 'setup' | 'printer' | 'pdf';

const TITLES: Record<Purpose, string> = { setup: 'Page set-up', printer: 'Print', pdf: 'Save as PDF' };

export function PrintDialog(props: { purpose: Purpose; close(): void }): JSX.Element {
  const app = useApp();
  const { matter, hindrance } = createMatter(app);
  const [edited, setEdited] = createSignal<PrintSetup>();
  const [typos, setTypos] = createSignal<Record<string, string | undefined>>({});
  const [failure, setFailure] = createSignal<string>();
  const [isPressing, setPressing] = createSignal(false);
  // It is chosen once, so that the fields do not change under the user.
  const usual = createMemo<PrintSetup | undefined>((chosen) => {
    const sheet = matter()?.sheet;
    if (chosen || !sheet) return chosen;
    const right = sheet.inked.reduce((most, area) => Math.max(most, area.right), 0);
    return usualSetup(app.model.sheetData.print, sheet.geometry.col.lengthOf(0, right), navigator.language);
  });
  const setup = (): PrintSetup | undefined => edited() ?? usual();
  const printout = createMemo(() => {
    const [what, how] = [matter(), setup()];
    return what && how && !roomProblem(how) ? new Printout(what, how) : undefined;
  });
  const setupProblem = (): string | undefined => Object.values(typos()).find(Boolean) ?? roomProblem(setup() ?? {});
  const pagesProblem = (): string | undefined => {
    const count = printout()?.count ?? 1;
    if (count > MOST_PAGES)
      return `That is ${count} pages, and the most is ${MOST_PAGES}. Set a print area, or a smaller scale.`;
    return count === 0 ? 'There is nothing to print.' : undefined;
  };
  const ready = (): Printout | undefined =>
    (setupProblem() ?? pagesProblem() ?? hindrance()) ? undefined : printout();

  // The browser's own command for printing gives these pages too.
  const onBrowserPrint = (): void => {
    const pages = ready();
    if (pages && !isPressing()) layPages(pages);
  };
  addEventListener('beforeprint', onBrowserPrint);
  onCleanup(() => {
    removeEventListener('beforeprint', onBrowserPrint);
    removePages();
  });

  async function carryOut(purpose: Purpose): Promise<void> {
    const [pages, own] = [ready(), edited()];
    if (setupProblem() || isPressing() || (purpose !== 'setup' && !pages)) return;
    setPressing(true);
    try {
      if (purpose !== 'setup' && pages && !(await press(app, pages, purpose))) return;
      props.close();
      if (own) app.attempt(() => writeSetup(app.model, 'Page set-up', own));
    } catch (error) {
      setFailure(`It was not printed. ${causeOf(error)}`);
    } finally {
      setPressing(false);
    }
  }

  const action = (purpose: Purpose, label: string): JSX.Element => (
    <button
      type={purpose === props.purpose ? 'submit' : 'button'}
      classList={{ primary: purpose === props.purpose }}
      autofocus={purpose === props.purpose}
      aria-disabled={purpose === 'setup' ? setupProblem() !== undefined : !ready()}
      onClick={() => purpose !== props.purpose && void carryOut(purpose)}
    >
      {label}
    </button>
  );
  return (
    <Dialog
      title={`${TITLES[props.purpose]}: ${app.model.sheetData.name}`}
      size="large"
      onCancel={() => props.close()}
      onSubmit={() => void carryOut(props.purpose)}
      actions={
        <>
          <span
            class="print-state"
            role="alert"
            classList={{ problem: Boolean(setupProblem() ?? pagesProblem() ?? failure()) }}
          >
            {setupProblem() ?? pagesProblem() ?? failure() ?? hindrance() ?? adviceFor(props.purpose)}
          </span>
          {action('printer', 'Print…')}
          <Show when={app.host.makePdf !== undefined || props.purpose === 'pdf'}>{action('pdf', 'Save as PDF…')}</Show>
          {action('setup', 'Keep set-up')}
          <button type="button" onClick={() => props.close()}>
            Cancel
          </button>
        </>
      }
    >
      <div class="print-dialog">
        <Show when={setup()} fallback={<div />}>
          {(current) => (
            <SetupFields
              setup={current()}
              onChange={(change) => setEdited({ ...current(), ...change })}
              onProblem={(field, problem) => setTypos((known) => ({ ...known, [field]: problem }))}
            />
          )}
        </Show>
        <div class="preview">
          <Show when={printout()?.count ? printout() : undefined} fallback={<div class="preview-desk" />}>
            {(pages) => <Preview printout={pages()} />}
          </Show>
        </div>
      </div>
    </Dialog>
  );

  function adviceFor(purpose: Purpose): string {
    if (app.engine.progress().state === 'running') return 'Still calculating. Pages printed now say so.';
    return purpose === 'pdf' && !app.host.makePdf
      ? 'In the browser’s dialog, choose “Save as PDF” as the printer.'
      : '';
  }
}
