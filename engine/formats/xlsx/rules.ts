/** Conditional formats and drop-down lists. Those that read another sheet are written again, differently, in an extension. */
import type { FormatRule, ScalePoint } from '../../workbook/sheet/conditional-format';
import type { Bounds } from '../../workbook/sheet/places';
import { TEST_CODES } from '../foreign/excel-codes';
import { quoted } from '../foreign/excel-syntax';
import { rangesIn } from '../foreign/geometry';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { XmlElement } from '../foreign/xml-element';
import { unescapeText } from './strings';
import type { XlsxStyles } from './styles';

const TESTS = new Map<string | undefined, FormatRule['test']>([
  ...TEST_CODES,
  ['containsText', 'contains'],
  ['notContainsText', 'notContains'],
  ['beginsWith', 'beginsWith'],
  ['endsWith', 'endsWith'],
  ['containsBlanks', 'blank'],
  ['notContainsBlanks', 'notBlank'],
  ['containsErrors', 'error'],
  ['notContainsErrors', 'notError'],
]);
const OTHERS = new Map<string | undefined, string>([
  ['dataBar', 'data bars'],
  ['iconSet', 'icon sets'],
]);

const rangesOf = (owner: XmlElement): Bounds[] => rangesIn(owner.get('sqref') ?? owner.child('sqref').text);

function scaleOf(scale: XmlElement, styles: XlsxStyles): ScalePoint[] {
  const colours = scale.children('color');
  return scale.children('cfvo').map((point, i) => {
    const at = point.get('type')?.replace(/^(num|formula)$/, 'number') as ScalePoint['at'];
    const color = (colours[i] && styles.colourOf(colours[i])) || '#ffffff';
    return at === 'min' || at === 'max' ? { at, color } : { at, color, value: Number(point.get('val') ?? point.text) };
  });
}

function testOf(rule: XmlElement): Pick<FormatRule, 'test' | 'values'> | undefined {
  const [type, text] = [rule.get('type'), rule.get('text')];
  const formulas = [...rule.children('formula'), ...rule.children('f')].map((formula) => formula.text);
  const test = TESTS.get(type === 'cellIs' ? rule.get('operator') : type);
  if (test && type === 'cellIs') return { test, values: formulas.slice(0, /between/i.test(test) ? 2 : 1) };
  if (test && /blank|error/i.test(test)) return { test, values: [] };
  if (test && text !== undefined) return { test, values: [quoted(text)] };
  return formulas.length > 0 ? { test: 'formula', values: [formulas[0]] } : undefined;
}

export function readFormats(root: XmlElement, sheet: SheetDraft, styles: XlsxStyles): void {
  const rules = root
    .all('conditionalFormatting')
    .flatMap((group) => group.children('cfRule').map((rule) => ({ rule, ranges: rangesOf(group) })))
    // A data bar's extension has no priority, and only adds to a rule that has one.
    .filter(({ rule }) => rule.get('priority') !== undefined || rule.get('type') !== 'dataBar')
    .sort((a, b) => (a.rule.number('priority') ?? 0) - (b.rule.number('priority') ?? 0));
  for (const { rule, ranges } of rules) {
    const test = testOf(rule);
    if (rule.get('type') === 'colorScale') sheet.addScale(ranges, scaleOf(rule.child('colorScale'), styles));
    else if (!test)
      sheet.book.leaveOut(OTHERS.get(rule.get('type')) ?? 'conditional formats by rank, average or repeats');
    else
      sheet.addFormat(ranges, {
        ...test,
        style: styles.overlayOf(rule),
        ...(rule.flag('stopIfTrue') && { stop: true }),
      });
  }
}

export function readLists(root: XmlElement, sheet: SheetDraft): void {
  for (const rule of root.all('dataValidation')) {
    const source = unescapeText(rule.child('formula1').text.trim());
    const typed = /^"(.*)"$/s.exec(source)?.[1].replaceAll('"&"', '').replaceAll('""', '"');
    if (rule.get('type') === 'list' && source) sheet.addDropDown(rangesOf(rule), typed?.split(',') ?? source);
    else if ((rule.get('type') ?? 'none') !== 'none') sheet.book.leaveOut('limits on what may be typed');
    if (rule.get('prompt')) sheet.book.leaveOut('prompts shown on selecting a cell');
  }
}
