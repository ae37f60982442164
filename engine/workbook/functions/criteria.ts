/** What the text of a criterion or a key stands for. */
import { Rational } from '../../interval/rational';
import { ERROR_CODES, type Comparison } from '../../language/syntax';
import { NO_UNIT, sameDimension } from '../../language/units/unit';
import { readValue } from '../../language/values/grammar';
import { Scalar } from '../../solver/scalar';
import { toText } from '../compile/coercion';
import { isComparison } from '../compile/comparison';
import { numberInText } from '../compile/text-number';
import { numberSpelledBy } from '../values/texts';
import {
  BLANK,
  failure,
  FALSE,
  numberOf,
  text,
  TRUE,
  uncomputable,
  ZERO,
  type Definite,
  type Phrase,
  type Quantity,
  type Single,
  type Text,
} from '../values/values';

export interface Criterion {
  readonly operator: Comparison;
  readonly key: Definite;
}

const WORDS = new Map<string, Definite>([
  ['', BLANK],
  ['TRUE', TRUE],
  ['FALSE', FALSE],
  ...ERROR_CODES.map((code): [string, Definite] => [code, { ...failure(code, ''), fatal: false }]),
]);

// Each is asked for once for every cell of a range.
const spelled = new WeakMap<Text, Quantity | undefined>();
const criteria = new WeakMap<Text, Criterion>();

/** The value that a cell would make of text such as `5V` or `4k7`, which in Excel would have stayed text there too. */
export function valueSpelledBy(key: Text): Quantity | undefined {
  if (!spelled.has(key)) {
    const entry = Rational.fromDecimal(key.text.trim().replace(/ *%$/, '')) ? undefined : readValue(key.text);
    spelled.set(key, entry?.kind === 'number' ? numberOf(Scalar.of(entry.value), entry.unit) : undefined);
  }
  return spelled.get(key);
}

/** Beside a value of its own kind, a key is the value that it spells. Beside anything else it stays as it is. */
export function keyBeside(item: Single, key: Definite): Definite {
  if (key.kind !== 'text' || item.kind !== 'number' || item.logical) return key;
  const value = valueSpelledBy(key);
  if (!value || (value.unit === NO_UNIT) !== (item.unit === NO_UNIT)) return key;
  return sameDimension(value.unit, item.unit) ? value : key;
}

export const isOrdering = (operator: Comparison): boolean => operator !== '=' && operator !== '<>';

function parseCriterion(criterion: string): Criterion {
  const sign = /^(<>|<=|>=|<|>|=)?/.exec(criterion)?.[0] ?? '';
  const operator = isComparison(sign) ? sign : '=';
  const rest = text(criterion.slice(sign.length));
  const number = numberInText(rest.text);
  if (number) return { operator, key: numberOf(Scalar.of(number)) };
  const limit = isOrdering(operator) ? valueSpelledBy(rest) : undefined;
  return { operator, key: limit ?? WORDS.get(rest.text.toUpperCase()) ?? rest };
}

/** `">"&limit`, where the limit has a tolerance. */
function openCriterionOf({ pieces }: Phrase): Criterion {
  const sign = pieces.length === 1 ? '=' : pieces[0];
  const key = pieces.length <= 2 ? numberSpelledBy(pieces.at(-1)) : undefined;
  if (key && typeof sign === 'string' && isComparison(sign)) return { operator: sign, key };
  return {
    operator: '=',
    key: uncomputable('A criterion with a tolerance must be a sign and a number, as in ">"&limit.'),
  };
}

/** Reads a criterion such as `">=5"`, `">125 °C"`, `"A*"` or `3`. */
export function criterionOf(given: Definite): Criterion {
  if (given.kind === 'phrase') return openCriterionOf(given);
  if (given.kind === 'complex') return criterionOf(toText(given));
  if (given.kind !== 'text') return { operator: '=', key: given.kind === 'blank' ? ZERO : given };
  let criterion = criteria.get(given);
  if (!criterion) criteria.set(given, (criterion = parseCriterion(given.text)));
  return criterion;
}
