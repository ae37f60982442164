/**
 * Undoes the clearing of denominators. In `(a-v)*R2 = (v-b)*R1` each resistor multiplies the other's drop, so it would
 * be a different link in each of its two equations.
 */
import type { Term } from '../../symbolic/terms';
import type { Monomial, Monomials } from './monomials';
import { isSource, keyOfSum, normalised, ONE, type Sum } from './sums';

const gainsOf = (row: Sum): Monomial[] => [...row].flatMap(([gain, form]) => (isSource(form) ? [] : gain));

const isSimple = (row: Sum): boolean => gainsOf(row).every(({ powers }) => powers.size <= 1);

/** The row over the factors that all its gains but one have, if that leaves each gain a single part. */
function divided(monomials: Monomials, row: Sum): Sum | undefined {
  const gains = gainsOf(row);
  const counts = new Map<Term, number>();
  for (const { powers } of gains)
    for (const [factor, power] of powers) if (power === 1) counts.set(factor, (counts.get(factor) ?? 0) + 1);
  const common = [...counts].filter(([{ range }, count]) => count === gains.length - 1 && !range.contains(0));
  if (common.length === 0 || [...row.values()].some((form) => [...form.keys()].some((item) => item < ONE)))
    return undefined;
  const divisor = monomials.of(new Map(common.map(([factor]) => [factor, 1])));
  const quotient = new Map(Array.from(row, ([gain, form]) => [monomials.times(gain, divisor, -1), form]));
  return isSimple(quotient) ? quotient : undefined;
}

function linksOf(row: Sum): string[] {
  return gainsOf(row).map((gain) => {
    const form = new Map([...(row.get(gain) ?? [])].filter(([item]) => item !== ONE));
    return keyOfSum(normalised(new Map([[gain, form]]))[1]);
  });
}

/** Where both ways of writing a row are as simple, it takes the one that shares more links with other rows. */
export function rescaled(monomials: Monomials, rows: readonly Sum[]): readonly Sum[] {
  const others = rows.map((row) => divided(monomials, row));
  if (!others.some(Boolean)) return rows;
  const links = new Map([...rows, ...others].flatMap((row) => (row ? [[row, linksOf(row)] as const] : [])));
  const uses = new Map<string, number>();
  for (const link of [...links.values()].flat()) uses.set(link, (uses.get(link) ?? 0) + 1);
  const sharedIn = (row: Sum): number => links.get(row)?.filter((link) => uses.get(link) !== 1).length ?? 0;
  return rows.map((row, i) => {
    const other = others[i];
    return other && (!isSimple(row) || sharedIn(other) > sharedIn(row)) ? other : row;
  });
}
