/** What fits in a cell, found without laying the page out. */
import { formatInFull } from '../../engine/language/display';
import type { CellStyle, RangeDisplay } from '../../engine/workbook/data';
import { standingOf, VERDICT_TITLES, type Standing } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import { figuresOf, typedFigures, unitSuffix, type Figure } from './figures';
import { withCoarseMark, type Mark } from './marks';
import { textWidth } from './text-width';
import { enteredText, rangeText } from './wording';

export interface CellView {
  entry: string;
  result: ShownResult | undefined;
  style?: CellStyle;
  isLocked?: boolean;
  /** The workbook's way of showing ranges. The cell's style overrides it. */
  display?: RangeDisplay;
  /** In pixels. */
  width: number;
}

export interface NumberLayout {
  /** Nothing if none fits: a number is never cut short. */
  figure?: Figure;
  /** The width of the figure's head, where it lines up with those above and below. */
  pivot?: number;
  remark?: string;
  /** The width of cell that it would like. */
  wanted: number;
}

// These sizes mirror cell.css.
const PADDING = 12;
const MARK_WIDTH = 15;
const FONT = 13;
const SMALL_FONT = 11;
const STACK_FONT = 9;
const GAP = 4;
/** Where across a cell its range's comma or ± sits, room permitting. */
const PIVOT = 0.45;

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
  { width }: CellView,
  result: ShownResult,
  marks: number,
): { text: string; wanted: number } {
  const titles = verdictTitles(result);
  const widthOf = (title: string): number => PADDING + MARK_WIDTH * marks + textWidth(title, FONT, true);
  const text = titles.find((title) => widthOf(title) <= width) ?? titles[titles.length - 1];
  return { text, wanted: isLasting(result) ? widthOf(titles[0]) : 0 };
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

function remarksOn(view: CellView, result: ShownResult): string[] {
  if (result.verdict) return verdictTitles(result);
  if (result.narrowed) return [`of ${enteredText(result)}`];
  if (result.alternatives) return [`or ${result.alternatives.join(' or ')}`];
  // An entry such as 25 H7 does not spell its limits out.
  return isShownAsTyped(view, result) && !/[±+[/]|\.\./.test(view.entry) ? [rangeText(result)] : [];
}

function figureWidth({ head, tail, stack, unit }: Figure, isBold?: boolean): number {
  return (
    textWidth(head + tail, FONT, isBold) +
    Math.max(0, ...(stack ?? []).map((line) => GAP + textWidth(line, STACK_FONT, isBold))) +
    (unit ? textWidth(unit, SMALL_FONT, isBold) + 1 : 0)
  );
}

const remarkWidth = (remark?: string): number => (remark ? GAP + textWidth(remark, SMALL_FONT, true) : 0);

/** The fullest figure that fits beside its marks, then a remark if there is room left. */
export function layOutNumber(view: CellView, result: ShownResult, marks: readonly Mark[]): NumberLayout {
  const { style, width } = view;
  const verdictWidth = result.verdict && isLasting(result) ? remarkWidth(verdictTitles(result)[0]) : 0;
  let wanted: number | undefined;
  for (const figure of choicesOf(view, result)) {
    const indent = MARK_WIDTH * (figure.isCoarse ? withCoarseMark(marks) : marks).length;
    const needed = PADDING + indent + figureWidth(figure, style?.bold);
    // A single number loses only digits that nobody reads, so its column stays as it is.
    wanted ??= result.plain && !style?.format ? 0 : needed + verdictWidth;
    if (needed > width) continue;
    const remark = remarksOn(view, result).find((each) => needed + remarkWidth(each) <= width);
    if (style?.align || !(figure.tail || figure.stack)) return { figure, remark, wanted };
    const head = figureWidth({ head: figure.head, tail: '', unit: figure.isRelative ? figure.unit : '' }, style?.bold);
    return {
      figure,
      remark,
      wanted,
      pivot: Math.min(PIVOT * width - indent, head + width - needed - remarkWidth(remark)),
    };
  }
  return { wanted: wanted ?? 0 };
}
