import type { Interval } from '../../interval/interval';
import { isFree } from '../../solver/leaf';
import { Scalar } from '../../solver/scalar';
import type { Cell } from '../graph/cell';
import type { Model } from '../model';
import type { CellResult, Witness } from '../results';
import { nodesIn, textAt } from '../values/texts';
import type { Amount, Quantity } from '../values/values';
import { alternativesOf, errorOf, kindOf, objectionOf, type View } from './reading';

/** Reads the workbook at one witness, with the inputs that it leaves out at nominal. */
export class CaseReader implements View {
  private readonly values = new Map<number, Scalar>();

  constructor(
    private readonly model: Model,
    witness: Witness,
    private readonly nominalOfUnknown: (node: number) => number | undefined,
  ) {
    for (const { cell, value } of witness) {
      const { notes, output } = model.cellAt(cell) ?? {};
      const node = notes?.assumptions?.at(0)?.feedback?.unknown ?? output;
      if (node && (notes?.variations || isFree(model.network.graph.leaves[node])))
        this.values.set(node, Scalar.ofDecimal(value));
    }
  }

  rangeOf(amount: Amount): Interval {
    return this.scalarOf(amount).range;
  }

  read(cell: Cell): CellResult {
    const kind = kindOf(cell);
    const objection = objectionOf(cell);
    if (objection) return { kind, ...objection };
    const value = alternativesOf(cell.value, this).at(0);
    if (value?.kind === 'text') return { kind, text: value.text };
    if (
      (value?.kind === 'complex' || value?.kind === 'phrase') &&
      !nodesIn(value).some((node) => this.rangeOf(node).isEmpty())
    )
      return { kind, text: textAt(value, (amount) => this.scalarOf(amount).nearest) };
    if (value?.kind === 'error') return { kind, ...errorOf(value, cell) };
    if (value?.kind !== 'number' || this.rangeOf(value.amount).isEmpty()) {
      return { kind, error: '#NUM!', message: 'It has no value in this case.' };
    }
    const check = cell.notes?.check;
    if (!check) return { kind, ...this.number(value) };
    const { lo, hi } = this.rangeOf(value.amount);
    const limit = (side: 'lo' | 'hi'): CellResult['limits'] =>
      check[side] && { [side]: this.scalarOf(check[side].amount).nearest };
    const subject = check.subject && { ...this.number(check.subject), limits: { ...limit('lo'), ...limit('hi') } };
    return { kind, ...subject, verdict: lo > 0 ? 'pass' : hi < 1 ? 'fail' : 'unknown' };
  }

  private number({ amount, unit, logical }: Quantity): Partial<CellResult> {
    const { range, nearest } = this.scalarOf(amount);
    return {
      lo: range.lo,
      hi: range.hi,
      nominal: nearest,
      unit: unit.symbol || undefined,
      logical,
      plain: true,
      tight: true,
    };
  }

  private scalarOf(amount: Amount): Scalar {
    if (typeof amount !== 'number') return amount;
    const { values } = this;
    this.model.network.graph.walkCone(
      amount,
      (node) => values.has(node),
      (node) => values.set(node, this.compute(node)),
    );
    return values.get(amount) ?? Scalar.UNDEFINED;
  }

  private compute(node: number): Scalar {
    const { graph } = this.model.network;
    const [operation, leaf] = [graph.operations[node], graph.leaves[node]];
    const [a, b, c] = graph.argsOf(node).map((arg) => this.values.get(arg) ?? Scalar.UNDEFINED);
    if (operation) return Scalar.apply(operation, a, b, c);
    if (leaf?.role === 'constant') return leaf.scalar;
    return Scalar.ofDecimal((leaf?.role === 'unknown' ? this.nominalOfUnknown(node) : leaf?.nominal) ?? NaN);
  }
}
