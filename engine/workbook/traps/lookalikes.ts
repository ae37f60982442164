/** Text that looks like a value, or like a formula that has lost its equals sign. */
import { parseEntry } from '../../language/entry';
import { outlineOf } from '../../language/outline';
import type { Expression } from '../../language/syntax';
import { parseUnit } from '../../language/units/parse-unit';
import { findFunction } from '../functions/catalogue';
import type { Cell } from '../graph/cell';
import type { References } from '../graph/references';

const LONGEST = 120;
const MOST_REMEMBERED = 50_000;

const NUMBER = /(?:\d+(?:[.,'’ ]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?|[¼½¾⅛⅜⅝⅞]/gi;
const LEAD = /^(?:[\s~≈<>≤≥±+\-−–/([$€£Øø⌀∅*]|(?:approx|about|ca|typ|nom|max|min|dia)\b[.:]?|R(?=\s?[\d.]+\s?[±+]))*/i;
const REMARK = /\s*(?:\(\D*\)|[*?†]+)$/;
const DATE_TIME_OR_SECTION = /^(?:\d+([-/.])\d+\1\d+|\d+:\d\d|\d+\.\s|\d+\)|\d+(?:st|nd|rd|th)\b)/;
const WORD = /[\p{L}°µ][\p{L}°µ²³·/^]*/gu;
const VALUE_WORDS =
  /^(?:to|x|typ|max|min|nom|ref|bsc|tir|thru|dia|approx|[ac]?dc|ac|rms|pp|pk|v(?:dc|ac|rms|pp)|db[a-z]?|(?:milli|micro|centi|kilo|mega)?(?:volt|amp|ampere|ohm|watt|met(?:er|re)|gram|newton|second|degree|deg|inch|inche|pound|hertz|micron|percent)s?)$/i;

const isValueWord = (word: string): boolean =>
  VALUE_WORDS.test(word) ||
  (word.length > 1 ? [word, word.toLowerCase()] : [word]).some((each) => parseUnit(each) !== undefined) ||
  /^[kKM]$|^[KM]Hz$/i.test(word);

/** A value in any spelling, whether or not Leeway can read it: `5.02/4.98`, `1,250 LBS`, `~3 mm (measured)`. */
export function looksLikeValue(text: string): boolean {
  if (text.length > LONGEST || !/[\d¼½¾⅛⅜⅝⅞]/.test(text)) return false;
  const { kind } = parseEntry(text.trim());
  if (kind === 'number' || kind === 'input') return true;
  const core = text.trim().replace(REMARK, '').replace(LEAD, '');
  if (
    core.search(NUMBER) !== 0 ||
    DATE_TIME_OR_SECTION.test(core) ||
    /\p{L}\d{2}|-\p{L}+\d/u.test(core.replace(NUMBER, (n) => (/e/i.test(n) ? '0' : n)))
  )
    return false;
  const words = core.replace(NUMBER, ' ').match(WORD) ?? [];
  // A count of things is a label, but few labels start with a decimal and have one word.
  return words.every(isValueWord) || (words.length === 1 && /^\d*\.\d+ \S+$/.test(core));
}

/** The formula that it would be with an equals sign. A lone name or address is a label, as `R47` is. */
function formulaIn(text: string): Expression | undefined {
  if (text.length > LONGEST || !/[-+*/^(=−×]/.test(text)) return undefined;
  const entry = parseEntry(asFormula(text));
  if (entry.kind !== 'formula' || DATE_TIME_OR_SECTION.test(text.trim())) return undefined;
  const { expression } = entry;
  const isLabel =
    expression.kind === 'call'
      ? !findFunction(expression.name)
      : text.trim().startsWith('(') && expression.kind !== 'binary';
  return isLabel ? undefined : expression;
}

export const asFormula = (text: string): string => text.trim().replace(/^=?/, '=');

const remembered = new Map<string, 'value' | Expression | undefined>();

/** From the text alone: a value, a formula that it may be, or nothing. */
export function resemblanceOf(text: string): 'value' | Expression | undefined {
  if (!remembered.has(text)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    const isUnit = parseUnit(text.replace(/^[[(]|[\])]$/g, '')) !== undefined;
    remembered.set(text, isUnit ? undefined : looksLikeValue(text) ? 'value' : formulaIn(text));
  }
  return remembered.get(text);
}

/** `-C1` is a formula if C1 holds a number, and `+Tol` is a heading unless Tol is a name. */
export function makesSense(formula: Expression, home: Cell, references: References): boolean {
  return outlineOf(formula).references.every((reference) => {
    const sheet = references.sheetOf(reference, home.sheet);
    if (!sheet || reference.kind === 'range') return sheet !== undefined;
    if (reference.kind === 'name') return references.nameTable.find(reference.name, sheet.index) !== undefined;
    return formula.kind === 'unary' || sheet.valueAt(reference.at.row, reference.at.col).kind === 'number';
  });
}
