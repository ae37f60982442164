/** A chart with its numbers in it. Plain data, so it crosses from a worker, and all that drawing needs. */
import type { CellRef } from '../../workbook/data';
import type { ChartContent } from '../../workbook/sheet/chart';

export type Ends = readonly [lo: number, hi: number];

/** Its numbers are in the units of its axes. With neither a range nor a fault, it is a blank cell. */
export interface PlotPoint {
  readonly cell: CellRef;
  /** What a note calls it, such as `B7`. */
  readonly label: string;
  readonly x?: number;
  /** Where x has a range of its own: by its tolerance, or as one step of a sweep. */
  readonly across?: Ends;
  /** It holds the value in every solution. */
  readonly range?: Ends;
  readonly nominal?: number;
  readonly isLoose?: boolean;
  /** Of a range that is not tight, the part that solutions are proved to reach. */
  readonly attained?: Ends;
  /** Why it cannot be drawn, such as `#DIV/0!`. */
  readonly fault?: string;
  /** Why its range is not the whole story. */
  readonly warning?: string;
  /** Of the checks on its cell. */
  readonly limits?: { readonly lo?: number; readonly hi?: number };
  readonly fails?: boolean;
}

export type Side = 'left' | 'right';

export interface PlotSeries {
  readonly name: string;
  readonly side: Side;
  /** A `level` is a limit that runs across the whole chart, and has one point. */
  readonly mark: 'line' | 'markers' | 'steps' | 'loop' | 'limit' | 'level';
  readonly points: readonly PlotPoint[];
}

export interface PlotAxis {
  readonly title: string;
  readonly unit: string;
  /** The powers of ten by which a number grows from the unit of the cells to that of the axis. */
  readonly decades: number;
  readonly isLog: boolean;
  readonly min?: number;
  readonly max?: number;
  /** If there are any, each x is an index into them. */
  readonly categories?: readonly string[];
}

export interface Plot {
  readonly kind: ChartContent['kind'];
  readonly title?: string;
  readonly x: PlotAxis;
  readonly left: PlotAxis;
  readonly right?: PlotAxis;
  readonly series: readonly PlotSeries[];
  /** What is missing or amiss, in sentences. */
  readonly problems: readonly string[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Look extends Size {
  readonly isDark: boolean;
}

export const isLimit = ({ mark }: PlotSeries): boolean => mark === 'limit' || mark === 'level';

/** Whether a range is more than one number and its rounding. */
export function hasWidth([lo, hi]: Ends): boolean {
  return hi - lo === Infinity || hi - lo > 1e-9 * Math.max(Math.abs(lo), Math.abs(hi), 1e-300);
}
