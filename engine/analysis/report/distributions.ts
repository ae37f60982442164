import type { Input } from '../../language/syntax';
import type { Cell } from '../../workbook/graph/cell';

function wordsFor({ distribution, domain, terms, condition }: Input): string {
  if (condition) return 'Held, not sampled';
  if (!domain.lo || !domain.hi) return 'None: unbounded';
  if (domain.integer) return 'Each whole number alike';
  const each = terms && terms.length > 1 ? `, each of ${terms.length} terms` : '';
  if (!distribution) return `Normal, ±3σ (assumed)${each}`;
  if (distribution.shape === 'normal') return `Normal, ±${distribution.sigmas}σ${each}`;
  if (distribution.shape === 'readings') return `As its ${distribution.places.length} readings`;
  return (distribution.shape === 'uniform' ? 'Uniform' : 'Triangular') + each;
}

/** How statistics draw the input in this cell, or the inputs that its formula makes. */
export function distributionText(cell: Cell | undefined): string {
  const inputs =
    cell?.entry.kind === 'input' ? [cell.entry] : (cell?.notes?.variations?.map(({ input }) => input) ?? []);
  const kinds = [...new Set(inputs.map(wordsFor))];
  return kinds.join('; ') + (kinds.length === 1 && inputs.length > 1 ? `, each of ${inputs.length} terms` : '');
}
