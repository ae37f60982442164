/** Between references and their text. */
import { MAX_COLUMNS, MAX_ROWS, quoteSheetName } from '../../language/address';
import { parseFormula } from '../../language/formula';
import { r1c1ToA1 } from '../../language/r1c1';
import { formatReference } from '../../language/rewrite';
import { NO_UNIT } from '../../language/units/unit';
import { IS_INTEGER } from '../../solver/operations/logic';
import { isSingle } from '../compile/arrays';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toText, toTruth } from '../compile/coercion';
import { areasOf, forkOf, isFork } from '../compile/open-references';
import { rectangleOf } from '../graph/references';
import {
  failure,
  text,
  TRUE,
  uncomputable,
  wholeNumber,
  type Definite,
  type Phrase,
  type Single,
  type Value,
} from '../values/values';
import { ONE_PLACE, reach, spilledRange } from './places';

const LINKED = uncomputable('Leeway has no table references or links to other files.');
const OPEN_ADDRESS = uncomputable('In an address, only a plain whole number may have a tolerance.');
const FRACTION = failure('#REF!', 'A number in this address is not whole.');
const NO_ADDRESS = failure('#VALUE!', 'ADDRESS needs a row and a column on the sheet, and a style from 1 to 4.');

function byStyle(call: Call, isA1: Single, rule: (isA1: boolean) => Value): Value {
  return call.reacher.forEachWhole(toTruth(call.builder, isA1), (truth) => rule(truth !== 0));
}

function referenceIn(call: Call, written: string, isA1: boolean): Value {
  const { cell, evaluator } = call;
  const unreadable = failure('#REF!', `“${written.slice(0, 40)}” is not a reference.`);
  const start = written.lastIndexOf('!') + 1;
  const converted = isA1 ? undefined : r1c1ToA1(written.slice(start), cell);
  const entry = converted ? written.slice(0, start) + converted : written;
  if (entry.includes('[')) return LINKED;
  const formula = entry.startsWith('(') ? undefined : parseFormula(`=${entry}`);
  if (formula?.kind !== 'formula' || formula.expression.end !== entry.trimEnd().length + 1) return unreadable;
  const { expression } = formula;
  const isSpilled = expression.kind === 'call' && expression.name === '#';
  const part = isSpilled ? expression.args[0] : expression;
  if (part.kind === 'call' && part.name === ':') return uncomputable('INDIRECT takes one address, range or name.');
  if (part.kind !== 'name' && ((part.kind !== 'cell' && part.kind !== 'range') || !(isA1 || converted)))
    return unreadable;
  const sheet = evaluator.references.sheetOf(part, cell.sheet);
  if (!sheet) return failure('#REF!', `There is no sheet named “${part.sheet}”.`);
  const found =
    part.kind === 'name'
      ? (call.reacher.link({ sheet, name: part.name }) ?? evaluator.meaningOn(sheet, part.name))
      : reach(call, { kind: 'area', sheet, ...rectangleOf(part) });
  if (!found || !(areasOf(found) || isFork(found) || found.kind === 'error')) return unreadable;
  return isSpilled && found.kind === 'area' ? spilledRange(call, found) : found;
}

/** Applies a rule to each text that a phrase may be, as `"B"&row` is for a row with a tolerance. */
function forEachSpelling(
  call: Call,
  before: string,
  pieces: Phrase['pieces'],
  rule: (written: string) => Value,
): Value {
  if (pieces.length === 0) return rule(before);
  const [piece, ...rest] = pieces;
  if (typeof piece === 'string') return forEachSpelling(call, before + piece, rest, rule);
  if (piece.kind !== 'figure' || piece.format || piece.value.unit !== NO_UNIT) return OPEN_ADDRESS;
  const { builder, reacher } = call;
  const spelt = reacher.forEachWhole(piece.value, (whole) => forEachSpelling(call, before + whole, rest, rule));
  const { amount } = piece.value;
  const [isWhole] = reacher.decide({
    topic: 'is whole',
    amounts: [amount],
    choose: ([prospect]) => [Number(prospect.isWhole)],
  });
  return isWhole ? spelt : forkOf(builder, builder.nodeOf(builder.apply(IS_INTEGER, amount)), spelt, FRACTION);
}

function indirect(call: Call): Value {
  const [address, isA1] = [call.operand(0), call.count > 1 ? call.operand(1) : TRUE];
  if (!isSingle(address) || !isSingle(isA1)) return ONE_PLACE;
  const follow = (written: string): Value => byStyle(call, isA1, (style) => referenceIn(call, written, style));
  return call.reacher.forEachCase(address, (each) => {
    if (each.kind === 'phrase') return forEachSpelling(call, '', each.pieces, follow);
    const written = isSingle(each) && each.kind !== 'either' ? toText(each) : ONE_PLACE;
    return written.kind === 'error' ? written : follow(written.text);
  });
}

function spelling(row: number, col: number, style: number, isA1: boolean): string | undefined {
  const [rowFixed, colFixed] = [style <= 2, style % 2 === 1];
  const isOnGrid = (place: number, isFixed: boolean, count: number): boolean =>
    isA1 || isFixed ? place >= 1 && place <= count : Math.abs(place) < count;
  if (style < 1 || style > 4 || !isOnGrid(row, rowFixed, MAX_ROWS) || !isOnGrid(col, colFixed, MAX_COLUMNS))
    return undefined;
  if (isA1) return formatReference({ from: { row: row - 1, col: col - 1, rowFixed, colFixed } });
  const part = (place: number, isFixed: boolean): string => (isFixed ? String(place) : place === 0 ? '' : `[${place}]`);
  return `R${part(row, rowFixed)}C${part(col, colFixed)}`;
}

function addressOf(call: Call, [row, col, style, isA1, sheet]: readonly Definite[]): Value {
  const { reacher } = call;
  const name = call.has(4) ? toText(sheet) : undefined;
  if (name?.kind === 'error') return name;
  const qualifier = name ? `${name.text && quoteSheetName(name.text)}!` : '';
  return reacher.forEachWhole(row, (r) =>
    reacher.forEachWhole(col, (c) =>
      reacher.forEachWhole(call.has(2) ? style : wholeNumber(1), (s) =>
        byStyle(call, call.has(3) ? isA1 : TRUE, (a1) => {
          const address = spelling(r, c, s, a1);
          return address === undefined ? NO_ADDRESS : text(qualifier + address);
        }),
      ),
    ),
  );
}

export const ADDRESS_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'INDIRECT',
    parameters: ['address', '[is_A1]'],
    summary: 'The cell, range or name that a text spells.',
    compile: indirect,
  },
  {
    name: 'ADDRESS',
    parameters: ['row', 'column', '[style]', '[is_A1]', '[sheet]'],
    summary: 'The address of a cell, as text.',
    compile: (call) =>
      call.onValues((args) => {
        const address = addressOf(call, args);
        return isSingle(address) ? address : NO_ADDRESS;
      }),
  },
];
