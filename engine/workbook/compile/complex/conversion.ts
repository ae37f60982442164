/** Other values as complex numbers, and back. */
import { Rational } from '../../../interval/rational';
import { SOME_NUMBER, splitComplex } from '../../../language/complex-text';
import { NEGATE } from '../../../solver/operations/arithmetic';
import { EQUAL, LESS } from '../../../solver/operations/logic';
import { Scalar } from '../../../solver/scalar';
import { numberSpelledBy } from '../../values/texts';
import {
  failure,
  isFailure,
  numberOf,
  uncomputable,
  ZERO,
  type Complex,
  type Definite,
  type Phrase,
  type Quantity,
  type Single,
} from '../../values/values';
import type { Builder } from '../builder';
import { choose, mapEither, mapEithers } from '../choice';
import { applyKeepingUnit, type Numeric } from '../quantities';
import { ofParts, ofReal, partOf, type ComplexOutcome } from './factored';

/** More alternatives than this are made one number, or a product of a few such would have thousands. */
const MOST_KEPT_APART = 8;
const NOT_COMPLEX = failure('#NUM!', 'The text is not a complex number, such as 3+4i.');
const NOT_REAL = failure('#VALUE!', 'A real number is needed here. Take IMABS, IMARGUMENT, IMREAL or IMAGINARY.');
const UNREADABLE = uncomputable('Leeway cannot read this text as a complex number. Make it with COMPLEX.');

export function holdsComplex(value: Single): boolean {
  return value.kind === 'either'
    ? holdsComplex(value.whenTrue) || holdsComplex(value.whenFalse)
    : value.kind === 'complex';
}

function asNumber(value: Single): Numeric {
  return value.kind === 'number' || value.kind === 'error' ? value : NOT_REAL;
}

/** A number that is joined in brings its own sign, and the text spells a complex number only if that sign fits. */
function partOfText(builder: Builder, written: string, figures: Quantity[], needsSign: boolean): Numeric {
  if (!written.includes(SOME_NUMBER)) {
    const exact = Rational.fromDecimal(written || '0');
    return exact ? numberOf(Scalar.of(exact)) : NOT_COMPLEX;
  }
  const [figure] = figures.splice(0, 1);
  const hasSign = written !== SOME_NUMBER;
  if (!hasSign && !needsSign) return figure;
  const isNegative = builder.apply(LESS, figure.amount, Scalar.ZERO);
  if (isFailure(isNegative)) return isNegative;
  if (!hasSign) return asNumber(choose(builder, isNegative, figure, NOT_COMPLEX));
  const signed = written.startsWith('-') ? applyKeepingUnit(builder, NEGATE, figure) : figure;
  return asNumber(choose(builder, isNegative, NOT_COMPLEX, signed));
}

function ofPieces(builder: Builder, pieces: Phrase['pieces']): ComplexOutcome {
  const [only] = pieces;
  if (pieces.length === 1 && typeof only === 'object' && only.kind === 'complex') return only;
  const figures = pieces.flatMap((piece) => numberSpelledBy(piece) ?? []);
  const written = pieces.map((piece) => (typeof piece === 'string' ? piece : SOME_NUMBER)).join('');
  const parts = written.split(SOME_NUMBER).length - 1 === figures.length ? splitComplex(written) : undefined;
  if (!parts) return pieces.every((piece) => typeof piece === 'string') ? NOT_COMPLEX : UNREADABLE;
  const re = partOfText(builder, parts.re, figures, false);
  const im = partOfText(builder, parts.im, figures, parts.re !== '');
  return re.kind === 'error' ? re : im.kind === 'error' ? im : ofParts(builder, re, im, parts.suffix);
}

function definiteComplex(builder: Builder, value: Definite): ComplexOutcome {
  if (value.kind === 'complex' || value.kind === 'error') return value;
  if (value.kind === 'phrase') return ofPieces(builder, value.pieces);
  if (value.kind === 'text') return value.text === '' ? ofReal(builder, ZERO) : ofPieces(builder, [value.text]);
  if (value.kind === 'blank') return ofReal(builder, ZERO);
  return value.logical ? failure('#VALUE!', 'TRUE and FALSE are not complex numbers.') : ofReal(builder, value);
}

function fewAlternativesOf(builder: Builder, value: Single): Single {
  if (value.kind !== 'either' || value.size <= MOST_KEPT_APART) return value;
  const [re, im] = (['re', 'im'] as const).map((part) =>
    asNumber(
      mapEither(builder, value, (each) => {
        const z = definiteComplex(builder, each);
        return z.kind === 'error' ? z : partOf(builder, z, part);
      }),
    ),
  );
  return re.kind === 'error' ? re : im.kind === 'error' ? im : ofParts(builder, re, im);
}

function meetRunOns(builder: Builder, { pieces }: Phrase): void {
  pieces.forEach((piece, i) => {
    const [before, second] = [i > 0 ? pieces[i - 1] : '', numberSpelledBy(piece)];
    if (second && (typeof before !== 'string' || /[\d.]$/.test(before))) builder.meet({ kind: 'run-on', second });
  });
}

/** Applies a rule to the complex numbers that the arguments may be. The first error among them is the result. */
export function onComplex(builder: Builder, args: readonly Single[], rule: (...args: Complex[]) => Single): Single {
  // Where an IF puts in the sign, the text without one is only a branch, and is left alone.
  for (const arg of args) if (arg.kind === 'phrase') meetRunOns(builder, arg);
  const few = args.map((arg) => fewAlternativesOf(builder, arg));
  return mapEithers(builder, few, (values) => {
    const all = values.map((value) => definiteComplex(builder, value));
    return all.every((z) => z.kind === 'complex') ? rule(...all) : all.filter((z) => z.kind === 'error')[0];
  });
}

/** It is a real number wherever its imaginary part is zero, or for a constant is zero but for rounding. */
export function realOf(builder: Builder, { parts: { re, im }, scale }: Complex): Numeric {
  const real = numberOf(re, scale.unit);
  if (typeof im !== 'number') return im.range.contains(0) ? real : NOT_REAL;
  return asNumber(choose(builder, builder.nodeOf(builder.apply(EQUAL, im, Scalar.ZERO)), real, NOT_REAL));
}
