/** Conditional formats and drop-down lists. */
import type { Bounds } from '../../workbook/sheet/places';
import { TEST_CODES } from '../foreign/excel-codes';
import type { SheetDraft } from '../foreign/sheet-draft';
import type { Globals } from './cells';
import { readFormula, type Place } from './formula';
import type { RecordSet } from './records';

const [FORMATTED_RANGES, FORMAT_RULE, VALIDATION] = [0x1b0, 0x1b1, 0x1be];
const TESTS = [undefined, ...TEST_CODES.values()];
const IS_LIST = 3;

const placeOf = (sheet: number, { top, left }: Bounds): Place => ({ sheet, row: top, col: left, kind: 'shared' });

export function readFormats(records: RecordSet, sheet: SheetDraft, index: number, { links, styles }: Globals): void {
  const rules = [...records.all(FORMAT_RULE)];
  for (const group of records.all(FORMATTED_RANGES)) {
    const own = rules.splice(0, group.short());
    const ranges = group.skip(10).list(() => group.bounds());
    for (const rule of own) {
      const [kind, comparison, ...lengths] = [rule.byte(), rule.byte(), rule.short(), rule.short()];
      const [test, style] = [kind === 2 ? 'formula' : TESTS[comparison], styles.overlayOf(rule)] as const;
      rule.from(rule.bytes.length - lengths[0] - lengths[1]);
      const values = lengths
        .filter(Boolean)
        .map((length) => readFormula(rule, length, links, placeOf(index, ranges[0])));
      if (test) sheet.addFormat(ranges, { test, values, style, stop: true }, ranges[0]);
    }
  }
}

export function readLists(records: RecordSet, sheet: SheetDraft, index: number, { links }: Globals): void {
  for (const rule of records.all(VALIDATION)) {
    const kind = rule.long() & 0xf;
    const [, , prompt] = Array.from({ length: 4 }, () => rule.text());
    const [length, start] = [rule.short(), rule.skip(2).at];
    rule.skip(length).skip(rule.short() + 2);
    const ranges = rule.list(() => rule.bounds());
    if (prompt.replace('\0', '')) sheet.book.leaveOut('prompts shown on selecting a cell');
    if (kind === IS_LIST) {
      const source = readFormula(rule.from(start), length, links, placeOf(index, ranges[0]));
      const typed = /^"(.*)"$/s.exec(source)?.[1].replaceAll('""', '"');
      sheet.addDropDown(ranges, typed?.split('\0') ?? source, ranges[0]);
    } else if (kind !== 0) sheet.book.leaveOut('limits on what may be typed');
  }
}
