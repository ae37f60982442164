import { createGrid, PinnedRowModule, ScrollApiModule, themeQuartz } from 'ag-grid-community';
import type { ColDef, GridApi, ICellRendererComp, ICellRendererParams } from 'ag-grid-community';
import type { Position } from '../../editing/area';
import { columnLetters } from '../../engine/language/address';
import { STANDARD_HEIGHT } from '../display/row-fit';
import { styleNonce } from '../widgets/style-nonce';
import { THINNEST, type Geometry } from './geometry';
import { SheetRowModelModule, type RowSource, type ScrollingRows } from './row-model';

/** The column index of the row numbers, and the row index of the column letters. */
export const HEADING = -1;

const AXES = ['row', 'col'] as const;
/** The grid grows by so many lines at a time. */
const STEPS = { row: 200, col: 26 };
const SCROLL = { row: 'scrollTop', col: 'scrollLeft' } as const;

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
});

export interface GridListener {
  /** A cell or heading has come into view. Returns the element that shows it. */
  mount(row: number, col: number): HTMLElement;
  unmount(element: HTMLElement): void;
  onScroll(): void;
}

/** AG Grid as a scrolling surface of sheet cells. It holds no data, and grows as its edges come near. */
export class VirtualGrid {
  private readonly api: GridApi<{ row: number }>;
  private readonly source: RowSource;
  /** How many shown lines are within reach of the scroll bars. */
  private readonly reach = { row: 0, col: 0 };
  private readonly signatures = { columns: '', frozenRows: '' };

  constructor(
    private readonly container: HTMLElement,
    private geometry: Geometry,
    private readonly listener: GridListener,
  ) {
    this.extendTo({ row: 0, col: 0 });
    this.source = { rows: this.scrollingRows() };
    this.api = createGrid<{ row: number }>(
      container,
      {
        theme: THEME,
        styleNonce: styleNonce(),
        rowModelType: 'infinite',
        context: this.source,
        defaultColDef: {
          cellRenderer: createRenderer(listener, ({ data }) => (data as { row: number }).row),
          headerComponent: createRenderer(listener, () => HEADING),
          minWidth: THINNEST,
          resizable: false,
          sortable: false,
          suppressMovable: true,
        },
        rowHeight: STANDARD_HEIGHT,
        getRowHeight: ({ data }) => this.geometry.row.sizeOf(data?.row ?? 0),
        rowBuffer: 4,
        animateRows: false,
        // Merged blocks and charts reach across rows, so grid.css must decide which rows are stacking contexts.
        suppressRowTransform: true,
        suppressCellFocus: true,
        suppressHeaderFocus: true,
        suppressRowHoverHighlight: true,
        suppressColumnMoveAnimation: true,
        suppressScrollOnNewData: true,
        // A window too narrow for the frozen columns must not thaw them behind the document's back.
        processUnpinnedColumns: () => [],
        onBodyScroll: () => this.onScroll(),
      },
      { modules: [SheetRowModelModule, PinnedRowModule, ScrollApiModule] },
    );
    this.apply();
  }

  /** On the same sheet, the first line in view stays where it is. On another, the grid shrinks back. */
  setGeometry(geometry: Geometry): void {
    const old = this.geometry;
    const isSameSheet = old.data === geometry.data;
    const [top, left] = AXES.map((axis) => {
      const scrolled = this.viewport[SCROLL[axis]];
      if (scrolled === 0 || !isSameSheet) return scrolled;
      const line = old[axis].lineAt(scrolled + old.frozenLength(axis));
      const startOf = (each: Geometry): number => each[axis].offsetOf(line) - each.frozenLength(axis);
      return scrolled + startOf(geometry) - startOf(old);
    });
    this.geometry = geometry;
    if (!isSameSheet) this.reach.row = this.reach.col = 0;
    this.extendTo({ row: 0, col: 0 });
    this.apply();
    if (isSameSheet && (top !== this.viewport.scrollTop || left !== this.viewport.scrollLeft))
      this.scrollTo({ left, top });
  }

  /** Brings a cell within reach of the scroll bars. */
  grow(to: Position): void {
    if (this.extendTo(to)) this.apply();
  }

  /** Scrolls as little as shows the cell. An axis that is left out stays as it is. */
  reveal({ row, col }: Partial<Position>): void {
    const { frozen, row: rows, col: columns } = this.geometry;
    this.grow({ row: row ?? 0, col: col ?? 0 });
    if (col !== undefined && col >= frozen.col && columns.sizeOf(col) > 0) this.api.ensureColumnVisible(String(col));
    if (row !== undefined && row >= frozen.row && rows.sizeOf(row) > 0)
      this.api.ensureIndexVisible(rows.rankOf(row) - rows.rankOf(frozen.row));
  }

  scrollTo({ left, top }: { left: number; top: number }): void {
    const { row, col } = this.geometry;
    const { clientWidth, clientHeight } = this.container;
    this.grow({ row: row.lineAt(top + clientHeight), col: col.lineAt(left + clientWidth) });
    this.viewport.scrollTo(left, top);
  }

  /** The last row and column of which anything can be seen. */
  lastInSight(): Position {
    const { geometry, api } = this;
    return {
      row: geometry.row.lineAt(api.getVerticalPixelRange().bottom + geometry.frozenLength('row') - 1),
      col: geometry.col.lineAt(api.getHorizontalPixelRange().right + geometry.frozenLength('col') - 1),
    };
  }

  get viewport(): HTMLElement {
    return this.container.querySelector('.ag-grid-viewport') ?? this.container;
  }

  /** As large as the whole grid, with its headings. What is put in it scrolls with the cells. */
  get canvas(): HTMLElement {
    return this.container.querySelector('.ag-grid-scrollable-area') ?? this.container;
  }

  /** In window coordinates, the part of the grid that scrolls: without headings, frozen panes and scroll bars. */
  scrollingBox(): DOMRect {
    const box = this.container.getBoundingClientRect();
    const thickness = (selector: string, side: 'offsetWidth' | 'offsetHeight'): number =>
      this.container.querySelector<HTMLElement>(selector)?.[side] ?? 0;
    const left = this.headingWidth() + this.geometry.frozenLength('col');
    const top = this.headingHeight() + this.geometry.frozenLength('row');
    const width = box.width - left - thickness('.ag-body-vertical-scroll', 'offsetWidth');
    const height = box.height - top - thickness('.ag-body-horizontal-scroll', 'offsetHeight');
    return new DOMRect(box.left + left, box.top + top, Math.max(0, width), Math.max(0, height));
  }

  destroy(): void {
    this.api.destroy();
  }

  private headingWidth(): number {
    const digits = String(Math.min(this.geometry.row.withRank(this.reach.row), this.geometry.row.count)).length;
    return Math.round((14 + 8 * Math.max(4, digits)) * this.geometry.zoom);
  }

  private headingHeight(): number {
    return Math.round(STANDARD_HEIGHT * this.geometry.zoom);
  }

  /** Returns whether that changed the reach. It leaves a quarter of a step to spare. */
  private extendTo(to: Position): boolean {
    const before = { ...this.reach };
    for (const axis of AXES) {
      const ruler = this.geometry[axis];
      const needed = ruler.rankOf(Math.max(to[axis], this.geometry.frozen[axis]) + 1);
      const stepped = Math.ceil(needed / STEPS[axis] + 0.25) * STEPS[axis];
      this.reach[axis] = Math.min(ruler.rankOf(ruler.count), Math.max(this.reach[axis], stepped));
    }
    return AXES.some((axis) => this.reach[axis] !== before[axis]);
  }

  private scrollingRows(): ScrollingRows {
    const { row: ruler, frozen } = this.geometry;
    return { ruler, frozen: frozen.row, count: this.reach.row - ruler.rankOf(frozen.row) };
  }

  private apply(): void {
    const { row: rows, col: columns, frozen, zoom } = this.geometry;
    const { style } = this.container;
    style.setProperty('--zoom', String(zoom));
    style.setProperty('--heading-width', `${this.headingWidth()}px`);
    style.setProperty('--heading-height', `${this.headingHeight()}px`);
    this.api.setGridOption('headerHeight', this.headingHeight());

    const shownColumns = Array.from({ length: this.reach.col }, (_, rank) => columns.withRank(rank));
    const widths = shownColumns.map((col) => columns.sizeOf(col));
    if (this.differs('columns', [this.headingWidth(), frozen.col, shownColumns, widths])) {
      const heading: ColDef = { colId: String(HEADING), width: this.headingWidth(), pinned: 'left' };
      const definitions = shownColumns.map((col, rank): ColDef => ({
        colId: String(col),
        headerName: columnLetters(col),
        width: widths[rank],
        pinned: col < frozen.col ? 'left' : null,
      }));
      this.api.setGridOption('columnDefs', [heading, ...definitions]);
    }

    const frozenRows = Array.from({ length: rows.rankOf(frozen.row) }, (_, rank) => rows.withRank(rank));
    if (this.differs('frozenRows', [frozenRows, frozenRows.map((row) => rows.sizeOf(row))])) {
      this.api.setGridOption(
        'pinnedTopRowData',
        frozenRows.map((row) => ({ row })),
      );
    }
    this.source.rows = this.scrollingRows();
    this.source.refresh?.();
  }

  private differs(part: keyof VirtualGrid['signatures'], values: readonly (number | number[])[]): boolean {
    const before = this.signatures[part];
    this.signatures[part] = values.join(';');
    return this.signatures[part] !== before;
  }

  private onScroll(): void {
    const { scrollLeft, clientWidth, clientHeight } = this.viewport;
    const { row, col } = this.geometry;
    const bottom = this.api.getVerticalPixelRange().top + 1.25 * clientHeight;
    this.grow({ row: row.lineAt(bottom), col: col.lineAt(scrollLeft + 1.25 * clientWidth) });
    this.listener.onScroll();
  }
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
