import { BeanStub, RowNode, ScrollApiModule, type IRowModel, type Module, type RowBounds } from 'ag-grid-community';
import type { Ruler } from './ruler';

/** Far more than a window shows. */
const MOST_KEPT = 1500;

/** The rows that scroll: so many of the shown ones, after the frozen ones. */
export interface ScrollingRows {
  ruler: Ruler;
  frozen: number;
  count: number;
}

/** The grid's `context`. */
export interface RowSource {
  rows: ScrollingRows;
  /** Set by the model. To be called when `rows` has changed. */
  refresh?: () => void;
}

/**
 * None of AG Grid Community's row models has both a million rows and rows of different heights. This one takes the
 * place of its infinite model, and makes each row when it is asked for it.
 */
class SheetRowModel extends BeanStub implements IRowModel {
  beanName = 'rowModel' as const;
  readonly rootNode = null;
  readonly hierarchical = false;
  /** By the sheet's row. */
  private readonly nodes = new Map<number, RowNode>();

  private get source(): RowSource {
    return this.gos.get('context') as RowSource;
  }

  start(): void {
    this.source.refresh = () => this.onRowHeightChanged();
    this.eventSvc.dispatchEvent({ type: 'rowCountReady' });
    this.onRowHeightChanged();
  }

  onRowHeightChanged(): void {
    const { ruler, frozen, count } = this.source.rows;
    for (const [row, node] of this.nodes) {
      const index = ruler.rankOf(row) - ruler.rankOf(frozen);
      if (ruler.sizeOf(row) > 0 && index >= 0 && index < count) this.place(node, index);
      else {
        node.setRowIndex(null);
        node.setRowTop(null);
        this.nodes.delete(row);
      }
    }
    this.eventSvc.dispatchEvent({
      type: 'modelUpdated',
      keepRenderedRows: true,
      animate: false,
      newData: false,
      newPage: false,
    });
  }

  getRow(index: number): RowNode | undefined {
    if (index < 0 || index >= this.getRowCount()) return undefined;
    const row = this.rowAt(index);
    let node = this.nodes.get(row);
    if (!node) {
      if (this.nodes.size >= MOST_KEPT) {
        for (const [old, { rowIndex }] of this.nodes)
          if (Math.abs((rowIndex ?? 0) - index) > MOST_KEPT / 3) this.nodes.delete(old);
      }
      node = new RowNode(this.beans);
      node.data = { row };
      node.id = String(row);
      node.level = node.uiLevel = 0;
      this.place(node, index);
      this.nodes.set(row, node);
    }
    return node;
  }

  getRowBounds(index: number): RowBounds {
    const { ruler, frozen } = this.source.rows;
    const row = this.rowAt(index);
    return { rowTop: ruler.offsetOf(row) - ruler.offsetOf(frozen), rowHeight: ruler.sizeOf(row) };
  }

  getRowIndexAtPixel(pixel: number): number {
    const { ruler, frozen, count } = this.source.rows;
    const index = ruler.rankOf(ruler.lineAt(pixel + ruler.offsetOf(frozen))) - ruler.rankOf(frozen);
    return Math.max(0, Math.min(index, count - 1));
  }

  getRowCount = (): number => this.source.rows.count;
  getTopLevelRowCount = this.getRowCount;
  getTopLevelRowDisplayedIndex = (index: number): number => index;
  getRowNode = (id: string): RowNode | undefined => this.nodes.get(Number(id));
  isRowPresent = (node: RowNode): boolean => this.nodes.get(Number(node.id)) === node;
  forEachNode = (visit: (node: RowNode, index: number) => void): void => [...this.nodes.values()].forEach(visit);
  isEmpty = (): boolean => this.getRowCount() === 0;
  isRowsToRender = (): boolean => !this.isEmpty();
  isLastRowIndexKnown = (): boolean => true;
  ensureRowHeightsValid = (): boolean => false;
  resetRowHeights = (): void => this.onRowHeightChanged();
  getNodesInRangeForSelection = (): null => null;
  getOverlayType = (): null => null;
  getType = (): 'infinite' => 'infinite';

  private rowAt(index: number): number {
    const { ruler, frozen } = this.source.rows;
    return ruler.withRank(ruler.rankOf(frozen) + index);
  }

  private place(node: RowNode, index: number): void {
    const { rowTop, rowHeight } = this.getRowBounds(index);
    node.setRowIndex(index);
    node.setRowHeight(rowHeight);
    node.setRowTop(rowTop);
  }
}

export const SheetRowModelModule: Module = {
  moduleName: 'InfiniteRowModel',
  version: ScrollApiModule.version,
  rowModels: ['infinite'],
  beans: [SheetRowModel],
};
