import { allocate, type Allocation } from '../../engine/analysis/allocation/allocate';
import { formatNumber } from '../../engine/language/display';
import { finish } from '../../engine/solver/work';
import type { Engine } from '../../engine/workbook/engine';
import { toJson } from './json';
import { entriesByKey, requestOf } from './proposals';
import { formatTable, printable } from './table';

function describe(engine: Engine, { scale, entries, widest, message }: Allocation, isChosen: boolean): string {
  if (scale === undefined) return printable(message ?? '');
  const rows = entries.map((edit, i) => [
    engine.labelOf(edit),
    engine.entryOf(edit),
    edit.entry,
    i < widest.length ? (widest[i].entry ?? 'none passes') : '',
  ]);
  const heading = `Every ${isChosen ? 'chosen ' : ''}check is proved with the unlocked tolerances × ${formatNumber(scale, 4)}. ${message ?? ''}`;
  return `${printable(heading).trim()}\n${formatTable([['Input', 'Now', 'All scaled', 'Widest alone'], ...rows])}`;
}

export async function run(args: string[]): Promise<number> {
  const { data, engine, checks, deadline, isJson, save } = await requestOf(args);
  const allocation = finish(allocate(data, { checks, engine, deadline }));
  const { scale, entries, widest, message } = allocation;
  if (scale !== undefined) await save(entries);
  const json = (): string =>
    toJson({
      scale: scale ?? null,
      entries: entriesByKey(engine, entries),
      widest: Object.fromEntries(widest.map(({ cell, entry }) => [engine.keyOf(cell), entry ?? null])),
      message,
    });
  console.log(isJson ? json() : describe(engine, allocation, checks !== undefined));
  return scale === undefined ? 1 : 0;
}
