import type { WorkbookData } from '../../engine/workbook/data';
import type { Change } from '../../engine/workbook/document/change';
import type { Revision } from './protocol';

/** The settings that results depend on, in a form that can be compared. */
export function solverSettingsOf({ settings }: WorkbookData): string {
  return `${settings?.consistency} ${settings?.precision}`;
}

/** The part of a transaction that the engine cares about. Nothing if it must load the workbook again. */
export function editOf(changes: readonly Change[]): (Revision & { type: 'edit' }) | undefined {
  const edit: Revision = { type: 'edit', cells: [], names: [] };
  for (const change of changes) {
    switch (change.kind) {
      case 'entry':
        edit.cells.push(change);
        break;
      case 'name':
        edit.names.push({ name: change.name, meaning: change.meaning, sheet: change.sheet });
        break;
      case 'accept':
        (edit.acceptances ??= []).push(change);
        break;
      case 'part':
        if (change.key === 'hiddenRows') (edit.hidings ??= []).push({ sheet: change.sheet, hiddenRows: change.value });
        break;
      case 'insertSheet':
      case 'removeSheet':
      case 'renameSheet':
      case 'moveSheet':
        return undefined;
      default:
    }
  }
  return edit;
}
