/** A plain number, or an input that is typed with its tolerance or its limits. */
import { Rational } from '../../../interval/rational';
import type { Term as Deviations } from '../../../language/syntax';
import { cutToDigits, type Tolerance } from '../../../language/tolerance-text';
import { ADD, MULTIPLY } from '../../../solver/operations/arithmetic';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import type { Cell } from '../../../workbook/graph/cell';
import { shiftedEntry, toleranceIn } from '../../../workbook/rescale';
import { sizeOf, times, type Band, type Both, type Freedom, type Part } from './part';
import { spanning, spell, withPoint } from './spelling';

const { ZERO, ONE } = Rational;
const HALF = Rational.of(1, 2);
const LOPSIDED_DIGITS = 4;

/** A deviation, as a constant, a multiple of the nominal's size, and one of the designed tolerance as a size. */
type Deviation = readonly [fixed: Rational, perSize: Rational, perTolerance: Rational];
interface Zone {
  readonly lo: Deviation;
  readonly hi: Deviation;
}

function blend(parts: readonly (readonly [Deviation, Rational])[]): Deviation {
  const total = (k: number): Rational => parts.reduce((sum, [each, weight]) => sum.add(each[k].mul(weight)), ZERO);
  return [total(0), total(1), total(2)];
}

const deviationsOf = ({ nominal, lo, hi, terms }: Tolerance): readonly Deviations[] =>
  terms ?? [{ lo: lo.sub(nominal), hi: hi.sub(nominal) }];

/** What of each `±` is a share shows when the nominal is doubled. */
function zonesOf(entry: string, old: Tolerance): Zone[] {
  const size = old.nominal.abs();
  const doubled = toleranceIn(shiftedEntry(withPoint(entry), old.nominal));
  return deviationsOf(old).map((term, i) => {
    const line = (side: keyof Deviations): Deviation => {
      const growth = (doubled && deviationsOf(doubled).at(i)?.[side].sub(term[side])) ?? ZERO;
      return [term[side].sub(growth), size.isZero() ? ZERO : growth.div(size), ZERO];
    };
    return { lo: line('lo'), hi: line('hi') };
  });
}

/** As in allocation, it keeps its shape about the nominal, or about its own middle where the nominal lies outside it. */
function freed(zone: Zone, { lo, hi }: Deviations): Zone {
  const half = hi.sub(lo).mul(HALF);
  const isAround = lo.sign() <= 0 && hi.sign() >= 0;
  if (isAround && !half.isZero()) return { lo: [ZERO, ZERO, lo.div(half)], hi: [ZERO, ZERO, hi.div(half)] };
  const [fixed, perSize] = blend([
    [zone.lo, HALF],
    [zone.hi, HALF],
  ]);
  return { lo: [fixed, perSize, ONE.neg()], hi: [fixed, perSize, ONE] };
}

/** As in `0.5 MAX`, which runs from zero whatever its tolerance. */
export const isMaximum = (entry: string, { lo }: Tolerance): boolean =>
  lo.isZero() && /max/i.test(entry) && !/±|\+/.test(entry);

export class TypedPart implements Part {
  readonly now: Both<number>;
  readonly standIn: string;
  private readonly zones: readonly Zone[];

  constructor(
    private readonly entry: string,
    private readonly old: Tolerance,
    readonly choices: Freedom,
  ) {
    const [first] = deviationsOf(old);
    this.zones = zonesOf(entry, old).map((zone, i) => (i === 0 && choices.tolerance ? freed(zone, first) : zone));
    const [nominal, half] = [old.nominal.toNumber(), first.hi.sub(first.lo).toNumber() / 2];
    this.now = { nominal, tolerance: choices.isShare ? half / Math.abs(nominal) : half };
    const [nominals, tolerances] = [choices.nominal, choices.tolerance].map((choice) => [choice?.low, choice?.high]);
    const corners = nominals.flatMap((end) =>
      tolerances.map((tolerance) => this.limitsAt({ nominal: end, tolerance })),
    );
    this.standIn = spanning(entry, old, corners);
  }

  bandsOf(cell: Cell, pool: TermPool, { nominal: varied, tolerance }: Both<Term>): Map<number, Band> {
    const nominal =
      varied ?? (tolerance && isMaximum(this.entry, this.old) ? tolerance : pool.rational(this.old.nominal));
    const size = sizeOf(pool, nominal);
    const reach = tolerance && (this.choices.isShare ? pool.apply(MULTIPLY, size, tolerance) : tolerance);
    const halfOf = (loWeight: Rational): Term => {
      const [fixed, perSize, perTolerance] = blend(
        this.zones.flatMap(({ lo, hi }) => [[lo, loWeight] as const, [hi, HALF] as const]),
      );
      const own = pool.apply(ADD, pool.rational(fixed), times(pool, perSize, size));
      return reach ? pool.apply(ADD, own, times(pool, perTolerance, reach)) : own;
    };
    return new Map([
      [cell.output, { centre: pool.apply(ADD, nominal, halfOf(HALF)), half: halfOf(HALF.neg()), nominal }],
    ]);
  }

  entryAt(numbers: Both<Rational>): string {
    const offered = numbers.tolerance && { amount: numbers.tolerance, isShare: this.choices.isShare };
    return spell(this.entry, this.old, this.limitsAt(numbers), offered);
  }

  private limitsAt({ nominal: varied, tolerance }: Both<Rational>): Tolerance {
    const { entry, old, choices } = this;
    const nominal = varied ?? (tolerance && isMaximum(entry, old) ? tolerance : old.nominal);
    const reach = (choices.isShare ? tolerance?.mul(nominal.abs()) : tolerance) ?? ZERO;
    const valueOf = ([fixed, perSize, perTolerance]: Deviation): Rational =>
      fixed.add(perSize.mul(nominal.abs())).add(perTolerance.mul(reach));
    const terms = this.zones.map((zone, i): Deviations => {
      const [lo, hi] = [valueOf(zone.lo), valueOf(zone.hi)];
      if (i > 0 || !tolerance || hi.toDecimal() !== undefined) return { lo, hi };
      // Two thirds of a tolerance has no last digit. The zone moves by a hair, and keeps its width.
      const cut = cutToDigits(hi, LOPSIDED_DIGITS);
      return { lo: lo.add(cut.sub(hi)), hi: cut };
    });
    const limit = (side: keyof Deviations): Rational => terms.reduce((sum, term) => sum.add(term[side]), nominal);
    return { ...old, nominal, lo: limit('lo'), hi: limit('hi'), terms: terms.length > 1 ? terms : undefined };
  }
}
