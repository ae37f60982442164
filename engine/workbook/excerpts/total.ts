import { add, mul } from '../../interval/arithmetic';
import { Interval } from '../../interval/interval';
import { Rational } from '../../interval/rational';
import { parseUnit } from '../../language/units/parse-unit';
import { conversion, sameDimension } from '../../language/units/unit';
import type { CellResult } from '../results';

export interface Total {
  /** Of filled cells. */
  count: number;
  /** In the unit of the first number. It is not `tight` where the cells may share inputs. */
  sum?: CellResult;
  /** Why there are numbers but no sum. */
  problem?: string;
}

/** As in SUM, text and truth values are left out. */
export function isAddend({ lo, logical, kind }: CellResult): boolean {
  return lo !== undefined && !logical && kind !== 'check' && kind !== 'given';
}

/** What turns a number in one unit into a number in another, if the two can simply be added. */
function factorBetween(from: string | undefined, to: string | undefined): Rational | undefined {
  const [a, b] = [from, to].map((symbol) => (symbol ? parseUnit(symbol) : undefined));
  if ([a, b].some((unit) => unit && (unit.level ?? (unit.offset && !unit.difference)))) return undefined;
  if (from === to) return Rational.ONE;
  if (!a || !b || !sameDimension(a, b)) return undefined;
  const { factor, surds, piPower } = conversion(a, b);
  return surds.length === 0 && piPower === 0 ? factor : undefined;
}

/** The sum of some results, end by end. It holds every value that the true sum can take. */
export function totalOf(results: readonly CellResult[]): Total {
  const count = results.length;
  const addends = results.filter(isAddend);
  if (addends.length === 0) return { count };
  if (results.some(({ error }) => error)) return { count, problem: 'A cell has an error.' };

  const { unit } = addends[0];
  const factors = new Map(
    [...new Set(addends.map((each) => each.unit))].map((from) => [from, factorBetween(from, unit)]),
  );
  const [sum, term] = [Interval.of(0), Interval.of(0)];
  let nominal = 0;
  for (const addend of addends) {
    const factor = factors.get(addend.unit);
    if (!factor) return { count, problem: 'These units cannot be added.' };
    mul(term, Interval.of(addend.lo ?? -Infinity, addend.hi ?? Infinity), factor.enclose(Interval.of(0)));
    // Where it turns out to be text, it adds nothing.
    if (addend.alternatives?.length) term.hull(Interval.of(0));
    add(sum, sum, term);
    nominal += (addend.nominal ?? NaN) * factor.toNumber();
  }
  const varying = addends.filter(({ plain }) => !plain);
  const plain = varying.length === 0;
  if (plain && sum.contains(0)) nominal = 0;
  const tight = varying.every(({ kind, narrowed }) => kind === 'input' && !narrowed);
  const { lo, hi } = sum;
  return {
    count,
    sum: { kind: 'formula', lo, hi, nominal: Number.isNaN(nominal) ? undefined : nominal, unit, plain, tight },
  };
}
