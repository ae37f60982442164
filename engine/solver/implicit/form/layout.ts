import { mulUp } from '../../../interval/rounding';
import type { Entry } from '../linear/sparse';
import { independentRows } from './echelon';
import type { Bend, Lifting } from './lifting';
import type { Monomial } from './monomials';
import { peel, Remainder, type RankOne } from './rank-one';
import { ONE, type Sum } from './sums';

/** One part: gain × (form · x) enters some rows, with these weights. */
export interface Link extends RankOne {
  readonly gain: Monomial;
}

/** A sum of unknowns and of links' outputs, exact but for at most `blur` times the size of each unknown. */
export interface Combination {
  readonly unknowns: ReadonlyMap<number, number>;
  readonly links: ReadonlyMap<Link, number>;
  readonly blur: readonly (readonly [unknown: number, size: number])[];
}

/** A lifted system in doubles. Its first row says that `ONE` is 1, and its last rows are those of the bends. */
export class Layout {
  readonly size: number;
  readonly rows: readonly Sum[];
  readonly bends: readonly Bend[];
  readonly constants: Entry[] = [[0, ONE, 1]];
  /** Bounds on what rounding has left out of the constants and links. */
  readonly blur: Entry[] = [];
  private readonly linksByGain = new Map<Monomial, Link[]>();

  constructor(private readonly lifting: Lifting) {
    this.size = lifting.size;
    this.bends = [...lifting.bends];
    const isOverstated = 1 + lifting.rows.length + this.bends.length > this.size;
    this.rows = isOverstated ? independentRows(lifting.rows) : [...lifting.rows];
    const byGain = new Map<Monomial, Map<number, Remainder>>();
    this.rows.forEach((row, i) => {
      for (const [gain, form] of row)
        byGain.set(gain, (byGain.get(gain) ?? new Map<number, Remainder>()).set(1 + i, new Remainder(form)));
    });
    for (const [gain, rows] of byGain) {
      if (gain === lifting.monomials.unit) {
        for (const [i, row] of rows) for (const [j, value] of takeAll(row)) this.constants.push([i, j, value]);
      } else {
        const links = peel(rows).map((each) => ({ ...each, gain }));
        this.linksByGain.set(gain, links);
      }
      for (const [i, row] of rows) for (const [j, size] of blurOf(row, gain)) this.blur.push([i, j, size]);
    }
    this.bends.forEach(({ result }, k) => this.constants.push([this.rowOfBend(k), result, 1]));
  }

  get isSquare(): boolean {
    return this.rowOfBend(this.bends.length) === this.size;
  }

  get links(): Link[] {
    return [...this.linksByGain.values()].flat();
  }

  rowOfBend(k: number): number {
    return 1 + this.rows.length + k;
  }

  /** For a settled sum. Nothing if it needs an unknown or a link that the system does not have. */
  combinationOf(sum: Sum): Combination | undefined {
    let unknowns: Combination['unknowns'] = new Map();
    const links = new Map<Link, number>();
    const blur: [number, number][] = [];
    for (const [gain, form] of sum) {
      if ([...form.keys()].some((item) => item >= this.size)) return undefined;
      const rest = new Remainder(form);
      if (gain === this.lifting.monomials.unit) unknowns = takeAll(rest);
      else if (!this.linksByGain.has(gain)) return undefined;
      for (const link of this.linksByGain.get(gain) ?? []) links.set(link, rest.clear(link));
      if (rest.significant().size > 0) return undefined;
      blur.push(...blurOf(rest, gain));
    }
    return { unknowns, links, blur };
  }
}

function takeAll(row: Remainder): ReadonlyMap<number, number> {
  const form = row.significant();
  for (const entry of form) row.clear({ form: new Map([entry]), pivot: entry[0] });
  return form;
}

function blurOf(row: Remainder, { term }: Monomial): [number, number][] {
  return [...row.magnitudes()]
    .filter(([, size]) => size > 0)
    .map(([item, size]) => [item, mulUp(size, term.range.magnitude())]);
}
