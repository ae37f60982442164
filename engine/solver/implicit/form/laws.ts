import { termsUnder, type Term } from '../../symbolic/terms';
import type { Layout } from './layout';
import { entriesOf, isSource, ONE, type Sum } from './sums';

/**
 * A factor that only scales the solution, as one modulus for every bar does, or a lone source. Each unknown is a power
 * of it times something that is free of it. Slopes along it are then exact, where sums over the parts would be loose.
 */
export interface ScalingLaw {
  readonly factor: Term;
  /** The inputs that reach the system through this factor alone. */
  readonly inputs: readonly Term[];
  readonly degrees: ReadonlyMap<number, number>;
}

const MOST_TRIED = 32;

const inputsUnder = (term: Term): Term[] => termsUnder([term]).filter(({ variable }) => variable);

/** The power of the factor in a sum, if all its terms agree. */
export function degreeOf(sum: Sum, { factor, degrees }: Omit<ScalingLaw, 'inputs'>): number | undefined {
  const all = entriesOf(sum).map(([gain, item]) => (gain.powers.get(factor) ?? 0) + (degrees.get(item) ?? NaN));
  return all.every((degree) => degree === all[0]) ? (all.at(0) ?? 0) : undefined;
}

function degreesIn({ bends }: Layout, rowsWith: readonly Sum[][], factor: Term): Map<number, number> | undefined {
  const bent = bends.flatMap(({ result, args }) => [result, ...args.filter((arg) => typeof arg === 'number')]);
  const degrees = new Map([ONE, ...bent].map((unknown) => [unknown, 0]));
  const done = new Set<Sum>();
  for (const known of degrees.keys()) {
    for (const row of rowsWith[known]) {
      if (done.has(row)) continue;
      done.add(row);
      const entries = entriesOf(row).map(([gain, item]) => ({ item, power: gain.powers.get(factor) ?? 0 }));
      const whole = (entries.find(({ item }) => item === known)?.power ?? NaN) + (degrees.get(known) ?? NaN);
      for (const { item, power } of entries) {
        if ((degrees.get(item) ?? whole - power) !== whole - power) return undefined;
        degrees.set(item, whole - power);
      }
    }
  }
  return degrees;
}

export function scalingLawsOf(layout: Layout): ScalingLaw[] {
  const rowsWith = Array.from({ length: layout.size }, (): Sum[] => []);
  /** How many links have each factor. Being in a source counts for two. */
  const counts = new Map<Term, number>();
  for (const row of layout.rows) {
    for (const [gain, form] of row) {
      for (const item of form.keys()) rowsWith[item].push(row);
      for (const factor of gain.powers.keys()) counts.set(factor, isSource(form) ? 1 : (counts.get(factor) ?? 0));
    }
  }
  for (const { gain } of layout.links)
    for (const factor of gain.powers.keys()) counts.set(factor, (counts.get(factor) ?? 0) + 1);
  const ways = new Map<Term, number>();
  for (const input of [...counts.keys(), ...layout.bends.map(({ gain }) => gain)].flatMap(inputsUnder))
    ways.set(input, (ways.get(input) ?? 0) + 1);

  const likely = [...counts].filter(([{ range }, count]) => count > 1 && !range.contains(0));
  return likely
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_TRIED)
    .flatMap(([factor]) => {
      const inputs = inputsUnder(factor).filter((input) => ways.get(input) === 1);
      const degrees = inputs.length > 0 ? degreesIn(layout, rowsWith, factor) : undefined;
      return degrees?.size === layout.size ? { factor, inputs, degrees } : [];
    });
}
