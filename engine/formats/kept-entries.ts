/** Entries that an older file or an import left as text or errors, and that could be values. */
import { parseAddress, readingOrder } from '../language/address';
import { parseEntry } from '../language/entry';
import { release } from '../language/held';
import type { CellEdit, WorkbookData, WorkbookSettings } from '../workbook/data';
import { listed } from './summary/listed';
import { oldKindOf } from './version-1/values';

type Origin = WorkbookSettings['offerValues'];

export interface KeptEntry extends CellEdit {
  /** Such as `Model!B2`. */
  readonly place: string;
}

function asValue(kept: string, origin: Origin): string | undefined {
  if (!kept.startsWith("'")) {
    const entry = release(kept);
    return entry !== kept && !['invalid', 'text', 'blank'].includes(parseEntry(entry).kind) ? entry : undefined;
  }
  const entry = kept.slice(1);
  // In version 1, the apostrophe of what was a value even then is the user's own.
  if (entry.startsWith('=') || (origin === 'version 1' && oldKindOf(entry) !== 'text')) return undefined;
  return ['number', 'input'].includes(parseEntry(entry).kind) ? entry : undefined;
}

/** The edits that would make values of them, by sheet, row and column. */
export function keptEntries(data: WorkbookData, origin: Origin = data.settings?.offerValues): KeptEntry[] {
  const found: KeptEntry[] = [];
  data.sheets.forEach(({ name, cells }, sheet) => {
    for (const address of Object.keys(cells)) {
      const entry = asValue(cells[address], origin);
      const at = entry === undefined ? undefined : parseAddress(address);
      if (entry !== undefined && at) found.push({ sheet, ...at, entry, place: `${name}!${address}` });
    }
  });
  return found.sort(readingOrder);
}

/** Notes in the workbook that the user has yet to be shown such entries, if it has any. */
export function offerValues(data: WorkbookData, origin: Origin): void {
  if (keptEntries(data, origin).length > 0) data.settings = { ...data.settings, offerValues: origin };
}

/** The offer in a sentence, while it stands. */
export function describeOffer(data: WorkbookData): string | undefined {
  const origin = data.settings?.offerValues;
  const places = origin ? keptEntries(data).map(({ place }) => place) : [];
  if (places.length === 0) return undefined;
  const cause = origin === 'import' ? 'Imported text stays text' : 'This file is from version 1, and keeps its meaning';
  return `${cause}. ${listed(places)} could be read as ${places.length > 1 ? 'values' : 'a value'}.`;
}
