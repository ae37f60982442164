import { isValidFormat } from 'numfmt';
import { shareTypedIn } from '../../../workbook/shown-unit';
import type { NominalCell } from '../nominal-cell';
import { coded } from '../xml';

const LONGEST_FORMAT = 255;
/** Without it, LibreOffice shows a formula's stored TRUE as 1. */
const TRUTH_FORMAT = '"TRUE";"TRUE";"FALSE"';

export const BAD_FORMAT = 'A number format that Excel would refuse was left out.';

const checked = new Map<string, string | undefined>();

/** Nothing if Excel would refuse it. */
export function checkedFormat(format: string | undefined): string | undefined {
  if (format && !checked.has(format))
    checked.set(format, format.length <= LONGEST_FORMAT && isValidFormat(format) ? coded(format) : undefined);
  return format ? checked.get(format) : undefined;
}

function percentFormat(share: number): string {
  const decimals = /\.(\d+)$/.exec(String(Number((100 * share).toPrecision(6))))?.[1].length ?? 0;
  return `${(0).toFixed(decimals)}%`;
}

/** A unit goes in the number format, where it shows and leaves the cell a number. */
export function formatOf(entry: string, { value, unit }: NominalCell, format: string | undefined): string | undefined {
  if (typeof value === 'boolean') return format ?? TRUTH_FORMAT;
  // Text with a unit is a complex number.
  if (typeof value === 'string') return unit === undefined ? format : `General;General;General;@" ${unit}"`;
  if (unit === undefined)
    return (
      format ??
      (entry.includes('%') && !entry.startsWith('=') && shareTypedIn(entry) ? percentFormat(value) : undefined)
    );
  if (format?.includes(`${unit}"`)) return format;
  const sections = (format ?? 'General').match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  const withUnit = sections.map((section) => (section.includes('@') ? section : `${section}" ${unit}"`)).join(';');
  return checkedFormat(withUnit) ?? format;
}
