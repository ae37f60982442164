import { WHOLE_SHEET } from '../../../editing/area';
import type { CellStyle, RangeDisplay, SheetData } from '../../../engine/workbook/data';
import { loadNumberFormats } from '../../display/number-formats';
import type { Answer } from '../../engine/questions';
import type { App } from '../../kit/context';

export type Shown = Answer<'shown'>[number];

/** All of one sheet's results at one moment, in view or not. */
export interface Snapshot {
  readonly sheet: number;
  readonly data: SheetData;
  readonly display: RangeDisplay | undefined;
  /** By row and column. */
  readonly results: readonly Shown[];
  /** What the conditional formats lay over its cells, by address. */
  readonly overlays: Readonly<Record<string, CellStyle>>;
  /** Refinement had nothing left to do. */
  readonly isFinished: boolean;
}

/** The ranges, even while the window shows one case. Nothing if calculation has stopped. */
export async function takeSnapshot({ document, engine, model }: App): Promise<Snapshot | undefined> {
  const { sheet, sheetData: data } = model;
  const isFinished = engine.progress().state === 'finished';
  const [results, overlays] = await Promise.all([
    engine.ask('shown', [{ sheet, ...WHOLE_SHEET }]),
    data.conditionalFormats
      ? engine.ask('conditionalStyles', [{ sheet, ...model.usedArea() }], data.conditionalFormats)
      : {},
    loadNumberFormats(),
  ]);
  return (
    results && overlays && { sheet, data, display: document.data.settings?.display, results, overlays, isFinished }
  );
}
