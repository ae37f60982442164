import { formatAddress } from '../../../language/address';
import { NO_UNIT, type Unit } from '../../../language/units/unit';
import type { Bounds } from '../../../workbook/sheet/places';
import { unitOf } from '../referents';
import type { SheetContext } from './context';

/** By both corners, since rules and lists cannot name whole lines. */
export function cornersOf({ top, left, bottom, right }: Bounds): string {
  return [...new Set([formatAddress(top, left), formatAddress(bottom, right)])].join(':');
}

/** That of the first cell, for which a rule or a list is written. */
export function unitAtCorner({ sheet }: SheetContext, { top, left }: Bounds): Unit {
  const cell = sheet.cellAt(top, left);
  return cell ? unitOf(cell) : NO_UNIT;
}
