/** How tall a row is whose height was not set by hand. */
import type { SheetDefaults } from '../../engine/workbook/sheet/style';
import { LEADING, ROOM_ABOUT_TEXT } from './cell-css';
import { textHeight, type TextLook } from './cell-text';
import { faceOf } from './faces';

export const STANDARD_HEIGHT = 24;
/** As in Excel. */
const TALLEST = 546;

export function standardHeight(defaults: SheetDefaults | undefined): number {
  return defaults?.height || STANDARD_HEIGHT;
}

/** Whether a cell that looks so can need more than the standard height. */
export function mayGrow({ style, runs }: TextLook): boolean {
  return Boolean(runs ?? (style && (style.wrap || style.rotation || style.size)));
}

/** What one cell needs. For a number, `text` is empty. */
export function fittedHeight(text: string, look: TextLook, width: number): number {
  const standard = standardHeight(look.defaults);
  const room = Math.min(standard - LEADING * faceOf(undefined, look.defaults).size, ROOM_ABOUT_TEXT + 1);
  const needed = textHeight(text, look, width);
  return needed + room < standard + 1 ? standard : Math.min(TALLEST, Math.ceil(needed + Math.max(room, 2)));
}
