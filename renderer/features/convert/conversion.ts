import type { CellEdit, WorkbookData } from '../../../engine/workbook/data';
import type { Change } from '../../../engine/workbook/document/change';

/** Makes values of the chosen entries, if any, and marks the offer as answered. */
export function answerOffer({ settings }: WorkbookData, chosen: readonly CellEdit[]): Change[] {
  const edits = chosen.map(({ sheet, row, col, entry }): Change => ({ kind: 'entry', sheet, row, col, entry }));
  if (!settings?.offerValues) return edits;
  return [...edits, { kind: 'settings', settings: { ...settings, offerValues: undefined } }];
}
