/** `=10k ±1% ±drift` and `=POSITION(0.2, …)`. Only the numbers that may change are rewritten, so the rest stays live. */
import { Rational } from '../../../interval/rational';
import { parseEntry } from '../../../language/entry';
import type { Expression } from '../../../language/syntax';
import { cutToDigits, writeNumber } from '../../../language/tolerance-text';
import { differenceUnit, NO_UNIT, type Unit } from '../../../language/units/unit';
import { SUBTRACT } from '../../../solver/operations/arithmetic';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import { formulaPartsOf, type Choice, type FormulaParts } from '../../../workbook/design/freedoms';
import type { Cell } from '../../../workbook/graph/cell';
import type { CellResult } from '../../../workbook/results';
import { times, type Band, type Both, type Freedom, type Part } from './part';
import { retyped, writeOffered } from './spelling';

const { ZERO, ONE } = Rational;
const TWO = Rational.of(2);

/** A formula would read `5/127 in` as five per 127 inches. */
const MOST_DIGITS = 10;
const asDecimal = (value: Rational): Rational => (value.toDecimal() ? value : cutToDigits(value, MOST_DIGITS));
const literal = (value: Rational, unit: Unit): string => `${writeNumber(asDecimal(value))} ${unit.symbol}`.trim();

/** The limits of a `BETWEEN` that stands in for a number. A knob sets its place between them. */
function spanOf({ low, high }: Choice, factor = ONE): [from: Rational, to: Rational] {
  const [from, to] = [low, high].map((end) => asDecimal(end.mul(factor)));
  return [from, to.equals(from) ? from.add(ONE) : to];
}

/** The tolerance of a `±` that stands in for any. A knob sets the share of it that is used. */
const widestOf = ({ high }: Choice): Rational => (high.isZero() ? ONE : asDecimal(high));

export class FormulaPart implements Part {
  readonly now: Both<number>;
  readonly standIn: string;
  private readonly parts: FormulaParts;
  private readonly toleranceCount: number;

  constructor(
    private readonly entry: string,
    private readonly unit: Unit,
    { nominal = 0, lo = 0, hi = 0 }: Partial<CellResult>,
    readonly choices: Freedom,
  ) {
    // A cell's own tree may be that of the one that it was filled down from, with other spans.
    const parsed = parseEntry(entry);
    this.parts = formulaPartsOf(parsed);
    this.toleranceCount =
      parsed.kind === 'formula' && parsed.expression.kind === 'call' ? parsed.expression.args.length - 1 : 0;
    this.now = { nominal, tolerance: (hi - lo) / 2 / (choices.isShare ? Math.abs(nominal) : 1) };
    const anyWithin = (span: Rational[]): string => `BETWEEN(${span.map((end) => literal(end, unit)).join(', ')})`;
    const { tolerance } = choices;
    this.standIn = this.written({
      nominal: choices.nominal && anyWithin(spanOf(choices.nominal)),
      tolerance:
        tolerance && (this.parts.zone ? anyWithin(spanOf(tolerance, TWO)) : this.toleranceText(widestOf(tolerance))),
    });
  }

  bandsOf(cell: Cell, pool: TermPool, { nominal, tolerance }: Both<Term>): Map<number, Band> {
    const { choices, parts } = this;
    const places = cell.notes?.variations?.map(({ node }) => node) ?? [];
    const bands = new Map<number, Band>();
    const setFirst = (value: Term, [from, to]: Rational[]): void => {
      const place = times(pool, ONE.div(to.sub(from)), pool.apply(SUBTRACT, value, pool.rational(from)));
      bands.set(places[0], { centre: place, nominal: place });
    };
    if (nominal && choices.nominal) setFirst(nominal, spanOf(choices.nominal));
    if (!tolerance || !choices.tolerance) return bands;
    if (parts.zone) setFirst(times(pool, TWO, tolerance), spanOf(choices.tolerance, TWO));
    else {
      const [zero, half] = [pool.rational(ZERO), times(pool, ONE.div(widestOf(choices.tolerance)), tolerance)];
      bands.set(places[places.length - this.toleranceCount], { centre: zero, half, nominal: zero });
    }
    return bands;
  }

  entryAt({ nominal, tolerance }: Both<Rational>): string {
    return this.written({
      nominal: nominal && this.nominalText(asDecimal(nominal)),
      tolerance:
        tolerance && (this.parts.zone ? literal(tolerance.mul(TWO), this.unit) : this.toleranceText(tolerance)),
    });
  }

  private nominalText(value: Rational): string {
    const { nominal } = this.parts;
    const typed = nominal && this.typed(nominal);
    const canRetype =
      nominal?.kind === 'number' &&
      (nominal.unit ?? NO_UNIT) === this.unit &&
      value.sign() > 0 &&
      !nominal.value.isZero();
    return typed && canRetype && /^[\d.]+\D*$/.test(typed)
      ? retyped(typed, [[nominal.value, value]])
      : literal(value, this.unit);
  }

  private toleranceText(amount: Rational): string {
    return this.choices.isShare
      ? writeOffered({ amount: asDecimal(amount), isShare: true })
      : literal(amount, differenceUnit(this.unit));
  }

  private typed({ start, end }: Expression): string {
    return this.entry.slice(start, end);
  }

  private written(texts: Both<string>): string {
    const { nominal, tolerance, zone } = this.parts;
    // The 25 of `=25 ±0.1 mm` has its unit from the tolerance that is about to go.
    const isBare = nominal?.kind === 'number' && !nominal.unit && this.unit !== NO_UNIT && this.choices.isShare;
    const edits = [
      [tolerance ?? zone, texts.tolerance],
      [nominal, texts.nominal ?? (isBare ? literal(nominal.value, this.unit) : undefined)],
    ] as const;
    return edits.reduce(
      (entry, [span, text]) =>
        span && text !== undefined ? entry.slice(0, span.start) + text + entry.slice(span.end) : entry,
      this.entry,
    );
  }
}
