import { Deadline } from '../../engine/analysis/deadline';
import type { CellEdit, WorkbookData } from '../../engine/workbook/data';
import { writeEdits } from '../../engine/workbook/edits';
import { Engine } from '../../engine/workbook/engine';
import { locateCell, numberFlag } from './arguments';
import { UsageError } from './usage-error';

/** Every command that reads a workbook takes these. */
export const WORKBOOK_FLAGS = {
  set: { type: 'string', multiple: true },
  timeout: { type: 'string' },
} as const;

export function secondsOf({ timeout }: { timeout?: string }): number | undefined {
  return numberFlag('timeout', timeout, 'a number of seconds', (x) => x >= 0);
}

/** The time counts from the start of the process, as whoever waits for it counts. */
export function deadlineOf(flags: { timeout?: string }): Deadline {
  return new Deadline(1000 * (secondsOf(flags) ?? Infinity));
}

/** A sheet's name may itself hold an equals sign, so the cell ends at the first one that leaves a cell before it. */
export function editOf(engine: Engine, setting: string): CellEdit {
  for (let at = setting.indexOf('='); at >= 0; at = setting.indexOf('=', at + 1)) {
    const cell = engine.locate(setting.slice(0, at));
    if (cell) return { ...cell, entry: setting.slice(at + 1) };
  }
  if (!setting.includes('=')) throw new UsageError(`--set takes CELL=ENTRY, not “${setting}”.`);
  return { ...locateCell(engine, setting.slice(0, setting.indexOf('='))), entry: '' };
}

/** Writes each `--set` into the loaded workbook. */
export function applySettings(data: WorkbookData, { set = [] }: { set?: string[] }): void {
  if (set.length === 0) return;
  // Finding a cell takes only the names.
  const names = new Engine({
    names: data.names,
    sheets: data.sheets.map(({ name, names }) => ({ name, names, cells: {} })),
  });
  writeEdits(
    data,
    set.map((setting) => editOf(names, setting)),
  );
}
