import type { Interval } from '../../../interval/interval';
import { Rational } from '../../../interval/rational';
import { INTEGER_POWER } from '../../operations/arithmetic';
import type { Element } from '../element';
import type { Equations } from '../equations';
import { addExactly, Echelon, type ExactRow } from '../form/echelon';
import type { Bend } from '../form/lifting';
import { ODD_POWER } from '../form/odd-power';
import { keyOfSum, normalised, ONE, type Form } from '../form/sums';

/** Over the changes in the unknowns, and after those the changes in the links' outputs. */
type Change = ExactRow<number>;

const changeIn = (variable: number, factor = Rational.ONE): Change => new Map([[variable, factor]]);

function exactly(form: Form): Change | undefined {
  const entries = [...form].flatMap(([item, { exact }]) => (exact ? [[item, exact] as const] : []));
  return entries.length === form.size ? new Map(entries) : undefined;
}

function risesStrictly({ operation, args: [, exponent] }: Bend, port: Interval): boolean {
  if (operation !== INTEGER_POWER) return operation === ODD_POWER;
  return port.lo >= 0 && typeof exponent !== 'number' && exponent.nearest > 0;
}

/** Whether a symmetric matrix, given by rows, makes a quadratic form that is never positive. */
function isNeverPositive(matrix: Map<number, Change>): boolean {
  for (const [i, row] of matrix) {
    if (row.size === 0) continue;
    const pivot = row.get(i);
    if (!pivot || pivot.sign() > 0) return false;
    for (const [j, factor] of row) {
      const other = matrix.get(j);
      if (j !== i && other) for (const [k, value] of row) addExactly(other, k, factor.mul(value).div(pivot).neg());
    }
  }
  return true;
}

/**
 * Tellegen's argument, in exact fractions. Between two solutions the wiring delivers no power, Σ Δflow × Δdrop ≤ 0, and
 * an element that rises would take some. So no element's port differs. This needs no bounds on a pipe network's flows.
 */
export function isPassive({ layout, circuit, expansion }: Equations, ports: readonly Interval[]): boolean {
  const isRising = ({ firstPort }: Element, k: number): boolean => risesStrictly(layout.bends[k], ports[firstPort]);
  if (!circuit.elements.every(isRising)) return false;
  const pairs = circuit.elements.map(({ result, ports: [{ unknown }] }) => [changeIn(unknown), changeIn(result)]);
  const outputs = new Map<string, number>();
  const wiring = new Echelon<number>();
  for (const sum of layout.rows) {
    const row: Change = new Map();
    for (const [gain, whole] of sum) {
      const form = new Map([...whole].filter(([item]) => item !== ONE));
      if (form.size === 0) continue;
      const isConstant = gain === expansion.lifting.monomials.unit;
      const [{ exact: factor }, shape] = normalised(new Map([[gain, form]]));
      const change = exactly(isConstant ? form : (shape.get(gain) ?? form));
      if (!change || !factor || !(gain.term.range.lo >= 0)) return false;
      if (isConstant) {
        for (const [item, value] of change) addExactly(row, item, value);
        continue;
      }
      const key = keyOfSum(shape);
      const output = outputs.get(key) ?? layout.size + outputs.size;
      if (!outputs.has(key)) pairs.push([change, changeIn(output, factor.abs())]);
      outputs.set(key, output);
      addExactly(row, output, factor);
    }
    wiring.add(row);
  }

  const power = new Map<number, Change>();
  const addPower = (i: number, j: number, amount: Rational): void => {
    const row = power.get(i) ?? new Map<number, Rational>();
    addExactly(row, j, amount);
    power.set(i, row);
  };
  for (const pair of pairs) {
    const [across, through] = pair.map((change) => wiring.reduced(change));
    for (const [i, a] of across) {
      for (const [j, b] of through) {
        addPower(i, j, a.mul(b));
        addPower(j, i, a.mul(b));
      }
    }
  }
  return isNeverPositive(power);
}
