/** Version 1 kept keys that it did not know. One that has since been given a meaning must not stop its file from opening. */
import { isRecord } from '../../workbook/document/records';
import { aboutProblem } from '../../workbook/document/validity';
import type { Rule } from '../../workbook/sheet/rules';
import { SHEET_KEY_NAMES, SHEET_KEYS } from '../../workbook/sheet/sheet-keys';
import { STYLE_RULES } from '../../workbook/sheet/style';

const OLD_SHEET_KEYS = 'name hidden cells names styles notes locked widths frozen merges'.split(' ');
const OLD_STYLE_KEYS = 'bold italic fill align format display'.split(' ');

const NEW_SHEET_RULES = SHEET_KEY_NAMES.filter((key) => !OLD_SHEET_KEYS.includes(key)).map(
  (key) => [key, SHEET_KEYS[key].problem] as const,
);
const NEW_STYLE_RULES = Object.entries(STYLE_RULES).filter(([key]) => !OLD_STYLE_KEYS.includes(key));

function setAside(owner: unknown, rules: readonly (readonly [string, Rule])[]): void {
  if (!isRecord(owner)) return;
  for (const [key, problem] of rules) {
    if (owner[key] === undefined || !problem(owner[key])) continue;
    let free = `${key} (version 1)`;
    while (Object.hasOwn(owner, free)) free += '_';
    owner[free] = owner[key];
    delete owner[key];
  }
}

/** Renames each such key whose value is not what it now must be. The workbook has not been checked yet. */
export function setClashesAside(workbook: Record<string, unknown>): void {
  setAside(workbook, [['about', aboutProblem]]);
  for (const sheet of Array.isArray(workbook.sheets) ? (workbook.sheets as unknown[]) : []) {
    setAside(sheet, NEW_SHEET_RULES);
    if (!isRecord(sheet) || !isRecord(sheet.styles)) continue;
    for (const style of Object.values(sheet.styles)) setAside(style, NEW_STYLE_RULES);
  }
}
