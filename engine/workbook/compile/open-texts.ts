/** Comparing texts whose characters tolerances leave open. What cannot be told from their numbers is an error. */
import { Rational } from '../../interval/rational';
import { splitComplex } from '../../language/complex-text';
import { NO_UNIT } from '../../language/units/unit';
import { AND, EQUAL } from '../../solver/operations/logic';
import { Scalar } from '../../solver/scalar';
import { digitsOf, numberSpelledBy } from '../values/texts';
import { FALSE, truth, uncomputable, type Complex, type Definite, type Phrase, type Single } from '../values/values';
import type { Builder } from './builder';
import { onComplex } from './complex/conversion';
import { difference } from './complex/factored';
import { whereDefined } from './definedness';
import type { Numeric } from './quantities';

export const CANNOT_COMPARE = uncomputable(
  'Text that holds a number with a tolerance cannot be compared so. Compare the number itself.',
);

/** False only if no digits could make the phrase read so. */
function mayRead({ pieces }: Phrase, wanted: string): boolean {
  let from = 0;
  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      if (piece.kind === 'complex' ? wanted === '' : numberSpelledBy(piece) && !/\d/.test(wanted)) return false;
      continue;
    }
    const at = wanted.indexOf(piece.toLowerCase(), from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return true;
}

/** With one number in it, a phrase reads as a text just where that number is the one in the text. */
function readsAs(builder: Builder, phrase: Phrase, wanted: string): Numeric {
  const never = (): Numeric => whereDefined(builder, [phrase], FALSE);
  if (!mayRead(phrase, wanted)) return never();
  const [figure, ...others] = phrase.pieces.filter((piece) => typeof piece !== 'string');
  const number = numberSpelledBy(figure);
  if (!number || figure.kind !== 'figure' || others.length > 0) return CANNOT_COMPARE;
  const [before, last] = [phrase.pieces[0], phrase.pieces.at(-1)].map((end) => (typeof end === 'string' ? end : ''));
  const after = (number.unit === NO_UNIT ? last : ` ${number.unit.symbol}${last}`).toLowerCase();
  if (!wanted.startsWith(before.toLowerCase()) || !wanted.endsWith(after)) return never();
  const digits = wanted.slice(before.length, wanted.length - after.length);
  const exact = Rational.fromDecimal(digits.replaceAll(',', ''));
  if (!exact || digitsOf(figure, exact.toNumber()).toLowerCase() !== digits) return never();
  return truth(builder.apply(EQUAL, number.amount, Scalar.of(exact)));
}

function areEqualNumbers(builder: Builder, a: Complex, b: Complex): Single {
  const gap = difference(builder, a, b);
  if (gap.kind === 'error') return gap;
  const [re, im] = [gap.parts.re, gap.parts.im].map((part) => builder.apply(EQUAL, part, Scalar.ZERO));
  return truth(builder.apply(AND, re, im));
}

export function isEqualToOpen(builder: Builder, open: Complex | Phrase, other: Definite): Numeric {
  const wanted = other.kind === 'text' ? other.text.toLowerCase() : other.kind === 'blank' ? '' : undefined;
  if (open.kind === 'phrase') return wanted === undefined ? CANNOT_COMPARE : readsAs(builder, open, wanted);
  if (wanted !== undefined) {
    const mayMatch = splitComplex(wanted) !== undefined || wanted.startsWith('(');
    return mayMatch ? CANNOT_COMPARE : whereDefined(builder, [open], FALSE);
  }
  if (other.kind === 'phrase') return CANNOT_COMPARE;
  const result = onComplex(builder, [open, other], (a, b) => areEqualNumbers(builder, a, b));
  return result.kind === 'number' || result.kind === 'error' ? result : CANNOT_COMPARE;
}
