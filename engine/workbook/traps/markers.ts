import type { Cell } from '../graph/cell';
import type { Quantity } from '../values/values';
import { KELVIN_MARKER } from './kelvin-traces';
import type { Marker } from './marks';
import { ANGULAR_MARKER } from './rules/angular-rate';
import { ARC_MARKER } from './rules/arc-limits';
import { SHARE_MARKER } from './rules/factors';
import { GAUGE_MARKER } from './rules/gauge-pressure';
import { DEGREE_MARKER } from './rules/plain-degrees';
import { TEMPERATURE_MARKER } from './rules/rise-in-degrees';
import { TAIL_MARKER } from './rules/tails';
import { SHARE, shareOfTyped } from './share-traces';
import type { Site } from './trap';

const MARKERS: readonly Marker[] = [
  TEMPERATURE_MARKER,
  KELVIN_MARKER,
  DEGREE_MARKER,
  ARC_MARKER,
  ANGULAR_MARKER,
  SHARE_MARKER,
  TAIL_MARKER,
  GAUGE_MARKER,
];

/** Those of a cell that is no formula. They follow from its text alone, so cells that are typed alike can share them. */
export function tracesOfTyped(value: Pick<Quantity, 'unit'>, typed: Pick<Cell, 'text' | 'entry'>): number {
  let traces = shareOfTyped(value, typed.text) ? SHARE : 0;
  for (const marker of MARKERS) traces |= marker.ofTyped?.(value, typed) ?? 0;
  return traces;
}

export function marksOfStep(site: Site, result: Quantity): number {
  let marks = 0;
  for (const marker of MARKERS) marks |= marker.ofStep(site, result);
  return marks;
}
