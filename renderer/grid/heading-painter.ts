import { extentOf, isWholeColumns, isWholeRows, type Axis } from '../../editing/area';
import { columnLetters } from '../../engine/language/address';
import type { Run } from '../../engine/workbook/sheet/hidden-lines';
import { frozenEdges, setClass, type Frame, type Painter } from './painter';
import { HEADING } from './virtual-grid';

const nameOf = (axis: Axis, index: number): string => (axis === 'row' ? String(index + 1) : columnLetters(index));

/** A row's number or a column's letters, or the corner between them. */
export class HeadingPainter implements Painter {
  readonly element = document.createElement('div');
  private readonly axis: Axis;

  constructor(
    readonly row: number,
    readonly col: number,
  ) {
    this.axis = row === HEADING ? 'col' : 'row';
    const child = document.createElement('span');
    if (row !== col) {
      child.className = 'line-edge';
      this.element.append(nameOf(this.axis, this[this.axis]), child);
    } else {
      child.className = 'visually-hidden';
      child.textContent = 'Row';
      this.element.append(child);
      this.element.title = 'Select all';
    }
  }

  paint(frame: Frame): void {
    const { axis } = this;
    const index = this[axis];
    if (index === HEADING) return setClass(this.element, 'heading');
    const touching = frame.scene.selected.filter((area) => {
      const [first, last] = extentOf(area, axis);
      return first <= index && index <= last;
    });
    const state = touching.some(axis === 'col' ? isWholeColumns : isWholeRows) ? ' whole' : ' touched';
    setClass(
      this.element,
      `heading of-${axis}${touching.length > 0 ? state : ''}${frozenEdges(frame.geometry, this)}${this.markHidden(frame)}`,
    );
  }

  /** The line after a hidden run speaks for it or, at the sheet's end, the line before. Returns its classes. */
  private markHidden({ scene, geometry }: Frame): string {
    const { axis } = this;
    const index = this[axis];
    const { hidden, count } = geometry[axis];
    const isPeeked = scene.peeked[axis] === index;
    const before = hidden.find(([, last]) => last + 1 === index);
    const after = hidden.find(([first, last]) => first - 1 === index && last === count - 1);
    const runs = [before, after].filter((run) => run !== undefined);
    const isIn = ([first, last]: Run): boolean => scene.troubles().some((at) => first <= at[axis] && at[axis] <= last);
    const hasTrouble = runs.some(isIn);

    const names = runs.map((run) => run.map((line) => nameOf(axis, line)).join(':')).join(' and ');
    const words = isPeeked ? 'Hidden, but shown while it is selected' : names && `Hidden: ${names}`;
    const title = hasTrouble ? `${words}. The Checks panel lists a problem there.` : words;
    if (this.element.title !== title) this.element.title = title;
    return `${before ? ' after-hidden' : ''}${after ? ' before-hidden' : ''}${isPeeked ? ' peeked' : ''}${hasTrouble ? ' hides-trouble' : ''}`;
  }
}
