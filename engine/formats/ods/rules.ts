/** Conditional formats and drop-down lists. */
import type { FormatRule, ScalePoint } from '../../workbook/sheet/conditional-format';
import type { Bounds } from '../../workbook/sheet/places';
import { excelTokens } from '../foreign/excel-syntax';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { XmlElement } from '../foreign/xml-element';
import { excelFormula } from './open-formula';
import { boundsIn } from './references';
import type { OdsStyles } from './styles';

const TESTS = new Map<string | undefined, FormatRule['test']>([
  ...(['<', '<=', '=', '>=', '>', 'between'] as const).map((test) => [test, test] as const),
  ['!=', '<>'],
  ['not-between', 'notBetween'],
  ['contains-text', 'contains'],
  ['not-contains-text', 'notContains'],
  ['begins-with', 'beginsWith'],
  ['ends-with', 'endsWith'],
  ['is-error', 'error'],
  ['is-no-error', 'notError'],
  ['formula-is', 'formula'],
]);
const OTHERS = new Map(Object.entries({ 'data-bar': 'data bars', 'icon-set': 'icon sets' }));

/** The parts of an Excel formula between the commas that are in no bracket. */
function itemsOf(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const { written } of excelTokens(list)) {
    depth += Number(written === '(') - Number(written === ')');
    if (written === ',' && depth === 0) items.push('');
    else items[items.length - 1] += written;
  }
  return items;
}

function pointOf(entry: XmlElement): ScalePoint {
  const at = entry
    .get('type')
    ?.replace(/^(auto-)?(min|max)imum$/, '$2')
    .replace('formula', 'number') as ScalePoint['at'];
  const color = entry.get('color') ?? '#ffffff';
  return at === 'min' || at === 'max' ? { at, color } : { at, color, value: Number(entry.get('value')) };
}

const originOf = (rule: XmlElement): Bounds | undefined => boundsIn(rule.get('base-cell-address')).at(0);

export function readFormats(table: XmlElement, sheet: SheetDraft, styles: OdsStyles): void {
  for (const group of table.all('conditional-format')) {
    const ranges = boundsIn(group.get('target-range-address'));
    for (const rule of group.children()) {
      const [, sign, operand, word = sign, inside = operand]: (string | undefined)[] =
        /^([<>!=]+)(.*)$|^([a-z-]+)(?:\((.*)\))?$/s.exec(rule.get('value') ?? '') ?? [];
      const test = TESTS.get(word);
      if (rule.name === 'color-scale') sheet.addScale(ranges, rule.children().map(pointOf));
      else if (!test) sheet.book.leaveOut(OTHERS.get(rule.name) ?? 'conditional formats by rank, average or repeats');
      else {
        const values = inside ? itemsOf(excelFormula(`=${inside}`, sheet.data.name, sheet.book.names)) : [];
        const style = styles.overlayOf(rule.get('apply-style-name'));
        sheet.addFormat(ranges, { test, values, style, stop: true }, originOf(rule));
      }
    }
  }
}

export function readList(rule: XmlElement, ranges: readonly Bounds[], sheet: SheetDraft): void {
  const { book } = sheet;
  const list = /cell-content-is-in-list\((.*)\)$/s.exec(rule.get('condition') ?? '')?.[1];
  if (rule.child('help-message').text) book.leaveOut('prompts shown on selecting a cell');
  if (list === undefined) return void (rule.get('condition') && book.leaveOut('limits on what may be typed'));
  const source = excelFormula(`=${list}`, sheet.data.name, book.names);
  const items = itemsOf(source);
  const isTyped = items.every((item) => /^("([^"]|"")*"|[-+\d.E]+)$/.test(item));
  const choices = isTyped ? items.map((item) => item.replace(/^"|"$/g, '').replaceAll('""', '"')) : source;
  sheet.addDropDown(ranges, choices, originOf(rule));
}
