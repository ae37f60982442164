/** The library packs images and charts, but places them only on whole cells. */
import type { SheetChart, SheetImage } from 'hucre';
import { parseAddress } from '../../../language/address';
import type { Anchor } from '../../../workbook/sheet/places';
import { coded, emu } from '../xml';
import { chartXml } from './chart-xml';
import { plotOf } from './chart-series';
import type { SheetContext } from './context';

const SOMEWHERE = { from: { row: 0, col: 0 } };
const STAND_IN: SheetChart = { type: 'line', series: [{ values: 'A1' }], anchor: SOMEWHERE };
const ANCHORED = /<xdr:twoCellAnchor[^>]*>.*?<\/xdr:to>(.*?)<\/xdr:twoCellAnchor>/gs;

export interface Drawing {
  readonly images: SheetImage[];
  /** Each only holds the place of one of `chartParts`. */
  readonly charts: SheetChart[];
  readonly chartParts: readonly string[];
  /** Amends the drawing's part. */
  place(xml: string): string;
}

function anchorXml({ cell, x, y, width, height }: Anchor, content: string): string {
  const { row, col } = parseAddress(cell) ?? SOMEWHERE.from;
  const from = Object.entries({ col, colOff: emu(x), row, rowOff: emu(y) })
    .map(([name, value]) => `<xdr:${name}>${value}</xdr:${name}>`)
    .join('');
  const size = `cx="${emu(width)}" cy="${emu(height)}"`;
  const sized = content.replace(/<a:ext cx="\d+" cy="\d+"/, `<a:ext ${size}`);
  return `<xdr:oneCellAnchor><xdr:from>${from}</xdr:from><xdr:ext ${size}/>${sized}</xdr:oneCellAnchor>`;
}

function imageOf(media: string | undefined): Pick<SheetImage, 'type' | 'data'> | undefined {
  const [header, type] = /^data:image\/(png|jpeg|gif);base64,/.exec(media ?? '') ?? [];
  if (!media || !header) return undefined;
  try {
    const binary = atob(media.slice(header.length));
    const data = new Uint8Array(binary.length);
    for (let i = 0; i < data.length; i++) data[i] = binary.charCodeAt(i);
    return { type: type as SheetImage['type'], data };
  } catch {
    return undefined;
  }
}

export function writeDrawing(context: SheetContext): Drawing {
  const { data, lose } = context;
  const anchors: Anchor[] = [];
  const images: SheetImage[] = [];
  const chartParts: string[] = [];
  for (const { anchor, media, description } of data.images ?? []) {
    const image = imageOf(data.media?.[media]);
    if (image) {
      anchors.push(anchor);
      images.push({ ...image, anchor: SOMEWHERE, altText: description && coded(description) });
    } else lose('A damaged image was left out.', anchor.cell);
  }
  for (const chart of data.charts ?? []) {
    const plot = plotOf(context, chart);
    if (!plot) continue;
    anchors.push(chart.anchor);
    chartParts.push(chartXml(plot));
  }
  const place = (xml: string): string => {
    let next = 0;
    return xml.replace(ANCHORED, (_, content: string) => anchorXml(anchors[next++], content));
  };
  return { images, charts: chartParts.map(() => STAND_IN), chartParts, place };
}
