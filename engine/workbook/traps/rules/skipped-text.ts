/** A range that is read for its numbers passes over text in silence, even text that was meant as a number. */
import { parseEntry } from '../../../language/entry';
import { numberInText } from '../../compile/coercion';
import { FALSE, TRUE, type Area, type Rectangle, type Single, type Value } from '../../compile/values';
import type { Block } from '../../graph/block';
import type { Cell } from '../../graph/cell';
import type { Fix } from '../../results';
import { asFormula, makesSense, resemblanceOf } from '../lookalikes';
import { addressFrom, quote } from '../rewording';
import { RANGE, type Rule, type Site, type Trap } from '../trap';

type Picker = (site: Site, wholes: readonly (Value | undefined)[]) => (Value | undefined)[];

const HOLDS_SUSPECT = Symbol('holds text that looks like a value');
const [YES, NO] = [TRUE, FALSE].map((value) => ({ value, meetings: [] }));

const isNumeric = (key: Value | undefined): boolean =>
  key?.kind === 'number' ||
  (key?.kind === 'text' && /^[<>]/.test(key.text) && numberInText(key.text.replace(/^[<>=]+/, '')) !== undefined);

const narrowed = (table: Value | undefined, to: (area: Area) => Partial<Rectangle>): Value | undefined =>
  table?.kind === 'area' ? { ...table, ...to(table) } : undefined;

const keys =
  (pick: (table: Value | undefined) => Value | undefined): Picker =>
  ({ operands }, wholes) =>
    operands[0]?.kind === 'number' ? [pick(wholes[1])] : [];

const firstColumn = (table: Value | undefined): Value | undefined => narrowed(table, ({ left }) => ({ right: left }));
const firstRow = (table: Value | undefined): Value | undefined => narrowed(table, ({ top }) => ({ bottom: top }));
const isWide = (table: Value | undefined): boolean =>
  table?.kind === 'area' && table.right - table.left > table.bottom - table.top;

/** A range before a criterion is read for its numbers only if the criterion is about numbers. */
const byCriteria: Picker = ({ step, operands }, wholes) =>
  wholes.filter((_, i) => {
    const isTested = wholes[i + 1] === undefined && operands[i + 1] !== undefined;
    const isAlsoSummed = wholes.length === 1 && !step.startsWith('COUNT');
    return !isTested || isAlsoSummed || isNumeric(operands[i + 1]);
  });

/** The ranges that a function reads for their numbers, where that is not all of them. */
const PICKERS = new Map<string, Picker>([
  ['VLOOKUP', keys(firstColumn)],
  ['HLOOKUP', keys(firstRow)],
  ['LOOKUP', keys((table) => (isWide(table) ? firstRow(table) : firstColumn(table)))],
  ...['MATCH', 'XMATCH', 'XLOOKUP'].map((name) => [name, keys((list) => list)] as const),
  ...['COUNTIF', 'COUNTIFS', 'SUMIF', 'SUMIFS', 'AVERAGEIF'].map((name) => [name, byCriteria] as const),
  ...['INDEX', 'ROW', 'ROWS', 'COLUMN', 'COLUMNS', 'COUNTA', 'GIVEN'].map(
    (name) => [name, () => []] as [string, Picker],
  ),
]);

function textsOf(value: Single): string[] {
  if (value.kind === 'either') return [...textsOf(value.whenTrue), ...textsOf(value.whenFalse)];
  return value.kind === 'text' && resemblanceOf(value.text) ? [value.text] : [];
}

const isSuspect = (value: Single): boolean => value.kind !== 'number' && textsOf(value).length > 0;

function holdsSuspect(part: Block | Cell): boolean {
  if (part.kind === 'cell') return isSuspect(part.value);
  let answer = part.summaries.get(HOLDS_SUSPECT);
  if (!answer) part.summaries.set(HOLDS_SUSPECT, (answer = part.precedents.some(holdsSuspect) ? YES : NO));
  return answer === YES;
}

function* suspectsUnder(parts: readonly (Block | Cell)[]): Generator<Cell> {
  for (const part of parts.filter(holdsSuspect)) {
    if (part.kind === 'cell') yield part;
    else yield* suspectsUnder(part.precedents);
  }
}

/** Blocks remember whether they hold such text. A part of a table has none of its own, and is gone through by cell. */
function partsOf(area: Area): (Block | Cell)[] {
  const { sheet, top, left, bottom, right } = area;
  const blocks = top === bottom && left === right ? undefined : sheet.blocks.existing(area);
  return blocks ?? sheet.filledCellsIn({ ...area, bottom: Math.min(bottom, sheet.lastRowIn(left, right)) });
}

function fixFor(source: Cell, text: string, address: string): Fix | undefined {
  const isValue = resemblanceOf(text) === 'value';
  const entry = isValue ? text.trim() : asFormula(text);
  const { kind } = parseEntry(entry);
  if (source.entry.kind !== 'text' || kind === 'text' || kind === 'invalid') return undefined;
  return {
    label: isValue ? `Make ${address} a value` : `Write ${entry} in ${address}`,
    edits: [{ ...source.ref, entry }],
  };
}

function* trapsFor({ cell, step, references }: Site, value: Single, source?: Cell): Generator<Trap> {
  for (const text of textsOf(value)) {
    const resemblance = resemblanceOf(text);
    if (typeof resemblance === 'object' && !makesSense(resemblance, source ?? cell, references)) continue;
    const address = source && addressFrom(cell, source);
    const looks = resemblance === 'value' ? 'a value' : 'a formula without its =';
    yield {
      key: `text ${text}`,
      warning: `${step} passes over ${quote(text)}${address ? ` in ${address}` : ''}, which is text, though it looks like ${looks}.`,
      fixes: () => [source && address ? fixFor(source, text, address) : undefined],
    };
  }
}

export const SKIPPED_TEXT: Rule = {
  at: [RANGE],
  look(site) {
    const { step, wholes = [] } = site;
    const parts: (Block | Cell)[] = [];
    const items: Single[] = [];
    for (const range of PICKERS.get(step)?.(site, wholes) ?? wholes) {
      if (range?.kind === 'area') for (const part of partsOf(range)) if (holdsSuspect(part)) parts.push(part);
      if (range?.kind === 'matrix') for (const row of range.rows) items.push(...row.filter(isSuspect));
    }
    if (parts.length + items.length === 0) return undefined;
    return function* () {
      for (const source of suspectsUnder(parts)) yield* trapsFor(site, source.value, source);
      for (const item of items) yield* trapsFor(site, item);
    };
  },
};
