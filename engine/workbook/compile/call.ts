import type { Expression } from '../../language/syntax';
import type { Cell } from '../graph/cell';
import type { Gauge, Variation } from '../graph/notes';
import type { References } from '../graph/references';
import type { Sheet } from '../graph/sheet';
import type { FunctionHelp } from '../results';
import type { Assumption, Requirement, Statement } from '../values/statements';
import type { Definite, Quantity, Single, Value } from '../values/values';
import { broadcast, broadcastDefinite } from './arrays';
import type { Builder } from './builder';
import { toNumber } from './coercion';
import { onlyValueOf } from './handing-on';
import { closed, isFork, isUnion, OPEN_SIZE, stacked } from './open-references';
import type { Reacher } from './reacher';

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
  /** It only says how this one of its arguments is to be read. Checks and traps look straight through it. */
  frames?(count: number): number;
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
  readonly references: References;
  readonly reacher: Reacher;
  /** The part that is being compiled for where it points, and not for its value. */
  readonly placeWanted?: Expression;
  /** The part that a function is taking as a whole range. */
  readonly wholeWanted?: Expression;
  /** What GIVEN and SPEC have stated along the way. */
  assumptions?: Assumption[];
  /** By the truth value that each SPEC gave. */
  requirements?: Map<Single, Requirement>;
  statement?: Statement;
  /** The inputs that the formula has made, and the ranges that it reads an end of. */
  variations?: Variation[];
  gauges?: Gauge[];
  single(expression: Expression): Single;
  oneOf(value: Value, written: Expression): Single;
  operand(expression: Expression, wantsArray: boolean): Value;
  openOperand(expression: Expression, wantsArray: boolean): Value;
  valuesOf(value: Value, written: Expression, wantsArray: boolean): Value;
  whole(expression: Expression): Value;
  place(expression: Expression): Value;
  meaningOn(sheet: Sheet, name: string): Value | undefined;
  withVariable(name: string, value: Value, evaluate: () => Value): Value;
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
  /** Those that were several areas, or that tolerances leave open. */
  open: Value[] | undefined = undefined;

  /** `settled` has the arguments that are compiled already, when the call is made once for each case of an open one. */
  constructor(
    readonly evaluator: Caller,
    readonly expression: Expression & { kind: 'call' },
    readonly wantsArray: boolean,
    private readonly settled?: readonly (Value | undefined)[],
  ) {
    this.builder = evaluator.builder;
    this.cell = evaluator.cell;
  }

  get count(): number {
    return this.expression.args.length;
  }

  get reacher(): Reacher {
    return this.evaluator.reacher;
  }

  /** Its result is used for where it points, as on one side of a colon. */
  get isPlaceWanted(): boolean {
    return this.evaluator.placeWanted === this.expression;
  }

  get isWholeWanted(): boolean {
    return this.evaluator.wholeWanted === this.expression;
  }

  /** Whether argument `i` is there, and not just a comma. */
  has(i: number): boolean {
    return i < this.count && this.expression.args[i].kind !== 'omitted';
  }

  /** One value; or an array, to be taken element by element, if this call stands where an array is wanted. */
  operand(i: number): Value {
    const value = this.settled?.[i] ?? this.evaluator.openOperand(this.expression.args[i], this.wantsArray);
    if (!isFork(value)) return (this.seen[i] = value);
    (this.open ??= [])[i] = value;
    return (this.seen[i] = OPEN_SIZE);
  }

  /** As written, a reference still a reference: for an argument that is handed on as the result. */
  passed(i: number): Value {
    return this.isPlaceWanted ? this.reference(i) : this.evaluator.evaluate(this.expression.args[i], this.wantsArray);
  }

  /** As `passed`, for one of several that tolerances choose among. */
  option(i: number): Value {
    const value = this.passed(i);
    this.seen[i] = onlyValueOf(value) ?? value;
    return value;
  }

  /**
   * A range or array as a whole. Operators inside it work element by element. One that tolerances leave open is taken
   * case by case, unless it `serves` when its cases are merged.
   */
  array(i: number, serves?: (merged: Value) => boolean): Value {
    const written = this.expression.args[i];
    let value = this.settled?.[i] ?? this.evaluator.whole(written);
    if (serves && isFork(value)) {
      const merged = closed(this.builder, this.evaluator.valuesOf(value, written, true));
      if (serves(merged)) value = merged;
    }
    if (isUnion(value) || isFork(value)) {
      (this.open ??= [])[i] = value;
      value = isUnion(value) ? stacked(value.areas) : OPEN_SIZE;
    }
    return this.standIn(i, value);
  }

  /** Says what the function reads as argument `i`, for traps to look over. */
  standIn(i: number, whole: Value): Value {
    return ((this.wholes ??= [])[i] = this.seen[i] = whole);
  }

  /** For where it points. It may be several areas, or one that tolerances leave open. */
  reference(i: number): Value {
    return this.evaluator.place(this.expression.args[i]);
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
