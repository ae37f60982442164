/** From the fonts that a workbook names to those that this computer has. */
import type { Font, SheetDefaults } from '../../engine/workbook/sheet/style';
import { textWidth, type Face } from './text-width';

/** In pixels, where no size is named. */
export const STANDARD_SIZE = 13;
const PIXELS_PER_POINT = 4 / 3;
/** Of a subscript or superscript, to the text about it. */
export const SCRIPT_SCALE = 0.72;

const SANS = 'Arial, "Liberation Sans", Helvetica, sans-serif';

/** What stands in for a missing font, and the scale at which it takes the same room. */
const STAND_INS: readonly [names: RegExp, family: string, scale: number][] = [
  [/mono|courier|consol/i, '"Courier New", "Liberation Mono", monospace', 1],
  [/narrow|condensed/i, SANS, 0.86],
  [/calibri|carlito|candara|corbel/i, SANS, 0.9],
  [/times|cambria|georgia|garamond|antiqua|roman|(?<!sans.?)serif/i, '"Times New Roman", "Liberation Serif", serif', 1],
];

const families = new Map<string, { family: string; scale: number }>();

function familyOf(name: string): { family: string; scale: number } {
  let found = families.get(name);
  if (found) return found;
  const quoted = `"${name.replaceAll(/[^\p{L}\p{N} ._-]/gu, '')}"`;
  const widthIn = (family: string): number => textWidth('Wide milli 10', { family, size: 40 });
  const isInstalled = widthIn(`${quoted}, monospace`) === widthIn(`${quoted}, serif`);
  const [, standIn = SANS, scale = 1] = STAND_INS.find(([names]) => names.test(name)) ?? [];
  found = isInstalled ? { family: `${quoted}, ${standIn}`, scale: 1 } : { family: standIn, scale };
  families.set(name, found);
  return found;
}

export function faceOf(font: Font | undefined, defaults?: SheetDefaults): Face {
  const name = font?.font ?? defaults?.font;
  const points = font?.size ?? defaults?.size;
  const { family, scale = 1 } = name ? familyOf(name) : {};
  const size = (points ? points * PIXELS_PER_POINT : STANDARD_SIZE) * scale;
  return { family, size: Math.round(size * 10) / 10, bold: font?.bold, italic: font?.italic };
}
