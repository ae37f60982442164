import type { Side } from '../../engine/analysis/design/comparison';
import { design, type Design } from '../../engine/analysis/design/design';
import { toJson } from './json';
import { entriesByKey, requestOf } from './proposals';
import { formatTable, printable } from './table';

const textOf = ({ state, text }: Side): string => [state, text].filter(Boolean).join(', ');

function describe({ comparison, message }: Design): string {
  const rows = comparison.map(({ caption, before, after }) => [caption, textOf(before), textOf(after)]);
  return printable(message) + (rows.length > 0 ? `\n${formatTable([['', 'Before', 'After'], ...rows])}` : '');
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
  console.log(isJson ? json() : describe(found));
  return after ? 0 : 1;
}
