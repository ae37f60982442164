import { compare, type CellChange, type Comparison, type Version } from '../../engine/analysis/compare/compare';
import { changeTables, summaryOf } from '../../engine/analysis/compare/wording';
import { DEFAULT_SECONDS, Engine } from '../../engine/workbook/engine';
import { parseFlags } from './arguments';
import { exitStatusOf } from './exit-status';
import { toJson } from './json';
import { loadWorkbook } from './load';
import { refineOnAllCores } from './refine';
import { formatTable } from './table';
import { applySettings, deadlineOf, WORKBOOK_FLAGS } from './workbook-flags';

/** These fields are a promise to other programs, so each is listed on purpose. */
function fieldsOf({ key, entry, result }: Version): object {
  const { name, text, alternatives, lo, hi, nominal, unit, tight, verdict, covers, margins, error } = result;
  return { cell: key, name, entry, text, alternatives, lo, hi, nominal, unit, tight, verdict, covers, margins, error };
}

function comparisonJson({ entries, ranges, verdicts, others }: Comparison): string {
  const listed = (changes: readonly CellChange[]): object[] =>
    changes.map((change) => ({ old: change.old && fieldsOf(change.old), new: change.new && fieldsOf(change.new) }));
  const same = entries.length + ranges.length + verdicts.length + others.length === 0;
  return toJson({
    same,
    entries: listed(entries),
    ranges: listed(ranges),
    verdicts: listed(verdicts),
    workbook: others,
  });
}

function comparisonText(comparison: Comparison): string {
  const tables = changeTables(comparison).map(({ title, rows }) =>
    formatTable([
      [title, '', 'Old', 'New', ''],
      ...rows.map((row) => [row.place, row.label, row.old, row.new, row.remark]),
    ]),
  );
  return [...tables, summaryOf(comparison)].join('\n\n');
}

export async function run(args: string[]): Promise<number> {
  const options = { ...WORKBOOK_FLAGS, json: { type: 'boolean' } } as const;
  const { files, flags } = parseFlags(args, options, ['the old workbook', 'the new one']);
  const deadline = deadlineOf(flags);
  const workbooks = [(await loadWorkbook(files[0])).data, (await loadWorkbook(files[1])).data];
  applySettings(workbooks[1], flags);
  const [old, now] = workbooks.map((data) => ({ data, engine: new Engine(data) }));
  const finished = [
    await refineOnAllCores(old.engine, deadline.share(0.45).orIn(DEFAULT_SECONDS).secondsLeft),
    await refineOnAllCores(now.engine, deadline.share(0.8).orIn(DEFAULT_SECONDS).secondsLeft),
  ];
  const comparison = compare(old, now);
  console.log(flags.json ? comparisonJson(comparison) : comparisonText(comparison));
  if (finished.includes(false))
    console.error(
      'leeway: the time ran out. The ranges are sound, but some are not tight, and a check may be undecided.',
    );
  return exitStatusOf(now.engine, now.engine.findings(Infinity));
}
