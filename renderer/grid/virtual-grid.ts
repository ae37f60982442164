import {
  createGrid,
  InfiniteRowModelModule,
  PinnedRowModule,
  RowApiModule,
  ScrollApiModule,
  themeQuartz,
  type ColDef,
  type ColumnResizedEvent,
  type GridApi,
  type ICellRendererComp,
  type ICellRendererParams,
} from 'ag-grid-community';
import { columnLetters, MAX_COLUMNS, MAX_ROWS } from '../../engine/language/address';
import { styleNonce } from '../widgets/style-nonce';

export const ROW_HEIGHT = 24;
const MIN_COLUMN_WIDTH = 16;
/** The column index of the row numbers, and the row index of the column letters. */
export const HEADING = -1;

const ROW_STEP = 200;
const COLUMN_STEP = 26;

const THEME = themeQuartz.withParams({
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--border)',
  headerBackgroundColor: 'var(--surface-chrome)',
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 13,
  dataFontSize: 13,
  cellHorizontalPadding: 0,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  rowBorder: false,
  headerRowBorder: false,
  pinnedColumnBorder: false,
  pinnedRowBorder: false,
  headerColumnResizeHandleColor: 'transparent',
});

export interface GridLayout {
  frozenRows: number;
  frozenColumns: number;
  /** The rows and columns that must be within reach of the scroll bars. */
  rows: number;
  columns: number;
  widthOf(col: number): number;
}

export interface GridListener {
  /** A cell or heading has come into view. Returns the element that shows it. */
  mount(row: number, col: number): HTMLElement;
  unmount(element: HTMLElement): void;
  onScroll(): void;
  onColumnResize(col: number, width: number, finished: boolean): void;
}

/** AG Grid as a scrolling surface of sheet cells. It holds no data, and grows as its edges come near. */
export class VirtualGrid {
  private readonly api: GridApi;
  private rows = 0;
  private columns = 0;
  private columnSignature = '';
  private readonly draggedWidths = new Map<number, number>();

  constructor(
    private readonly container: HTMLElement,
    private layout: GridLayout,
    private readonly listener: GridListener,
  ) {
    const Renderer = createRenderer(listener, (params) => {
      const index = params.node.rowIndex ?? 0;
      return params.node.rowPinned ? index : index + this.layout.frozenRows;
    });
    this.rows = roundUp(layout.rows, ROW_STEP, MAX_ROWS);
    this.columns = roundUp(layout.columns, COLUMN_STEP, MAX_COLUMNS);
    this.api = createGrid(
      container,
      {
        theme: THEME,
        styleNonce: styleNonce(),
        rowModelType: 'infinite',
        datasource: { getRows: (block) => block.successCallback(blankRows(block.endRow - block.startRow)) },
        infiniteInitialRowCount: this.rows,
        cacheOverflowSize: 1,
        maxBlocksInCache: 8,
        defaultColDef: {
          cellRenderer: Renderer,
          headerComponent: createRenderer(listener, () => HEADING),
          minWidth: MIN_COLUMN_WIDTH,
          sortable: false,
          suppressMovable: true,
        },
        rowHeight: ROW_HEIGHT,
        headerHeight: ROW_HEIGHT,
        rowBuffer: 4,
        animateRows: false,
        suppressCellFocus: true,
        suppressHeaderFocus: true,
        suppressRowHoverHighlight: true,
        suppressColumnMoveAnimation: true,
        suppressScrollOnNewData: true,
        // A window too narrow for the frozen columns must not thaw them behind the document's back.
        processUnpinnedColumns: () => [],
        onBodyScroll: () => this.onScroll(),
        onColumnResized: (event) => this.onColumnResized(event),
      },
      { modules: [InfiniteRowModelModule, PinnedRowModule, RowApiModule, ScrollApiModule] },
    );
    this.setLayout(layout);
  }

  /** With `shrink`, forgets how far scrolling had grown the grid. */
  setLayout(layout: GridLayout, shrink = false): void {
    const { frozenRows } = this.layout;
    this.layout = layout;
    this.draggedWidths.clear();
    if (shrink) this.rows = this.columns = 0;
    this.rows = Math.max(this.rows, roundUp(layout.rows, ROW_STEP, MAX_ROWS));
    this.columns = Math.max(this.columns, roundUp(layout.columns, COLUMN_STEP, MAX_COLUMNS));
    this.applySize();
    if (layout.frozenRows !== this.api.getPinnedTopRowCount()) {
      this.api.setGridOption('pinnedTopRowData', blankRows(layout.frozenRows));
    }
    if (frozenRows !== layout.frozenRows) this.api.redrawRows();
  }

  /** A column's edge is being dragged. */
  get isResizing(): boolean {
    return this.draggedWidths.size > 0;
  }

  widthOf(col: number): number {
    return this.draggedWidths.get(col) ?? this.layout.widthOf(col);
  }

  /** Scrolls as little as shows the cell. An axis that is left out stays as it is. */
  reveal(row: number | undefined, col: number | undefined): void {
    this.grow(row ?? 0, col ?? 0);
    if (col !== undefined && col >= this.layout.frozenColumns) this.api.ensureColumnVisible(String(col));
    if (row !== undefined && row >= this.layout.frozenRows) this.api.ensureIndexVisible(row - this.layout.frozenRows);
  }

  scrollTo({ left, top }: { left: number; top: number }): void {
    this.grow(Math.ceil((top + this.container.clientHeight) / ROW_HEIGHT), 0);
    this.viewport.scrollTo(left, top);
  }

  get viewport(): HTMLElement {
    return this.container.querySelector('.ag-grid-viewport') ?? this.container;
  }

  /** In window coordinates, the part of the grid that scrolls: without headings, frozen panes and scroll bars. */
  scrollingBox(): DOMRect {
    const box = this.container.getBoundingClientRect();
    const thickness = (selector: string, side: 'offsetWidth' | 'offsetHeight'): number =>
      this.container.querySelector<HTMLElement>(selector)?.[side] ?? 0;
    let left = this.headingWidth();
    for (let col = 0; col < this.layout.frozenColumns; col++) left += this.widthOf(col);
    const top = (1 + this.layout.frozenRows) * ROW_HEIGHT;
    const width = box.width - left - thickness('.ag-body-vertical-scroll', 'offsetWidth');
    const height = box.height - top - thickness('.ag-body-horizontal-scroll', 'offsetHeight');
    return new DOMRect(box.left + left, box.top + top, Math.max(0, width), Math.max(0, height));
  }

  destroy(): void {
    this.api.destroy();
  }

  private headingWidth(): number {
    return 14 + 8 * Math.max(4, String(this.rows).length);
  }

  private grow(row: number, col: number): void {
    const rows = Math.max(this.rows, roundUp(row + 1, ROW_STEP, MAX_ROWS));
    const columns = Math.max(this.columns, roundUp(col + 1, COLUMN_STEP, MAX_COLUMNS));
    if (rows === this.rows && columns === this.columns) return;
    this.rows = rows;
    this.columns = columns;
    this.applySize();
  }

  private applySize(): void {
    const widths = Array.from({ length: this.columns }, (_, col) => this.layout.widthOf(col));
    const signature = [this.headingWidth(), this.layout.frozenColumns, widths].join();
    if (signature !== this.columnSignature) {
      this.columnSignature = signature;
      const heading: ColDef = { colId: String(HEADING), width: this.headingWidth(), pinned: 'left', resizable: false };
      const columns = widths.map((width, col): ColDef => ({
        colId: String(col),
        headerName: columnLetters(col),
        width,
        pinned: col < this.layout.frozenColumns ? 'left' : null,
      }));
      this.api.setGridOption('columnDefs', [heading, ...columns]);
    }
    const scrollingRows = this.rows - this.layout.frozenRows;
    if (scrollingRows !== this.api.getDisplayedRowCount() || !this.api.isLastRowIndexKnown()) {
      this.api.setRowCount(scrollingRows, true);
    }
  }

  private onScroll(): void {
    const { scrollLeft, scrollWidth, clientWidth } = this.viewport;
    const nearRightEdge = scrollLeft > 0 && scrollWidth - scrollLeft < 1.25 * clientWidth;
    this.grow(this.api.getLastDisplayedRowIndex() + this.layout.frozenRows, nearRightEdge ? this.columns : 0);
    this.listener.onScroll();
  }

  private onColumnResized({ column, source, finished }: ColumnResizedEvent): void {
    if (!column || source !== 'uiColumnResized') return;
    const col = Number(column.getColId());
    const width = Math.round(column.getActualWidth());
    this.draggedWidths.set(col, width);
    this.columnSignature = '';
    this.listener.onColumnResize(col, width, finished);
  }
}

/** The next multiple of `step` that leaves a quarter of a step to spare. */
function roundUp(count: number, step: number, limit: number): number {
  return Math.min(limit, Math.ceil(count / step + 0.25) * step);
}

function blankRows(count: number): object[] {
  return Array.from({ length: count }, () => ({}));
}

function createRenderer(listener: GridListener, rowOf: (params: ICellRendererParams) => number): unknown {
  return class implements ICellRendererComp {
    private element!: HTMLElement;
    init(params: ICellRendererParams): void {
      this.element = listener.mount(rowOf(params), Number(params.column?.getColId()));
    }
    getGui(): HTMLElement {
      return this.element;
    }
    refresh(): boolean {
      return true;
    }
    destroy(): void {
      listener.unmount(this.element);
    }
  };
}
