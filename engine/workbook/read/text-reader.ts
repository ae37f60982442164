/** The texts that a phrase or a complex number may be: each of them if they are few, or else the range of each number. */
import type { Interval } from '../../interval/interval';
import { formatRange } from '../../language/display';
import { isFree } from '../../solver/leaf';
import type { Graph } from '../../solver/network/graph';
import { AT_MOST, CHOOSE, EQUAL, IS_DEFINED, LESS } from '../../solver/operations/logic';
import type { Operation } from '../../solver/operations/operation';
import { FLOOR, ROUND, ROUND_AWAY, SIGN, TRUNCATE } from '../../solver/operations/piecewise';
import { Scalar } from '../../solver/scalar';
import { isZero } from '../compile/complex/pairs';
import { complexWithUnit, digitsOf, nearestOf, nodesIn, textAt, withUnit } from '../values/texts';
import type { Amount, Complex, Definite, Figure, Phrase } from '../values/values';
import type { View } from './reading';

const MOST_LISTED = 12;
/** How far below a number its steps are looked for. */
const DEEPEST = 8;
const WHOLE_VALUED = new Set<Operation | undefined>([
  FLOOR,
  ROUND,
  ROUND_AWAY,
  SIGN,
  TRUNCATE,
  LESS,
  AT_MOST,
  EQUAL,
  IS_DEFINED,
]);

/** One of each list, in every way. Nothing if there are too many ways. */
function combinations<Item>(lists: readonly (readonly Item[] | undefined)[]): Item[][] | undefined {
  let ways: Item[][] = [[]];
  for (const list of lists) {
    if (!list || ways.length * list.length > MOST_LISTED) return undefined;
    ways = ways.flatMap((way) => list.map((item) => [...way, item]));
  }
  return ways;
}

function wholeNumbersIn({ lo, hi }: Interval): Scalar[] | undefined {
  const count = Math.floor(hi) - Math.ceil(lo) + 1;
  if (!(count <= MOST_LISTED && Number.isSafeInteger(Math.ceil(lo)))) return undefined;
  return Array.from({ length: count }, (_, i) => Scalar.ofDouble(Math.ceil(lo) + i + 0));
}

const bracketed = (range: string): string => (range.includes('…') ? `(${range})` : range);

export class TextReader {
  constructor(
    private readonly graph: Graph,
    private readonly view: View,
  ) {}

  /** None for a value that is no text. */
  textsOf(value: Definite): string[] {
    if (value.kind === 'text') return [value.text];
    if (nodesIn(value).some((node) => this.view.rangeOf(node).isEmpty())) return [];
    if (value.kind === 'complex') return [this.complexOver(value)];
    if (value.kind !== 'phrase') return [];
    const listed = combinations(value.pieces.map((piece) => this.listOf(piece) ?? [this.spanOf(piece)]));
    return (listed ?? [value.pieces.map((piece) => this.spanOf(piece))]).map((pieces) => pieces.join(''));
  }

  private listOf(piece: Phrase['pieces'][number]): string[] | undefined {
    if (typeof piece === 'string' || piece.kind === 'complex') return undefined;
    const sizes = this.valuesOf(piece.value.amount, DEEPEST)?.map(({ nearest }) => nearest);
    return (
      sizes && [...new Set(sizes.sort((a, b) => a - b).map((x) => withUnit(digitsOf(piece, x), piece.value.unit)))]
    );
  }

  private spanOf(piece: Phrase['pieces'][number]): string {
    if (typeof piece === 'string') return piece;
    return piece.kind === 'complex' ? this.complexOver(piece) : withUnit(this.digitsOver(piece), piece.value.unit);
  }

  private digitsOver(figure: Figure): string {
    const range = this.view.rangeOf(figure.value.amount);
    if (!figure.format || !range.isBounded()) return bracketed(formatRange(range, 'limits').text);
    const [low, high] = [range.lo, range.hi].map((x) => digitsOf(figure, x));
    // A format may leave out the sign, and then what lies between two like ends differs from them.
    return low === high && (range.lo >= 0 || range.hi <= 0) ? low : `(${low} … ${high})`;
  }

  private complexOver(z: Complex): string {
    if (nodesIn(z).length === 0) return textAt(z, nearestOf);
    const { parts, suffix = 'i', scale } = z;
    const [re, im] = [parts.re, parts.im].map((part) => bracketed(formatRange(this.view.rangeOf(part), 'limits').text));
    const terms = isZero(parts.im) ? [re] : isZero(parts.re) ? [im + suffix] : [re, im + suffix];
    return complexWithUnit(terms.join(' + ').replace('+ −', '− '), scale.unit);
  }

  /** All that it can be, and maybe more, if it moves in a few steps. */
  private valuesOf(amount: Amount, depth: number): Scalar[] | undefined {
    if (typeof amount !== 'number') return amount.exact ? [amount] : undefined;
    const [operation, leaf] = [this.graph.operations[amount], this.graph.leaves[amount]];
    const range = this.view.rangeOf(amount);
    if (range.isEmpty()) return [];
    if (leaf?.role === 'constant') return [leaf.scalar];
    if (WHOLE_VALUED.has(operation) || (isFree(leaf) && leaf.integer)) return wholeNumbersIn(range);
    if (!operation || depth === 0) return undefined;
    const args = this.graph.argsOf(amount);
    const values = operation === CHOOSE ? this.branchesOf(args, depth) : this.resultsOf(operation, args, depth);
    return values?.filter((value) => value.range.overlaps(range));
  }

  private resultsOf(operation: Operation, args: readonly number[], depth: number): Scalar[] | undefined {
    const ways = combinations(args.map((arg) => this.valuesOf(arg, depth - 1)));
    return ways?.map(([a, b, c]) => Scalar.apply(operation, a, b, c));
  }

  private branchesOf([condition, ...branches]: readonly number[], depth: number): Scalar[] | undefined {
    const truth = this.view.rangeOf(condition);
    const lists = branches.filter((_, i) => truth.contains(1 - i)).map((branch) => this.valuesOf(branch, depth - 1));
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
}
