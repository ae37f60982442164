import { MAX_COLUMNS, MAX_ROWS } from './address';
import { formatReference } from './rewrite';
import type { Corner } from './syntax';

const CORNER = /^(?:R(\d*|\[[-+]?\d+\]))?(?:C(\d*|\[[-+]?\d+\]))?$/i;

function placeOf(written: string, own: number, count: number): number {
  const place = /^\d/.test(written) ? Number(written) - 1 : own + Number(written.slice(1, -1));
  return place >= 0 && place < count ? place : NaN;
}

/** `R2C[-1]`, `R1C1:R3C2` or `C4`, with no sheet, as seen from a cell. Nothing if it is malformed or off the grid. */
export function r1c1ToA1(text: string, from: { row: number; col: number }): string | undefined {
  const parts = text.split(':').map((part) => (part === '' ? null : CORNER.exec(part)));
  const [first, last = first] = parts;
  if (!first || !last || parts.length > 2) return undefined;
  if ([1, 2].some((axis) => (first[axis] === undefined) !== (last[axis] === undefined))) return undefined;
  const corners = [first, last].map(([, row, col], isFar): Corner => ({
    row: row === undefined ? isFar * (MAX_ROWS - 1) : placeOf(row, from.row, MAX_ROWS),
    col: col === undefined ? isFar * (MAX_COLUMNS - 1) : placeOf(col, from.col, MAX_COLUMNS),
    rowFixed: false,
    colFixed: false,
  }));
  if (corners.some(({ row, col }) => Number.isNaN(row + col))) return undefined;
  return formatReference({ from: corners[0], to: corners[1] });
}
