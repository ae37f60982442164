/** Which entries, ranges and verdicts differ between two revisions of a workbook. */
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import { reachedFrom, type Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import { inShownUnit } from '../../workbook/shown-unit';
import { headingText, standingOf } from '../../workbook/wording';
import { converterBetween } from '../chart/ruler';
import type { Solved } from '../chart/sheet-charts';
import { Correspondence } from './correspondence';
import { isSameEntry } from './same-entry';
import { otherChanges, type OtherChange } from './workbook-changes';

const ROUNDING = 1e-12;

/** A cell in one revision. */
export interface Version {
  readonly cell: CellRef;
  /** `Model!B2` */
  readonly key: string;
  readonly entry: string;
  readonly result: CellResult;
  /** The same, with the prefix that people read it in. */
  readonly shown: CellResult;
}

/** With no `old` the cell was added, and with no `new` removed. */
export interface CellChange {
  /** Its name, else its headings. */
  readonly label: string;
  readonly old?: Version;
  readonly new?: Version;
}

export interface Comparison {
  readonly verdicts: readonly CellChange[];
  readonly entries: readonly CellChange[];
  /** Of the formulas and unknowns that both have, and of inputs that assumptions narrow. */
  readonly ranges: readonly CellChange[];
  readonly others: readonly OtherChange[];
}

function versionOf(engine: Engine, cell: Cell | undefined): Version | undefined {
  const result = cell && engine.result(cell.ref);
  if (!cell || !result) return undefined;
  const { ref } = cell;
  return { cell: ref, key: engine.keyOf(ref), entry: cell.text, result, shown: inShownUnit(engine, ref, result) };
}

/** A text is its own label. */
function labelOf(engine: Engine, { cell, result }: Version): string {
  return result.name ?? (result.kind === 'text' ? '' : headingText(engine, cell));
}

/** Two searches of one range may end as far apart as their precision, and that is no change. */
function isSameValue(old: CellResult, now: CellResult, precision: number): boolean {
  const words = ({ error, text, alternatives, logical }: CellResult): string =>
    JSON.stringify([error, text, alternatives, logical]);
  if (words(old) !== words(now)) return false;
  if (old.lo === undefined || now.lo === undefined) return old.lo === now.lo;
  const convert = converterBetween(old.unit, now.unit);
  const width = (now.hi ?? NaN) - now.lo;
  return (['lo', 'hi', 'nominal'] as const).every((key) => {
    const [was, is] = [old[key], now[key]];
    if (was === undefined || is === undefined || !convert) return convert && was === is;
    const slack = (width < Infinity ? 2 * precision * width : 0) + ROUNDING * Math.abs(is);
    return convert(was) === is || (Number.isFinite(is) && Math.abs(convert(was) - is) <= slack);
  });
}

/** Refine both first. */
export function compare(before: Solved, after: Solved): Comparison {
  const [old, now] = [before.engine, after.engine];
  const both = new Correspondence(old, now);
  const origins = new Map(Array.from(both.cells, ([was, is]) => [is, was]));
  const pairs: { was?: Cell; is?: Cell }[] = [
    ...now.model.filledCells().map((is) => ({ was: origins.get(is), is })),
    ...old.model.filledCells((was) => !both.cells.has(was)).map((was) => ({ was })),
  ];
  const edited = new Set(pairs.filter(({ was, is }) => !was || !is || !isSameEntry(both, was, is)));
  const others = otherChanges(both, before.data, after.data);

  // Where the time ran out, bounds differ by how far each search got. They count only if something under them changed.
  const touched = reachedFrom([...edited].flatMap(({ was, is }) => [was ?? [], is ?? []].flat()));
  const hasAssumptions = [old, now].some(({ model }) => model.components().length > 0);
  const mayAllDiffer =
    others.some(({ kind }) => kind === 'name' || kind === 'setting') || (hasAssumptions && edited.size > 0);
  const precision = Math.max(old.precision, now.precision);

  const found = { verdicts: [] as CellChange[], entries: [] as CellChange[], ranges: [] as CellChange[] };
  for (const pair of pairs) {
    const { was, is } = pair;
    const [a, b] = [versionOf(old, was), versionOf(now, is)];
    const [engine, latest] = b ? [now, b] : [old, a];
    if (!latest) continue;
    const change = (): CellChange => ({ label: labelOf(engine, latest), old: a, new: b });
    const [oldStanding, newStanding] = [a, b].map((each) => each?.result.verdict && standingOf(each.result));
    // A cell that an array spills into has no entry.
    if (edited.has(pair) && (a?.entry || b?.entry)) found.entries.push(change());
    if (oldStanding !== newStanding) found.verdicts.push(change());
    if (!a || !b || !was || !is) continue;
    const isJustTyped = [a, b].every(
      ({ entry, result }) => /^[^=]/.test(entry) && result.kind !== 'unknown' && !result.narrowed,
    );
    const isSure = a.result.tight !== false && b.result.tight !== false;
    const mayDiffer = isSure || mayAllDiffer || touched.has(was) || touched.has(is);
    if (!isJustTyped && mayDiffer && !isSameValue(a.result, b.result, precision)) found.ranges.push(change());
  }
  return { ...found, others };
}
