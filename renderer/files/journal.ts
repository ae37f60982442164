import { readLeeway, readLeewayEdited } from '../../engine/formats/leeway';
import type { WorkbookData } from '../../engine/workbook/data';
import { applyChange, type Change } from '../../engine/workbook/document/change';

/** The changes to a workbook since it was last opened or saved. */
export interface Journal {
  /** Each a list of changes, as JSON. */
  readonly batches: readonly string[];
  readonly time: number;
  /** The version of the file format that its entries were typed under. Release 0.1.0 wrote none. */
  readonly version?: number;
}

/** The workbook as the user left it. Entries that were typed under version 1 keep the meaning that they had. */
export function replay(base: Uint8Array, { batches, version = 1 }: Journal): WorkbookData {
  const edit = (data: WorkbookData): void => {
    for (const batch of batches) for (const change of JSON.parse(batch) as Change[]) applyChange(data, change);
  };
  if (version === 1) return readLeewayEdited(base, edit);
  const data = readLeeway(base);
  edit(data);
  return data;
}
