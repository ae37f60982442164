/** What fits in a cell, found without laying the page out. */
import { formatInFull } from '../../engine/language/display';
import type { RangeDisplay } from '../../engine/workbook/data';
import { standingOf, VERDICT_TITLES, type Standing } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import { indentOf } from './cell-css';
import type { TextLook } from './cell-text';
import { faceOf } from './faces';
import { figuresOf, typedFigures, unitSuffix, type Figure } from './figures';
import { withCoarseMark, type Mark } from './marks';
import { textWidth, type Face } from './text-width';
import { enteredText, rangeText } from './wording';

export interface CellView extends TextLook {
  entry: string;
  result: ShownResult | undefined;
  isLocked?: boolean;
  /** The workbook's way of showing ranges. The cell's style overrides it. */
  display?: RangeDisplay;
  /** In pixels. */
  width: number;
  /** Where the ranges of its column line up, from the left. */
  pivot?: number;
}

/** What a cell would like of its column: its width, and if it lines up, the parts of that before and after the pivot. */
export interface Needs {
  width: number;
  head: number;
  tail: number;
}

export const NO_NEEDS: Needs = { width: 0, head: 0, tail: 0 };

export interface NumberLayout {
  /** Nothing if none fits: a number is never cut short. */
  figure?: Figure;
  /** The width of the figure's head, where it lines up with those above and below. */
  pivot?: number;
  remark?: string;
  /** It fits only without its padding. */
  isSqueezed?: boolean;
  needs: Needs;
}

// These sizes mirror cell.css.
const PADDING = 12;
const MARK_WIDTH = 15;
const SQUEEZE = 9;
const SMALL_SCALE = 0.85;
const STACK_SCALE = 0.7;
const GAP = 4;
/** Where across a cell its range's comma or ± sits, room permitting. */
export const PIVOT = 0.45;

/** For a narrow cell. Neither may be cut down to "Pass". */
const SHORT_TITLES: Partial<Record<Standing, string>> = { screened: 'If screened', unproved: 'Unproved' };

function verdictTitles(result: ShownResult): string[] {
  const standing = standingOf(result);
  return [VERDICT_TITLES[standing], SHORT_TITLES[standing]].filter((title) => title !== undefined);
}

/** Most checks are undecided or unproved for a moment, and no column should grow for that. */
const isLasting = (result: ShownResult): boolean => result.verdict !== 'unknown' && result.covers !== 'unproved';

/** A check that shows no number. */
export function layOutVerdict(
  { width, style, defaults }: CellView,
  result: ShownResult,
  marks: number,
): { text: string; needs: Needs } {
  const titles = verdictTitles(result);
  const face = { ...faceOf(style, defaults), bold: true };
  const neededBy = (title: string): number => PADDING + MARK_WIDTH * marks + textWidth(title, face);
  const text = titles.find((title) => neededBy(title) <= width) ?? titles[titles.length - 1];
  return { text, needs: { ...NO_NEEDS, width: isLasting(result) ? neededBy(titles[0]) : 0 } };
}

/** An input is shown as it was typed, unless it is narrowed or the user has asked for it in another way. */
function isShownAsTyped({ entry, style, display = 'limits' }: CellView, result: ShownResult): boolean {
  const isWhole = result.kind === 'input' && !entry.startsWith('=') && !result.narrowed && !result.plain;
  return isWhole && !style?.display && !style?.format && display === 'limits';
}

/** From the fullest to the shortest. */
function* choicesOf(view: CellView, result: ShownResult): Generator<Figure, void> {
  const { entry, style, display } = view;
  const { kind, plain, nominal, unit } = result;
  // A percentage is shown as it was typed, as Excel does by giving its cell a format.
  if (kind === 'constant' && !style?.format && /(%|pp[mb])$/.test(entry))
    return yield { head: entry, tail: '', unit: '' };
  if (isShownAsTyped(view, result)) yield* typedFigures(entry);
  // The values that make up a shown case are given in full.
  if (kind === 'input' && plain && nominal !== undefined)
    yield { head: formatInFull(nominal), tail: '', unit: unitSuffix(unit) };
  yield* figuresOf(result, style?.display ?? display ?? 'limits', style?.format);
}

/** An entry such as `25 H7` does not. */
function spellsLimits(entry: string, { lo, hi }: ShownResult): boolean {
  if (/[±+[/]|\.\./.test(entry)) return true;
  const typed = Array.from(entry.matchAll(/\d*\.?\d+(?:e[-+]?\d+)?/gi), ([digits]) => Number(digits));
  // A prefix changes none of a number's digits.
  const digitsOf = (x: number): string => Math.abs(x).toExponential(10).split('e')[0];
  const isTyped = (limit = 0): boolean => !Number.isFinite(limit) || typed.some((x) => digitsOf(x) === digitsOf(limit));
  return isTyped(lo) && isTyped(hi);
}

function remarksOn(view: CellView, result: ShownResult): string[] {
  if (result.verdict) return verdictTitles(result);
  if (result.narrowed) return [`of ${enteredText(result)}`];
  if (result.alternatives) return [`or ${result.alternatives.join(' or ')}`];
  return isShownAsTyped(view, result) && !spellsLimits(view.entry, result) ? [rangeText(result)] : [];
}

const widthOf = (text: string, face: Face, scale: number): number =>
  text ? textWidth(text, { ...face, size: scale * face.size }) : 0;

function figureWidth({ head, tail, stack, unit }: Figure, face: Face): number {
  return (
    textWidth(head + tail, face) +
    Math.max(0, ...(stack ?? []).map((line) => GAP + widthOf(line, face, STACK_SCALE))) +
    (unit ? widthOf(unit, face, SMALL_SCALE) + 1 : 0)
  );
}

/** The fullest figure that fits beside its marks, then a remark if there is room left. */
export function layOutNumber(view: CellView, result: ShownResult, marks: readonly Mark[]): NumberLayout {
  const { style, width, pivot = PIVOT * width } = view;
  const face = faceOf(style, view.defaults);
  const remarkWidth = (remark?: string): number =>
    remark ? GAP + widthOf(remark, { ...face, bold: true }, SMALL_SCALE) : 0;
  const verdictWidth = result.verdict && isLasting(result) ? remarkWidth(verdictTitles(result)[0]) : 0;
  let needs: Needs | undefined;
  for (const figure of choicesOf(view, result)) {
    const indent = MARK_WIDTH * (figure.isCoarse ? withCoarseMark(marks) : marks).length + indentOf(style);
    const needed = PADDING + indent + figureWidth(figure, face);
    const isPivoted = !style?.align && Boolean(figure.tail || figure.stack);
    const head = isPivoted
      ? indent + figureWidth({ head: figure.head, tail: '', unit: figure.isRelative ? figure.unit : '' }, face)
      : 0;
    // A single number loses only digits that nobody reads, so its column stays as it is.
    needs ??= {
      width: result.plain && !style?.format ? 0 : needed + verdictWidth,
      head,
      tail: head && needed + verdictWidth - head,
    };
    if (needed > width + (result.plain ? SQUEEZE : 0)) continue;
    // A verdict or a narrowing is worth pushing a figure out of line for. An entry's own limits are not.
    const room = isPivoted && isShownAsTyped(view, result) ? width - Math.max(0, pivot - head) : width;
    const remark = remarksOn(view, result).find((each) => needed + remarkWidth(each) <= room);
    if (!isPivoted) return { figure, remark, needs, isSqueezed: needed > width };
    return { figure, remark, needs, pivot: Math.min(pivot, head + width - needed - remarkWidth(remark)) - indent };
  }
  return { needs: needs ?? NO_NEEDS };
}
