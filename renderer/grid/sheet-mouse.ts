import {
  contains,
  formatArea,
  isWholeColumns,
  isWholeRows,
  sameArea,
  type Area,
  type Axis,
  type Position,
} from '../../editing/area';
import { fillTarget, fillTo, fillToEnd } from '../../editing/fill';
import { linesResizedWith, setLineSize } from '../../editing/formatting';
import { dragTarget, dropSelection, entriesUnder } from '../../editing/move';
import type { SelectOptions } from '../../editing/sheet-cursor';
import { countText } from '../display/wording';
import type { ContextTarget } from '../kit/commands';
import type { App } from '../kit/context';
import { IS_MAC } from '../widgets/shortcuts';
import { trackDrag } from './drag';
import { fitColumns } from './fit-column';
import type { Surface } from './surface';
import { HEADING } from './virtual-grid';

/** What the mouse does on the sheet: it selects, points at references, fills, moves, and resizes rows and columns. */
export class SheetMouse {
  /** The view must not scroll to the selection from under a pressed button. */
  isDragging = false;
  /** The cells that a fill or a move would write, if the button were released. */
  filling: Area | undefined;

  constructor(
    private readonly app: App,
    private readonly surface: Surface,
  ) {}

  press(event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest('.ag-body-vertical-scroll, .ag-body-horizontal-scroll, .floating')) return;
    // The keyboard stays with the entry box.
    event.preventDefault();
    const at = this.surface.positionAt(event.clientX, event.clientY);
    if (!at || target.closest('.mark.chooser') || event.button !== 0 || (IS_MAC && event.ctrlKey)) return;

    const { editor, model } = this.app;
    if (editor.canPoint()) this.point(event, at);
    else if (editor.commit()) {
      editor.focus();
      const axis = at.row === HEADING ? 'col' : 'row';
      if (target.closest('.line-edge')) this.resize(event, axis, at[axis]);
      else if (target.closest('.mark.handle')) this.fill(event);
      else if (target.closest('.mark.grip') && event.detail === 1 && !event.shiftKey) this.move(event, at);
      else if (event.detail === 2 && spansOf(at).length === 0 && contains(model.selection.area, at))
        editor.open('edit');
      else this.select(event, at);
    }
  }

  /** Selects what was right-clicked, unless it is selected already, and says what kind of thing it is. */
  prepareContextMenu(at: Position): ContextTarget {
    const { model } = this.app;
    const [span] = spansOf(at);
    const isWhole = { row: isWholeColumns, col: isWholeRows };
    const isSelected = model.selectedAreas.some(
      (area) => contains(area, onSheet(at)) && (span === undefined || isWhole[span](area)),
    );
    if (!isSelected) this.selectAt(at, spansOf(at), {});
    const { area } = model.selection;
    if (isWholeColumns(area) === isWholeRows(area)) return 'cell';
    return isWholeColumns(area) ? 'column' : 'row';
  }

  private select(event: MouseEvent, at: Position): void {
    const spans = spansOf(at);
    this.drag(event, spans, (to) => this.selectAt(to, spans, { extend: true }));
    this.selectAt(at, spans, { extend: event.shiftKey, add: event.ctrlKey || event.metaKey });
  }

  private selectAt(at: Position, spans: readonly Axis[], options: SelectOptions): void {
    const { model } = this.app;
    if (spans.length === 2) model.selectAll();
    else if (spans[0] === 'row') model.selectColumns(at.col, options);
    else if (spans[0] === 'col') model.selectRows(at.row, options);
    else model.select(at, options);
  }

  private point(event: MouseEvent, at: Position): void {
    const spans = spansOf(at);
    this.drag(event, spans, (to) => this.app.editor.pointAt(to, spans, true));
    this.app.editor.pointAt(onSheet(at), spans, event.shiftKey);
  }

  private fill(event: MouseEvent): void {
    const { model } = this.app;
    if (event.detail === 2) return void this.app.attempt(() => fillToEnd(model));
    let end: Position | undefined;
    const preview = (to: Position | undefined): void => {
      end = to;
      this.filling = to && fillTarget(model.selection.area, to);
      this.surface.invalidate();
    };
    this.drag(event, [], preview, (release) => {
      const to = end;
      preview(undefined);
      if (to && release) this.app.attempt(() => fillTo(model, to, { series: !release.ctrlKey && !release.altKey }));
    });
  }

  /** With Ctrl or Alt it copies. A press that goes nowhere is a click. */
  private move(event: MouseEvent, held: Position): void {
    const { area } = this.app.model.selection;
    const preview = (to: Position): void => {
      this.filling = dragTarget(area, held, to);
      this.surface.invalidate();
    };
    this.drag(event, [], preview, (release) => {
      const target = this.filling;
      this.filling = undefined;
      if (!release) return;
      if (!target) this.selectAt(held, [], { add: release.ctrlKey || release.metaKey });
      else if (!sameArea(target, area)) void this.drop(target, release.ctrlKey || release.altKey);
    });
  }

  private async drop(target: Area, isCopy: boolean): Promise<void> {
    const { model, ask, attempt } = this.app;
    const lost = entriesUnder(model, target, isCopy);
    const question = {
      title: 'Replace what is there?',
      message: `This would overwrite ${countText(lost, 'filled cell')} in ${formatArea(target)}.`,
      choices: [{ label: 'Replace', value: true }],
    };
    if (lost === 0 || (await ask(question))) attempt(() => dropSelection(model, target, isCopy));
  }

  /** The line follows the pointer, and the whole drag is one undo step. A double click fits it to its contents. */
  private resize(start: MouseEvent, axis: Axis, index: number): void {
    const { model, attempt } = this.app;
    const runs = linesResizedWith(model, axis, index);
    if (start.detail === 2) {
      const [[left, right]] = runs;
      return void attempt(() =>
        axis === 'col' ? fitColumns(this.app, { left, right }) : setLineSize(model, axis, runs, undefined),
      );
    }
    const { geometry, grid } = this.surface;
    const { version } = model.document;
    const [size, from] = [geometry[axis].sizeOf(index), axis === 'col' ? start.clientX : start.clientY];
    this.isDragging = true;
    trackDrag(start, {
      bounds: () => new DOMRect(-1e6, -1e6, 2e6, 2e6),
      scroller: grid.viewport,
      axes: 'both',
      onMove(x, y) {
        const moved = (axis === 'col' ? x : y) - from;
        if (moved !== 0) attempt(() => setLineSize(model, axis, runs, (size + moved) / geometry.zoom, start));
      },
      onEnd: (release) => {
        if (!release && model.document.version !== version) model.undo();
        this.isDragging = false;
        this.surface.invalidate();
      },
    });
  }

  /** `onMove` is called each time that the pointer reaches another cell. */
  private drag(
    start: MouseEvent,
    spans: readonly Axis[],
    onMove: (to: Position) => void,
    onEnd?: (release: MouseEvent | undefined) => void,
  ): void {
    const { grid } = this.surface;
    let last = this.surface.positionAt(start.clientX, start.clientY);
    this.isDragging = true;
    trackDrag(start, {
      bounds: () => grid.scrollingBox(),
      scroller: grid.viewport,
      axes: spans.length === 0 ? 'both' : spans[0] === 'row' ? 'x' : 'y',
      onMove: (x, y) => {
        const box = grid.viewport.getBoundingClientRect();
        const at = this.surface.positionAt(Math.max(x, box.left + 1), Math.max(y, box.top + 1));
        if (!at || (at.row === last?.row && at.col === last.col)) return;
        last = at;
        onMove(onSheet(at));
      },
      onEnd: (release) => {
        this.isDragging = false;
        this.surface.invalidate();
        onEnd?.(release);
      },
    });
  }
}

/** A column's letter stands for all its rows, and a row's number for all its columns. */
function spansOf(at: Position): Axis[] {
  return (['row', 'col'] as const).filter((axis) => at[axis] === HEADING);
}

function onSheet({ row, col }: Position): Position {
  return { row: Math.max(0, row), col: Math.max(0, col) };
}
