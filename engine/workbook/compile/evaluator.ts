import { DEEPEST_NAMES } from '../../language/names';
import { memoised } from '../../language/memo';
import type { Expression, Span } from '../../language/syntax';
import { Scalar } from '../../solver/scalar';
import type { Cell } from '../graph/cell';
import type { Name } from '../graph/name';
import type { Gauge, Variation } from '../graph/notes';
import { rectangleOf, rowOf, type References } from '../graph/references';
import type { Sheet } from '../graph/sheet';
import { contains } from '../sheet/places';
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
import { broadcast, elementOf, isSingle, mapMatrix, toMatrix, widthOf } from './arrays';
import type { Builder } from './builder';
import { Call, type Caller, type Catalogue, type SpreadsheetFunction } from './call';
import { areasOf, closed, isFork, isUnion, merged, SEVERAL_AREAS, unionOf } from './open-references';
import { applyBinary, applyUnary } from './operators';
import { Reacher } from './reacher';
import type { Sightings } from './sightings';

type Binary = Expression & { kind: 'binary' };

const literalOf = memoised(({ value, unit }: Expression & { kind: 'number' }): Quantity =>
  numberOf(Scalar.of(value), unit),
);

function arityFault({ name, parameters }: SpreadsheetFunction, count: number): string | undefined {
  if (count === parameters.length) return undefined;
  const least = parameters.filter((parameter) => !parameter.startsWith('[') && parameter !== '…').length;
  if (count >= least && (count <= parameters.length || parameters.includes('…'))) return undefined;
  return `Too ${count < least ? 'few' : 'many'} arguments: write ${name}(${parameters.join(', ')}).`;
}

/** Compiles the expression of one cell. */
export class Evaluator implements Caller {
  assumptions?: Assumption[];
  requirements?: Map<Single, Requirement>;
  statement?: Statement;
  variations?: Variation[];
  gauges?: Gauge[];
  placeWanted?: Expression;
  wholeWanted?: Expression;
  /** Made when it is first needed, which for most formulas is never. */
  reached?: Reacher;
  readonly lookout: Lookout;
  /** The sheet that unqualified references mean. */
  private sheet: Sheet;
  private namesOpen = 0;
  private wholesOpen = 0;
  private variables?: ReadonlyMap<string, Value>;
  private meanings?: Map<Name, Value>;
  private parameters?: ReadonlyMap<string, Value>;

  constructor(
    readonly builder: Builder,
    readonly cell: Cell,
    readonly root: Expression,
    readonly references: References,
    readonly catalogue: Catalogue,
    private readonly sightings: Sightings,
  ) {
    this.sheet = cell.sheet;
    this.lookout = new Lookout(builder, cell, references);
  }

  get reacher(): Reacher {
    return (this.reached ??= new Reacher(this.builder, this.cell, this.references, this.sightings));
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
    return this.oneOf(this.evaluate(expression, false), expression);
  }

  oneOf(given: Value, written: Expression): Single {
    const value = closed(this.builder, this.valuesOf(given, written, false));
    if (value.kind !== 'matrix') return isSingle(value) ? value : this.intersect(value, written);
    if (value.height > 1 || widthOf(value) > 1) this.builder.meet({ kind: 'narrowing', from: value });
    return value.rows[0][0];
  }

  operand(expression: Expression, wantsArray: boolean): Value {
    return closed(this.builder, this.openOperand(expression, wantsArray));
  }

  /** It is a fork if tolerances leave its size open. */
  openOperand(expression: Expression, wantsArray: boolean): Value {
    if (expression.kind === 'cell' && expression.sheet === undefined) {
      return this.sheet.valueAt(rowOf(expression.at, this.shift), expression.at.col);
    }
    return this.valuesOf(this.evaluate(expression, wantsArray), expression, wantsArray);
  }

  /** A range or array that a function takes as a whole. */
  whole(expression: Expression): Value {
    const outer = this.wholeWanted;
    this.wholeWanted = expression;
    this.wholesOpen++;
    const value = this.evaluate(expression, true);
    this.wholesOpen--;
    this.wholeWanted = outer;
    return value;
  }

  place(expression: Expression): Value {
    const outer = this.placeWanted;
    this.placeWanted = expression;
    const value = this.evaluate(expression, true);
    this.placeWanted = outer;
    return value;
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
        return this.inEachSize(this.openOperand(operand, wantsArray), (each) => {
          const value = broadcast([each], ([a]) => applyUnary(this.builder, operator, a));
          return this.located(this.watched(operator, expression, value, [each]), expression);
        });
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

  withVariable(name: string, value: Value, evaluate: () => Value): Value {
    const outer = this.variables;
    this.variables = new Map(outer).set(name.toLowerCase(), value);
    const result = evaluate();
    this.variables = outer;
    return result;
  }

  /** Nothing if the sheet knows no such name. The cell must be linked to it. */
  meaningOn(sheet: Sheet, spelling: string): Value | undefined {
    const name = sheet.names.get(spelling.toLowerCase());
    if (name?.meaning) return this.meaningOf(name, name.meaning);
    return name?.fault === undefined ? undefined : failure('#NAME?', name.fault);
  }

  /** One value wherever there is only one. Nothing is left open but its size. */
  valuesOf(value: Value, written: Expression, wantsArray: boolean): Value {
    if (value.kind === 'error') {
      if (isUnion(value)) return this.located(SEVERAL_AREAS, written);
      return isFork(value) ? merged(this.builder, value, (end) => this.valuesOf(end, written, wantsArray)) : value;
    }
    if (value.kind === 'matrix') return value.height === 1 && widthOf(value) === 1 ? value.rows[0][0] : value;
    if (value.kind !== 'area') return value;
    const isOneCell = value.top === value.bottom && value.left === value.right;
    return wantsArray && !isOneCell ? value : this.located(this.intersect(value, written), written);
  }

  /** Shows a step to the rules of traps. An array that is to spill is shown element by element, as if filled down. */
  private watched(step: string, part: Expression, value: Value, operands: readonly Value[], wholes?: Value[]): Value {
    const { lookout, isInEntry } = this;
    if (value.kind !== 'matrix' || wholes || this.wholesOpen > 0)
      return lookout.see(step, part, isInEntry, value, operands, wholes);
    const arrays = operands.map(toMatrix);
    return mapMatrix(value, (item, row, col) => {
      const items = arrays.map((array) => (array.kind === 'matrix' ? elementOf(array, row, col) : array));
      return lookout.see(step, part, isInEntry, item, items);
    });
  }

  /** `a+b+c+…` nests to the left as deep as it is long, so that side is a loop. */
  private binary(outermost: Binary, wantsArray: boolean): Value {
    if (outermost.left.kind !== 'binary')
      return this.combine(this.openOperand(outermost.left, wantsArray), outermost, wantsArray);
    const spine = [outermost];
    for (let left: Expression = outermost.left; left.kind === 'binary'; left = left.left) spine.push(left);
    let value = this.openOperand(spine[spine.length - 1].left, wantsArray);
    for (let step = spine.pop(); step; step = spine.pop()) value = this.combine(value, step, wantsArray);
    return value;
  }

  private combine(left: Value, step: Binary, wantsArray: boolean): Value {
    const right = this.openOperand(step.right, wantsArray);
    if (!isFork(left) && !isFork(right)) return this.operate(left, step, right);
    return this.inEachSize(left, (a) => this.inEachSize(right, (b) => this.operate(a, step, b)));
  }

  private inEachSize(operand: Value, rule: (operand: Value) => Value): Value {
    if (!isFork(operand)) return rule(operand);
    return merged(this.builder, this.reacher.forEachCase(operand, rule), (end) => end);
  }

  private operate(left: Value, step: Binary, right: Value): Value {
    const operands = [left, right];
    const value =
      isSingle(left) && isSingle(right)
        ? applyBinary(this.builder, step.operator, left, right)
        : broadcast(operands, ([a, b]) => applyBinary(this.builder, step.operator, a, b));
    return this.located(this.watched(step.operator, step, value, operands), step);
  }

  private call(expression: Expression & { kind: 'call' }, wantsArray: boolean): Value {
    const definition = this.catalogue(expression.name);
    if (!definition) return failure('#NAME?', `Leeway has no function ${expression.name}.`);
    const fault = arityFault(definition, expression.args.length);
    if (fault) return uncomputable(fault);
    return this.apply(definition, new Call(this, expression, wantsArray));
  }

  /** Where tolerances leave open which range an argument is, the function is applied to each that it may be. */
  private apply(definition: SpreadsheetFunction, call: Call): Value {
    const value = definition.compile(call);
    const { expression, wantsArray, seen, wholes, open } = call;
    if (definition.frames || (open && (definition.isStatement ?? definition.isInput))) return value;
    const forked = open?.findIndex((each) => each !== undefined && isFork(each)) ?? -1;
    if (open && forked >= 0) {
      const settled = seen.map((each, i) => open[i] ?? each);
      return this.reacher.forEachCase(open[forked], (option) =>
        this.apply(definition, new Call(this, expression, wantsArray, settled.with(forked, option))),
      );
    }
    open?.forEach((union, i) => {
      for (const area of areasOf(union) ?? []) {
        const swapped = (values: Value[] = []): Value[] => Object.assign(values.slice(), { [i]: area });
        this.watched(expression.name, expression, value, swapped(seen), swapped(wholes));
      }
    });
    return this.watched(expression.name, expression, value, seen, wholes);
  }

  private reference(expression: Expression & { kind: 'cell' | 'range' | 'name' }): Value {
    if (expression.kind === 'name' && expression.sheet === undefined) {
      const bound = this.parameters
        ? this.parameters.get(expression.name)
        : this.variables?.get(expression.name.toLowerCase());
      if (bound) return bound;
    }
    const sheet = this.references.sheetOf(expression, this.sheet);
    if (!sheet) return this.acrossSheets(expression);
    if (expression.kind !== 'name') return { kind: 'area', sheet, ...rectangleOf(expression, this.shift) };
    const meaning = this.meaningOn(sheet, expression.name);
    if (meaning) return meaning;
    return expression.unit
      ? numberOf(Scalar.ONE, expression.unit)
      : failure('#NAME?', `There is no name “${expression.name}”.`);
  }

  private acrossSheets(expression: Expression & { kind: 'cell' | 'range' | 'name' }): Value {
    const sheets = this.references.spanOf(expression);
    if (sheets.length > 0 && expression.kind !== 'name')
      return unionOf(sheets.map((sheet) => ({ kind: 'area', sheet, ...rectangleOf(expression, this.shift) })));
    const ends = expression.sheet?.split(':');
    const missing = ends?.find((sheet) => !this.references.sheetOf({ sheet }, this.sheet)) ?? expression.sheet;
    return failure('#REF!', `There is no sheet named “${missing}”.`);
  }

  private meaningOf(name: Name, meaning: Expression): Value {
    const known = this.meanings?.get(name);
    if (known) return known;
    if (this.namesOpen >= DEEPEST_NAMES) {
      return failure('#NAME?', `The name “${name.spelling}” is defined by itself, or through too many other names.`);
    }
    const { sheet, variables } = this;
    this.sheet = name.sheet;
    this.variables = undefined;
    this.namesOpen++;
    const value = this.evaluate(meaning, true);
    this.namesOpen--;
    this.sheet = sheet;
    this.variables = variables;
    (this.meanings ??= new Map()).set(name, value);
    return value;
  }

  private intersect(area: Area, written: Expression): Single {
    const { sheet, top, left, bottom, right } = area;
    const row = top === bottom ? top : this.cell.row;
    const col = left === right ? left : this.cell.col;
    if (contains(area, { row, col }) && (top === bottom || left === right)) {
      if (top !== bottom || left !== right)
        this.builder.meet({ kind: 'narrowing', from: area, written: this.isInEntry ? written : undefined });
      return sheet.valueAt(row, col);
    }
    // A choice that is still blank gives this, and sheets catch it with IFERROR.
    if (written.kind === 'call' && written.name === 'INDEX')
      return failure('#VALUE!', 'A place of 0 makes INDEX give a whole row or column, where one value is needed.');
    return uncomputable('A range stands where one value is needed. Put it in a function such as SUM.');
  }

  /** Marks where in this entry an error first appears. */
  private located<T extends Value>(value: T, { start, end }: Span): T {
    if (value.kind !== 'error' || value.origin || value.span || !this.isInEntry) return value;
    return { ...value, span: { start, end } };
  }
}
