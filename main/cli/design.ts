import { design, type Design } from '../../engine/analysis/design/design';
import type { Standings } from '../../engine/analysis/design/judge';
import type { Engine } from '../../engine/workbook/engine';
import { entriesByKey, requestOf } from './proposals';
import { toJson } from './solve-json';
import { formatTable, printable } from './table';

function checkText({ state, margin }: Standings['checks'][number]): string {
  return margin ? `${state}, margin ${margin.text}` : state;
}

/** `engine` is as the workbook was. */
function describe(engine: Engine, { entries, before, after, goalName, message }: Design): string {
  if (!before || !after) return printable(message);
  const rows = [
    ...entries.map((edit) => [engine.labelOf(edit), engine.entryOf(edit), edit.entry]),
    ...after.checks.map((check, i) => [engine.labelOf(check.cell), checkText(before.checks[i]), checkText(check)]),
    ...(after.goal ? [[goalName ?? '', before.goal?.text ?? '', after.goal.text]] : []),
  ];
  return `${printable(message)}\n${formatTable([['', 'Before', 'After'], ...rows])}`;
}

export async function run(args: string[]): Promise<number> {
  const { data, engine, checks, deadline, isJson, save } = await requestOf(args);
  const found = design(data, { checks, engine, deadline });
  const { entries, after, isOptimal, isExhausted, obstacles, message } = found;
  if (after) await save(entries);
  const json = (): string =>
    toJson({
      entries: entriesByKey(engine, entries),
      goal: after?.goal?.value ?? null,
      margins: Object.fromEntries(
        after?.checks.map(({ cell, margin }) => [engine.keyOf(cell), margin?.value ?? null]) ?? [],
      ),
      optimal: isOptimal,
      exhausted: isExhausted,
      obstacles: obstacles.map((cell) => engine.keyOf(cell)),
      message,
    });
  console.log(isJson ? json() : describe(engine, found));
  return after ? 0 : 1;
}
