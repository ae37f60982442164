/** `=10k ±1% ±drift` and `=POSITION(0.2, …)`. Only the numbers that may change are rewritten, so the rest stays live. */
import { Rational } from '../../../interval/rational';
import { parseEntry } from '../../../language/entry';
import type { Expression } from '../../../language/syntax';
import { writeNumber } from '../../../language/tolerance-text';
import { differenceUnit, NO_UNIT, type Unit } from '../../../language/units/unit';
import { MULTIPLY } from '../../../solver/operations/arithmetic';
import type { Term, TermPool } from '../../../solver/symbolic/terms';
import { formulaPartsOf, type FormulaParts } from '../../../workbook/design/freedoms';
import type { Cell } from '../../../workbook/graph/cell';
import type { CellResult } from '../../../workbook/results';
import type { Band, Both, Freedom, Part } from './part';
import { retyped, writeOffered } from './spelling';

const { ZERO, ONE } = Rational;
const TWO = Rational.of(2);

const literal = (value: Rational, unit: Unit): string => `${writeNumber(value)} ${unit.symbol}`.trim();

/** An input whose value is its place, so that a knob can stand for that. */
const anyNumber = (unit: Unit): string => `BETWEEN(${literal(ZERO, unit)}, ${literal(ONE, unit)})`;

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
    this.standIn = this.written({
      nominal: choices.nominal && anyNumber(unit),
      tolerance: choices.tolerance && (this.parts.zone ? anyNumber(unit) : this.toleranceText(ONE)),
    });
  }

  bandsOf(cell: Cell, pool: TermPool, { nominal, tolerance }: Both<Term>): Map<number, Band> {
    const places = cell.notes?.variations?.map(({ node }) => node) ?? [];
    const bands = new Map<number, Band>();
    const first = tolerance && this.parts.zone ? pool.apply(MULTIPLY, pool.rational(TWO), tolerance) : nominal;
    if (first) bands.set(places[0], { centre: first, nominal: first });
    const zero = pool.rational(ZERO);
    if (tolerance && !this.parts.zone)
      bands.set(places[places.length - this.toleranceCount], { centre: zero, half: tolerance, nominal: zero });
    return bands;
  }

  entryAt({ nominal, tolerance }: Both<Rational>): string {
    return this.written({
      nominal: nominal && this.nominalText(nominal),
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
    return this.choices.isShare ? writeOffered({ amount, isShare: true }) : literal(amount, differenceUnit(this.unit));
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
