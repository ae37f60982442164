/** What a workbook may hold. The file reader and the document share these rules, so that whatever can be made can be reopened. */
import { namesProblem } from '../sheet/names';
import { expecting, oneOf, shape, size, text } from '../sheet/rules';
import { SHEET_KEY_NAMES, SHEET_KEYS } from '../sheet/sheet-keys';
import { displayProblem } from '../sheet/style';

export const settingsProblem = shape(
  {},
  {
    consistency: oneOf('2b', '3b', 'range'),
    precision: size,
    offerValues: oneOf('version 1', 'import'),
    display: displayProblem,
  },
);

export const aboutProblem = shape({}, { title: text, project: text, author: text, revision: text, date: text });

const { name, cells, ...optionalKeys } = Object.fromEntries(
  SHEET_KEY_NAMES.map((key) => [key, SHEET_KEYS[key].problem]),
);

export const sheetProblem = shape({ name, cells }, optionalKeys);

/** All but the sheets themselves. */
export const workbookProblem = shape(
  {
    sheets: expecting('a list of at least one sheet', (value) => Array.isArray(value) && value.length > 0),
    names: namesProblem,
  },
  { settings: settingsProblem, about: aboutProblem },
);
