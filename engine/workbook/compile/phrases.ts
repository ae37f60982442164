/** Joining text. A number with a tolerance stays a number in it, so that its digits are written only when they are read. */
import { isOpenText } from '../values/texts';
import {
  failure,
  text,
  type Definite,
  type Failure,
  type Format,
  type Phrase,
  type Quantity,
  type Single,
} from '../values/values';
import type { Builder } from './builder';
import { choose, mapEithers } from './choice';
import { hasFixedDigits, toText } from './coercion';

export const LONGEST_TEXT = 32_767;
export const TOO_LONG = failure('#VALUE!', 'A text may have at most 32,767 characters.');

export function phraseOf(value: Quantity, format?: Format): Phrase {
  return { kind: 'phrase', pieces: [{ kind: 'figure', value, format }] };
}

function piecesOf(value: Definite): Phrase['pieces'] | Failure {
  if (value.kind === 'phrase') return value.pieces;
  if (value.kind === 'complex' && isOpenText(value)) return [value];
  if (value.kind === 'number' && !hasFixedDigits(value)) return phraseOf(value).pieces;
  const written = toText(value);
  return written.kind === 'error' ? written : [written.text];
}

function joinDefinite(parts: readonly Definite[]): Single {
  const pieces: Phrase['pieces'][number][] = [];
  let length = 0;
  for (const part of parts) {
    const added = piecesOf(part);
    if ('kind' in added) return added;
    for (const piece of added) {
      const last = pieces.at(-1);
      length += typeof piece === 'string' ? piece.length : 1;
      if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
      else if (piece !== '') pieces.push(piece);
    }
    if (length > LONGEST_TEXT) return TOO_LONG;
  }
  return pieces.every((piece) => typeof piece === 'string') ? text(pieces.join('')) : { kind: 'phrase', pieces };
}

/** A truth value that tolerances leave open is one of two words. */
export function truthAsWords(builder: Builder, value: Single): Single {
  return value.kind === 'number' && value.logical ? choose(builder, value.amount, text('TRUE'), text('FALSE')) : value;
}

export function join(builder: Builder, parts: readonly Single[]): Single {
  return mapEithers(builder, parts, (values) =>
    mapEithers(
      builder,
      values.map((value) => truthAsWords(builder, value)),
      joinDefinite,
    ),
  );
}
