/** References that are worked out, and the operators on references. */
import { MAX_COLUMNS, MAX_ROWS } from '../../language/address';
import { isSingle } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { areasOf, unionOf } from '../compile/open-references';
import { sheetOf } from '../graph/sheet';
import { nodesIn } from '../values/texts';
import {
  failure,
  FALSE,
  TRUE,
  uncomputable,
  wholeNumber,
  type Area,
  type Failure,
  type Rectangle,
  type Value,
} from '../values/values';

const NO_REFERENCE = failure('#VALUE!', 'A reference is needed here.');
const OPEN_REFERENCE = uncomputable('A reference is needed here. To let a tolerance choose one, use OFFSET or INDEX.');
const OFF_THE_SHEET = failure('#REF!', 'That range lies off the sheet, or has no size.');
const TWO_SHEETS = failure('#VALUE!', 'The parts of a range must be on one sheet.');
const DISJOINT = failure(
  '#NULL!',
  'These ranges have no cell in common. Is an operator or a comma missing between them?',
);
export const ONE_PLACE = uncomputable('A reference is worked out from single values, not from ranges or arrays.');

function notAReference(value: Value): Failure {
  if (value.kind === 'error') return value;
  return nodesIn(value.kind === 'matrix' ? value.rows[0][0] : value).length > 0 ? OPEN_REFERENCE : NO_REFERENCE;
}

/** Applies a rule to the areas of all the arguments, in each case that tolerances leave open. */
export function withAreas(call: Call, rule: (areas: (readonly Area[])[]) => Value, count = call.count): Value {
  const references = Array.from({ length: count }, (_, i) => call.reference(i));
  const next = (found: (readonly Area[])[]): Value =>
    found.length === count
      ? rule(found)
      : call.reacher.forEachCase(references[found.length], (value) => {
          const areas = areasOf(value);
          return areas ? next([...found, areas]) : notAReference(value);
        });
  return next([]);
}

/** The area as one that the formula may read. */
export function reach({ reacher }: Call, area: Area): Area | Failure {
  const { top, left, bottom, right } = area;
  return Math.min(top, left) < 0 || bottom >= MAX_ROWS || right >= MAX_COLUMNS ? OFF_THE_SHEET : reacher.reach(area);
}

/** A size below zero runs up or to the left. */
function endsOf(start: number, size: number): [number, number] {
  return size > 0 ? [start, start + size - 1] : [start + size + 1, start];
}

function offset(call: Call): Value {
  const given = [1, 2, 3, 4].map((i) => (call.has(i) ? call.operand(i) : undefined));
  const from = (base: Area): Value => {
    const usual = [0, 0, base.bottom - base.top + 1, base.right - base.left + 1];
    const next = (found: readonly number[]): Value => {
      if (found.length < given.length) {
        const value = given[found.length] ?? wholeNumber(usual[found.length]);
        return isSingle(value) ? call.reacher.forEachWhole(value, (whole) => next([...found, whole])) : ONE_PLACE;
      }
      const [down, across, height, width] = found;
      const [[top, bottom], [left, right]] = [endsOf(base.top + down, height), endsOf(base.left + across, width)];
      return height === 0 || width === 0 ? OFF_THE_SHEET : reach(call, { ...base, top, left, bottom, right });
    };
    return next([]);
  };
  return withAreas(call, ([bases]) => (bases.length === 1 ? from(bases[0]) : NO_REFERENCE), 1);
}

/** With `Math.min` first, the least rectangle round them all; with `Math.max` first, what they share. */
function combined(areas: readonly Area[], start: typeof Math.min, end: typeof Math.min): Area | Failure {
  const [{ sheet }] = areas;
  if (areas.some((area) => area.sheet !== sheet)) return TWO_SHEETS;
  const sides = (side: keyof Rectangle): number[] => areas.map((area) => area[side]);
  const [top, left] = [start(...sides('top')), start(...sides('left'))];
  const [bottom, right] = [end(...sides('bottom')), end(...sides('right'))];
  return top > bottom || left > right ? DISJOINT : { kind: 'area', sheet, top, left, bottom, right };
}

function joining(name: string, start: typeof Math.min, end: typeof Math.min): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    withAreas(call, (sides) => {
      if (name === ' ' && sides.some((areas) => areas.length > 1))
        return uncomputable('Each side of an intersection must be one range.');
      const area = combined(sides.flat(), start, end);
      return area.kind === 'area' ? reach(call, area) : area;
    });
  return { name, parameters: ['reference', 'reference'], summary: '', compile };
}

export function spilledRange(call: Call, area: Area): Value {
  const { top, left, bottom, right } = area;
  const anchor = top === bottom && left === right ? sheetOf(area).cellAt(top, left) : undefined;
  if (!anchor || anchor.value.kind === 'blank')
    return failure('#REF!', '# must follow the cell of a formula that spills.');
  const { spill } = anchor;
  if (!spill || spill.obstacle) return anchor.value.kind === 'error' ? anchor.value : area;
  return reach(call, { ...area, bottom: top + spill.height - 1, right: left + spill.width - 1 });
}

/** The parser writes each as a call. */
export const REFERENCE_OPERATORS: readonly SpreadsheetFunction[] = [
  joining(':', Math.min, Math.max),
  joining(' ', Math.max, Math.min),
  {
    name: ',',
    parameters: ['reference', '…'],
    summary: '',
    compile: (call) => withAreas(call, (parts) => unionOf(parts.flat())),
  },
  {
    name: '#',
    parameters: ['cell'],
    summary: '',
    compile: (call) => withAreas(call, ([areas]) => (areas.length === 1 ? spilledRange(call, areas[0]) : NO_REFERENCE)),
  },
];

function isReference(call: Call): Value {
  return call.reacher.forEachCase(call.reference(0), (value) =>
    value.kind === 'error' && value.fatal ? value : areasOf(value) ? TRUE : FALSE,
  );
}

function sheetNumber(call: Call): Value {
  const named = call.expression.args.at(0);
  const sheet =
    named?.kind === 'text'
      ? call.evaluator.references.sheetOf({ sheet: named.value }, call.cell.sheet)
      : call.cell.sheet;
  if (named && named.kind !== 'text') return withAreas(call, ([[area]]) => wholeNumber(sheetOf(area).index + 1));
  return sheet ? wholeNumber(sheet.index + 1) : failure('#N/A', 'There is no sheet of that name.');
}

export const PLACE_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'OFFSET',
    parameters: ['reference', 'rows', 'columns', '[height]', '[width]'],
    summary: 'The range some rows and columns from another. With tolerances, it covers every cell that it may reach.',
    compile: offset,
  },
  {
    name: 'AREAS',
    parameters: ['reference'],
    summary: 'The number of ranges in a reference.',
    compile: (call) => withAreas(call, ([areas]) => wholeNumber(areas.length)),
  },
  { name: 'ISREF', parameters: ['value'], summary: 'TRUE for a reference.', compile: isReference },
  {
    name: 'SHEET',
    parameters: ['[reference]'],
    summary: 'The number of a sheet: this one by default.',
    compile: sheetNumber,
  },
  {
    name: 'SHEETS',
    parameters: ['[reference]'],
    summary: 'The number of sheets in a reference, or in the workbook.',
    compile: (call) =>
      call.count === 0
        ? wholeNumber(call.evaluator.references.sheets.length)
        : withAreas(call, ([areas]) => wholeNumber(new Set(areas.map(({ sheet }) => sheet)).size)),
  },
];
