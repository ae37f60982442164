import { formatNumber } from '../../language/display';
import type { Obstacle } from '../../solver/search/obstacle';
import type { CellRef } from '../data';
import { byPosition, type Cell } from '../graph/cell';
import type { Model } from '../model';
import { listOf } from '../refine/conflict-words';
import type { Proofs, RangeFact } from '../refine/proofs';
import type { CellResult, Fix } from '../results';

type Fields = Pick<CellResult, 'doubt' | 'fixes'>;
type Side = readonly [lo: number, hi: number];

const MOST_NAMED = 4;
/** A side is named as a place once it has shrunk to this share of its input's width. */
const NARROW = 0.05;

const CAUSES: Record<NonNullable<Obstacle['cause']>, [there: string, help: string]> = {
  undefined: [
    'the formula may be undefined',
    'Rewrite it so that it has a value there, or keep the inputs from that point.',
  ],
  overflow: ['the numbers have no bound', 'Limits on the inputs and unknowns would help.'],
  step: ['the formula has a step', 'Refining more, or a coarser precision, may help.'],
};

function placeOf([lo, hi]: Side): string {
  if (hi === Infinity) return lo === -Infinity ? 'of any size' : `above ${formatNumber(Math.min(lo, 1e300), 3)}`;
  return lo === -Infinity
    ? `below ${formatNumber(Math.max(hi, -1e300), 3)}`
    : `near ${formatNumber(lo < 0 === hi < 0 ? lo / 2 + hi / 2 : 0, 3)}`;
}

/** Round limits with ample room about some values, on their side of zero. */
function limitsAbout(values: readonly number[]): Side {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const room = Math.max(greatest - least, 1e-9);
  const lo = least > 0 ? least / 4 : Math.min(4 * least, -room);
  const hi = greatest < 0 ? greatest / 4 : Math.max(4 * greatest, room);
  return [Number(lo.toPrecision(1)), Number(hi.toPrecision(1))];
}

/** The entry of an unknown, or of a circular reference that has no limits yet, with these. */
function limitedEntry({ entry, text, value }: Cell, [lo, hi]: Side): string | undefined {
  const limits = `[${lo}, ${hi}] ${value.kind === 'number' ? value.unit.symbol : ''}`.trim();
  if (entry.kind === 'unknown') return entry.domain.integer ? undefined : `? in ${limits}`;
  return entry.kind === 'formula' && !entry.domain ? `${text} in ${limits}` : undefined;
}

/** Says why a range is not tight, and what would help. */
export class DoubtReader {
  constructor(
    private readonly model: Model,
    private readonly proofs: Proofs,
    private readonly labelOf: (cell: CellRef) => string,
  ) {}

  read(fact: RangeFact): Fields {
    const obstacle = fact.obstacle?.();
    if (!obstacle) return fact.isFinal && fact.obstacle ? { doubt: 'Rounding hides the ends of this range.' } : {};
    const stray = this.strayUnknown(obstacle, fact);
    if (stray) return stray;
    const places = [...obstacle.sides].flatMap(([node, side]) => {
      const [cell, leaf] = [this.model.ownerOf(node), this.model.network.graph.leaves[node]];
      const isNamed = leaf && (side[1] - side[0] <= NARROW * (leaf.hi - leaf.lo) || side[1] - side[0] === Infinity);
      return cell && isNamed ? { cell, side } : [];
    });
    const named = places.sort((a, b) => byPosition(a.cell, b.cell)).slice(0, MOST_NAMED);
    const where =
      named.length > 0
        ? ` with ${listOf(named.map(({ cell, side }) => `${this.labelOf(cell.ref)} ${placeOf(side)}`))}`
        : '';
    if (!obstacle.cause) {
      if (fact.isFinal) return { doubt: `Rounding hides an end of this range${where}. Large terms may cancel there.` };
      return { doubt: `The search has not yet closed${where}. Refine more, or choose a coarser precision.` };
    }
    const [there, help] = CAUSES[obstacle.cause];
    return {
      doubt: [`The search is held up${where}, where ${there}.`, obstacle.fault, help].filter(Boolean).join(' '),
    };
  }

  /** An unknown that the search cannot keep from a place far from every solution that it has found. */
  private strayUnknown({ sides, cause }: Obstacle, fact: RangeFact): Fields | undefined {
    for (const [node, side] of sides) {
      const cell = this.model.ownerOf(node);
      const leaf = this.model.network.graph.leaves[node];
      if (!cell || leaf?.role !== 'unknown') continue;
      const found = [
        ...(this.proofs.ranges.get(node)?.attained ?? []),
        ...(fact.extremes?.() ?? []).flatMap((extreme) => extreme?.values.get(node) ?? []),
      ];
      if (found.length === 0) continue;
      const [lo, hi] = limitsAbout(found);
      if (side[1] >= lo && side[0] <= hi) continue;
      const label = this.labelOf(cell.ref);
      const limits: Side = [Math.max(lo, leaf.lo), Math.min(hi, leaf.hi)];
      const entry = limitedEntry(cell, limits);
      const fixes: Fix[] | undefined = entry
        ? [{ label: `Limit ${label} to [${limits.join(', ')}]`, edits: [{ ...cell.ref, entry }] }]
        : undefined;
      const there = cause ? `, where ${CAUSES[cause][0]}` : '';
      return {
        doubt: `The search cannot rule out a solution with ${label} ${placeOf(side)}${there}. If none there is physical, give ${label} limits.`,
        fixes,
      };
    }
    return undefined;
  }
}
