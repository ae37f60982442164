import { createMemo, For, Show, type JSX } from 'solid-js';
import { cellCount, type Area } from '../../../editing/area';
import { formatAddress } from '../../../engine/language/address';
import type { CellRef } from '../../../engine/workbook/data';
import type { Link } from '../../engine/questions';
import { useApp } from '../../kit/context';
import type { SheetGeometry } from '../../kit/over-sheet';
import { arrowsOn, describeArrow, type Arrow } from './arrows';
import './trace.css';

/** Arrows start and end this far into a cell, clear of most of a figure. */
const INSET = 22;
/** Where an arrow to or from another sheet has its label. */
const AWAY = { x: 34, y: 24 };

interface Point {
  x: number;
  y: number;
}

export function TraceArrows(props: { links: readonly Link[]; geometry: SheetGeometry }): JSX.Element {
  const sheet = createMemo(() => props.geometry.sheet);
  const arrows = createMemo(() => arrowsOn(sheet(), props.links));
  return (
    <Show when={arrows().length > 0}>
      <svg class="trace" role="group" aria-label="Trace arrows">
        <marker id="trace-head" viewBox="0 0 10 8" refX="9" refY="4" markerWidth="7" markerHeight="6" orient="auto">
          <path d="M0 0 10 4 0 8z" />
        </marker>
        <For each={arrows()}>{(arrow) => <DrawnArrow arrow={arrow} geometry={props.geometry} />}</For>
      </svg>
    </Show>
  );
}

function DrawnArrow(props: { arrow: Arrow; geometry: SheetGeometry }): JSX.Element {
  const { document } = useApp();
  const { from, to, elsewhere } = props.arrow;

  function pointIn(area: Area): Point {
    const { left, top, width, height } = props.geometry.boxOf({ ...area, bottom: area.top, right: area.left });
    return { x: left + Math.min(INSET * props.geometry.zoom, width / 2), y: top + height / 2 };
  }

  /** Above a formula for what it uses, unless that is off the sheet, and below a cell for what uses it. */
  function away(): Point {
    const { x, y } = pointIn(props.arrow.from ?? props.arrow.to);
    return { x: x + AWAY.x, y: to && y > AWAY.y ? y - AWAY.y : y + AWAY.y };
  }

  const nameOf = ({ sheet, row, col }: CellRef): string =>
    `${document.data.sheets[sheet].name}!${formatAddress(row, col)}`;
  const label = elsewhere
    ? nameOf(elsewhere[0]) + (elsewhere.length > 1 ? ` and ${elsewhere.length - 1} more` : '')
    : '';
  const start = createMemo(() => (from ? pointIn(from) : away()));
  const end = createMemo(() => (to ? pointIn(to) : away()));
  return (
    <g role="img" aria-label={describeArrow(props.arrow, label)} classList={{ elsewhere: elsewhere !== undefined }}>
      <Show when={from && cellCount(from) > 1 && props.geometry.boxOf(from)}>
        {(box) => <rect x={box().left} y={box().top} width={box().width} height={box().height} />}
      </Show>
      <line x1={start().x} y1={start().y} x2={end().x} y2={end().y} marker-end="url(#trace-head)" />
      <circle cx={start().x} cy={start().y} r="3" />
      <Show when={elsewhere}>
        <text x={away().x + 6} y={away().y}>
          {label}
        </text>
      </Show>
    </g>
  );
}
