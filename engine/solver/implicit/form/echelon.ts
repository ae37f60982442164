import { Rational } from '../../../interval/rational';
import { keyOfCoefficient, sizeOf } from './coefficients';
import { entriesOf, type Sum } from './sums';

export type ExactRow<Key> = Map<Key, Rational>;

export function addExactly<Key>(row: ExactRow<Key>, key: Key, amount: Rational): void {
  const sum = row.get(key)?.add(amount) ?? amount;
  if (sum.isZero()) row.delete(key);
  else row.set(key, sum.reduced());
}

/** The span of some sparse rows, in exact fractions. */
export class Echelon<Key> {
  private readonly rows = new Map<Key, ExactRow<Key>>();

  /** What is left of a row once the span is taken out. It holds no pivot. */
  reduced(row: ExactRow<Key>): ExactRow<Key> {
    const rest = new Map(row);
    for (const [pivot, known] of this.rows) {
      const factor = rest.get(pivot)?.neg();
      if (factor) for (const [key, value] of known) addExactly(rest, key, factor.mul(value));
    }
    return rest;
  }

  /** Returns false if the row was in the span already. */
  add(row: ExactRow<Key>): boolean {
    const rest = [...this.reduced(row)];
    if (rest.length === 0) return false;
    const [[pivot, lead]] = rest;
    this.rows.set(pivot, new Map(rest.map(([key, value]) => [key, value.div(lead)])));
    return true;
  }
}

/** Leaves out the rows that follow from the others for every part, as the last node's sum of currents does. */
export function independentRows(rows: readonly Sum[]): Sum[] {
  const span = new Echelon<string>();
  return rows.filter((row) => {
    const exact: ExactRow<string> = new Map();
    for (const [gain, item, coefficient] of entriesOf(row)) {
      const symbol = coefficient.exact ? '' : keyOfCoefficient(sizeOf(coefficient));
      exact.set(`${gain.id} ${item}${symbol}`, coefficient.exact ?? Rational.of(coefficient.nearest < 0 ? -1 : 1));
    }
    return span.add(exact);
  });
}
