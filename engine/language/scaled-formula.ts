/** The same formula with wider or narrower tolerances. What it refers to stays live. */
import { Rational } from '../interval/rational';
import { parseEntry } from './entry';
import { scanNumber } from './quantity-text';
import { isSum } from './shapes';
import type { Expression, Span } from './syntax';
import { writeNumber } from './tolerance-text';

type Scaling = (size: Rational) => Rational;

/** The literal that a product starts with, as in `100 ppm/K*rise`. */
function leadingLiteral(part: Expression): (Expression & { kind: 'number' }) | undefined {
  if (part.kind === 'unary') return leadingLiteral(part.operand);
  if (part.kind === 'binary') return '*/'.includes(part.operator) ? leadingLiteral(part.left) : undefined;
  return part.kind === 'number' ? part : undefined;
}

/** `0.08% + 2 mV` is scaled addend by addend, since a share and a size have no sum. */
function editsOf(text: string, tolerance: Expression, scaling: Scaling): (Span & { text: string })[] {
  const { start } = tolerance;
  if (isSum(tolerance) && /%|pp[mb]/.test(text.slice(start, tolerance.end)))
    return [tolerance.left, tolerance.right].flatMap((addend) => editsOf(text, addend, scaling));
  const literal = leadingLiteral(tolerance);
  const digitsAt = literal ? literal.start + text.slice(literal.start).search(/[\d.]/) : -1;
  const end = literal && scanNumber(text, digitsAt)?.end;
  if (literal && end) return [{ start: digitsAt, end, text: writeNumber(scaling(literal.value)) }];
  const typed = text.slice(start, tolerance.end);
  const isBare = isSum(tolerance) && tolerance.end === tolerance.right.end;
  return [
    { start, end: tolerance.end, text: `${writeNumber(scaling(Rational.ONE))}*${isBare ? `(${typed})` : typed}` },
  ];
}

/** The tolerances of `a ±t`, a geometric tolerance's zone, or the deviations of `BETWEEN(a+down, a+up, a)`. */
export function tolerancesIn(text: string, root: Expression): readonly Expression[] | undefined {
  if (root.kind !== 'call') return undefined;
  if (root.name === '±') return root.args.slice(1);
  if (root.name === 'POSITION') return root.args.slice(0, 1);
  if (root.name === 'PROFILE') return root.args.filter(({ kind }) => kind !== 'omitted');
  if (root.name !== 'BETWEEN' || root.args.length !== 3) return undefined;
  const typed = ({ start, end }: Span): string => text.slice(start, end);
  const limits = root.args.slice(0, 2).filter(isSum);
  const isAboutNominal = limits.length === 2 && limits.every(({ left }) => typed(left) === typed(root.args[2]));
  return isAboutNominal ? limits.map(({ right }) => right) : undefined;
}

/** Nothing if it is not written as a nominal with tolerances. `round` may cut each new number to fewer digits. */
export function scaledFormula(text: string, factor: Rational, round: Scaling = (size) => size): string | undefined {
  const entry = parseEntry(text);
  const tolerances = entry.kind === 'formula' ? tolerancesIn(text, entry.expression) : undefined;
  return tolerances
    ?.flatMap((tolerance) => editsOf(text, tolerance, (size) => round(size.mul(factor))))
    .reduceRight((written, edit) => written.slice(0, edit.start) + edit.text + written.slice(edit.end), text);
}
