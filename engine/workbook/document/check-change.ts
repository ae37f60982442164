import { formatAddress, MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import type { WorkbookData } from '../data';
import { nameKeyProblem } from '../sheet/names';
import { optional, size } from '../sheet/rules';
import { SHEET_KEYS } from '../sheet/sheet-keys';
import { runsProblem, styleProblem } from '../sheet/style';
import type { Change } from './change';
import { jsonBytes, weigh, weighSheet, type Weight } from './limits';
import { sameName } from './records';
import { aboutProblem, settingsProblem, sheetProblem } from './validity';

/** Why a change cannot be applied to the workbook as it is now. */
export function changeProblem(data: WorkbookData, change: Change): string | undefined {
  const places = data.sheets.length + (change.kind === 'insertSheet' ? 1 : 0);
  if ('sheet' in change && change.sheet !== undefined && !isIndex(change.sheet, places)) {
    return 'There is no such sheet.';
  }
  if (('row' in change && !isIndex(change.row, MAX_ROWS)) || ('col' in change && !isIndex(change.col, MAX_COLUMNS))) {
    return 'That would go past the edge of the sheet, which ends at XFD1048576.';
  }
  switch (change.kind) {
    case 'style':
      return sentence('The style', change.style && styleProblem(change.style));
    case 'runs':
      return sentence("In the text's fonts,", change.runs && runsProblem(change.runs));
    case 'part':
      return sentence(`In "${change.key}",`, optional(SHEET_KEYS[change.key].problem)(change.value));
    case 'member':
      if (change.value === undefined) return undefined;
      return sentence(`In "${change.key}",`, SHEET_KEYS[change.key].problem({ [change.member]: change.value }));
    case 'about':
      return sentence("The workbook's", change.about && aboutProblem(change.about));
    case 'width':
      return sentence('The width', optional(size)(change.width));
    case 'frozen':
      return sentence('The count of frozen', change.frozen && SHEET_KEYS.frozen.problem(change.frozen));
    case 'merges':
      return sentence('Among the merges,', change.merges && SHEET_KEYS.merges.problem(change.merges));
    case 'name':
      return sentence(`The name "${change.name}"`, nameKeyProblem(change.name));
    case 'settings':
      return sentence('The setting', change.settings && settingsProblem(change.settings));
    case 'insertSheet':
      return sentence('In the new sheet,', sheetProblem(change.data)) ?? nameClash(data, change.data.name);
    case 'removeSheet':
      return data.sheets.length > 1 ? undefined : 'A workbook needs at least one sheet.';
    case 'renameSheet':
      return change.name === '' ? 'A sheet needs a name.' : nameClash(data, change.name, change.sheet);
    case 'moveSheet':
      return isIndex(change.to, places) ? undefined : 'There is no such place for a sheet.';
    default:
      return undefined;
  }
}

function isIndex(value: number, length: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < length;
}

function sentence(subject: string, problem: string | undefined): string | undefined {
  return problem && `${subject} ${problem}.`;
}

function nameClash(data: WorkbookData, name: string, except?: number): string | undefined {
  const taken = data.sheets.some((sheet, index) => index !== except && sameName(sheet.name, name));
  return taken ? `There is already a sheet called "${name}".` : undefined;
}

/** Counts what a change writes. What it overwrites is what its inverse writes. */
export function weighChange(weight: Weight, change: Change, sign: 1 | -1): void {
  if (change.kind === 'entry' && change.entry !== '') weight.cells += sign;
  if (change.kind === 'insertSheet') return weighSheet(weight, change.data, sign);
  const [key, value] = writtenBy(change);
  if (value === undefined) return;
  weigh(weight, value, sign);
  weight.bytes += sign * jsonBytes(key);
}

function writtenBy(change: Change): [key: string, value: unknown] {
  const address = 'row' in change ? formatAddress(change.row, change.col) : '';
  switch (change.kind) {
    case 'entry':
      return [address, change.entry || undefined];
    case 'style':
      return [address, change.style];
    case 'runs':
      return [address, change.runs];
    case 'part':
      return [change.key, change.value];
    case 'member':
      return [change.member, change.value];
    case 'about':
      return [change.kind, change.about];
    case 'note':
      return [address, change.note];
    case 'lock':
      return [address, change.locked || undefined];
    case 'accept':
      return [address, change.acceptance];
    case 'width':
      return ['XFD', change.width];
    case 'frozen':
      return [change.kind, change.frozen];
    case 'merges':
      return [change.kind, change.merges];
    case 'name':
      return [change.name, change.meaning];
    case 'settings':
      return [change.kind, change.settings];
    case 'renameSheet':
      return ['', change.name];
    case 'hideSheet':
      return ['hidden', change.hidden || undefined];
    case 'insertSheet':
    case 'removeSheet':
    case 'moveSheet':
      return ['', undefined];
  }
}
