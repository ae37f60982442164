import { EMU_PER_PIXEL } from '../foreign/excel-codes';

const LONGEST_TEXT = 32_767;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML cannot hold, and an underscore that would be read as the start of such a code. */
const NEEDS_CODE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu;

export const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const SCHEMAS = 'http://schemas.openxmlformats.org';

/** Text as a cell, a note or a formula keeps it. */
export function coded(text: string): string {
  return text.replace(NEEDS_CODE, (each) => `_x${each.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

export const isTooLong = (text: string): boolean => text.length > LONGEST_TEXT;
export const cellText = (text: string): string => coded(text.slice(0, LONGEST_TEXT));

export const escaped = (text: string): string => coded(text).replace(/[&<>"]/g, (each) => ENTITIES[each]);

export const emu = (pixels: number): number => Math.round(Math.min(pixels, 1e5) * EMU_PER_PIXEL);

/** ` a="1" b="2"`, without those that are undefined. */
export function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}
