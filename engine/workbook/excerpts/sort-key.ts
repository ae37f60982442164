import { parseUnit } from '../../language/units/parse-unit';
import { NO_UNIT } from '../../language/units/unit';
import type { CellResult } from '../results';
import { standingOf, WORST_FIRST } from '../wording';

const KINDS = ['number', 'text', 'truth', 'error'] as const;

/** Keys are ordered by kind, then by `text`, then by `size`. A number's text names its dimension. */
export interface SortKey {
  kind: (typeof KINDS)[number];
  text: string;
  size: number;
}

export function sortKeyOf(result: CellResult): SortKey {
  const { error, verdict, lo, hi = Infinity, text } = result;
  if (error) return { kind: 'error', text: error, size: 0 };
  if (verdict) return { kind: 'truth', text: '', size: WORST_FIRST.indexOf(standingOf(result)) / WORST_FIRST.length };
  if (lo === undefined) return { kind: 'text', text: text ?? '', size: 0 };
  const ends = [lo, hi].filter(Number.isFinite);
  const value = result.nominal ?? ends.reduce((mean, end) => mean + end / ends.length, 0);
  if (result.logical) return { kind: 'truth', text: '', size: value };

  const { dimension, scale, piPower, offset, level } = (result.unit && parseUnit(result.unit)) || NO_UNIT;
  const inSi = value * scale.toNumber() * Math.PI ** piPower + (offset?.toNumber() ?? level?.zero ?? 0);
  // Rounded, so that 1 in and 25.4 mm are a tie.
  return { kind: 'number', text: `${dimension.join()} ${level ? 'level' : ''}`, size: Number(inSi.toPrecision(14)) };
}

/** R2 comes before R10, and case makes no difference. */
const natural = new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });

export function compareKeys(a: SortKey, b: SortKey): number {
  return (
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
    (a.text === b.text ? 0 : natural.compare(a.text, b.text)) ||
    a.size - b.size
  );
}
