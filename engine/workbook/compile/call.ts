import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Gauge, Variation } from '../graph/notes';
import type { FunctionHelp } from '../results';
import type { Assumption, Requirement, Statement } from '../values/statements';
import type { Definite, Quantity, Single, Value } from '../values/values';
import { broadcast, broadcastDefinite } from './arrays';
import type { Builder } from './builder';
import { toNumber } from './coercion';

/** All there is to a spreadsheet function. Its `parameters` also fix how many arguments it takes. */
export interface SpreadsheetFunction extends FunctionHelp {
  /** A formula with this function outermost is a check. */
  readonly isCheck?: true;
  /** A formula with this function outermost is an input. */
  readonly isInput?: true;
  /** It is made by `statementFunction`. */
  readonly isStatement?: true;
  /** It differs from one calculation to the next, so no stored value can agree with it. */
  readonly isVolatile?: true;
  compile(call: Call): Value;
}

/** Finds a function by its name in capitals. */
export type Catalogue = (name: string) => SpreadsheetFunction | undefined;

/** What functions need of the evaluator that calls them. */
export interface Caller {
  readonly builder: Builder;
  readonly cell: Cell;
  readonly root: Expression;
  readonly isInName: boolean;
  /** What GIVEN and SPEC have stated along the way. */
  assumptions?: Assumption[];
  requirement?: Requirement;
  statement?: Statement;
  /** The inputs that the formula has made, and the ranges that it reads an end of. */
  variations?: Variation[];
  gauges?: Gauge[];
  single(expression: Expression): Single;
  operand(expression: Expression, wantsArray: boolean): Value;
  evaluate(expression: Expression, wantsArray: boolean): Value;
  evaluateWith(parameters: ReadonlyMap<string, Value>, body: Expression, wantsArray: boolean): Value;
}

/** A function's view of its arguments. Each is compiled only when asked for, so IF can leave a branch alone. */
export class Call {
  readonly builder: Builder;
  readonly cell: Cell;
  /** By place, the arguments that have been compiled, and those of them that were read as whole ranges. */
  readonly seen: Value[] = [];
  wholes: Value[] | undefined = undefined;

  constructor(
    readonly evaluator: Caller,
    readonly expression: Expression & { kind: 'call' },
    readonly wantsArray: boolean,
  ) {
    this.builder = evaluator.builder;
    this.cell = evaluator.cell;
  }

  get count(): number {
    return this.expression.args.length;
  }

  /** Whether argument `i` is there, and not just a comma. */
  has(i: number): boolean {
    return i < this.count && this.expression.args[i].kind !== 'omitted';
  }

  /** One value; or an array, to be taken element by element, if this call stands where an array is wanted. */
  operand(i: number): Value {
    return (this.seen[i] = this.evaluator.operand(this.expression.args[i], this.wantsArray));
  }

  /** As written, a reference still a reference: for an argument that is handed on as the result. */
  passed(i: number): Value {
    return this.evaluator.evaluate(this.expression.args[i], this.wantsArray);
  }

  /** A range or array as a whole. Operators inside it work element by element. */
  array(i: number): Value {
    return ((this.wholes ??= [])[i] = this.seen[i] = this.evaluator.evaluate(this.expression.args[i], true));
  }

  arrays(): Value[] {
    return this.expression.args.map((_, i) => this.array(i));
  }

  operands(): Value[] {
    return this.expression.args.map((_, i) => this.operand(i));
  }

  /** For a function of single values of any kind, errors included. */
  onValues(rule: (args: Definite[]) => Single): Value {
    return broadcastDefinite(this.builder, this.operands(), rule);
  }

  /** For a function of single numbers. The first error among them is the result. */
  onNumbers(rule: (args: readonly Quantity[]) => Single): Value {
    return broadcast(this.operands(), (singles) => {
      if (singles.every((single): single is Quantity => single.kind === 'number' && !single.logical))
        return rule(singles);
      const numbers: Quantity[] = [];
      for (const single of singles) {
        const value = toNumber(this.builder, single);
        if (value.kind === 'error') return value;
        numbers.push(value);
      }
      return rule(numbers);
    });
  }
}
