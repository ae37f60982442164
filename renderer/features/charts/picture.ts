import { drawPlot } from '../../../engine/analysis/chart/draw';
import type { Size } from '../../../engine/analysis/chart/plot';
import type { App } from '../../kit/context';
import { causeOf } from '../../widgets/cause';
import type { LivePlot } from './live-plot';

/** Sharp enough for a printed page. */
const SCALE = 3;
const MOST_PIXELS = 4000;

async function pngOf(svg: string, { width, height }: Size): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(SCALE, MOST_PIXELS / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** On white, whatever the theme, since it is bound for a document. Returns whether it was copied. */
export async function copyPicture(app: App, live: LivePlot | undefined, { width, height }: Size): Promise<boolean> {
  const plot = live?.isCurrent() && live.plot();
  if (!plot) {
    app.notify('The chart is still being worked out. Copy it again in a moment.');
    return false;
  }
  const png = pngOf(drawPlot(plot, { width, height, isDark: false }), { width, height });
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    return true;
  } catch (error) {
    app.notify(`The chart was not copied. ${causeOf(error)}`, 'error');
    return false;
  }
}
