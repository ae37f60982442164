/** A workbook's colours were chosen for white paper. These keep them as they are there, and legible in both themes. */

type Channels = [red: number, green: number, blue: number];

const WHITE = '#ffffff';
/** `--text` in the light theme, and in the dark. */
const BLACK = '#1b2029';
const PALE = '#e3e6eb';
/** Text that is fainter than this on its fill is strengthened. */
const LEAST_CONTRAST = 3;

const channelsOf = (hex: string): Channels => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as Channels;

function luminance(channels: Channels): number {
  const [red, green, blue] = channels.map((x) => (x <= 10 ? x / 3294.6 : ((x / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: Channels, b: Channels): number {
  const [x, y] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(x / y, y / x);
}

/** Too dark for the colours of inputs, units and marks. */
export function isStrong(fill: string): boolean {
  return luminance(channelsOf(fill)) < 0.55;
}

function lightInk(color: string | undefined, fill: string): string {
  const paper = channelsOf(fill);
  const isDark = luminance(paper) < 0.25;
  if (!color) return isDark ? WHITE : BLACK;
  let ink = channelsOf(color);
  while (contrast(ink, paper) < LEAST_CONTRAST) ink = ink.map((x) => 0.9 * x + (isDark ? 25.5 : 0)) as Channels;
  return `rgb(${ink.map(Math.round).join(' ')})`;
}

/** In the dark theme a fill keeps its hue, and is the lighter the further it is from white. */
export function paperOf(fill: string): string {
  return `light-dark(${fill}, oklch(from ${fill} min(0.37, 0.215 + 0.8 * (1 - l) + 0.7 * c) min(c, 0.07) h))`;
}

export function inkOf(color: string | undefined, fill = WHITE): string {
  const dark = color ? `oklch(from ${color} max(0.79, l, 0.92 - l) min(c, 0.13) h)` : PALE;
  return `light-dark(${lightInk(color, fill)}, ${dark})`;
}

/** Of a border. White lines hide the grid, so they turn dark as black ones turn light. */
export function lineColourOf(color = BLACK): string {
  return `light-dark(${color}, oklch(from ${color} min(0.68, 0.215 + 0.7 * (1 - l) + 1.5 * c) min(c, 0.12) h))`;
}
