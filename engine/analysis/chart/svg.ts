/** What every drawing is made on. It uses no ids and no styles, so it can be put inline. */
import { html, type Content } from '../markup';
import { FONT_SIZE } from './layout';
import { pixels } from './marks';
import { paletteOf } from './palette';
import type { Look } from './plot';

const FONTS = "Inter, 'Segoe UI', system-ui, sans-serif";

/** XML has no place for control characters or for half of a pair. */
const printable = (text: string): string => text.replace(/[\p{Cs}\p{Cc}\uFFFE\uFFFF]/gu, ' ');

/** `y` is the middle of the line. */
export function label(text: string, x: number, y: number, colour: string, anchor = 'start'): Content {
  return html`<text x="${pixels(x)}" y="${pixels(y + 0.35 * FONT_SIZE)}" fill="${colour}" text-anchor="${anchor}">${printable(text)}</text>`;
}

export function svgOf(body: Content, look: Look): string {
  const { width, height } = look;
  const paper = html`<rect width="${width}" height="${height}" fill="${paletteOf(look).paper}"/>`;
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" font-size="${FONT_SIZE}">${paper}${body}</svg>`
    .source;
}
