import { Rational } from '../../interval/rational';
import { decimalOf, writeNumber } from '../../language/tolerance-text';
import { freeLeaf, isFree } from '../../solver/leaf';
import type { AxisData } from '../../workbook/sheet/chart';
import type { CellRef } from '../../workbook/data';
import { refineFor, type Engine } from '../../workbook/engine';
import { reachedFrom, type Cell } from '../../workbook/graph/cell';
import type { CellResult } from '../../workbook/results';
import { shareTypedIn } from '../../workbook/shown-unit';
import { captionOf } from '../../workbook/wording';
import type { Ends } from './plot';

const SECONDS_FOR_GAUGES = 1;

/** An input's own limits. A plain number has none: a frequency gets two decades each way, and all else half of itself. */
export function usualSpanOf({ entered, lo = 0, hi = 0, nominal = lo, plain, unit = '' }: CellResult): Ends {
  const [from, to] = entered ?? [lo, hi];
  if (!plain && from < to && to - from < Infinity) return [from, to];
  const near = Number.isFinite(nominal) ? nominal : 0;
  const rounded = (x: number): number => Number(x.toPrecision(12));
  if (near > 0 && /Hz$|rad\/s$/.test(unit)) return [rounded(near / 100), rounded(near * 100)];
  const reach = Math.abs(near) / 2 || 1;
  return [rounded(near - reach), rounded(near + reach)];
}

/** A cell that takes an end or the nominal of a range which rests on this one. */
function gaugeOver(cell: Cell): Cell | undefined {
  return [...reachedFrom([cell])].find(
    (vertex): vertex is Cell =>
      vertex.kind === 'cell' && vertex.notes?.gauges?.some(({ target }) => 'shown' in target) === true,
  );
}

/**
 * The input of a sweep, in an engine that is the sweep's alone. It is confined by its leaf and not by its entry, so that
 * `LOWEST`, a bonus tolerance and all else that reads its limits keep the values that they have in the sheet.
 */
export class SweptInput {
  private constructor(
    private readonly engine: Engine,
    private readonly cell: Cell,
    readonly span: Ends,
    readonly isWhole: boolean,
    private readonly isLog: boolean,
  ) {}

  /** Or else why it cannot be swept, in a sentence. */
  static take(engine: Engine, ref: CellRef, axis: AxisData = {}): SweptInput | string {
    const [cell, result, caption] = [engine.model.cellAt(ref), engine.result(ref), captionOf(engine, ref)];
    const isNumber = result?.lo !== undefined && !result.logical && !result.verdict && result.kind !== 'unknown';
    if (!cell || !isNumber || (result.spills ?? result.spilledFrom))
      return `${caption} cannot be swept: it is not an input, a condition or a number.`;
    const usual = usualSpanOf(result);
    const leaf = cell.entry.kind === 'input' ? engine.model.network.graph.leaves[cell.output] : undefined;
    const isWhole = isFree(leaf) && leaf.integer;
    const [min, max] = [axis.min ?? usual[0], axis.max ?? usual[1]];
    const span: Ends = isWhole ? [Math.ceil(min), Math.floor(max)] : [min, max];
    if (!(span[0] < span[1])) return 'A sweep must run from a lower value to a higher one.';
    if (axis.log && span[0] <= 0) return 'A sweep on a log axis must start above zero.';

    if (!isFree(leaf)) {
      // A share must stay one, since a tolerance that uses it is read accordingly.
      const share = result.unit ? undefined : shareTypedIn(cell.text);
      const scale = Rational.of(10).pow(share?.decades ?? 0);
      const [from, to] = span.map((end) => writeNumber(decimalOf(end).mul(scale)) + (share?.unit ?? ''));
      engine.edit([{ ...ref, entry: `[${from}, ${to}] ${result.unit ?? ''}`.trim() }]);
      if (!isFree(engine.model.network.graph.leaves[cell.output])) return `${caption} cannot be given that range.`;
      const gauge = gaugeOver(cell);
      if (gauge)
        return `${caption} cannot be swept: ${captionOf(engine, gauge.ref)} takes an end or the nominal of a range that moves with it.`;
    }
    if (engine.model.gauges.hasOpen) refineFor(engine, SECONDS_FOR_GAUGES, { only: [] });
    engine.model.gauges.hold();
    return new SweptInput(engine, cell, span, isWhole, axis.log === true);
  }

  /** Steps that leave out no value between these ends, evenly along the axis. There may be fewer than are asked for. */
  divide([from, to]: Ends, count: number): Ends[] {
    const end = this.isWhole ? to + 1 : to;
    const at = (share: number): number => (this.isLog ? from * (end / from) ** share : from + (end - from) * share);
    // An edge is often a worst case, which is shown in full, so it gets only the digits that keep the steps even.
    const tidy = (x: number): number => {
      const digits = Math.ceil(Math.log10(Math.abs(x) / (at(1 / count) - from))) + 2;
      return this.isWhole ? Math.round(x) : Number(x.toPrecision(Math.max(3, Math.min(15, digits))));
    };
    const inner = Array.from({ length: count - 1 }, (_, i) => tidy(at((i + 1) / count)));
    const edges = [from, ...new Set(inner.filter((x) => x > from && x < end)), end];
    return edges.slice(1).map((edge, i) => [edges[i], this.isWhole ? edge - 1 : edge]);
  }

  /** Returns the nominal that it has meanwhile. */
  confine([from, to]: Ends): number {
    const { network } = this.engine.model;
    const nominal = this.isWhole ? Math.floor(from / 2 + to / 2) : from / 2 + to / 2;
    const limits = { min: decimalOf(from), max: decimalOf(to), integer: this.isWhole };
    network.defineLeaf(this.cell.output, freeLeaf('input', limits, nominal));
    network.settle();
    return nominal;
  }
}
