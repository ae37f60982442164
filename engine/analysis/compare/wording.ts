/** A comparison in words, the same in the window and on the command line. */
import type { CellRef } from '../../workbook/data';
import { standingOf, VERDICT_TITLES, type Standing } from '../../workbook/wording';
import { numberIn, valueText } from '../result-text';
import type { CellChange, Comparison, Version } from './compare';
import type { OtherChange } from './workbook-changes';

const MOST_DIGITS = 8;
const SUBJECTS = { sheet: 'Sheet', name: 'Name', setting: 'Setting', about: 'Report', accepted: 'Trap in' };

export interface ChangeRow {
  /** Where it is now, if it is a cell that is still there. */
  readonly cell?: CellRef;
  readonly place: string;
  readonly label: string;
  readonly old: string;
  readonly new: string;
  readonly remark: string;
  readonly standing?: Standing;
}

export interface ChangeTable {
  readonly title: string;
  readonly rows: readonly ChangeRow[];
}

function rowOf(change: CellChange, textOf: (version: Version) => string, remark?: string | false): ChangeRow {
  const { label, old, new: now } = change;
  const history = !old ? 'added' : !now ? 'removed' : old.key !== now.key && `was ${old.key}`;
  return {
    cell: now?.cell,
    place: (now ?? old)?.key ?? '',
    label,
    old: old ? textOf(old) : '',
    new: now ? textOf(now) : '',
    remark: [history, remark].filter(Boolean).join('; '),
  };
}

function verdictRow(change: CellChange): ChangeRow {
  const words = ({ result }: Version): string =>
    result.verdict ? VERDICT_TITLES[standingOf(result)] : (result.error ?? 'No check');
  return { ...rowOf(change, words), standing: change.new?.result.verdict && standingOf(change.new.result) };
}

function entryRow(change: CellChange): ChangeRow {
  return rowOf(change, ({ entry }) => entry, change.old?.entry === change.new?.entry && 'refers to other cells now');
}

/** With as many digits as it takes to tell the two apart. */
function rangeRow(change: CellChange): ChangeRow {
  const isLoose = [change.old, change.new].some((each) => each?.result.tight === false);
  const row = (textOf: (version: Version) => string): ChangeRow => rowOf(change, textOf, isLoose && 'not tight');
  for (let digits = 3; digits <= MOST_DIGITS; digits++) {
    const candidate = row(({ shown }) => valueText(shown, digits));
    if (candidate.old !== candidate.new) return candidate;
  }
  return row(({ shown }) => `${valueText(shown, 3)}, nominal ${numberIn(shown.nominal, shown) || 'unknown'}`);
}

function otherRow({ kind, subject, old, new: now }: OtherChange): ChangeRow {
  const remark = old === undefined ? 'added' : now === undefined ? 'removed' : kind === 'sheet' ? 'renamed' : '';
  return { place: SUBJECTS[kind], label: subject, old: old ?? '', new: now ?? '', remark };
}

/** Those that have any rows, the weightiest first. */
export function changeTables({ verdicts, entries, ranges, others }: Comparison): ChangeTable[] {
  const tables = [
    { title: 'Verdicts', rows: verdicts.map(verdictRow) },
    { title: 'Entries', rows: entries.map(entryRow) },
    { title: 'Ranges', rows: ranges.map(rangeRow) },
    { title: 'Workbook', rows: others.map(otherRow) },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

export function summaryOf({ verdicts, entries, ranges, others }: Comparison): string {
  const count = ({ length }: readonly unknown[], one: string, several: string): string =>
    `${length} ${length === 1 ? one : several}`;
  if (verdicts.length + entries.length + ranges.length === 0)
    return `No entry, range or verdict has changed${others.length > 0 ? '' : ', and no sheet or name'}.`;
  return `${count(entries, 'entry', 'entries')}, ${count(ranges, 'range', 'ranges')} and ${count(verdicts, 'verdict', 'verdicts')} changed.`;
}
