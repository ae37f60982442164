/** Values that are text to Excel, though they are made of numbers. */
import { complexText } from '../../language/complex-text';
import { numberText } from '../../language/number-text';
import { NO_UNIT, type Unit } from '../../language/units/unit';
import type { Amount, Complex, Figure, Phrase, Single, Text, Value } from './values';

export const isTextual = (value: Value): value is Text | Complex | Phrase =>
  value.kind === 'text' || value.kind === 'complex' || value.kind === 'phrase';

/** The numbers that are written in a value. */
function amountsIn(value: Complex | Phrase): Amount[] {
  if (value.kind === 'complex') return [value.parts.re, value.parts.im];
  return value.pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : piece.kind === 'complex' ? amountsIn(piece) : piece.value.amount,
  );
}

/** The nodes that must all have values for this to have one. */
export function nodesIn(value: Value): number[] {
  if (value.kind === 'complex' || value.kind === 'phrase')
    return amountsIn(value).filter((amount) => typeof amount === 'number');
  const amount = value.kind === 'number' ? value.amount : value.kind === 'either' && value.condition;
  return typeof amount === 'number' ? [amount] : [];
}

/** The nodes that are written in any of the texts that a value may be. */
export function writtenNodesOf(value: Single): number[] {
  if (value.kind === 'either') return [...writtenNodesOf(value.whenTrue), ...writtenNodesOf(value.whenFalse)];
  return value.kind === 'complex' || value.kind === 'phrase' ? nodesIn(value) : [];
}

/** Whether tolerances leave its characters open. */
export const isOpenText = (value: Value): boolean =>
  value.kind === 'phrase' || (value.kind === 'complex' && nodesIn(value).length > 0);

export const withUnit = (digits: string, unit: Unit): string =>
  unit === NO_UNIT ? digits : `${digits} ${unit.symbol}`;

export const complexWithUnit = (parts: string, unit: Unit): string =>
  withUnit(unit === NO_UNIT ? parts : `(${parts})`, unit);

export const digitsOf = ({ format }: Figure, x: number): string => (format?.write ?? numberText)(x);

export const nearestOf = (amount: Amount): number => (typeof amount === 'number' ? NaN : amount.nearest);

/** Its characters, given the size of each number in it. */
export function textAt(value: Complex | Phrase, sizeOf: (amount: Amount) => number): string {
  if (value.kind === 'complex') {
    const { parts, suffix, scale } = value;
    return complexWithUnit(complexText(sizeOf(parts.re), sizeOf(parts.im), suffix), scale.unit);
  }
  const written = value.pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'complex') return textAt(piece, sizeOf);
    return withUnit(digitsOf(piece, sizeOf(piece.value.amount)), piece.value.unit);
  });
  return written.join('');
}

/** The number that a piece of a phrase spells, if its digits say just what that is. */
export function numberSpelledBy(piece: Phrase['pieces'][number] | undefined): Figure['value'] | undefined {
  const isFaithful = typeof piece === 'object' && piece.kind === 'figure' && (piece.format?.isFaithful ?? true);
  return isFaithful ? piece.value : undefined;
}
