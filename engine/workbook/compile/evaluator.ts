import type { Expression, Span } from '../../language/syntax';
import { Scalar } from '../../solver/scalar';
import type { Cell } from '../graph/cell';
import type { Name } from '../graph/name';
import type { Gauge, Variation } from '../graph/notes';
import { rectangleOf, rowOf, type References } from '../graph/references';
import type { Sheet } from '../graph/sheet';
import { Lookout } from '../traps/lookout';
import type { Assumption, Requirement, Statement } from '../values/statements';
import {
  BLANK,
  failure,
  FALSE,
  numberOf,
  text,
  TRUE,
  uncomputable,
  type Area,
  type Quantity,
  type Single,
  type Value,
} from '../values/values';
import { broadcast, isSingle, widthOf } from './arrays';
import type { Builder } from './builder';
import { Call, type Caller, type Catalogue, type SpreadsheetFunction } from './call';
import { applyBinary, applyUnary } from './operators';

type Binary = Expression & { kind: 'binary' };

const DEEPEST_NAMES = 8;

const literals = new WeakMap<Expression, Quantity>();

function literalOf(expression: Expression & { kind: 'number' }): Quantity {
  let literal = literals.get(expression);
  if (!literal) literals.set(expression, (literal = numberOf(Scalar.of(expression.value), expression.unit)));
  return literal;
}

function arityFault({ name, parameters }: SpreadsheetFunction, count: number): string | undefined {
  if (count === parameters.length) return undefined;
  const least = parameters.filter((parameter) => !parameter.startsWith('[') && parameter !== '…').length;
  if (count >= least && (count <= parameters.length || parameters.includes('…'))) return undefined;
  return `Too ${count < least ? 'few' : 'many'} arguments: write ${name}(${parameters.join(', ')}).`;
}

/** Compiles the expression of one cell. */
export class Evaluator implements Caller {
  assumptions?: Assumption[];
  requirement?: Requirement;
  statement?: Statement;
  variations?: Variation[];
  gauges?: Gauge[];
  readonly lookout: Lookout;
  /** The sheet that unqualified references mean. */
  private sheet: Sheet;
  private namesOpen = 0;
  private meanings?: Map<Name, Value>;
  private parameters?: ReadonlyMap<string, Value>;

  constructor(
    readonly builder: Builder,
    readonly cell: Cell,
    readonly root: Expression,
    private readonly references: References,
    readonly catalogue: Catalogue,
  ) {
    this.sheet = cell.sheet;
    this.lookout = new Lookout(builder, cell, references);
  }

  get isInName(): boolean {
    return this.namesOpen > 0;
  }

  /** Whether the spans at hand are those of the cell's own entry. */
  private get isInEntry(): boolean {
    return this.namesOpen === 0 && !this.parameters;
  }

  /** A name's references never move. */
  private get shift(): number {
    return this.namesOpen === 0 ? this.cell.shift : 0;
  }

  /** The one value of an expression. Of a range, that is the cell in line with this one, as in Excel. */
  single(expression: Expression): Single {
    const value = this.operand(expression, false);
    if (value.kind !== 'matrix') return isSingle(value) ? value : this.intersect(value, expression);
    if (value.height > 1 || widthOf(value) > 1) this.builder.meet({ kind: 'narrowing', from: value });
    return value.rows[0][0];
  }

  operand(expression: Expression, wantsArray: boolean): Value {
    if (expression.kind === 'cell' && expression.sheet === undefined) {
      return this.sheet.valueAt(rowOf(expression.at, this.shift), expression.at.col);
    }
    const value = this.evaluate(expression, wantsArray);
    if (value.kind !== 'area') return value;
    const isOneCell = value.top === value.bottom && value.left === value.right;
    return wantsArray && !isOneCell ? value : this.located(this.intersect(value, expression), expression);
  }

  evaluate(expression: Expression, wantsArray: boolean): Value {
    switch (expression.kind) {
      case 'number':
        return literalOf(expression);
      case 'text':
        return text(expression.value);
      case 'boolean':
        return expression.value ? TRUE : FALSE;
      case 'omitted':
        return BLANK;
      case 'error':
        return this.located(failure(expression.code, `The formula holds the error ${expression.code}.`), expression);
      case 'array':
        return {
          kind: 'matrix',
          rows: expression.rows.map((row) => row.map((item) => this.single(item))),
          height: expression.rows.length,
        };
      case 'cell':
      case 'range':
      case 'name':
        return this.located(this.reference(expression), expression);
      case 'unary': {
        const { operator, operand } = expression;
        if (operator === '+') return this.evaluate(operand, wantsArray);
        const operands = [this.operand(operand, wantsArray)];
        const value = broadcast(operands, ([a]) => applyUnary(this.builder, operator, a));
        return this.located(this.lookout.see(operator, expression, this.isInEntry, value, operands), expression);
      }
      case 'binary':
        return this.binary(expression, wantsArray);
      case 'call':
        return this.located(this.call(expression, wantsArray), expression);
    }
  }

  /** The body of a derived function, whose names are its parameters. */
  evaluateWith(parameters: ReadonlyMap<string, Value>, body: Expression, wantsArray: boolean): Value {
    const outer = this.parameters;
    this.parameters = parameters;
    const value = this.evaluate(body, wantsArray);
    this.parameters = outer;
    return value;
  }

  /** `a+b+c+…` nests to the left as deep as it is long, so that side is a loop. */
  private binary(outermost: Binary, wantsArray: boolean): Value {
    if (outermost.left.kind !== 'binary')
      return this.combine(this.operand(outermost.left, wantsArray), outermost, wantsArray);
    const spine = [outermost];
    for (let left: Expression = outermost.left; left.kind === 'binary'; left = left.left) spine.push(left);
    let value = this.operand(spine[spine.length - 1].left, wantsArray);
    for (let step = spine.pop(); step; step = spine.pop()) value = this.combine(value, step, wantsArray);
    return value;
  }

  private combine(left: Value, step: Binary, wantsArray: boolean): Value {
    const right = this.operand(step.right, wantsArray);
    const operands = [left, right];
    const value =
      isSingle(left) && isSingle(right)
        ? applyBinary(this.builder, step.operator, left, right)
        : broadcast(operands, ([a, b]) => applyBinary(this.builder, step.operator, a, b));
    return this.located(this.lookout.see(step.operator, step, this.isInEntry, value, operands), step);
  }

  private call(expression: Expression & { kind: 'call' }, wantsArray: boolean): Value {
    const definition = this.catalogue(expression.name);
    if (!definition) return failure('#NAME?', `Leeway has no function ${expression.name}.`);
    const fault = arityFault(definition, expression.args.length);
    if (fault) return uncomputable(fault);
    const call = new Call(this, expression, wantsArray);
    const value = definition.compile(call);
    return this.lookout.see(expression.name, expression, this.isInEntry, value, call.seen, call.wholes);
  }

  private reference(expression: Expression & { kind: 'cell' | 'range' | 'name' }): Value {
    const argument = expression.kind === 'name' ? this.parameters?.get(expression.name) : undefined;
    if (argument) return argument;
    const sheet = this.references.sheetOf(expression, this.sheet);
    if (!sheet) return failure('#REF!', `There is no sheet named “${expression.sheet}”.`);
    if (expression.kind !== 'name') return { kind: 'area', sheet, ...rectangleOf(expression, this.shift) };
    const name = sheet.names.get(expression.name.toLowerCase());
    if (expression.unit && !name?.meaning && !name?.fault) return numberOf(Scalar.ONE, expression.unit);
    if (!name?.meaning) return failure('#NAME?', name?.fault ?? `There is no name “${expression.name}”.`);
    return this.meaningOf(name, name.meaning);
  }

  private meaningOf(name: Name, meaning: Expression): Value {
    const known = this.meanings?.get(name);
    if (known) return known;
    if (this.namesOpen >= DEEPEST_NAMES) {
      return failure('#NAME?', `The name “${name.spelling}” is defined by itself, or through too many other names.`);
    }
    const outer = this.sheet;
    this.sheet = name.sheet;
    this.namesOpen++;
    const value = this.evaluate(meaning, true);
    this.namesOpen--;
    this.sheet = outer;
    (this.meanings ??= new Map()).set(name, value);
    return value;
  }

  private intersect(area: Area, written: Expression): Single {
    const { sheet, top, left, bottom, right } = area;
    const row = top === bottom ? top : this.cell.row;
    const col = left === right ? left : this.cell.col;
    if (row >= top && row <= bottom && col >= left && col <= right && (top === bottom || left === right)) {
      if (top !== bottom || left !== right)
        this.builder.meet({ kind: 'narrowing', from: area, written: this.isInEntry ? written : undefined });
      return sheet.valueAt(row, col);
    }
    return uncomputable('A range stands where one value is needed. Put it in a function such as SUM.');
  }

  /** Marks where in this entry an error first appears. */
  private located<T extends Value>(value: T, { start, end }: Span): T {
    if (value.kind !== 'error' || value.origin || value.span || !this.isInEntry) return value;
    return { ...value, span: { start, end } };
  }
}
