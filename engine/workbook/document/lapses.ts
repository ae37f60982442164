import { formatAddress, parseAddress } from '../../language/address';
import type { WorkbookData } from '../data';
import { runsSpell } from '../sheet/style';
import type { Change } from './change';

/** The changes that remove what these changes have left with nothing to belong to. */
export function lapsesAfter(data: WorkbookData, applied: readonly Change[]): Change[] {
  return [...lapsedAcceptances(data, applied), ...lapsedRuns(data, applied), ...unusedMedia(data, applied)];
}

function lapsedAcceptances(data: WorkbookData, applied: readonly Change[]): Change[] {
  const isEdited = applied.some(({ kind }) => kind === 'entry' || kind === 'accept');
  return (isEdited ? data.sheets : []).flatMap(({ accepted = {}, cells }, sheet) =>
    Object.keys(accepted).flatMap((address): Change | [] => {
      const at = accepted[address].entry === cells[address] ? undefined : parseAddress(address);
      return at ? { kind: 'accept', sheet, row: at.row, col: at.col } : [];
    }),
  );
}

function lapsedRuns(data: WorkbookData, applied: readonly Change[]): Change[] {
  const lapses: Change[] = [];
  for (const change of applied) {
    if (change.kind !== 'entry' && change.kind !== 'runs') continue;
    const { sheet, row, col } = change;
    // The same step may have removed the sheet.
    const { runs, cells } = data.sheets.at(sheet) ?? {};
    if (!runs || !cells) continue;
    const address = formatAddress(row, col);
    if (runs[address] && !runsSpell(runs[address], cells[address])) lapses.push({ kind: 'runs', sheet, row, col });
  }
  return lapses;
}

function unusedMedia(data: WorkbookData, applied: readonly Change[]): Change[] {
  const isEdited = applied.some((change) => change.kind === 'part' && change.key === 'images');
  return (isEdited ? data.sheets : []).flatMap(({ media = {}, images = [] }, sheet) =>
    Object.keys(media)
      .filter((member) => !images.some((image) => image.media === member))
      .map((member): Change => ({ kind: 'member', sheet, key: 'media', member })),
  );
}
