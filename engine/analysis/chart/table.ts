/** Reads a selection as a table: lines of numbers, down or across, each with its header. */
import { parseUnit } from '../../language/units/parse-unit';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { CellResult } from '../../workbook/results';
import type { Rectangle } from '../../workbook/values/values';
import { converterBetween } from './ruler';
import { MOST_POINTS } from './sources';

const MOST_LINES = 200;
/** A longer line is read past the limit, so that its chart says that it is too long and does not show a part. */
const LONGEST = MOST_POINTS + 20;

export interface Line {
  readonly header?: { readonly cell: CellRef; readonly text: string };
  readonly cells: readonly CellRef[];
  readonly numbers: readonly CellResult[];
  readonly isText: boolean;
  /** The first of its errors, if it holds nothing else. */
  readonly error?: string;
}

const isNumber = (result: CellResult | undefined): result is CellResult => result?.lo !== undefined && !result.logical;
const run = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The block of filled cells round one, up to blank rows and columns. */
export function blockAround(engine: Engine, { sheet, row, col }: CellRef): Rectangle {
  const isFilled = (r: number, c: number): boolean =>
    r >= 0 && c >= 0 && engine.result({ sheet, row: r, col: c }) !== undefined;
  let [top, left, bottom, right] = [row, col, row, col];
  const hasRow = (r: number): boolean => run(left, right).some((c) => isFilled(r, c));
  const hasColumn = (c: number): boolean => run(top, bottom).some((r) => isFilled(r, c));
  for (let size = -1; size !== bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (bottom - top <= LONGEST && hasRow(top - 1)) top--;
    while (bottom - top <= LONGEST && hasRow(bottom + 1)) bottom++;
    while (right - left <= LONGEST && hasColumn(left - 1)) left--;
    while (right - left <= LONGEST && hasColumn(right + 1)) right++;
  }
  return { top, left, bottom, right };
}

/** Of the texts before a line's numbers, the nearest that is more than their unit. */
function headerAmong(engine: Engine, cells: readonly CellRef[]): Line['header'] {
  const texts = cells.flatMap((cell) => {
    const text = engine.result(cell)?.text?.trim();
    return text ? { cell, text } : [];
  });
  return texts.findLast(({ text }) => !/^[([].*[)\]]$/.test(text) && !parseUnit(text)) ?? texts.at(-1);
}

function linesFrom(engine: Engine, strips: readonly CellRef[][]): Line[] {
  const results = strips.map((cells) => cells.map((cell) => engine.result(cell)));
  const counts = Array.from({ length: Math.max(0, ...strips.map(({ length }) => length)) }, (_, i) =>
    results.reduce((count, line) => count + Number(isNumber(line.at(i)) || line.at(i)?.error !== undefined), 0),
  );
  // Numbers may head columns too, as temperatures do, but then the corner of the table is no number.
  const corner = results
    .find((line) => line.filter(isNumber).length > 1)
    ?.findIndex((result) => result && !result.text);
  const [first, last] = [Math.max(0, corner ?? counts.findIndex(Boolean)), counts.findLastIndex(Boolean)];
  return strips.flatMap((cells, i): Line | [] => {
    const body = results[i].slice(first, last + 1);
    const [numbers, texts] = [body.filter(isNumber), body.filter((result) => result?.text)];
    const isEmpty = numbers.length + texts.length === 0;
    const error = isEmpty ? body.find((result) => result?.error)?.error : undefined;
    if (isEmpty && !error) return [];
    const header = headerAmong(engine, cells.slice(0, first));
    return { header, cells: cells.slice(first, last + 1), numbers, isText: texts.length > numbers.length, error };
  });
}

/** The share of the lines that keep to one kind of unit. */
function uniformity(lines: readonly Line[]): number {
  const numeric = lines.filter(({ isText, error }) => !isText && !error);
  const uniform = numeric.filter(({ numbers }) => numbers.every(({ unit }) => converterBetween(unit, numbers[0].unit)));
  return numeric.length > 0 && numeric[0].cells.length > 1 ? uniform.length / numeric.length : -1;
}

/** Lines run the way in which units stay the same, and else the longer way. */
export function linesOf(engine: Engine, sheet: number, areas: readonly Rectangle[]): Line[] {
  const bounded = areas.map((area) => ({
    ...area,
    bottom: Math.min(area.bottom, area.top + LONGEST, engine.model.sheets[sheet].lastRowIn(area.left, area.right)),
  }));
  const columns = bounded.flatMap(({ top, left, bottom, right }) =>
    run(left, Math.min(right, left + MOST_LINES)).map((col) => run(top, bottom).map((row) => ({ sheet, row, col }))),
  );
  const rows = bounded.flatMap(({ top, left, bottom, right }) =>
    run(top, Math.min(bottom, top + MOST_LINES)).map((row) =>
      run(left, Math.min(right, left + LONGEST)).map((col) => ({ sheet, row, col })),
    ),
  );
  const [down, across] = [linesFrom(engine, columns), linesFrom(engine, rows)];
  const lengthOf = (lines: readonly Line[]): number => lines.at(0)?.cells.length ?? 0;
  return (uniformity(down) - uniformity(across) || lengthOf(down) - lengthOf(across)) >= 0 ? down : across;
}
