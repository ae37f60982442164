/** `Ø25 H7` and `40 ISO2768-m`. It stays a class of its standard, with the deviations of its new size and grade. */
import { Rational } from '../../../interval/rational';
import { GENERAL_STEPS } from '../../../language/fits/iso-2768';
import { FINE_STEPS } from '../../../language/fits/iso-286';
import { writeNumber, type Tolerance } from '../../../language/tolerance-text';
import { ADD } from '../../../solver/operations/arithmetic';
import { Scalar } from '../../../solver/scalar';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import type { Choice } from '../../../workbook/design/freedoms';
import type { Cell } from '../../../workbook/graph/cell';
import { toleranceIn } from '../../../workbook/rescale';
import { axisOfValues, stepTable } from '../model/step-table';
import type { Band, Both, Freedom, Part } from './part';
import { readsAs, spanning } from './spelling';

const FIT = /(\d*\.?\d+)( ?(?:mm ?)?)(?:(ISO ?2768(?:-1)?[- ]?)([fmcv])|([a-z]{1,2})(\d\d?))/gi;
const PRINTED_DEVIATIONS = /\s*(?:\([^)]*\d[^)]*\)|[-+±0][-+±\d./ ]*\d)/;
const IT_GRADES = Array.from({ length: 18 }, (_, i) => String(i + 1));
const GENERAL_GRADES = ['f', 'm', 'c', 'v'];
/** The sizes up to which deviations hold. A few classes begin above 1 mm. */
const EDGES = [...new Set([1, ...FINE_STEPS, ...GENERAL_STEPS])].sort((a, b) => a - b);
const HALF = Rational.of(1, 2);

/** An entry about its size and its grade. */
interface Printed {
  readonly before: string;
  readonly gap: string;
  readonly letters: string;
  readonly grade: string;
  readonly after: string;
}

const limitsOf = ({ letters }: Printed, size: Rational, grade: string): Tolerance | undefined =>
  toleranceIn(`${writeNumber(size)} mm ${letters}${grade}`);

export function printedFitIn(entry: string, old: Tolerance): Printed | undefined {
  return Array.from(entry.matchAll(FIT), (match): Printed => {
    const [before, after] = [entry.slice(0, match.index), entry.slice(match.index + match[0].length)];
    return {
      before,
      gap: match[2],
      letters: match.at(3) ?? match[5],
      grade: match.at(4)?.toLowerCase() ?? match[6],
      after,
    };
  }).find((printed) => {
    const read = limitsOf(printed, old.nominal, printed.grade);
    return read?.lo.equals(old.lo) && read.hi.equals(old.hi);
  });
}

/** Its tolerance knob counts grades. */
export class FitPart implements Part {
  readonly choices: Both<Choice>;
  readonly now: Both<number>;
  readonly standIn: string;
  /** Those that exist, and are allowed, at some size. */
  readonly grades: readonly string[];
  private readonly edges: readonly number[];
  /** One from each stretch between the edges. */
  private readonly sizes: readonly Rational[];

  constructor(
    entry: string,
    private readonly old: Tolerance,
    private readonly printed: Printed,
    private readonly freedom: Freedom,
  ) {
    const { low, high } = freedom.nominal ?? { low: old.nominal, high: old.nominal };
    this.edges = EDGES.filter((edge) => edge >= low.toNumber() && edge < high.toNumber());
    this.sizes = [...this.edges.map((edge) => Rational.of(edge)), high];
    const all = freedom.tolerance
      ? ([IT_GRADES, GENERAL_GRADES].find((each) => each.includes(printed.grade)) ?? [])
      : [printed.grade];
    this.grades = all.filter((grade) => this.sizes.some((size) => this.allowedAt(size, grade)));
    const values = this.grades.map((_, i) => Rational.of(i));
    const tolerance = freedom.tolerance && { low: Rational.ZERO, high: Rational.of(values.length - 1), values };
    this.choices = { nominal: freedom.nominal, tolerance };
    this.now = { nominal: old.nominal.toNumber(), tolerance: all.indexOf(printed.grade) - all.indexOf(this.grades[0]) };
    const allowed = this.sizes.flatMap((size) => this.grades.flatMap((grade) => this.allowedAt(size, grade) ?? []));
    const reaches = allowed.map(({ nominal, lo, hi }) => ({
      lo: low.add(lo.sub(nominal)),
      hi: high.add(hi.sub(nominal)),
    }));
    this.standIn = spanning(entry, old, reaches);
  }

  bandsOf(cell: Cell, pool: TermPool, knobs: Both<Term>): Map<number, Band> {
    const { grades, sizes, edges } = this;
    const nominal = knobs.nominal ?? pool.rational(this.old.nominal);
    const byGrade = axisOfValues(
      knobs.tolerance ?? pool.rational(Rational.ZERO),
      grades.map((_, i) => i),
    );
    const limits = sizes.map((size) => grades.map((grade) => this.allowedAt(size, grade)));
    const table = (of: (limits: Tolerance) => Rational): Term =>
      stepTable(pool, { term: nominal, edges }, byGrade, (i, j) => {
        const found = limits[i][j];
        return found ? Scalar.of(of(found)) : Scalar.UNDEFINED;
      });
    const offset = table(({ lo, hi, nominal: size }) => lo.add(hi).mul(HALF).sub(size));
    const half = table(({ lo, hi }) => hi.sub(lo).mul(HALF));
    return new Map([[cell.output, { centre: pool.apply(ADD, nominal, offset), half, nominal }]]);
  }

  entryAt({ nominal = this.old.nominal, tolerance }: Both<Rational>): string | undefined {
    const grade = this.grades[tolerance?.toNumber() ?? 0];
    const limits = this.allowedAt(nominal, grade);
    if (!limits) return undefined;
    const wanted = { ...limits, distribution: this.old.distribution };
    const { before, gap, letters, after } = this.printed;
    const spellings = [gap, ' ', ' mm '].flatMap((space) =>
      [after, after.replace(PRINTED_DEVIATIONS, ''), / ~.*/.exec(after)?.[0] ?? ''].map(
        (rest) => `${before}${writeNumber(nominal)}${space}${letters}${grade}${rest}`,
      ),
    );
    return spellings.find((spelling) => readsAs(spelling, wanted));
  }

  private allowedAt(size: Rational, grade: string): Tolerance | undefined {
    const { tolerance, isShare } = this.freedom;
    const limits = limitsOf(this.printed, size, grade);
    if (!limits || !tolerance) return limits;
    const half = limits.hi
      .sub(limits.lo)
      .mul(HALF)
      .div(isShare ? size : Rational.ONE);
    return half.compare(tolerance.low) >= 0 && half.compare(tolerance.high) <= 0 ? limits : undefined;
  }
}
