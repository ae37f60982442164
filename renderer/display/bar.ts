import type { BriefResult } from '../engine/protocol';
import { piece, type Piece } from './pieces';

/** From and to, in percent of the bar's length. */
type Stretch = [number, number];

export interface Bar {
  /** The entered range, or the limits of a check. */
  frame?: Stretch;
  range: Stretch;
  /** Of a range that is not tight, the part that is known to be reached. */
  attained?: Stretch;
  nominal?: number;
  limits: number[];
  /** The parts of a failed check's range that lie beyond its limits. */
  excess: Stretch[];
}

/** The share of the bar kept free at each end, for what runs on to infinity. */
const MARGIN = 4;

/** Lays a result out on one linear scale. Nothing if there is no width to show. */
export function barOf(result: BriefResult): Bar | undefined {
  const { lo, hi, nominal, limits, entered, attained } = result;
  if (lo === undefined || hi === undefined || result.logical || result.kind === 'given') return undefined;
  if (result.plain && !limits) return undefined;
  const frame = limits ? [limits.lo ?? -Infinity, limits.hi ?? Infinity] : entered;
  const points = [lo, hi, nominal, ...(frame ?? []), ...(attained ?? [])].filter((x): x is number =>
    Number.isFinite(x),
  );
  const [least, most] = [Math.min(...points), Math.max(...points)];
  // Halved, so that the span of the largest doubles does not overflow.
  const span = most / 2 - least / 2;
  if (!(span > 1e-12 * Math.abs(most))) return undefined;
  const at = (x: number): number =>
    Number.isFinite(x) ? MARGIN + (100 - 2 * MARGIN) * ((x / 2 - least / 2) / span) : x < 0 ? 0 : 100;
  const stretch = ([from, to]: readonly number[]): Stretch => [at(from), at(to)];
  const { lo: min = -Infinity, hi: max = Infinity } = (result.verdict === 'fail' && limits) || {};
  const excess = [lo < min && [lo, Math.min(hi, min)], hi > max && [Math.max(lo, max), hi]];
  const isFramed = frame?.some(Number.isFinite);
  return {
    frame: frame && isFramed ? stretch(frame) : undefined,
    range: stretch([lo, hi]),
    attained: attained && stretch(attained),
    nominal: nominal === undefined ? undefined : at(nominal),
    limits: limits && frame ? frame.filter(Number.isFinite).map(at) : [],
    excess: excess.filter((part) => part !== false).map(stretch),
  };
}

export function barPiece(bar: Bar, isTight: boolean): Piece {
  const whole = piece('bar');
  const add = (part: string, from: number, to?: number): void => {
    // Finer steps could not be seen, and would have the bar laid out again for nothing.
    const [start, end] = [from, to ?? from].map((percent) => Math.round(2 * percent) / 2);
    const margin = part === 'nominal' ? `calc(${start}% - var(--thickness) / 2 - 1.5px)` : `${start}%`;
    const css = `margin-left:${margin};${to === undefined ? '' : `width:${end - start}%`}`;
    whole.children.push({ className: `bar-${part}`, children: [], css });
  };
  if (bar.frame) add('frame', ...bar.frame);
  add(isTight ? 'range' : 'range open', ...bar.range);
  if (bar.attained) add('range', ...bar.attained);
  for (const excess of bar.excess) add('excess', ...excess);
  for (const limit of bar.limits) add('limit', limit);
  if (bar.nominal !== undefined) add('nominal', bar.nominal);
  return whole;
}
