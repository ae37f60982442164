import { NO_UNIT } from '../../language/units/unit';
import type { CellNotes } from '../graph/notes';
import { nodesIn } from '../values/texts';
import { failure, numberOf, ZERO, type Either, type Quantity, type Single } from '../values/values';
import type { Builder } from './builder';
import { mapEither } from './choice';
import { whereDefined } from './definedness';

const IS_TEXT = failure('#VALUE!', 'The result is text.');

/** The number that a choice gives, undefined where it gives text. */
function numericPart(builder: Builder, value: Single): Quantity | undefined {
  const part = mapEither(builder, value, (definite) => {
    if (definite.kind !== 'number') return IS_TEXT;
    return definite.logical ? numberOf(definite.amount, NO_UNIT) : definite;
  });
  return part.kind === 'number' ? part : undefined;
}

function sentinelOf(builder: Builder, value: Either): number | undefined {
  if ([value.whenTrue, value.whenFalse].flatMap(nodesIn).length === 0) return undefined;
  return nodesIn(mapEither(builder, value, (definite) => whereDefined(builder, [definite], ZERO))).at(0);
}

/** The nodes by which a cell that may be text is read. */
export function notesOnChoice(builder: Builder, value: Either): Pick<CellNotes, 'numericPart' | 'sentinel'> {
  return { numericPart: numericPart(builder, value), sentinel: sentinelOf(builder, value) };
}
