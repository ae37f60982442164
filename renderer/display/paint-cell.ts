import { parseEntry } from '../../engine/language/entry';
import { standingOf, VERDICT_TITLES, verdictMeaning } from '../../engine/workbook/wording';
import type { ShownResult } from '../engine/mirror';
import { fingerprint } from '../engine/protocol';
import { barElement, barOf } from './bar';
import { layOutNumber, layOutVerdict, type CellView, type NumberLayout } from './cell-layout';
import type { Figure } from './figures';
import { cautionsOf, mainMarkOf, markElement, MARKS, verdictMarkOf, withCoarseMark, type Mark } from './marks';
import { areFormatsLoaded, whenFormatsLoad } from './number-formats';
import { enteredText, valueText } from './wording';
import './cell.css';

const FLASH_MS = 900;

const painted = new WeakMap<HTMLElement, { print: string; wanted: number }>();
const awaitingFormats = new Map<HTMLElement, CellView>();

/** Fills a cell of the grid, and returns the width that it would like. All text goes in as text, never as markup. */
export function paintResult(element: HTMLElement, view: CellView): number {
  const { entry, result, style } = view;
  const isAwaiting = entry !== '' && Boolean(style?.format) && !areFormatsLoaded();
  if (isAwaiting) {
    awaitingFormats.set(element, view);
    whenFormatsLoad(repaintFormatted);
  } else awaitingFormats.delete(element);

  // Every cell in view goes stale and comes back at once, which must not mean building them all twice.
  const print = entry && fingerprint([{ ...view, result: result && { ...result, stale: undefined } }, isAwaiting]);
  let known = painted.get(element);
  if (known?.print !== print) {
    const { root, wanted = 0 } =
      entry === '' ? {} : result ? drawResult(view, result) : { root: pendingElement(entry) };
    painted.set(element, (known = { print, wanted }));
    if (root && style?.align) root.dataset.align = style.align;
    element.replaceChildren(...(root ? [root] : []));
  }
  element.firstElementChild?.classList.toggle('stale', result?.stale === true && result.kind !== 'text');
  return known.wanted;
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

/** A row has room for one line. */
const oneLine = (text: string): string => text.replaceAll(/\r\n?|\n/g, ' ');

function pendingElement(text: string): HTMLElement {
  const entry = text.startsWith('=') ? undefined : parseEntry(text);
  return entry?.kind === 'text'
    ? part('result text', oneLine(entry.text))
    : part('result pending worded', oneLine(text));
}

function drawResult(view: CellView, result: ShownResult): { root: HTMLElement; wanted?: number } {
  if (result.kind === 'text') return { root: part('result text', oneLine(result.text ?? '')) };
  let marks = [mainMarkOf(result), ...cautionsOf(result)].filter((mark) => mark !== undefined);
  if (view.isLocked) marks.push('locked');
  const isText = result.text !== undefined && result.lo === undefined;
  const words = wordsOf(view, result, marks.length);
  const number = words ? undefined : layOutNumber(view, result, marks);
  if (number?.figure?.isCoarse) marks = withCoarseMark(marks);

  const isPlainText = isText && marks.length === 0;
  const root = part(isPlainText ? 'result text' : words ? 'result worded' : 'result', ...marks.map(markElement));
  root.dataset.marks = marks.join(' ');
  if (words) root.append(part('words', oneLine(words.text)));
  if (number) showNumber(root, number, result);
  if (!isPlainText) root.title = tooltipOf(result, marks);
  flash(root, result.movedAt);
  return { root, wanted: (words ?? number)?.wanted };
}

/** What a cell says, unless that is a number. */
function wordsOf(view: CellView, result: ShownResult, marks: number): { text: string; wanted?: number } | undefined {
  if (result.error) return { text: result.error };
  if (result.kind === 'given') return { text: relationsOf(view.entry) };
  if (result.lo !== undefined && !result.logical) return undefined;
  return result.verdict ? layOutVerdict(view, result, marks) : { text: valueText(result) };
}

/** `=GIVEN(x + y = 2)` reads as `x + y = 2`. */
function relationsOf(entry: string): string {
  return /^=\s*GIVEN\s*\((.*)\)\s*$/is.exec(entry)?.[1] ?? entry;
}

function showNumber(root: HTMLElement, { figure, pivot, remark }: NumberLayout, result: ShownResult): void {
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
