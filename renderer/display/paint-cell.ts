import { standingOf, VERDICT_TITLES, verdictMeaning } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import { fingerprint } from '../engine/protocol';
import { barElement, barOf } from './bar';
import { layOutNumber, layOutVerdict, NO_NEEDS, type CellView, type Needs, type NumberLayout } from './cell-layout';
import { oneLine, textElement, textOfEntry } from './cell-text';
import type { Figure } from './figures';
import { cautionsOf, mainMarkOf, markElement, MARKS, verdictMarkOf, withCoarseMark, type Mark } from './marks';
import { areFormatsLoaded, whenFormatsLoad } from './number-formats';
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

const painted = new WeakMap<HTMLElement, { print: string; needs: Needs }>();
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

  // Every cell in view goes stale and comes back at once, which must not mean building them all twice.
  const print = isBlank
    ? ''
    : fingerprint([{ ...view, result: result && { ...result, stale: undefined } }, isAwaiting]);
  let known = painted.get(element);
  if (known?.print !== print) {
    const { root, needs = NO_NEEDS } = isBlank
      ? {}
      : result
        ? drawResult(view, result)
        : { root: pendingElement(view) };
    painted.set(element, (known = { print, needs }));
    if (root && style?.align) root.dataset.align = style.align;
    element.replaceChildren(...(root ? [root] : []));
  }
  element.firstElementChild?.classList.toggle('stale', result?.stale === true && result.kind !== 'text');
  return known.needs;
}

function repaintFormatted(): void {
  for (const [element, view] of awaitingFormats) paintResult(element, view);
}

function part(className: string, ...children: (string | Node)[]): HTMLElement {
  const element = document.createElement('span');
  element.className = className;
  element.append(...children);
  return element;
}

function pendingElement(view: CellView): HTMLElement {
  const text = textOfEntry(view.entry);
  return text === undefined ? part('result pending worded', oneLine(view.entry)) : textElement(text, view);
}

function drawResult(view: CellView, result: ShownResult): { root: HTMLElement; needs?: Needs } {
  if (result.kind === 'text') return { root: textElement(result.text ?? '', view) };
  let marks = [mainMarkOf(result), ...cautionsOf(result)].filter((mark) => mark !== undefined);
  if (view.isLocked) marks.push('locked');
  const words = wordsOf(view, result, marks.length);
  const number = words ? undefined : layOutNumber(view, result, marks);
  if (number?.figure?.isCoarse) marks = withCoarseMark(marks);

  const isPlainText = result.text !== undefined && result.lo === undefined && marks.length === 0;
  const root =
    isPlainText && words
      ? textElement(words.text, view)
      : part(words ? 'result worded' : 'result', ...marks.map(markElement));
  root.dataset.marks = marks.join(' ');
  if (marks.some((mark) => ALERTS.has(mark))) root.classList.add('alert');
  if (words && !isPlainText) root.append(part('words', oneLine(words.text)));
  if (number) showNumber(root, number, result);
  if (!isPlainText) root.title = tooltipOf(result, marks);
  flash(root, result.movedAt);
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

function showNumber(root: HTMLElement, { figure, pivot, remark, isSqueezed }: NumberLayout, result: ShownResult): void {
  if (isSqueezed) root.classList.add('squeezed');
  root.classList.toggle('pivoted', pivot !== undefined);
  root.append(figure ? figureElement(figure, pivot ?? 0) : part('figure overflow', '###'));
  if (remark) root.append(part('remark', oneLine(remark)));
  const bar = barOf(result);
  if (!bar) return;
  root.classList.add('barred');
  root.append(barElement(bar, result.tight !== false));
}

function figureElement({ head, tail, stack, unit, isRelative }: Figure, pivot: number): HTMLElement {
  const [start, rest] = [part('head', head), part('tail', tail)];
  if (pivot > 0) start.style.minWidth = `${pivot}px`;
  if (stack) rest.append(part('stack', part('', ' ', stack[0]), part('', part('visually-hidden', '/'), stack[1])));
  if (unit) (isRelative ? start : rest).append(part('unit', unit));
  return part('figure', start, rest);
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
function flash(root: HTMLElement, movedAt = -Infinity): void {
  const left = movedAt + FLASH_MS - performance.now();
  if (left <= 0) return;
  root.classList.add('moved');
  setTimeout(() => root.classList.remove('moved'), left);
}
