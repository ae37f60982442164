import { standingOf, VERDICT_TITLES, verdictMeaning } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import { barOf, barPiece } from './bar';
import { layOutNumber, layOutVerdict, NO_NEEDS, type CellView, type Needs, type NumberLayout } from './cell-layout';
import { oneLine, textOfEntry, textPiece } from './cell-text';
import type { Figure } from './figures';
import { cautionsOf, mainMarkOf, markPiece, MARKS, verdictMarkOf, withCoarseMark, type Mark } from './marks';
import { areFormatsLoaded, whenFormatsLoad } from './number-formats';
import { patchChildren, piece, type Piece } from './pieces';
import { enteredText, valueText } from './wording';
import './cell.css';

const FLASH_MS = 900;
/** A cell with one of these keeps Leeway's own colours, whatever its style says. */
const ALERTS = new Set<Mark>([
  'pass',
  'screened',
  'unproved',
  'undecided',
  'fail',
  'conflict',
  'unassumed',
  'error',
  'warning',
]);

const flashes = new WeakMap<Element, ReturnType<typeof setTimeout>>();
const awaitingFormats = new Map<HTMLElement, CellView>();

/** Fills a cell of the grid, and returns what it would like of its column. All text goes in as text, never as markup. */
export function paintResult(element: HTMLElement, view: CellView): Needs {
  const { entry, result, style } = view;
  // A result that has spilled from another cell has no entry.
  const isBlank = entry === '' && !result;
  const isAwaiting = !isBlank && Boolean(style?.format) && !areFormatsLoaded();
  if (isAwaiting) {
    awaitingFormats.set(element, view);
    whenFormatsLoad(repaintFormatted);
  } else awaitingFormats.delete(element);

  const { root, needs = NO_NEEDS } = isBlank ? {} : result ? drawResult(view, result) : { root: pendingPiece(view) };
  if (root) root.attributes = { ...root.attributes, 'data-align': style?.align };
  patchChildren(element, root ? [root] : []);
  flash(element, result?.movedAt);
  return needs;
}

function repaintFormatted(): void {
  for (const [element, view] of awaitingFormats) paintResult(element, view);
}

function pendingPiece(view: CellView): Piece {
  const text = textOfEntry(view.entry);
  return text === undefined ? piece('result pending worded', oneLine(view.entry)) : textPiece(text, view);
}

function drawResult(view: CellView, result: ShownResult): { root: Piece; needs?: Needs } {
  if (result.kind === 'text') return { root: textPiece(result.text ?? '', view) };
  let marks = [mainMarkOf(result), ...cautionsOf(result)].filter((mark) => mark !== undefined);
  if (view.isLocked) marks.push('locked');
  const words = wordsOf(view, result, marks.length);
  if (words && result.text !== undefined && result.lo === undefined && marks.length === 0)
    return { root: textPiece(words.text, view) };
  const number = words ? undefined : layOutNumber(view, result, marks);
  if (number?.figure?.isCoarse) marks = withCoarseMark(marks);

  const root = piece(words ? 'result worded' : 'result', ...marks.map(markPiece));
  root.attributes = { 'data-marks': marks.join(' '), title: tooltipOf(result, marks) };
  if (marks.some((mark) => ALERTS.has(mark))) root.className += ' alert';
  if (words) root.children.push(piece('words', oneLine(words.text)));
  if (number) showNumber(root, number, result);
  return { root, needs: (words ?? number)?.needs };
}

/** What a cell says, unless that is a number. */
function wordsOf(view: CellView, result: ShownResult, marks: number): { text: string; needs?: Needs } | undefined {
  if (result.error) return { text: result.error };
  if (result.kind === 'given') return { text: relationsOf(view.entry) };
  if (result.lo !== undefined && !result.logical) return undefined;
  return result.verdict ? layOutVerdict(view, result, marks) : { text: valueText(result) };
}

/** `=GIVEN(x + y = 2)` reads as `x + y = 2`. */
function relationsOf(entry: string): string {
  return /^=\s*GIVEN\s*\((.*)\)\s*$/is.exec(entry)?.[1] ?? entry;
}

function showNumber(root: Piece, { figure, pivot, remark, isSqueezed }: NumberLayout, result: ShownResult): void {
  if (isSqueezed) root.className += ' squeezed';
  if (pivot !== undefined) root.className += ' pivoted';
  root.children.push(figure ? figurePiece(figure, pivot ?? 0) : piece('figure overflow', '###'));
  if (remark) root.children.push(piece('remark', oneLine(remark)));
  const bar = barOf(result);
  if (!bar) return;
  root.className += ' barred';
  root.children.push(barPiece(bar, result.tight !== false));
}

function figurePiece({ head, tail, stack, unit, isRelative }: Figure, pivot: number): Piece {
  const [start, rest] = [piece('head', head), piece('tail', tail)];
  if (pivot > 0) start.css = `min-width:${pivot}px`;
  if (stack)
    rest.children.push(piece('stack', piece('', ' ', stack[0]), piece('', piece('visually-hidden', '/'), stack[1])));
  if (unit) (isRelative ? start : rest).children.push(piece('unit', unit));
  return piece('figure', start, rest);
}

function tooltipOf(result: ShownResult, marks: readonly Mark[]): string {
  const meaningOf = (mark: Mark): string =>
    result.verdict && mark === verdictMarkOf(result)
      ? `${VERDICT_TITLES[standingOf(result)]}. ${verdictMeaning(result)}`
      : MARKS[mark];
  const isVerdictAlone = result.verdict !== undefined && result.lo === undefined;
  return [
    result.kind !== 'given' && !result.error && !isVerdictAlone && valueText(result),
    result.ownUnit && `Computed in ${result.ownUnit}`,
    result.narrowed && `Entered as ${enteredText(result)}`,
    ...marks.filter((mark) => mark !== 'error' && mark !== 'warning').map(meaningOf),
    result.caseText,
    result.doubt,
    result.message,
    result.warning,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A cell is painted afresh as its range tightens, so the flash resumes where it had got to. */
function flash(element: HTMLElement, movedAt = -Infinity): void {
  const root = element.firstElementChild;
  const left = movedAt + FLASH_MS - performance.now();
  if (!root || left <= 0) return;
  root.classList.add('moved');
  clearTimeout(flashes.get(root));
  flashes.set(
    root,
    setTimeout(() => root.classList.remove('moved'), left),
  );
}
