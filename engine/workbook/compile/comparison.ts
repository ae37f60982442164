import type { Comparison } from '../../language/syntax';
import { AT_MOST, EQUAL, LESS, NOT } from '../../solver/operations/logic';
import { isOpenText } from '../values/texts';
import {
  FALSE,
  text,
  TRUE,
  truth,
  uncomputable,
  ZERO,
  type Amount,
  type Blank,
  type Complex,
  type Definite,
  type Phrase,
  type Quantity,
  type Text,
} from '../values/values';
import type { Builder, Outcome } from './builder';
import { toText } from './coercion';
import { whereDefined } from './definedness';
import { CANNOT_COMPARE, isEqualToOpen } from './open-texts';
import { align, type Numeric } from './quantities';

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function isComparison(operator: string): operator is Comparison {
  return Object.hasOwn(HOLDS, operator);
}

const NO_ORDER = uncomputable('Complex numbers have no order. Compare IMABS, or a part.');

let collator: Intl.Collator | undefined;

/** Negative, zero or positive, ignoring letter case as Excel does. */
function orderOfTexts(a: string, b: string): number {
  if (a.toLowerCase() === b.toLowerCase()) return 0;
  collator ??= new Intl.Collator('en', { sensitivity: 'accent' });
  return collator.compare(a, b) || (a < b ? -1 : 1);
}

function condition(builder: Builder, operator: Comparison, a: Amount, b: Amount): Outcome {
  if (operator === '=') return builder.apply(EQUAL, a, b);
  if (operator === '<>') return builder.apply(NOT, builder.apply(EQUAL, a, b));
  const operation = operator === '<' || operator === '>' ? LESS : AT_MOST;
  return operator.startsWith('<') ? builder.apply(operation, a, b) : builder.apply(operation, b, a);
}

export function compareNumbers(builder: Builder, operator: Comparison, a: Quantity, b: Quantity): Numeric {
  const pair = align(builder, a, b, 'compare');
  if ('kind' in pair) return pair;
  const [left, right] = pair;
  const result = truth(condition(builder, operator, left.amount, right.amount));
  return result.kind === 'error' ? result : { ...result, relation: { operator, left, right } };
}

function filledLike(value: Quantity | Text | Blank, other: Quantity | Text | Blank): Quantity | Text {
  if (value.kind !== 'blank') return value;
  if (other.kind === 'text') return text('');
  return other.kind === 'number' && other.logical ? FALSE : ZERO;
}

/** In Excel, any number comes before any text, and any text before FALSE. */
const rankOfKind = (value: Quantity | Text): number => (value.kind === 'text' ? 1 : value.logical ? 2 : 0);

function compareOpen(builder: Builder, operator: Comparison, open: Complex | Phrase, other: Definite): Numeric {
  if (operator !== '=' && operator !== '<>') return open.kind === 'complex' ? NO_ORDER : CANNOT_COMPARE;
  const isEqual = isEqualToOpen(builder, open, other);
  return operator === '=' || isEqual.kind === 'error' ? isEqual : truth(builder.apply(NOT, isEqual.amount));
}

export function compare(builder: Builder, operator: Comparison, first: Definite, second: Definite): Numeric {
  if (first.kind === 'error') return first;
  if (second.kind === 'error') return second;
  if (first.kind === 'complex' || first.kind === 'phrase') {
    const isOpen = isOpenText(first) || (isOpenText(second) && second.kind === 'complex');
    return isOpen ? compareOpen(builder, operator, first, second) : compare(builder, operator, toText(first), second);
  }
  if (second.kind === 'complex' || second.kind === 'phrase') {
    const isOpen = isOpenText(second);
    return isOpen ? compareOpen(builder, operator, second, first) : compare(builder, operator, first, toText(second));
  }
  const [a, b] = [filledLike(first, second), filledLike(second, first)];
  const orderOfKinds = rankOfKind(a) - rankOfKind(b);
  if (a.kind === 'number' && b.kind === 'number' && orderOfKinds === 0) return compareNumbers(builder, operator, a, b);
  if (orderOfKinds !== 0) builder.meet({ kind: 'mismatch', operator, sides: [a, b] });
  const order = a.kind === 'text' && b.kind === 'text' ? orderOfTexts(a.text, b.text) : orderOfKinds;
  const result = HOLDS[operator](order) ? TRUE : FALSE;
  // The answer is fixed, but only where the number is defined.
  return whereDefined(builder, [a, b], result);
}
