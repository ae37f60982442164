import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from 'solid-js';
import type { SheetData } from '../../../engine/workbook/data';
import type { Picture } from '../../jobs/chart-pictures';
import { createJob } from '../../jobs/start-job';
import type { App } from '../../kit/context';
import { measureSheet } from './printed-sheet';
import type { Matter } from './printout';
import { takeSnapshot, type Snapshot } from './snapshot';
import { verdictLine } from './verdict-line';

export interface LiveMatter {
  readonly matter: Accessor<Matter | undefined>;
  /** Why it cannot be printed yet. */
  readonly hindrance: Accessor<string | undefined>;
}

function imagesOf({ images = [], media = {} }: SheetData): Picture[] {
  return images.flatMap(({ anchor, media: key, description = '' }) =>
    key in media ? { anchor, source: media[key], description } : [],
  );
}

/** What the active sheet prints. It is read again when refinement ends, and the dialog keeps the workbook from changing. */
export function createMatter(app: App): LiveMatter {
  const { sheet, sheetData } = app.model;
  const [snapshot, setSnapshot] = createSignal<Snapshot | 'stopped'>();
  const state = createMemo(() => app.engine.progress().state);
  createEffect(
    on(state, () => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      void takeSnapshot(app)
        .catch(() => undefined)
        .then((taken) => isWanted && setSnapshot(taken ?? 'stopped'));
    }),
  );
  const charts = createJob(() =>
    sheetData.charts?.length ? (jobs) => jobs.chartPictures(app.document.data, sheet) : undefined,
  );
  const measured = createMemo(() => {
    const taken = snapshot();
    return typeof taken === 'object' ? { sheet: measureSheet(taken), verdicts: verdictLine(taken) } : undefined;
  });
  return {
    matter: createMemo(() => {
      const part = measured();
      return (
        part && { ...part, pictures: [...imagesOf(sheetData), ...(charts.value() ?? [])], fileName: app.files.name() }
      );
    }),
    hindrance() {
      if (snapshot() === 'stopped') return 'Calculation has stopped, so there are no results to print.';
      if (charts.failure()) return `The charts could not be drawn. ${charts.failure()}`;
      return !measured() ? 'Reading the sheet…' : charts.isBusy() ? 'Drawing the charts…' : undefined;
    },
  };
}
