import { Interval } from '../../interval/interval';
import { ERROR_CODES, type ErrorCode } from '../../language/syntax';
import { isFree } from '../../solver/leaf';
import type { Graph } from '../../solver/network/graph';
import { ADD, COPY, MULTIPLY, NEGATE, POWER, SUBTRACT } from '../../solver/operations/arithmetic';
import { CHOOSE } from '../../solver/operations/logic';
import { evaluate } from '../../solver/operations/operation';
import { ABS, FLOOR, MAX, MIN, ROUND, ROUND_AWAY, SIGN, TRUNCATE } from '../../solver/operations/piecewise';
import type { Amount } from '../values/values';

/** What a value may be. */
export interface Prospect {
  readonly range: Interval;
  /** The errors that it may be, each by `bitOf`. */
  readonly errors: number;
  /** It is sure to be a whole number. */
  readonly isWhole?: boolean;
}

const GIVING_WHOLES = new Set([FLOOR, TRUNCATE, ROUND, ROUND_AWAY, SIGN]);
const KEEPING_WHOLES = new Set([COPY, NEGATE, ADD, SUBTRACT, MULTIPLY, ABS, MIN, MAX]);
const ANYTHING: Prospect = { range: new Interval().setEntire(), errors: 0 };

export const bitOf = (code: ErrorCode): number => 1 << ERROR_CODES.indexOf(code);

/** What a value may be that has one prospect or the other. */
export function eitherOf(a: Prospect, b: Prospect): Prospect {
  const range = a.range.clone();
  range.hull(b.range);
  return { range, errors: a.errors | b.errors, isWhole: a.isWhole && b.isWhole };
}

/** From the limits of the inputs alone, with no heed of assumptions. It is good until a node is defined anew. */
export class Prospects {
  private readonly known = new Map<number, Prospect>();

  constructor(private readonly graph: Graph) {}

  of(amount: Amount): Prospect {
    if (typeof amount !== 'number') return { range: amount.range, errors: 0 };
    const { known } = this;
    this.graph.walkCone(
      amount,
      (node) => known.has(node),
      (node) => known.set(node, { ...this.compute(node), isWhole: this.isWhole(node) }),
    );
    return known.get(amount) ?? ANYTHING;
  }

  private isWhole(node: number): boolean {
    const [operation, leaf] = [this.graph.operations[node], this.graph.leaves[node]];
    if (leaf) return isFree(leaf) ? leaf.integer : leaf.role === 'fault' || leaf.scalar.exact?.isInteger() === true;
    if (!operation || GIVING_WHOLES.has(operation)) return operation !== undefined;
    const args = this.graph.argsOf(node).slice(operation === CHOOSE ? 1 : 0);
    return (operation === CHOOSE || KEEPING_WHOLES.has(operation)) && args.every((arg) => this.known.get(arg)?.isWhole);
  }

  private compute(node: number): Prospect {
    const [operation, leaf] = [this.graph.operations[node], this.graph.leaves[node]];
    if (leaf)
      return {
        range: new Interval().set(leaf.lo, leaf.hi),
        errors: leaf.role === 'fault' ? bitOf(leaf.fault.code) : 0,
      };
    if (!operation) return ANYTHING;
    const args = this.graph.argsOf(node).map((arg) => this.known.get(arg) ?? ANYTHING);
    const [a, b = a, c = a] = args.map(({ range }) => range);
    const doubts = args.reduce((bits, { errors }, k) => bits | (Number(errors !== 0) << k), 0);
    const range = new Interval();
    if (!evaluate(operation, range, a, b, c, doubts)) return { range, errors: 0 };
    const read = args.filter((_, k) => operation !== CHOOSE || k === 0 || a.contains(2 - k));
    const mayFail = !a.isEmpty() && !b.isEmpty() && operation.needs?.(a, b, c) !== undefined;
    const own = mayFail ? bitOf(operation.fault?.code ?? '#NUM!') : 0;
    const dividing = operation === POWER && a.contains(0) && b.lo < 0 ? bitOf('#DIV/0!') : 0;
    return { range, errors: read.reduce((bits, { errors }) => bits | errors, own | dividing) };
  }
}
