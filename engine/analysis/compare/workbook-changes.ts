/** What differs between two revisions, other than their cells. */
import type { WorkbookData } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { Definition } from '../../workbook/graph/name-table';
import type { Correspondence } from './correspondence';
import { isSameEntry, type Written } from './same-entry';

/** With no `old` it was added, and with no `new` removed. */
export interface OtherChange {
  readonly kind: 'sheet' | 'name' | 'setting' | 'about' | 'accepted';
  /** The name, the setting, the field or the cell. */
  readonly subject: string;
  readonly old?: string;
  readonly new?: string;
}

function differences(kind: OtherChange['kind'], old: object = {}, now: object = {}): OtherChange[] {
  const [a, b] = [old, now].map(
    (fields) => new Map(Object.entries(fields).map(([key, value]) => [key, String(value)])),
  );
  return [...new Set([...a.keys(), ...b.keys()])].flatMap((subject) =>
    a.get(subject) === b.get(subject) ? [] : { kind, subject, old: a.get(subject), new: b.get(subject) },
  );
}

function sheetChanges({ old, now, sheets }: Correspondence): OtherChange[] {
  const kept = new Set(Array.from(sheets.values(), ({ sheet }) => sheet));
  const gone = old.model.sheets.flatMap(({ index, name }): OtherChange | [] => {
    const pair = sheets.get(index);
    const twin = pair && now.model.sheets[pair.sheet].name;
    return twin === name ? [] : { kind: 'sheet', subject: twin ?? name, old: name, new: twin };
  });
  const added = now.model.sheets.filter(({ index }) => !kept.has(index));
  return [...gone, ...added.map(({ name }): OtherChange => ({ kind: 'sheet', subject: name, new: name }))];
}

function nameChanges(both: Correspondence): OtherChange[] {
  const { old, now } = both;
  const written = ({ model }: Engine, { text, sheet = 0 }: Definition): Written => ({
    text: `=${text}`,
    sheet: model.sheets[sheet],
  });
  const left = new Set(now.model.references.nameTable.all());
  const changed = old.model.references.nameTable.all().flatMap((was): OtherChange | [] => {
    const sheet = was.sheet === undefined ? undefined : (both.sheets.get(was.sheet)?.sheet ?? -1);
    const found = now.model.references.nameTable.find(was.spelling, sheet ?? -1);
    const is = found?.sheet === sheet ? found : undefined;
    if (is) left.delete(is);
    const isSame = is && isSameEntry(both, written(old, was), written(now, is));
    return isSame ? [] : { kind: 'name', subject: was.spelling, old: was.text, new: is?.text };
  });
  return [
    ...changed,
    ...Array.from(left, ({ spelling, text }): OtherChange => ({ kind: 'name', subject: spelling, new: text })),
  ];
}

/** By the cells as they are now. */
function acceptanceChanges({ old, now, cells }: Correspondence): OtherChange[] {
  const before = old.acceptedTraps().flatMap(({ cell }) => {
    const was = old.model.cellAt(cell);
    return (was && cells.get(was)) ?? [];
  });
  const accepted = (keys: readonly string[]): object => Object.fromEntries(keys.map((key) => [key, 'accepted']));
  return differences(
    'accepted',
    accepted(before.map(({ ref }) => now.keyOf(ref))),
    accepted(now.acceptedTraps().map(({ cell }) => now.keyOf(cell))),
  );
}

export function otherChanges(both: Correspondence, old: WorkbookData, now: WorkbookData): OtherChange[] {
  const [before, after] = [both.old, both.now].map(({ consistency, precision }) => ({ consistency, precision }));
  return [
    ...differences('about', old.about, now.about),
    ...sheetChanges(both),
    ...nameChanges(both),
    ...acceptanceChanges(both),
    ...differences('setting', before, after),
  ];
}
